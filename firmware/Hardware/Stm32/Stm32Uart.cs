using System;
using System.IO.Ports;

namespace ThermalBridge.Hardware;

/// <summary>An STM32's UART. Each byte interrupts by itself, so it is read in the gaps between bursts.</summary>
internal sealed class Stm32Uart : SerialAdapter
{
    // A line that has been silent for this many byte times is between bursts. Slow lines are safer, and get no longer wait.
    private const int SilentBytes = 3;
    private const int LongestSilenceMs = 2;

    private readonly int _longestBacklogBytes;
    private int _pollsPerMs;
    private int _silentPolls;

    private Stm32Uart(string name, int receiveBytes, IClock clock, int longestBacklogBytes)
        : base(name, receiveBytes, clock, invertBeforeOpen: false) => _longestBacklogBytes = longestBacklogBytes;

    /// <summary>It waits out most bursts of telemetry.</summary>
    public static Stm32Uart ForHost(string name, IClock clock) => new(name, HostReceiveBytes, clock, longestBacklogBytes: 512);

    /// <summary>It shows drivers, which time the silences, as much as an ESP32 would.</summary>
    public static Stm32Uart ForDevices(string name, IClock clock) => new(name, DeviceReceiveBytes, clock, longestBacklogBytes: 120);

    protected override void TakeRate(int baudRate)
    {
        // No clock here is finer than a millisecond, so shorter times are counted in native calls.
        _pollsPerMs = _pollsPerMs > 0 ? _pollsPerMs : CountPollsInOneMs();
        int polls = 1 + (_pollsPerMs * SilentBytes * BitsPerByte * 1000 / baudRate);
        _silentPolls = polls < _pollsPerMs * LongestSilenceMs ? polls : _pollsPerMs * LongestSilenceMs;
    }

    protected override int SafeToRead(SerialPort port, int waitingBytes, int readableBytes)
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

    private static int CountPollsInOneMs()
    {
        long earlierMs = Environment.TickCount64;
        while (Environment.TickCount64 == earlierMs)
        {
        }

        int polls = 1;
        for (long countedMs = Environment.TickCount64; Environment.TickCount64 == countedMs;)
        {
            polls++;
        }

        return polls;
    }
}
