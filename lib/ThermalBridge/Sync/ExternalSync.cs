namespace ThermalBridge;

/// <summary>Keeps a core's sync mode and our sync pin in step, so that the two never drive the line together.</summary>
public abstract class ExternalSync
{
    private protected readonly Diagnostics _diagnostics;

    private readonly int _minimumRateHz;
    private readonly int _maximumRateHz;
    private readonly string _noPin = "there is no sync pin";

    private protected ExternalSync(Diagnostics diagnostics, int minimumRateHz, int maximumRateHz)
    {
        _diagnostics = diagnostics;
        _minimumRateHz = minimumRateHz;
        _maximumRateHz = maximumRateHz;
    }

    /// <summary>The pin wired to the core's sync line. Without one, whatever needs our pulses is unsupported.</summary>
    public ISyncPin? Pin { get; set; }

    /// <summary>The lowest rate of our pulses.</summary>
    public int MinimumRateHz => _minimumRateHz;

    /// <summary>The highest rate of our pulses.</summary>
    public int MaximumRateHz => _maximumRateHz;

    /// <summary>The rate of our pulses now, or 0 if there are none.</summary>
    public int RateHz { get; private protected set; }

    /// <summary>Whether <see cref="Pulse"/> and <see cref="Trigger"/> exist for this vendor.</summary>
    public virtual bool HasSinglePulses => false;

    /// <summary>Whether the vendor has this mode.</summary>
    public abstract bool Supports(SyncMode mode);

    /// <summary>Asks the core for its mode, and releases the pin if the core may be driving the line.</summary>
    public abstract Status ReadMode(out SyncMode mode);

    /// <summary>Changes the mode and our pulses, in an order that is safe even if a step fails.</summary>
    /// <param name="mode">The core's new mode.</param>
    /// <param name="rateHz">
    /// The rate of our pulses, or 0 for none: another device sends them, or they are sent one by one.
    /// </param>
    public Status Select(SyncMode mode, int rateHz)
    {
        if (!Supports(mode))
        {
            return _diagnostics.Fail(Status.Unsupported);
        }

        if (rateHz != 0 && (!TakesPulses(mode) || rateHz < _minimumRateHz || rateHz > _maximumRateHz))
        {
            return TakesPulses(mode)
                ? _diagnostics.OutOfRange(null, _minimumRateHz, _maximumRateHz)
                : _diagnostics.OutOfRange(null, 0, 0);
        }

        return rateHz != 0 && Pin == null ? NoPin() : Apply(mode, rateHz);
    }

    /// <summary>Sends one pulse on the pin.</summary>
    public virtual Status Pulse() => _diagnostics.Fail(Status.Unsupported);

    /// <summary>Triggers one frame by a command instead of the pin.</summary>
    public virtual Status Trigger() => _diagnostics.Fail(Status.Unsupported);

    /// <summary>
    /// Sends a slow repeating trigger when it is due. It touches only the pin, so a clock's idle step may call it.
    /// </summary>
    public virtual void Poll()
    {
    }

    /// <summary>Tells it that the core has stopped answering, and so may restart in the mode that it has stored.</summary>
    public abstract void CoreLost();

    /// <summary>Stops our pulses and makes the pin an input, whatever the core's mode. For when the core is given up.</summary>
    public virtual void Abandon()
    {
        RateHz = 0;
        Pin?.Release();
    }

    private protected static bool TakesPulses(SyncMode mode) => mode >= SyncMode.External;

    /// <summary>Carries out <see cref="Select"/>. The mode and the rate are valid, and there is a pin if they need one.</summary>
    private protected abstract Status Apply(SyncMode mode, int rateHz);

    private protected Status NoPin() => _diagnostics.Fail(Status.Unsupported, _noPin);
}
