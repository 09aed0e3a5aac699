using System;

namespace ThermalBridge.Doubles;

/// <summary>When the interpreter wakes the firmware's thread, and when it lets the threads of events and timers run.</summary>
internal sealed class Scheduler
{
    private const int QuantumMicroseconds = 20_000;
    private const int Stm32PollMicroseconds = 1000;

    private readonly Timeline _time;
    private readonly int _tickMicroseconds;
    private long _quantumEndMicroseconds = QuantumMicroseconds;
    private bool _isInOtherThread;

    public Scheduler(Timeline time, int tickMicroseconds, Action deliverPinEvents)
    {
        _time = time;
        _tickMicroseconds = tickMicroseconds;
        OtherThreads = deliverPinEvents;
    }

    /// <summary>Runs whenever the firmware's thread gives way.</summary>
    public event Action OtherThreads;

    /// <summary>Whether woven counters charge the firmware's code to the clock.</summary>
    public bool CountsCode { get; set; }

    /// <summary>Runs after each sleep, with the milliseconds that were asked for.</summary>
    public Action<int>? OnSleep { get; set; }

    public void RunCode(long nanoseconds)
    {
        if (_time.Microseconds >= _quantumEndMicroseconds)
        {
            GiveWay();
        }

        _time.Pass(nanoseconds);
    }

    /// <summary>Without counters a little time stands for the code, so that a busy wait ends.</summary>
    public void RunUncountedCode(int microseconds)
    {
        if (!CountsCode)
        {
            RunCode(microseconds * 1000L);
        }
    }

    public void Sleep(int milliseconds)
    {
        if (milliseconds == 0)
        {
            RunUncountedCode(microseconds: 500);
        }
        else
        {
            // An ESP32's own time moves in ticks, so a sleep counts from the last one.
            long nowMicroseconds = _time.Microseconds;
            long sinceTickMicroseconds = _tickMicroseconds > Stm32PollMicroseconds ? nowMicroseconds % _tickMicroseconds : 0;
            _time.WaitUntil(NextLook(nowMicroseconds - sinceTickMicroseconds + (milliseconds * 1000L)));
        }

        GiveWay();
        OnSleep?.Invoke(milliseconds);
    }

    /// <summary>
    /// Blocks the firmware's thread until the idle interpreter notices something that happens at the given time.
    /// </summary>
    public void AwaitEvent(long atMicroseconds)
    {
        do
        {
            _time.WaitUntil(NextLook(_time.Microseconds + 1));
            GiveWay();
        }
        while (_time.Microseconds < atMicroseconds);
    }

    /// <summary>An idle ESP32 looks for work on each tick, and an idle STM32 each millisecond from now.</summary>
    private long NextLook(long fromMicroseconds)
    {
        long origin = _tickMicroseconds > Stm32PollMicroseconds ? 0 : _time.Microseconds;
        return origin + ((fromMicroseconds - origin + _tickMicroseconds - 1) / _tickMicroseconds * _tickMicroseconds);
    }

    private void GiveWay()
    {
        if (!_isInOtherThread)
        {
            _isInOtherThread = true;
            OtherThreads();
            _isInOtherThread = false;
        }

        _quantumEndMicroseconds = _time.Microseconds + QuantumMicroseconds;
    }
}
