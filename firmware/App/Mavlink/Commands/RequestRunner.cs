using ThermalBridge.App.Payload;

namespace ThermalBridge.App.Mavlink;

/// <summary>Carries out the waiting requests, one in a turn of the loop.</summary>
internal sealed class RequestRunner
{
    private readonly RequestQueue _queue;
    private readonly Answers _answers;
    private readonly Parameters _parameters;
    private readonly Zoom _zoom;
    private readonly RangeReports _ranges;
    private readonly Captures _captures;
    private readonly PictureLog _log;
    private readonly SettingsKeeper _settings;

    public RequestRunner(
        RequestQueue queue, Answers answers, Parameters parameters, Zoom zoom, RangeReports ranges, Captures captures,
        PictureLog log, SettingsKeeper settings)
    {
        _queue = queue;
        _answers = answers;
        _parameters = parameters;
        _zoom = zoom;
        _ranges = ranges;
        _captures = captures;
        _log = log;
        _settings = settings;
    }

    /// <summary>Returns false if none is waiting.</summary>
    public bool Poll(int nowMs)
    {
        if (_queue.Count == 0)
        {
            return false;
        }

        // One is still running only if an exception ended it.
        if (_queue.Running is Request broken)
        {
            _answers.Finish(broken, MavResult.Failed);
        }
        else
        {
            Run(_queue.Begin(), nowMs);
        }

        return true;
    }

    private void Run(Request request, int nowMs)
    {
        switch (request.Command)
        {
            case MavCommand.SetParameter:
                Finish(request, _parameters.Set((Parameter)request.Subject, request.Value));
                break;
            case MavCommand.SetZoom:
                Finish(request, _zoom.Move((ZoomType)request.Subject, request.Value));
                break;
            case MavCommand.ResetSettings:
                _answers.Finish(request, _parameters.Reset() == Status.Ok ? MavResult.Accepted : MavResult.Failed);
                break;
            case MavCommand.PreflightStorage:
                _answers.Finish(request, _settings.Save() == Refusal.None ? MavResult.Accepted : MavResult.Failed);
                break;
            case MavCommand.StopCapture:
                _captures.Stop();
                Finish(request, Status.Ok);
                break;
            case MavCommand.DigicamControl or MavCommand.StartCapture:
                Finish(request, _captures.Start(request.Subject, request.Value, nowMs));
                break;
            default:
                Report(request, nowMs);
                break;
        }
    }

    /// <summary>Sends a message that needs the core or the storage, after its acknowledgement.</summary>
    private void Report(Request request, int nowMs)
    {
        switch ((MessageId)request.Subject)
        {
            case MessageId.CameraSettings:
                int level = _zoom.Read();
                Finish(request, Status.Ok);
                _zoom.Tell(level, request.OurSystem);
                break;
            case MessageId.ThermalRange when Finish(request, _ranges.Measure()):
                _ranges.Tell(request.OurSystem, nowMs);
                break;
            case MessageId.ImageCaptured when Finish(request, _log.IsStored(request.Value) ? Status.Ok : Status.Range):
                _log.TellAgain(request.Value, request.OurSystem);
                break;
        }
    }

    /// <summary>Returns whether it went well.</summary>
    private bool Finish(Request request, Status status)
    {
        _answers.Finish(request, status switch
        {
            Status.Ok => MavResult.Accepted,
            Status.Range => MavResult.Denied,
            Status.Unsupported => MavResult.Unsupported,
            Status.Busy => MavResult.TemporarilyRejected,
            _ => MavResult.Failed,
        });
        return status == Status.Ok;
    }
}
