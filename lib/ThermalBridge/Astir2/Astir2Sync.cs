namespace ThermalBridge.Astir2;

/// <summary>
/// Triggered frames on the 640x480 core. The core never drives the line, and reads four frames for each trigger.
/// </summary>
internal sealed class Astir2Sync : ExternalSync
{
    private const int TriggerMs = 160;
    private const int MaximumHz = 6;
    private const int MsPerSecond = 1000;

    private const int Unknown = -1;
    private const int ExternalBit = 1;
    private const int SingleFrameBit = 2;

    private readonly Astir2Core _core;
    private readonly IClock _clock;
    private int _register = Unknown;
    private int _triggeredMs;
    private bool _isPollHeld;
    private Shot _shot;

    // The next pulse is number _beat of the second that began at _secondMs, so rounding never adds up.
    private int _secondMs;
    private int _beat;

    public Astir2Sync(Astir2Core core, IClock clock)
        : base(core.Diagnostics, 1, MaximumHz)
    {
        _core = core;
        _clock = clock;
        _triggeredMs = clock.NowMs - TriggerMs - 1;
    }

    /// <summary>Whether the core is in external mode only because a single pulse or trigger needed that.</summary>
    private enum Shot
    {
        None,
        Holds,

        /// <summary>The core may have restarted since.</summary>
        MayHold,
    }

    public override bool HasSinglePulses => true;

    public bool IsHeldByShot => _shot == Shot.Holds;

    public override bool Supports(SyncMode mode) => mode is SyncMode.Off or SyncMode.External or SyncMode.SingleFrame;

    public override Status ReadMode(out SyncMode mode)
    {
        int value = 0;
        Status status = _core.RequireLargeSensor(true);
        status = status == Status.Ok ? _core.Get(Astir2Command.SyncMode, out value) : status;
        _register = status == Status.Ok ? value : Unknown;
        mode = (value & (ExternalBit | SingleFrameBit)) switch
        {
            ExternalBit => SyncMode.External,
            ExternalBit | SingleFrameBit => SyncMode.SingleFrame,
            _ => SyncMode.Off,
        };
        return status;
    }

    /// <summary>Sets the register without a choice of rate. Our pulses go on for as long as the core takes them.</summary>
    public Status SelectKeepingRate(int value)
    {
        Status status = Enter(value);
        if (status == Status.Ok && value == 0 && RateHz > 0)
        {
            Abandon();
        }

        return status;
    }

    /// <summary>Leaves a mode that nobody chose, since the core would store it and then boot without a picture.</summary>
    public Status PrepareForSave() => _shot == Shot.None ? Status.Ok : Enter(0);

    public void NoteOverwritten() => _register = Unknown;

    public override Status Pulse() => Pin == null ? NoPin() : Fire(Pin);

    public override Status Trigger() => Fire(null);

    public override void Poll()
    {
        if (RateHz == 0 || _isPollHeld)
        {
            return;
        }

        int nowMs = _clock.NowMs;
        int lateMs = nowMs - _secondMs - (_beat * MsPerSecond / RateHz);
        if (lateMs < 0 || nowMs.MsSince(_triggeredMs) < TriggerMs)
        {
            return;
        }

        // The clock's last millisecond may have only just begun. Leaving it to the next poll could cost 6 Hz its rate.
        while (_clock.NowMs - _triggeredMs == TriggerMs)
        {
            _clock.Spin();
        }

        Pin?.Pulse();
        _triggeredMs = _clock.NowMs;
        if (lateMs >= MsPerSecond / RateHz)
        {
            // Pulses that were missed outright are not made up for.
            _secondMs = nowMs;
            _beat = 0;
        }

        if (++_beat == RateHz)
        {
            _secondMs += MsPerSecond;
            _beat = 0;
        }
    }

    /// <summary>Pulses go on: they do no harm, and the core may come back waiting for them.</summary>
    public override void CoreLost()
    {
        _register = Unknown;
        _shot = _shot == Shot.None ? Shot.None : Shot.MayHold;
    }

    private protected override Status Apply(SyncMode mode, int rateHz)
    {
        // After a failure the core may still be in its old mode, so our pulses stay as they were.
        Status status = Enter(mode switch
        {
            SyncMode.External => ExternalBit,
            SyncMode.SingleFrame => ExternalBit | SingleFrameBit,
            _ => 0,
        });
        if (status == Status.Ok && rateHz == 0)
        {
            Abandon();
        }
        else if (status == Status.Ok)
        {
            Pin!.DriveLow();
            RateHz = rateHz;
            _secondMs = _clock.NowMs;
            _beat = 0;
        }

        return status;
    }

    private Status Enter(int value)
    {
        Status status = _core.WriteSyncMode(value);
        _register = status == Status.Ok ? value : Unknown;
        _shot = status == Status.Ok ? Shot.None : _shot;
        return status;
    }

    private Status Fire(ISyncPin? pin)
    {
        Status status = _register == Unknown ? ReadMode(out _) : Status.Ok;
        if (status == Status.NotKnown || (status == Status.Ok && (_register & ExternalBit) == 0))
        {
            // A write that failed may still have arrived.
            status = Enter(ExternalBit);
            _shot = status == Status.Unsupported ? Shot.None : Shot.Holds;
        }

        if (status != Status.Ok)
        {
            return status;
        }

        // The clock's idle step may poll while we wait for our turn or for the core's answer.
        _isPollHeld = true;
        try
        {
            _clock.WaitSince(_triggeredMs, TriggerMs);
            pin?.Pulse();
            return pin == null ? _core.SendTrigger(_register) : status;
        }
        finally
        {
            _triggeredMs = _clock.NowMs;
            _isPollHeld = false;
        }
    }
}
