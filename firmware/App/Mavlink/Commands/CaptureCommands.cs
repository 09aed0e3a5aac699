namespace ThermalBridge.App.Mavlink;

/// <summary>Admits triggers. Each gives a picture or is told of as lost, unless it is an earlier one sent again.</summary>
internal sealed class CaptureCommands
{
    // The parameters of IMAGE_START_CAPTURE, the first of IMAGE_STOP_CAPTURE, and two of DO_DIGICAM_CONTROL.
    private const int CameraParameter = 1;
    private const int IntervalParameter = 2;
    private const int CountParameter = 3;
    private const int NumberParameter = 4;
    private const int LegacyShootParameter = 5;
    private const int LegacyNumberParameter = 6;

    private const int AllCameras = 0;
    private const int FirstSensor = 1;
    private const int MsPerSecond = 1000;
    private const int LongestPeriodMs = 86_400_000;

    // PX4 sends both commands for each trigger, back to back.
    private const int TwinMs = 250;

    // A picture that is taken much later shows another place.
    private const int LatestMs = 1500;

    private readonly RequestQueue _queue;
    private readonly Answers _answers;
    private readonly Capabilities _capabilities;
    private readonly Losses _losses;
    private readonly Identity _identity;

    public CaptureCommands(RequestQueue queue, Answers answers, Capabilities capabilities, Losses losses, Identity identity)
    {
        _queue = queue;
        _answers = answers;
        _capabilities = capabilities;
        _losses = losses;
        _identity = identity;
    }

    /// <summary>Gives the answer that the incoming request gets at once, if any.</summary>
    public MavResult Take(Message command, Request request)
    {
        // A core that is still to be found may be one that takes stills.
        bool isPossible = _capabilities.TakesPictures;
        if (!isPossible && _capabilities.AreKnown && !_capabilities.IsCoreUndetected)
        {
            return MavResult.Unsupported;
        }

        if (!Describe(command, request))
        {
            return MavResult.Denied;
        }

        if (!request.IsTrigger)
        {
            return _queue.Add();
        }

        Request? earlier = _queue.Predecessor();
        if (earlier != null && earlier.TryAbsorb(request))
        {
            return earlier.Result;
        }

        if (earlier != null && AreTwins(earlier, request))
        {
            earlier.AddTwin();
            return earlier.Result == MavResult.InProgress ? MavResult.None : earlier.Result;
        }

        if (!isPossible || _queue.Add() != MavResult.None)
        {
            Drop(request);
        }

        return MavResult.None;
    }

    /// <summary>Drops a trigger that a busy driver has kept waiting for too long.</summary>
    public void DropLate(int nowMs)
    {
        for (int index = _queue.Count - 1; index >= 0; index--)
        {
            Request request = _queue[index];
            if (request.IsTrigger && request != _queue.Running && nowMs.MsSince(request.ReceivedMs) >= LatestMs)
            {
                Drop(request);
            }
        }
    }

    private static bool AreTwins(Request earlier, Request later) =>
        earlier.IsTrigger && !earlier.HasTwin && earlier.Command != later.Command && earlier.Subject == 1 && later.Subject == 1
        && later.ReceivedMs.MsSince(earlier.ReceivedMs) < TwinMs;

    /// <summary>Reads the number of pictures and their period into the request. Returns false for bad parameters.</summary>
    private bool Describe(Message command, Request request)
    {
        if (request.Command == MavCommand.DigicamControl)
        {
            request.Describe(1, 0, command.Parameter(LegacyNumberParameter));
            return command.Parameter(LegacyShootParameter) == 1;
        }

        int camera = command.Parameter(CameraParameter);
        int pictures = command.Parameter(CountParameter);
        int periodMs = pictures == 1 ? 0 : command.Parameter(IntervalParameter, MsPerSecond);
        request.Describe(pictures, periodMs, command.Parameter(NumberParameter));

        // A command of all zeros would otherwise fill the storage as fast as it can.
        bool isValid = pictures >= 0 && periodMs is >= 0 and <= LongestPeriodMs && (pictures != 0 || periodMs != 0);
        return (camera is AllCameras or FirstSensor || camera == _identity.Component) && (isValid || !request.IsTrigger);
    }

    private void Drop(Request trigger)
    {
        _answers.Finish(trigger, MavResult.TemporarilyRejected);
        _losses.Tell(Status.Busy);
    }
}
