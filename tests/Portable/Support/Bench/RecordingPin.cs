using ThermalBridge.App;
using ThermalBridge.Simulation;

namespace ThermalBridge.Tests;

internal sealed class RecordingPin : IOutputPin
{
    private readonly VirtualClock _clock;
    private long _roseUs;

    public RecordingPin(VirtualClock clock) => _clock = clock;

    public bool IsHigh { get; private set; }

    public int Rises { get; private set; }

    public long LastPulseUs { get; private set; }

    public void Write(bool high)
    {
        if (high && !IsHigh)
        {
            Rises++;
            _roseUs = _clock.NowUs;
        }
        else if (!high && IsHigh)
        {
            LastPulseUs = _clock.NowUs - _roseUs;
        }

        IsHigh = high;
    }
}
