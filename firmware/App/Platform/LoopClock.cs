namespace ThermalBridge.App.Platform;

/// <summary>The clock that drivers get. Each of their waits is a chance to sample inputs and keep a heartbeat.</summary>
internal sealed class LoopClock : IClock
{
    private readonly IClock _boardClock;
    private bool _isSampling;

    public LoopClock(IClock boardClock) => _boardClock = boardClock;

    /// <summary>Nothing is sampled until this is set, when all parts have been built.</summary>
    public ISampled? Background { get; set; }

    public int NowMs => _boardClock.NowMs;

    public void Idle()
    {
        Sample();
        _boardClock.Idle();
    }

    public void Spin() => _boardClock.Spin();

    public void Sample()
    {
        ISampled? background = Background;
        if (_isSampling || background == null)
        {
            return;
        }

        _isSampling = true;
        try
        {
            background.Sample();
        }
        finally
        {
            _isSampling = false;
        }
    }
}
