using System;
using System.IO.Ports;

namespace ThermalBridge.Hardware;

/// <summary>Finds the gaps between a UART's bursts, in which no interrupt can meet a read.</summary>
internal sealed class BurstGaps
{
    /// <summary>It shows drivers, which time the silences, as much as an ESP32's batches would.</summary>
    public const int DeviceBacklogBytes = 120;

    // A line that has been silent for this many byte times is between bursts. Slow lines are safer, and get no longer wait.
    private const int SilentBytes = 3;
    private const int LongestSilenceMs = 2;

    private readonly int _longestBacklogBytes;
    private int _pollsPerMs;
    private int _silentPolls;

    public BurstGaps(int longestBacklogBytes) => _longestBacklogBytes = longestBacklogBytes;

    public void TakeRate(int baudRate)
    {
        // No portable clock is finer than a tick, so shorter times are counted in native calls.
        _pollsPerMs = _pollsPerMs > 0 ? _pollsPerMs : CountPollsPerMs();
        int polls = 1 + (_pollsPerMs * SilentBytes * SerialAdapter.BitsPerByte * 1000 / baudRate);
        _silentPolls = polls < _pollsPerMs * LongestSilenceMs ? polls : _pollsPerMs * LongestSilenceMs;
    }

    public int SafeToRead(SerialPort port, int waitingBytes, int readableBytes)
    {
        for (int poll = 0; poll < _silentPolls; poll++)
        {
            if (port.BytesToRead != waitingBytes)
            {
                // A long backlog is read even so. The newest byte stays behind, as the worse race needs an emptied ring.
                return waitingBytes - readableBytes >= _longestBacklogBytes ? waitingBytes : readableBytes;
            }
        }

        return waitingBytes;
    }

    private static int CountPollsPerMs()
    {
        long earlierMs = Environment.TickCount64;
        while (Environment.TickCount64 == earlierMs)
        {
        }

        int polls = 1;
        long countedMs = Environment.TickCount64;
        while (Environment.TickCount64 == countedMs)
        {
            polls++;
        }

        // An ESP32's tick is 10 ms long.
        return polls / (int)(Environment.TickCount64 - countedMs);
    }
}
