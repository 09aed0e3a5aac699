using ThermalBridge.App.Storage;

namespace ThermalBridge.App.Payload;

// Driving the wanted state, a choice at a time, and telling how it went.
internal abstract partial class DeviceSlot
{
    private const int RestoreAttempts = 3;

    private int _restoreFailures;
    private int _restarts;
    private bool _tellsRestored;
    private bool _hasRepeated;

    private bool NeedsRestoring => !Wanted.IsEmpty || Device!.BringUpName != null;

    /// <summary>The device has restarted, or may have.</summary>
    public void NoteRestart()
    {
        _restarts++;
        Device!.Forget();
        BeginRestoring();
    }

    /// <summary>
    /// As <see cref="Note"/>. True, once for a command, if the device put the call off because it had restarted, and has
    /// got the user's choices back, so that the call is to be made again.
    /// </summary>
    public bool NeedsRepeat(Status status)
    {
        int restarts = _restarts;
        if (Note(status) != Status.Busy || _restarts == restarts || _hasRepeated)
        {
            return false;
        }

        Prepare();
        _hasRepeated = true;
        return State == LinkState.Ready;
    }

    private void BeginRestoring()
    {
        _restoreFailures = 0;
        _tellsRestored = !Wanted.IsEmpty;
        Wanted.MarkAllPending();
    }

    private void RestoreNext()
    {
        Device device = Device!;
        WantedState wanted = Wanted;
        int choice = wanted.NextPending(device);
        if (choice != Choice.None)
        {
            Restore(device, wanted, choice);
        }

        // What was put back before a second restart is gone again.
        if (device.Diagnostics.TakeRestart())
        {
            NoteRestart();
            LoseUnlessAnswering(device);
        }
        else if (State == LinkState.Ready && wanted.NextPending(device) == Choice.None && _tellsRestored)
        {
            _tellsRestored = false;
            Tell(DeviceEvent.Restored);
        }
    }

    private void Restore(Device device, WantedState wanted, int choice)
    {
        Status status = wanted.Restore(device, choice);
        bool isWorthRetrying = status is not (Status.Ok or Status.Unsupported or Status.Range);
        if (isWorthRetrying && (LoseUnlessAnswering(device) || ++_restoreFailures < RestoreAttempts))
        {
            return;
        }

        _restoreFailures = 0;
        if (status != Status.Ok)
        {
            wanted.GiveUp(choice);
            _tellsRestored = false;
            _listener.TellNotRestored(this, NameOf(choice));
        }
    }

    /// <summary>Returns true if the device is lost.</summary>
    private bool LoseUnlessAnswering(Device device)
    {
        if (State == LinkState.Ready && !Ping(device))
        {
            Lose();
        }

        return State != LinkState.Ready;
    }

    private string NameOf(int choice) => choice switch
    {
        < Choice.BringUp => Device!.Commands.Name(choice),
        Choice.BringUp => Device!.BringUpName!,
        _ => Config.NameOf(PictureKeys.KeyOf(choice)),
    };
}
