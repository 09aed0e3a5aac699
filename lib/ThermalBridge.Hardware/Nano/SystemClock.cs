using System;
using System.Threading;

namespace ThermalBridge.Hardware;

/// <summary>Real time, to the millisecond. Setting the time of day does not disturb it.</summary>
public sealed class SystemClock : IClock
{
    private const long DateTimeTicksPerMs = 10_000;

    private readonly int _tickMs;
    private long _timeOfDayToNowMs;
    private long _latestMs;

    /// <summary>Waits for the next system tick, which is at most 10 ms away, to learn its length.</summary>
    public SystemClock()
    {
        long earlierMs = Environment.TickCount64;
        do
        {
            _latestMs = Environment.TickCount64;
        }
        while (_latestMs == earlierMs);

        _tickMs = (int)(_latestMs - earlierMs);
        _timeOfDayToNowMs = _latestMs - TimeOfDayMs;
    }

    /// <inheritdoc/>
    public int NowMs => (int)(_tickMs == 1 ? Environment.TickCount64 : BetweenTicksMs());

    private static long TimeOfDayMs => DateTime.UtcNow.Ticks / DateTimeTicksPerMs;

    /// <inheritdoc/>
    public void Idle() => Thread.Sleep(1);

    /// <inheritdoc/>
    public void Spin()
    {
    }

    // An ESP32's tick is too coarse for the drivers' pauses. Its time of day is fine but can jump, so it is held to the tick.
    private long BetweenTicksMs()
    {
        long tickStartMs = Environment.TickCount64;
        long tickEndMs = tickStartMs + _tickMs - 1;
        long estimateMs = TimeOfDayMs + _timeOfDayToNowMs;
        _latestMs = _latestMs > tickStartMs ? _latestMs : tickStartMs;
        if (estimateMs > _latestMs)
        {
            _latestMs = estimateMs < tickEndMs ? estimateMs : tickEndMs;
        }

        _timeOfDayToNowMs += _latestMs - estimateMs;
        return _latestMs;
    }
}
