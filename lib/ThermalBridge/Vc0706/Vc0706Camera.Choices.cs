namespace ThermalBridge.Vc0706;

// The camera's part in keeping the wanted state. A restart can come to light in the middle of a command or before a picture,
// where the driver's owner cannot step in, so the driver then has the wanted state restore the camera at once.
public sealed partial class Vc0706Camera
{
    /// <summary>
    /// Enough to restore every row twice. It stops a camera that restarts again and again from holding up a call.
    /// </summary>
    private const int MaxRestoreSteps = 2 * (int)Vc0706Command.Reset;

    // A command that is interrupted keeps its request, and the restore uses this one.
    private readonly Request _restoreRequest = new();
    private bool _isRestoring;
    private bool _isReplayDue;

    // Whether choices were made through the public methods, so that nobody else restores them.
    private bool _keepsOwnChoices;

    // A bit for each setting whose read the camera ignores. Asking again would cost seconds each time.
    private int _unreadableRows;

    // How far the running snapshot has come in checking the choices.
    private int _setUpSteps;
    private int _witnessEntry;

    /// <summary>What the user has chosen.</summary>
    internal WantedState Wanted { get; } = new();

    internal override Status Compare(int choice, Arguments wanted, ValueMatcher matcher, out bool holds)
    {
        holds = false;
        if (_connection.IsBusy && !Wanted.MayHavePending)
        {
            // Nothing is being restored, so this is a mere look at a choice. It is not worth waiting for a resume.
            return Status.Busy;
        }

        try
        {
            _isRestoring = true;
            return IsUnreadable(choice) ? Status.NotKnown : base.Compare(choice, wanted, matcher, out holds);
        }
        finally
        {
            _isRestoring = false;
        }
    }

    internal override Status Apply(int choice, Arguments wanted, IReport report)
    {
        try
        {
            _isRestoring = true;
            return base.Apply(choice, wanted, report);
        }
        finally
        {
            _isRestoring = false;
        }
    }

    // The compression and the resolution are read by the same command.
    private static int BitOf(int row) => row switch
    {
        (int)Vc0706Command.Resolution => 1 << (int)Vc0706Command.Compression,
        < (int)Vc0706Command.Resolution => 1 << row,
        _ => 0,
    };

    private bool IsUnreadable(int row) => (_unreadableRows & BitOf(row)) != 0;

    /// <summary>Sends the request that reads a row, and learns whether the camera can report it.</summary>
    private Status Query(int row, int minimumDataBytes)
    {
        Status status = Transact(minimumDataBytes);
        if (status == Status.Ok)
        {
            _unreadableRows &= ~BitOf(row);
        }
        else if (status == Status.Device && ReferenceEquals(_diagnostics.Problem, _ignored))
        {
            _unreadableRows |= BitOf(row);
        }

        return status;
    }

    /// <summary>Takes note of what a public method has set. The rate lives in the connection, and the address lapses.</summary>
    private Status KeepChoice(Status status, Vc0706Command command, int first, int second = 0)
    {
        if (status == Status.Ok && command < Vc0706Command.SerialNumber && WantedState.IsLasting(Commands, (int)command))
        {
            Wanted.Put(this, (int)command, ChoiceState.InForce, first, second);
            _keepsOwnChoices = true;
        }

        return status;
    }

    /// <summary>The rate and the address are needed before the camera can be asked anything.</summary>
    private void TakeLinkChoices()
    {
        if (_connection.IsFound)
        {
            return;
        }

        bool hasRate = Wanted.TryGet((int)Vc0706Command.Baud, out int baudRate) && BaudRates.CodeOf(baudRate) != 0;
        if (hasRate && baudRate != _connection.BaudRate)
        {
            _connection.ChooseBaudRate(baudRate);
        }

        if (Wanted.TryGet((int)Vc0706Command.SerialNumber, out int address))
        {
            _connection.Search.Address = address;
        }
    }

    private void TakeSuspicion()
    {
        // A camera that pauses over one of the settings must not have them all restored for ever.
        Suspicion suspicion = _connection.TakeSuspicion();
        _witnessEntry = suspicion == Suspicion.None ? _witnessEntry : 0;
        if (suspicion == Suspicion.Restart || (suspicion == Suspicion.Pause && !_isRestoring))
        {
            ForgetRows();
            Wanted.MarkAllPending();
            _isReplayDue = true;
            _hasReadNoticesOn = false;
        }
    }

    private Status Replay()
    {
        Request interrupted = _request;
        try
        {
            _request = _restoreRequest;
            for (int steps = 0; steps < MaxRestoreSteps && RestoreNext(); steps++)
            {
                LastReadWasCached = false;
            }
        }
        finally
        {
            _request = interrupted;
        }

        // The restore has recorded why the camera was lost.
        return _connection.IsFound ? Status.Ok : Status.Timeout;
    }

    /// <summary>Returns false if nothing is pending, or the camera has gone.</summary>
    private bool RestoreNext()
    {
        int choice = Wanted.MayHavePending ? Wanted.NextPending(this) : Choice.None;
        if (choice == Choice.None)
        {
            _isReplayDue = false;
            return false;
        }

        if (Wanted.Restore(this, choice) != Status.Ok && _connection.IsFound)
        {
            Wanted.GiveUp(choice);
        }

        return _connection.IsFound;
    }

    /// <summary>Restores or checks one choice before a picture. Returns whether there may be more to do.</summary>
    private bool AdvanceSetUp()
    {
        TakeSuspicion();
        if (++_setUpSteps > MaxRestoreSteps)
        {
            return false;
        }

        if (RestoreNext())
        {
            return true;
        }

        if (_witnessEntry >= Wanted.Choices.End || !_connection.IsFound || !_connection.CouldMissRestart)
        {
            return false;
        }

        _witnessEntry = Wanted.Choices.Next(_witnessEntry);
        if (Wanted.HasLostAChoice(this))
        {
            NoteLostSettings();
        }

        return true;
    }

    /// <summary>Returns whether the choices are in force, as far as that is the driver's task.</summary>
    private bool KeepChoicesInPing(bool hasTime)
    {
        TakeSuspicion();
        if (_isReplayDue && _keepsOwnChoices)
        {
            return hasTime && !RestoreNext() && !_isReplayDue;
        }

        if (hasTime && _connection.WantsNotices && _connection.CouldMissRestart && !Wanted.MayHavePending)
        {
            CheckNotices();
        }

        return true;
    }

    private void NoteLostSettings()
    {
        _diagnostics.NoteRestart();
        _connection.Suspect(Suspicion.Restart);
        TakeSuspicion();
    }
}
