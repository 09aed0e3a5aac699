namespace ThermalBridge.App;

/// <summary>A place for one device. It watches the link, tells of loss and return, and puts the user's settings back.</summary>
internal abstract partial class DeviceSlot
{
    /// <summary>The choice that empties a slot.</summary>
    public const int NoneChoice = 0;

    // Short enough that even a core that boots in a second is seen to restart.
    protected const int PingPeriodMs = 500;

    // A look for a missing device holds up other work, but endless work must not put it off for ever.
    private const int BusySearchPauseMs = 2000;
    private const int RetryPingMs = 100;
    private const int MissesUntilLost = 3;
    private const int RestoreAttempts = 3;

    private static readonly string FoundEvent = "% found name=% port=%";
    private static readonly string BackEvent = "% back name=% port=%";
    private static readonly string LostEvent = "% lost name=% port=%";
    private static readonly string RestoredEvent = "% restored";
    private static readonly string NotRestoredEvent = "% not-restored setting=%";
    private static readonly string Empty = "no % is selected; see 'help %'";

    private readonly HostOutput _output;
    private readonly ConfigKey _key;
    private int _waitStartMs;
    private int _waitMs;
    private int _misses;
    private int _restoreFailures;
    private int _requestsSeen;
    private bool _tellsRestored;

    protected readonly Config Config;

    protected readonly IClock Clock;

    protected readonly TraceWriter Trace;

    protected readonly Choices Choices = new();

    /// <summary>The driver in use. It is null while the slot is empty, or no core has been detected yet.</summary>
    public Device? Device;

    public LinkState State;

    protected DeviceSlot(ConfigKey key, Config config, IClock clock, HostOutput output, TraceWriter trace)
    {
        _key = key;
        _output = output;
        Config = config;
        Clock = clock;
        Trace = trace;
    }

    /// <summary>"core" or "camera".</summary>
    public string Name => Config.Table.Name((int)_key);

    /// <summary>What <see cref="Select"/> can be given.</summary>
    public NameList Names => Config.Table.ValueNames((int)_key)!;

    /// <summary>The UART that a pass-through would use, if there is one.</summary>
    public abstract ISerialPort? Uart { get; }

    /// <summary>Whether a job has the device, so that it must be left alone.</summary>
    protected virtual bool IsOccupied => false;

    /// <summary>The pause between two looks for a missing device.</summary>
    protected abstract int SearchPauseMs { get; }

    /// <summary>Takes a driver into use. On false the reply says why, and nothing has changed.</summary>
    public abstract bool Select(int choice, Reply reply);

    /// <summary>The driver, without talking to a known device. On null the reply says why.</summary>
    public virtual Device? Find(Reply reply)
    {
        if (Device == null)
        {
            reply.Fail(ErrorCode.Unsupported, Empty).With(Name).With(Name);
        }

        return Device;
    }

    /// <summary>The driver, ready for a command. On null the reply says why.</summary>
    public Device? Acquire(Reply reply)
    {
        bool wasReady = State == LinkState.Ready;
        Device? device = Device != null || Find(reply) != null ? Prepare() : null;
        if (wasReady && State == LinkState.Lost)
        {
            // Restoring has just waited in vain, so the command need not wait again.
            Failures.Check(Status.Timeout, device!, Name, reply);
            return null;
        }

        return device;
    }

    /// <summary>The driver, if there is one, with the user's settings in force. Give each call's status to <see cref="Note"/>.</summary>
    public Device? Prepare()
    {
        Device? device = Device;
        if (device == null)
        {
            return null;
        }

        Diagnostics diagnostics = device.Diagnostics;
        diagnostics.Trace = Trace.Current;
        if (State != LinkState.Ready && !Choices.IsEmpty)
        {
            Confirm();
        }

        while (Choices.HasPending && State == LinkState.Ready && !IsOccupied)
        {
            RestoreNext();
        }

        diagnostics.ClearFailure();
        _requestsSeen = diagnostics.Requests;
        return device;
    }

    /// <summary>Asks a device that is not known to be there.</summary>
    public void Confirm()
    {
        if (State != LinkState.Ready && Device != null && Device.Ping() == Status.Ok)
        {
            Attach();
        }
    }

    /// <summary>Learns about the link from a command's result.</summary>
    public Status Note(Status status)
    {
        if (status == Status.Timeout)
        {
            Lose();
        }
        else if (status == Status.Ok && Device!.Diagnostics.Requests != _requestsSeen)
        {
            if (State == LinkState.Lost || (State == LinkState.Searching && !Choices.IsEmpty))
            {
                Attach();
            }

            State = LinkState.Ready;
            _misses = 0;
            WaitFor(PingPeriodMs);
        }

        return status;
    }

    /// <summary>Keeps a vendor's setting, to set it again after the device restarts.</summary>
    public void Remember(int row, int value) => Choices.Put(row, value, true);

    /// <summary>Has all of the user's settings put in force again.</summary>
    public void RestoreChoices()
    {
        _restoreFailures = 0;
        Choices.MarkAllPending();
        _tellsRestored = Choices.HasPending;
    }

    public virtual void ForgetChoices() => Choices.RemoveBelow(int.MaxValue);

    /// <summary>Does one step of supervision, if one is due. Returns whether it did.</summary>
    public bool Poll(bool isIdle)
    {
        if (IsOccupied)
        {
            return false;
        }

        if (State == LinkState.Ready && Choices.HasPending)
        {
            RestoreNext();
            return true;
        }

        int waitMs = State == LinkState.Ready || isIdle ? _waitMs : BusySearchPauseMs;
        if (State == LinkState.None || (uint)(Clock.NowMs - _waitStartMs) < (uint)waitMs)
        {
            return false;
        }

        // The wait is set first, so that a port that throws is not tried again at once.
        WaitFor(PingPeriodMs);
        if (State != LinkState.Ready)
        {
            Search();
            WaitFor(State == LinkState.Ready ? PingPeriodMs : SearchPauseMs);
        }
        else if (Device!.Ping() == Status.Ok)
        {
            _misses = 0;
        }
        else if (++_misses < MissesUntilLost)
        {
            WaitFor(RetryPingMs);
        }
        else
        {
            Lose();
        }

        return true;
    }

    /// <summary>Replaces the driver. The link then counts as unproven.</summary>
    protected void Install(Device? device, bool isWanted, int firstLookMs)
    {
        Device = device;
        State = isWanted ? LinkState.Searching : LinkState.None;
        device?.Forget();
        WaitFor(firstLookMs);
    }

    /// <summary>The device answers, and may have just started.</summary>
    protected void Attach()
    {
        Tell(State == LinkState.Lost ? BackEvent : FoundEvent);
        State = LinkState.Ready;
        _misses = 0;
        Device!.Forget();
        RestoreChoices();
        WaitFor(PingPeriodMs);
    }

    /// <summary>Looks once, briefly, for a missing device.</summary>
    protected virtual void Search() => Confirm();

    protected virtual void OnLost()
    {
    }

    /// <summary>Puts one choice in force. An id is a row of the driver's table, unless a subclass defines more.</summary>
    protected virtual Status Restore(int id, int value, out string name)
    {
        Device device = Device!;
        name = device.Commands.Name(id);
        Status status = device.GetRow(id, out int current);
        return status == Status.Timeout || (status == Status.Ok && current == value) ? status : device.PutRow(id, Traits.Set, value);
    }

    private void RestoreNext()
    {
        Status status = Restore(Choices.PendingId, Choices.PendingValue, out string name);
        bool isWorthRetrying = status != Status.Ok && status != Status.Unsupported && status != Status.Range;
        if (isWorthRetrying && Device!.Ping() != Status.Ok)
        {
            Lose();
            return;
        }

        if (isWorthRetrying && ++_restoreFailures < RestoreAttempts)
        {
            return;
        }

        _restoreFailures = 0;
        Choices.MarkPendingDone();
        if (status != Status.Ok)
        {
            _tellsRestored = false;
            _output.BeginEvent().Format(NotRestoredEvent).With(Name).With(name);
        }
        else if (_tellsRestored && !Choices.HasPending)
        {
            _tellsRestored = false;
            _output.BeginEvent().Format(RestoredEvent).With(Name);
        }

        _output.EndLine();
    }

    private void Lose()
    {
        if (State == LinkState.Ready)
        {
            State = LinkState.Lost;
            OnLost();
            Device!.Forget();
            Tell(LostEvent);
            WaitFor(RetryPingMs);
        }
    }

    private void Tell(string template)
    {
        _output.BeginEvent().Format(template).With(Name).With(Device!.Name).AddValue(Device.LinkName);
        _output.EndLine();
    }

    private void WaitFor(int durationMs)
    {
        _waitStartMs = Clock.NowMs;
        _waitMs = durationMs;
    }
}
