namespace ThermalBridge.App.Payload;

/// <summary>The core's reset input, on a board that has a pin for it.</summary>
internal sealed class ResetLine
{
    // The cores want 20 ms. This holds even on a clock that moves in steps of 10 ms.
    private const int PulseMs = 30;

    // Longer than any core takes to boot and to be found.
    private const int PatienceMs = 15000;

    private readonly IOutputPin? _pin;
    private readonly IClock _clock;
    private int _missingSinceMs;

    public ResetLine(IOutputPin? pin, IClock clock)
    {
        _pin = pin;
        _clock = clock;
    }

    public void Pulse()
    {
        if (_pin != null)
        {
            _pin.Write(false);
            _clock.Wait(PulseMs);
            _pin.Write(true);
        }

        NoteMissing();
    }

    /// <summary>The core has gone missing now.</summary>
    public void NoteMissing() => _missingSinceMs = _clock.NowMs;

    /// <summary>Resets a core that has stayed missing. Returns whether it did.</summary>
    public bool PulseIfOverdue()
    {
        bool isOverdue = _pin != null && _clock.MsSince(_missingSinceMs) >= PatienceMs;
        if (isOverdue)
        {
            Pulse();
        }

        return isOverdue;
    }
}
