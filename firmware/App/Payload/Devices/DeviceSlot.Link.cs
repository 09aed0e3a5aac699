namespace ThermalBridge.App.Payload;

// Watching the link: loss, return and restarts.
internal abstract partial class DeviceSlot
{
    // Short enough that even a core that boots in a second is seen to restart.
    protected const int PingPeriodMs = 500;

    // A check or a search holds up other work, so it gives way to that for a while, but not for ever.
    private const int BusyPingDelayMs = 250;
    private const int BusySearchPauseMs = 2000;
    private const int RetryPingMs = 100;
    private const int WitnessDelayMs = 50;
    private const int MissesUntilLost = 3;

    private readonly PortWatch _portWatch = new();
    private int _waitStartMs;
    private int _waitMs;
    private int _misses;
    private bool _hasAnsweredPing;
    private bool _isWitnessDue;

    /// <summary>The pause between two looks for a missing device.</summary>
    protected abstract int SearchPauseMs { get; }

    private bool CanHaveOnlyPaused => State == LinkState.Lost && Device!.TellsPauseFromRestart;

    /// <summary>Asks a device that is not known to be there.</summary>
    public void Confirm(bool tellsFound = true)
    {
        if (State == LinkState.Ready || Device == null || !Ping(Device))
        {
            return;
        }

        bool hasOnlyPaused = !Device.Diagnostics.TakeRestart() && CanHaveOnlyPaused;
        Attach(tellsFound);
        if (!hasOnlyPaused)
        {
            NoteRestart();
        }
    }

    /// <summary>
    /// Some drivers learn what their device can do from its first answer to a ping, so this sees that there was one.
    /// </summary>
    public void Identify()
    {
        if (State != LinkState.Ready)
        {
            Confirm(tellsFound: !Wanted.IsEmpty);
        }
        else if (!_hasAnsweredPing)
        {
            Ping(Device!);
        }
    }

    /// <summary>Sees that the table has the rows that a core gains by its first answer to a ping.</summary>
    public void CompleteCommands()
    {
        if (Device is ThermalCore core && core.MayHave(Setting.Zoom))
        {
            Identify();
        }
    }

    /// <summary>Learns about the link from a command's result.</summary>
    public Status Note(Status status)
    {
        Diagnostics diagnostics = Device!.Diagnostics;
        bool hasRestarted = diagnostics.TakeRestart();
        if (diagnostics.Requests != _requestsSeen)
        {
            _portWatch.NoteExchange(Device, status is not (Status.Timeout or Status.Corrupt), Clock);
        }

        if (status == Status.Timeout)
        {
            Lose();
        }
        else if (status == Status.Ok && diagnostics.Requests != _requestsSeen)
        {
            _misses = 0;
            if (State != LinkState.Ready)
            {
                // With nothing but this command to restore, a device that was never lost is as it should be.
                bool isNews = State == LinkState.Lost || _hasMissedRestore;
                hasRestarted |= isNews && !CanHaveOnlyPaused;
                Attach(isNews);
            }
        }

        if (hasRestarted)
        {
            NoteRestart();
        }

        return status;
    }

    /// <summary>Does one step of supervision, if one is due. Returns whether it did.</summary>
    /// <param name="isIdle">Whether the loop has nothing else to do.</param>
    /// <param name="expectsRequest">Whether a press or another request is likely to follow at once.</param>
    public bool Poll(bool isIdle, bool expectsRequest)
    {
        LinkState state = State;
        if (state == LinkState.None || IsOccupied)
        {
            return false;
        }

        if (state == LinkState.Ready && Wanted.MayHavePending)
        {
            RestoreNext();
            return true;
        }

        int waitMs = _waitMs;
        if (state != LinkState.Ready && !isIdle)
        {
            waitMs = BusySearchPauseMs;
        }
        else if (expectsRequest)
        {
            waitMs += BusyPingDelayMs;
        }

        if (Clock.MsSince(_waitStartMs) < waitMs)
        {
            return false;
        }

        // The wait is set first, so that a port that throws is not tried again at once.
        WaitFor(PingPeriodMs);
        if (state == LinkState.Ready)
        {
            Check(Device!);
        }
        else
        {
            Search();
            if (State != LinkState.Ready)
            {
                _portWatch.NoteVainSearch(Uart, Clock.NowMs);
            }

            WaitFor(State == LinkState.Ready ? PingPeriodMs : SearchPauseMs);
        }

        return true;
    }

    /// <summary>Looks once, briefly, for a missing device.</summary>
    protected virtual void Search() => Confirm();

    protected virtual void OnLost()
    {
    }

    private bool Ping(Device device)
    {
        bool isRunning = device.Ping() == Status.Ok;
        _hasAnsweredPing |= isRunning;
        _portWatch.NoteExchange(device, isRunning, Clock);
        return isRunning;
    }

    /// <summary>
    /// A ping, and after a good one a look at one choice. They take a turn each, so that a press can come between.
    /// </summary>
    private void Check(Device device)
    {
        if (_isWitnessDue)
        {
            _isWitnessDue = false;
            WaitFor(PingPeriodMs - WitnessDelayMs);
            if (Wanted.HasLostAChoice(device) | device.Diagnostics.TakeRestart())
            {
                NoteRestart();
            }

            return;
        }

        bool isRunning = Ping(device);
        if (device.Diagnostics.TakeRestart())
        {
            NoteRestart();
        }

        if (isRunning)
        {
            _misses = 0;
            _isWitnessDue = !Wanted.IsEmpty;
            WaitFor(_isWitnessDue ? WitnessDelayMs : PingPeriodMs);
        }
        else if (++_misses < MissesUntilLost)
        {
            WaitFor(RetryPingMs);
        }
        else
        {
            Lose();
        }
    }

    private void Attach(bool tellsFound)
    {
        bool isBack = State == LinkState.Lost;
        State = LinkState.Ready;
        _misses = 0;
        _isWitnessDue = false;
        WaitFor(PingPeriodMs);
        if (isBack || tellsFound)
        {
            Tell(isBack ? DeviceEvent.Back : DeviceEvent.Found);
        }
    }

    private void Lose()
    {
        if (State != LinkState.Ready)
        {
            return;
        }

        State = LinkState.Lost;
        OnLost();
        if (!Device!.TellsPauseFromRestart)
        {
            Device.Forget();
        }

        Tell(DeviceEvent.Lost);
        WaitFor(RetryPingMs);
    }

    private void WaitFor(int durationMs)
    {
        _waitStartMs = Clock.NowMs;
        _waitMs = durationMs;
    }
}
