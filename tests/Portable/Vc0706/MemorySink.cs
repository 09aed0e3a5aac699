using System;
using ThermalBridge.Simulation;
using ThermalBridge.Vc0706;

namespace ThermalBridge.Tests.Vc0706;

internal sealed class MemorySink : IImageSink
{
    private readonly VirtualClock _clock;
    private readonly SimulatedUart _uart;

    public MemorySink(VirtualClock clock, SimulatedUart uart)
    {
        _clock = clock;
        _uart = uart;
    }

    public bool MayOverlapReceive { get; set; }

    public byte[] Bytes { get; private set; } = new byte[0];

    public int Count { get; private set; }

    public int Begins { get; private set; }

    public int WritesWhileReceiving { get; private set; }

    public int WriteUsPerByte { get; set; }

    /// <summary>True loses a byte of any chunk that is on the wire during a write.</summary>
    public bool LosesInput { get; set; }

    public Status BeginStatus { get; set; }

    public int CapacityBytes { get; set; } = int.MaxValue;

    public Status Begin(int lengthBytes)
    {
        Begins++;
        Bytes = new byte[lengthBytes];
        Count = 0;
        return BeginStatus;
    }

    public Status Write(byte[] buffer, int offset, int count)
    {
        if (count > CapacityBytes - Count)
        {
            return Status.Storage;
        }

        WritesWhileReceiving += _uart.SentUntilUs > _clock.NowUs ? 1 : 0;
        if (LosesInput && _uart.SentUntilUs > _clock.NowUs + 10_000)
        {
            _clock.AdvanceMs(10);
            _uart.Read(new byte[1], 0, 1);
        }

        Array.Copy(buffer, offset, Bytes, Count, count);
        Count += count;
        _clock.BlockUntil(_clock.NowUs + (count * WriteUsPerByte));
        return Status.Ok;
    }
}
