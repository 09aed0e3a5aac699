namespace ThermalBridge.Lgc6122;

/// <summary>
/// The LGC6122's sync modes and our square wave. The wave starts or stops only while the core is known neither to drive
/// the line nor to depend on it, so a step that fails leaves a safe state whether or not the core carried it out.
/// </summary>
internal sealed class Lgc6122Sync : ExternalSync
{
    private const int SlowestHz = 40;
    private const int FastestHz = 50;

    // The core's mode numbers are those of SyncMode.
    private const SyncMode Unknown = (SyncMode)(-1);

    private readonly Lgc6122Link _link;
    private readonly string _noWave = "the sync pin cannot make this wave";
    private readonly string _unknownMode = "the core reports an unknown mode";
    private SyncMode _lastMode = Unknown;
    private SyncMode _storedMode = Unknown;
    private bool _mayHaveRestarted;
    private bool _isUntouched = true;
    private bool _followsAnother;

    public Lgc6122Sync(Lgc6122Link link)
        : base(link.Diagnostics, SlowestHz, FastestHz) => _link = link;

    public override bool Supports(SyncMode mode) => mode >= SyncMode.Off && mode <= SyncMode.Adaptive;

    public override Status ReadMode(out SyncMode mode)
    {
        mode = SyncMode.Off;
        Status status = _link.Read(Lgc6122Table.SyncModeOpcode, out int value);
        if (status != Status.Ok)
        {
            return status;
        }

        if (!Supports((SyncMode)value))
        {
            return _diagnostics.Fail(Status.Device, _unknownMode, value);
        }

        // A mode that we did not set came from flash.
        // But External or Adaptive at first sight may be left from before our own restart.
        mode = (SyncMode)value;
        if (_storedMode != SyncMode.Output && (_isUntouched ? !TakesPulses(mode) : _lastMode != Unknown && mode != _lastMode))
        {
            _storedMode = mode;
        }

        Learn(mode);
        return Status.Ok;
    }

    /// <summary>
    /// Changes the mode without a choice of rate. A wave goes on, and External gets one unless another device sends it.
    /// </summary>
    public Status SelectKeepingRate(SyncMode mode)
    {
        if (mode == SyncMode.External && RateHz == 0 && Pin != null && !_followsAnother)
        {
            return Change(mode, FastestHz);
        }

        return Change(mode, TakesPulses(mode) ? RateHz : 0);
    }

    /// <summary>
    /// Losing the picture is better than two drivers on one line, so the wave stays only if the stored mode is known to
    /// be harmless.
    /// </summary>
    public override void CoreLost()
    {
        _mayHaveRestarted = true;
        if (_storedMode == Unknown || _storedMode == SyncMode.Output)
        {
            StopWave();
        }
    }

    public override void Abandon()
    {
        base.Abandon();
        ForgetModes();
    }

    /// <summary>Drops what is known of the current and the stored mode, which something else may have changed.</summary>
    public void ForgetModes()
    {
        _lastMode = Unknown;
        _storedMode = Unknown;
    }

    /// <summary>Notes a save. One that was not confirmed leaves either the old mode or the current one in flash.</summary>
    public void Saved(bool isConfirmed)
    {
        SyncMode mode = _mayHaveRestarted ? Unknown : _lastMode;
        if (isConfirmed || mode == Unknown || mode == SyncMode.Output)
        {
            _storedMode = mode;
        }
    }

    /// <summary>Ends our wave before a factory reset: the manual names both Off and Output as the default.</summary>
    public Status PrepareForReset()
    {
        Status status = RateHz == 0 ? Status.Ok : Change(SyncMode.Off, 0);
        if (status == Status.Ok)
        {
            // If the reset leaves the flash alone, a stored Output is still there.
            _isUntouched = _isUntouched || (_storedMode != Unknown && _storedMode != SyncMode.Output);
            ForgetModes();
        }

        return status;
    }

    private protected override Status Apply(SyncMode mode, int rateHz)
    {
        Status status = Change(mode, rateHz);
        if (status == Status.Ok)
        {
            _followsAnother = TakesPulses(mode) && rateHz == 0;
        }

        return status;
    }

    private Status Change(SyncMode mode, int rateHz)
    {
        Status status = ReadMode(out SyncMode current);
        if (status != Status.Ok)
        {
            return status;
        }

        // Even a change of rate goes through Off, because a pin that refuses the new rate has also dropped the old one.
        bool changesWave = rateHz != RateHz;
        if (mode != SyncMode.Off && current != SyncMode.Off && (changesWave || (current == SyncMode.Output && TakesPulses(mode))))
        {
            status = Write(SyncMode.Off);
            if (status != Status.Ok)
            {
                return status;
            }
        }

        if (rateHz != 0 && rateHz != RateHz)
        {
            if (!Pin!.StartWave(rateHz))
            {
                return _diagnostics.Fail(Status.Device, _noWave);
            }

            RateHz = rateHz;
        }

        return Write(mode);
    }

    private Status Write(SyncMode mode)
    {
        // The second data byte is a frequency that the core does not use. It is sent as 00.
        _lastMode = Unknown;
        Status status = _link.Write(Lgc6122Table.SyncModeOpcode, (int)mode, 0, Lgc6122Link.ReplyTimeoutMs, false);
        status = status == Status.Ok ? _link.Confirm(Lgc6122Table.SyncModeOpcode, (int)mode, Lgc6122Link.ApplyMs) : status;
        if (status == Status.Ok)
        {
            Learn(mode);
        }
        else if (status == Status.Device)
        {
            // The core is listening, so it can say whether it still needs the wave.
            ReadMode(out _);
        }

        return status;
    }

    private void Learn(SyncMode mode)
    {
        _lastMode = mode;
        _mayHaveRestarted = false;
        _isUntouched = false;
        if (!TakesPulses(mode))
        {
            StopWave();
        }
    }

    private void StopWave()
    {
        if (RateHz != 0)
        {
            base.Abandon();
        }
    }
}
