using System;

namespace ThermalBridge.Doubles;

/// <summary>Virtual time. The world outside the chip moves in small steps, whether the firmware runs or waits.</summary>
internal sealed class Timeline
{
    /// <summary>Shorter than a byte at 115200.</summary>
    public const int StepMicroseconds = 50;

    private const long StepNanoseconds = StepMicroseconds * 1000L;

    private long _nanoseconds;
    private long _nextStepNanoseconds = StepNanoseconds;

    public event Action? Stepped;

    public long Microseconds => _nanoseconds / 1000;

    public void Pass(long nanoseconds)
    {
        long endNanoseconds = _nanoseconds + nanoseconds;
        while (_nextStepNanoseconds <= endNanoseconds)
        {
            _nanoseconds = _nextStepNanoseconds;
            _nextStepNanoseconds += StepNanoseconds;
            Stepped?.Invoke();
        }

        _nanoseconds = endNanoseconds;
    }

    public void WaitUntil(long microseconds) => Pass(Math.Max(0, (microseconds * 1000) - _nanoseconds));

    /// <summary>Sets the time without letting anything happen.</summary>
    public void JumpTo(long microseconds)
    {
        _nanoseconds = microseconds * 1000;
        _nextStepNanoseconds = _nanoseconds + StepNanoseconds;
    }
}
