namespace ThermalBridge.App.Mavlink;

/// <summary>Admits the commands that ask for one of our messages, once or at an interval.</summary>
internal sealed class MessageRequests
{
    private const int IdParameter = 1;
    private const int PeriodParameter = 2;
    private const int FirstIndexParameter = 2;
    private const int LastIndexParameter = 3;
    private const int LegacyIndexParameter = 1;
    private const int AllIndexes = -1;

    // MAVSDK asks for a missing picture again after one to five seconds.
    private const int BlindRetryMs = 10_000;

    private readonly RequestQueue _queue;
    private readonly Answers _answers;
    private readonly Capabilities _capabilities;
    private readonly InformationReports _information;
    private readonly CaptureReports _captureReports;
    private readonly RangeReports _ranges;
    private readonly PictureLog _log;
    private int _firstPictureAskedMs;

    public MessageRequests(
        RequestQueue queue, Answers answers, Capabilities capabilities, InformationReports information,
        CaptureReports captureReports, RangeReports ranges, PictureLog log, int nowMs)
    {
        _queue = queue;
        _answers = answers;
        _capabilities = capabilities;
        _information = information;
        _captureReports = captureReports;
        _ranges = ranges;
        _log = log;
        _firstPictureAskedMs = nowMs - BlindRetryMs;
    }

    /// <summary>Gives the answer that the incoming request is still to get at once, if any.</summary>
    public MavResult Take(Message command, Request request)
    {
        MessageId id = request.Command switch
        {
            MavCommand.RequestInformation => MessageId.CameraInformation,
            MavCommand.RequestSettings => MessageId.CameraSettings,
            MavCommand.RequestStorage => MessageId.StorageInformation,
            MavCommand.RequestCaptureStatus => MessageId.CaptureStatus,
            MavCommand.RequestImageCaptured => MessageId.ImageCaptured,
            _ => (MessageId)command.Parameter(IdParameter),
        };
        request.Describe((int)id, 0);
        if (id is not ((>= MessageId.CameraInformation and <= MessageId.ImageCaptured) or MessageId.ThermalRange))
        {
            return command.IsBroadcast ? MavResult.None : MavResult.Denied;
        }

        if (request.Command == MavCommand.SetMessageInterval)
        {
            return SetInterval(id, command.Parameter(PeriodParameter), request.ReceivedMs);
        }

        return id switch
        {
            MessageId.CameraSettings or MessageId.ThermalRange => _queue.AddOnce(),
            MessageId.CameraInformation when !_information.Admit(request) => MavResult.TemporarilyRejected,
            MessageId.CaptureStatus or MessageId.ImageCaptured when !_captureReports.IsCountKnown =>
                MavResult.TemporarilyRejected,
            MessageId.ImageCaptured => AskForPictures(command, request),
            _ => Tell(id, request),
        };
    }

    private MavResult Tell(MessageId id, Request request)
    {
        _answers.Send(request, MavResult.Accepted);
        switch (id)
        {
            case MessageId.CameraInformation:
                _information.Tell(request.OurSystem, request.ReceivedMs);
                break;
            case MessageId.StorageInformation:
                _captureReports.TellStorage(request.OurSystem, request.ReceivedMs);
                break;
            case MessageId.CaptureStatus:
                _captureReports.TellStatus(request.OurSystem, request.ReceivedMs);
                break;
            default:
                _log.TellAgain(request.Value, request.OurSystem);
                break;
        }

        return MavResult.None;
    }

    private MavResult SetInterval(MessageId id, int periodUs, int nowMs)
    {
        if (id is not (MessageId.ThermalRange or MessageId.CaptureStatus) || !Repeater.Allows(periodUs))
        {
            return MavResult.Denied;
        }

        if (id == MessageId.ThermalRange && !_ranges.ArePossible)
        {
            return _capabilities.IsCoreUndetected ? MavResult.TemporarilyRejected : MavResult.Unsupported;
        }

        (id == MessageId.ThermalRange ? _ranges.Repeater : _captureReports.Repeater).Set(periodUs, nowMs);
        return MavResult.Accepted;
    }

    private MavResult AskForPictures(Message command, Request request)
    {
        bool isLegacy = request.Command == MavCommand.RequestImageCaptured;
        int first = command.Parameter(isLegacy ? LegacyIndexParameter : FirstIndexParameter);
        int last = isLegacy ? 0 : command.Parameter(LastIndexParameter);
        bool isSingle = first != AllIndexes && last == 0;
        last = first == AllIndexes || last == AllIndexes ? _log.Count - 1 : last;
        first = first == AllIndexes ? 0 : first;
        if (first < 0 || first >= _log.Count || (!isSingle && last < first))
        {
            return MavResult.Denied;
        }

        if (!isSingle)
        {
            _log.TellAgain(first, last, request.OurSystem);
            return MavResult.Accepted;
        }

        if (!isLegacy && first == 0 && LacksIndex(command, request.ReceivedMs))
        {
            return MavResult.Denied;
        }

        request.Describe(request.Subject, first);
        return _log.Remembers(first) ? Tell(MessageId.ImageCaptured, request) : _queue.AddOnce();
    }

    /// <summary>
    /// MAVSDK leaves the index at NaN, or beside ArduPilot at 0, and takes any picture for the answer. Only after a refusal
    /// does it send the older command, which has the index.
    /// </summary>
    private bool LacksIndex(Message command, int nowMs)
    {
        bool lacksIndex = command.Parameter(FirstIndexParameter, ifNaN: Message.NotANumber) == Message.NotANumber;
        if (!lacksIndex && command.Confirmation == 0)
        {
            lacksIndex = nowMs.MsSince(_firstPictureAskedMs) < BlindRetryMs;
            _firstPictureAskedMs = nowMs;
        }

        return lacksIndex && _log.Count > 1;
    }
}
