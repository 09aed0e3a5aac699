namespace ThermalBridge.App.Payload;

/// <summary>Tells an autopilot the moment of a picture.</summary>
internal sealed class FeedbackPin
{
    // ArduPilot needs 2 ms. This holds even on a clock that moves in steps of 10 ms.
    private const int PulseMs = 12;

    private readonly IOutputPin? _pin;
    private readonly IClock _clock;
    private bool _isHigh;
    private int _raisedMs;

    public FeedbackPin(IOutputPin? pin, IClock clock)
    {
        _pin = pin;
        _clock = clock;
    }

    public void Pulse()
    {
        _pin?.Write(true);
        _isHigh = true;
        _raisedMs = _clock.NowMs;
    }

    public void Sample(int nowMs)
    {
        if (_isHigh && nowMs - _raisedMs >= PulseMs)
        {
            _isHigh = false;
            _pin?.Write(false);
        }
    }
}
