using System.Collections;
using ThermalBridge.App;
using ThermalBridge.Simulation;

namespace ThermalBridge.Tests;

/// <summary>An input that changes level at planned times, so that it moves while the firmware is busy. It starts high.</summary>
internal sealed class TimedPin : IInputPin, IEdgeInput
{
    private readonly VirtualClock _clock;
    private readonly ArrayList _togglesUs = new();
    private int _passed;

    public TimedPin(VirtualClock clock) => _clock = clock;

    public bool IsHigh => Passed % 2 == 0;

    public int RisingEdges => Passed / 2;

    public int FallingEdges => (Passed + 1) / 2;

    private int Passed
    {
        get
        {
            while (_passed < _togglesUs.Count && (long)_togglesUs[_passed] <= _clock.NowUs)
            {
                _passed++;
            }

            return _passed;
        }
    }

    /// <summary>Plans a change of level. Plan them in order.</summary>
    public void ToggleAt(long timeUs) => _togglesUs.Add(timeUs);

    public void Press(int afterMs, int durationMs)
    {
        ToggleAt(_clock.NowUs + (afterMs * 1000L));
        ToggleAt(_clock.NowUs + ((afterMs + durationMs) * 1000L));
    }
}
