namespace ThermalBridge.App.Mavlink;

/// <summary>Takes commands and parameter changes as they arrive. It calls no driver: what needs one is queued.</summary>
internal sealed class CommandDesk
{
    private const int ActionParameter = 1;
    private const int ModeParameter = 2;
    private const int ZoomTypeParameter = 1;
    private const int ZoomValueParameter = 2;
    private const int ImageMode = 0;

    // The action of a reset, and the one of PREFLIGHT_STORAGE that writes.
    private const int DoIt = 1;

    private readonly RequestQueue _queue;
    private readonly Answers _answers;
    private readonly MessageRequests _messages;
    private readonly CaptureCommands _captures;
    private readonly Parameters _parameters;
    private readonly Zoom _zoom;
    private readonly Capabilities _capabilities;

    public CommandDesk(
        RequestQueue queue, Answers answers, MessageRequests messages, CaptureCommands captures, Parameters parameters, Zoom zoom,
        Capabilities capabilities)
    {
        _queue = queue;
        _answers = answers;
        _messages = messages;
        _captures = captures;
        _parameters = parameters;
        _zoom = zoom;
        _capabilities = capabilities;
    }

    /// <summary>Takes a COMMAND_LONG or a COMMAND_INT.</summary>
    public void TakeCommand(Message command, int nowMs)
    {
        Request request = _queue.Incoming;
        request.Load(command, (MavCommand)command.UInt16At(Layout.CommandId), nowMs);

        // What is sent to everybody and is not a camera's business is for another component to answer.
        MavResult result = request.Command switch
        {
            MavCommand.SetMessageInterval or MavCommand.RequestMessage or MavCommand.RequestInformation
                or MavCommand.RequestSettings or MavCommand.RequestStorage or MavCommand.RequestCaptureStatus
                or MavCommand.RequestImageCaptured => _messages.Take(command, request),
            MavCommand.DigicamControl or MavCommand.StartCapture or MavCommand.StopCapture => _captures.Take(command, request),
            MavCommand.SetMode => command.Parameter(ModeParameter) == ImageMode ? MavResult.Accepted : MavResult.Denied,
            MavCommand.SetZoom => TakeZoom(command, request),
            MavCommand.ResetSettings when command.IsBroadcast => MavResult.Denied,
            _ when command.IsBroadcast => MavResult.None,
            MavCommand.ResetSettings or MavCommand.PreflightStorage =>
                command.Parameter(ActionParameter) == DoIt ? _queue.AddOnce() : MavResult.Denied,
            _ => MavResult.Unsupported,
        };
        _answers.Send(request, result);
    }

    /// <summary>Takes a PARAM_EXT_SET.</summary>
    public void TakeChange(Message change, int nowMs)
    {
        Request request = _queue.Incoming;
        request.Load(change, MavCommand.SetParameter, nowMs);
        if (_parameters.Admit(change, request))
        {
            _answers.Send(request, _queue.AddOnce());
        }
    }

    /// <summary>Looks after the requests that wait.</summary>
    public void Remind(int nowMs)
    {
        if (_queue.Count != 0)
        {
            _captures.DropLate(nowMs);
            _answers.TellProgress(nowMs);
        }
    }

    private MavResult TakeZoom(Message command, Request request)
    {
        var type = (ZoomType)command.Parameter(ZoomTypeParameter);
        int value = command.Parameter(ZoomValueParameter, Zoom.Scale, Message.NotANumber);
        if (!_zoom.IsPossible)
        {
            return _capabilities.IsCoreUndetected ? MavResult.TemporarilyRejected : MavResult.Unsupported;
        }

        bool isValid = type switch
        {
            ZoomType.Step or ZoomType.Rate => value != Message.NotANumber,
            ZoomType.Percent => value is >= 0 and <= Zoom.FullSpan,
            _ => false,
        };
        if (!isValid)
        {
            return MavResult.Denied;
        }

        request.Describe((int)type, type == ZoomType.Percent ? value : Numbers.Clamp(value, -Zoom.Scale, Zoom.Scale));
        if (type != ZoomType.Step)
        {
            CancelZooms();
        }
        else if (_queue.Predecessor() is Request earlier && earlier.TryAbsorb(request))
        {
            return earlier.Result;
        }

        return type != ZoomType.Percent && value == 0 ? MavResult.Accepted : _queue.Add();
    }

    /// <summary>Ends the zooms that have not begun, since a newer one says where the zoom is to be.</summary>
    private void CancelZooms()
    {
        _zoom.Stop();
        for (int index = _queue.Count - 1; index >= 0; index--)
        {
            Request waiting = _queue[index];
            if (waiting.Command == MavCommand.SetZoom && waiting != _queue.Running)
            {
                _answers.Finish(waiting, MavResult.Cancelled);
            }
        }
    }
}
