namespace ThermalBridge.App.Platform;

/// <summary>Counts the unexpected exceptions that the loop has caught.</summary>
internal sealed class FaultLog
{
    private const int RecentMs = 10000;

    private readonly IClock _clock;
    private int _lastFaultMs;

    public FaultLog(IClock clock) => _clock = clock;

    public int Count { get; private set; }

    public bool HasRecentFault => Count > 0 && _clock.MsSince(_lastFaultMs) < RecentMs;

    public void Add()
    {
        Count++;
        _lastFaultMs = _clock.NowMs;
    }
}
