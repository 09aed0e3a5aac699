namespace ThermalBridge.Simulation;

/// <summary>What every simulated core lets a test do and see. A new one is already running.</summary>
internal abstract class SimulatedCore
{
    /// <summary>How long a setting takes to read back under <see cref="Quirk.AppliesLate"/>.</summary>
    protected const long LateUs = 80_000;

    private const int QuickBootMs = 300;
    private const int SlowBootExtraMs = 4000;
    private const int MaxQuirks = 128;

    private readonly bool[] _quirks = new bool[MaxQuirks];
    private readonly int _bootMs;
    private bool _isPowered = true;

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

    /// <summary>
    /// A hash of every setting in force, but for those that are not meant to outlast a restart, such as a cursor.
    /// </summary>
    public abstract int SettingsHash { get; }

    public int FfcCount { get; protected set; }

    /// <summary>How often non-volatile memory was written or erased.</summary>
    public int FlashWrites { get; protected set; }

    /// <summary>How often the host broke the manual's rules of order, timing or range in a well-formed request.</summary>
    public int Violations { get; protected set; }

    protected ISimulationTime Time { get; }

    /// <summary>When the core last began to boot.</summary>
    protected long PoweredAtUs { get; private set; }

    protected long RunningFromUs { get; private set; }

    public bool Has(Quirk quirk) => _quirks[(int)quirk];

    /// <summary>Takes on the quirks that a core looks up for itself. <see cref="DeviceQuirks"/> gives it any of them.</summary>
    public void Adopt(params Quirk[] quirks)
    {
        foreach (Quirk quirk in quirks)
        {
            _quirks[(int)quirk] = true;
        }
    }

    public virtual void PowerOff() => _isPowered = false;

    /// <summary>Boots the core, with the settings in its flash.</summary>
    public void PowerOn()
    {
        _isPowered = true;
        PoweredAtUs = Time.NowUs;
        int bootMs = _bootMs + (Has(Quirk.BootsSlowly) ? SlowBootExtraMs : 0);
        RunningFromUs = Time.NowUs + ((Has(Quirk.BootsQuickly) ? QuickBootMs : bootMs) * 1000L);
        LoadPowerUpState();
    }

    protected bool IsRunningAt(long timeUs) => _isPowered && timeUs >= RunningFromUs;

    protected bool IsBootingAt(long timeUs) => _isPowered && timeUs < RunningFromUs;

    protected abstract void LoadPowerUpState();
}
