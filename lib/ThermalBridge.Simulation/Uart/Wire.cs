using System;

namespace ThermalBridge.Simulation;

/// <summary>Bytes on their way from a device, in bursts that each have a start time and a rate.</summary>
internal sealed class Wire
{
    private const int MaxBursts = 256;

    private readonly ByteRing _bytes = new(80 * 1024);
    private readonly long[] _startUs = new long[MaxBursts];
    private readonly int[] _lengths = new int[MaxBursts];
    private readonly int[] _baudRates = new int[MaxBursts];
    private readonly byte[] _scratch = new byte[512];
    private int _first;
    private int _burstCount;
    private int _deliveredOfFirst;

    /// <summary>When the last queued byte will have arrived.</summary>
    public long FreeAtUs { get; private set; }

    public static long DurationUs(int byteCount, int baudRate) => ((byteCount * 10_000_000L) + baudRate - 1) / baudRate;

    /// <summary>What a receiver at the wrong rate makes of a byte. Unlike real garbling, it ignores the rates.</summary>
    public static byte Garble(byte value) => (byte)((value * 7) ^ 0x99);

    public void Queue(byte[] buffer, int offset, int count, long atUs, int baudRate)
    {
        if (count == 0)
        {
            return;
        }

        if (_burstCount == MaxBursts || _bytes.Put(buffer, offset, count) != count)
        {
            throw new InvalidOperationException("The simulated wire is full.");
        }

        int burst = (_first + _burstCount++) % MaxBursts;
        _startUs[burst] = atUs > FreeAtUs ? atUs : FreeAtUs;
        _lengths[burst] = count;
        _baudRates[burst] = baudRate;
        FreeAtUs = _startUs[burst] + DurationUs(count, baudRate);
    }

    /// <summary>Moves the bytes that have arrived into a receiver's buffer.</summary>
    public void Deliver(long nowUs, int receiverBaudRate, ByteRing receiver)
    {
        while (_burstCount > 0)
        {
            long elapsedUs = nowUs - _startUs[_first];
            int length = _lengths[_first];
            int baudRate = _baudRates[_first];
            int arrived = elapsedUs >= DurationUs(length, baudRate) ? length : BytesIn(elapsedUs, baudRate);
            while (_deliveredOfFirst < arrived)
            {
                int due = arrived - _deliveredOfFirst;
                int count = _bytes.Take(_scratch, 0, due < _scratch.Length ? due : _scratch.Length);
                for (int index = 0; baudRate != receiverBaudRate && index < count; index++)
                {
                    _scratch[index] = Garble(_scratch[index]);
                }

                receiver.Put(_scratch, 0, count);
                _deliveredOfFirst += count;
            }

            if (arrived < length)
            {
                return;
            }

            _first = (_first + 1) % MaxBursts;
            _burstCount--;
            _deliveredOfFirst = 0;
        }
    }

    public void Clear()
    {
        _bytes.Clear();
        _burstCount = 0;
        _deliveredOfFirst = 0;
        FreeAtUs = 0;
    }

    private static int BytesIn(long durationUs, int baudRate) => durationUs < 0 ? 0 : (int)(durationUs * baudRate / 10_000_000);
}
