namespace ThermalBridge.Vc0706;

// Watching for motion. The firmware's "motion" key is put in force by the bring-up whenever the camera starts.
public sealed partial class Vc0706Camera
{
    private readonly string _motionKey = "motion";
    private bool _hasWantedMotion;
    private bool _hasReadNoticesOn;

    // A camera that nobody has asked to watch is left as it is.
    internal override string? BringUpName => _hasWantedMotion ? _motionKey : null;

    /// <summary>
    /// Has the camera report motion, or stop. The wish outlasts snapshots and restarts, and holds even if the camera is absent.
    /// </summary>
    public Status WatchMotion(bool on)
    {
        if (IsSnapshotRunning)
        {
            return RefuseDuringSnapshot();
        }

        Wanted.Remove((int)Vc0706Command.MotionNotices);
        if (on)
        {
            Wanted.Remove((int)Vc0706Command.MotionDetector);
        }

        _connection.WantsDetector = on;
        return SwitchMotion(on);
    }

    /// <summary>
    /// True once after the camera has reported motion. It never waits.
    /// Poll it: it also turns the reports back on after a snapshot.
    /// </summary>
    public bool TakeMotion()
    {
        if (!IsSnapshotRunning)
        {
            _connection.Advance(maySearch: false);
        }

        return _link.TakeMotion();
    }

    internal void WantMotion(bool isWanted)
    {
        if (isWanted != _connection.WantsDetector)
        {
            _connection.ChooseNotices(isWanted, isConfirmed: false);
        }

        _connection.WantsDetector = isWanted;
        _hasWantedMotion |= isWanted;
    }

    internal override Status BringUp()
    {
        try
        {
            _isRestoring = true;
            return SwitchMotion(_connection.WantsDetector);
        }
        finally
        {
            _isRestoring = false;
        }
    }

    private Status SwitchMotion(bool on)
    {
        // A clone may have no detector to switch, and report motion all the same.
        Status status = on ? PutRow((int)Vc0706Command.MotionDetector, Traits.Set, 1) : Status.Ok;
        if (status is Status.Ok or Status.Device)
        {
            return PutRow((int)Vc0706Command.MotionNotices, Traits.Set, on ? 1 : 0);
        }

        _connection.ChooseNotices(true, isConfirmed: false);
        _connection.Suspect(Suspicion.Pause);
        return status;
    }

    // The wish for notices is no choice of the wanted state, so it needs a witness of its own.
    private void CheckNotices()
    {
        if (ReadIfAble((int)Vc0706Command.MotionNotices, out int value) != Status.Ok)
        {
            return;
        }

        if (_hasReadNoticesOn && value == 0)
        {
            NoteLostSettings();
        }

        _hasReadNoticesOn = value != 0;
    }
}
