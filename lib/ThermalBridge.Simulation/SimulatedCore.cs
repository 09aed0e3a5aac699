namespace ThermalBridge.Simulation;

/// <summary>What every simulated core lets a test do and see. A new one is already running.</summary>
internal abstract class SimulatedCore
{
    private readonly int _bootMs;
    private bool _isPowered = true;
    private long _runningFromUs;

    protected SimulatedCore(ISimulationTime time, int bootMs)
    {
        Time = time;
        _bootMs = bootMs;
    }

    public abstract bool ShowsWhiteHot { get; }

    public abstract bool ShowsBlackHot { get; }

    public abstract bool SwapsLeftAndRight { get; }

    public abstract bool SwapsTopAndBottom { get; }

    /// <summary>The magnification of the picture, in hundredths.</summary>
    public virtual int ZoomHundredths => 100;

    /// <summary>Brightness as a share of the vendor's range, rounded to a percent.</summary>
    public abstract int BrightnessPercent { get; }

    /// <summary>Contrast as a share of the vendor's range, rounded to a percent.</summary>
    public abstract int ContrastPercent { get; }

    /// <summary>A hash of every setting in force. Equal settings give an equal hash.</summary>
    public abstract int SettingsHash { get; }

    public int FfcCount { get; protected set; }

    /// <summary>How often non-volatile memory was written or erased.</summary>
    public int FlashWrites { get; protected set; }

    /// <summary>How often the host broke the manual's rules of order, timing or range in a well-formed request.</summary>
    public int Violations { get; protected set; }

    protected ISimulationTime Time { get; }

    public virtual void PowerOff() => _isPowered = false;

    /// <summary>Boots the core, with the settings in its flash.</summary>
    public void PowerOn()
    {
        _isPowered = true;
        _runningFromUs = Time.NowUs + (_bootMs * 1000L);
        LoadPowerUpState();
    }

    protected bool IsRunningAt(long timeUs) => _isPowered && timeUs >= _runningFromUs;

    protected bool IsBootingAt(long timeUs) => _isPowered && timeUs < _runningFromUs;

    protected abstract void LoadPowerUpState();
}
