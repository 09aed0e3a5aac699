using ThermalBridge.App.Payload;
using ThermalBridge.App.Platform;
using ThermalBridge.App.Storage;

namespace ThermalBridge.App.Mavlink;

/// <summary>
/// The bridge as a MAVLink camera. It builds the parts, and gives them their turns: <see cref="Sample"/> does all the
/// listening, so that it goes on while a driver waits, and <see cref="Poll"/> does what needs a driver or the storage.
/// </summary>
internal sealed class MavlinkFrontEnd : IFrontEnd
{
    private const int HeartbeatMs = 1000;
    private const int TypeCamera = 30;
    private const int StateActive = 4;
    private const int ProtocolVersion = 3;

    // Enough to empty a board's UART.
    private const int MostFetchesAtOnce = 16;

    // What only watches for a change or a time need not cost a board its calls in every turn.
    private const int WatchPeriodMs = 25;

    private readonly IClock _clock;
    private readonly Config _config;
    private readonly SnapshotJob _snapshot;
    private readonly HostLink _link;
    private readonly Identity _identity;
    private readonly MavlinkWriter _writer;
    private readonly Capabilities _capabilities;
    private readonly InformationReports _information;
    private readonly PictureLog _log;
    private readonly Captures _captures;
    private readonly CaptureReports _captureReports;
    private readonly Zoom _zoom;
    private readonly RangeReports _ranges;
    private readonly Parameters _parameters;
    private readonly RcBindings _rc;
    private readonly Autopilot _autopilot;
    private readonly FtpServer _ftp;
    private readonly CommandDesk _desk;
    private readonly RequestRunner _runner;
    private int _gatherMs;
    private int _lastFetchMs;
    private int _lastWatchMs;
    private int _lastHeartbeatMs;

    public MavlinkFrontEnd(MavlinkParts parts)
    {
        PayloadParts payload = parts.Payload;
        IClock clock = parts.Board.Clock;
        int nowMs = _lastHeartbeatMs = clock.NowMs;
        ImageStore? store = payload.Snapshot.Store;
        _lastWatchMs = nowMs - WatchPeriodMs;
        _clock = clock;
        _config = payload.Config;
        _snapshot = payload.Snapshot;
        _link = new HostLink(parts.Board.Host, parts.Input, payload.JobBuffer, nowMs);
        _identity = new Identity(nowMs);
        _writer = new MavlinkWriter(parts.Board.Host, _identity, payload.JobBuffer);

        _capabilities = new Capabilities(payload.Core, payload.Camera, _snapshot, nowMs);
        _information = new InformationReports(_capabilities, _config, _writer);
        var files = new ServedFiles(new CameraDefinition(_capabilities), store);
        _ftp = new FtpServer(files, new FtpListing(store?.Listing), _writer);

        _log = new PictureLog(files, _writer, payload.JobBuffer);
        var losses = new Losses(_log, payload.Geotagger, _writer, clock);
        _captures = new Captures(_snapshot, payload.Jobs, payload.Camera, payload.Geotagger, _log, losses);
        _captureReports = new CaptureReports(_captures, _log, store, _writer);

        _zoom = new Zoom(payload.Core, payload.Picture, _writer, clock);
        _ranges = new RangeReports(payload.Core, payload.Picture, _writer);
        _parameters = new Parameters(payload.Core, payload.Picture, _config, _writer);
        _rc = new RcBindings(_config, payload.Core, _parameters, _zoom, _captures, nowMs);
        _autopilot = new Autopilot(payload.Geotagger, _rc);

        var queue = new RequestQueue();
        var answers = new Answers(queue, _parameters, _writer);
        var messages = new MessageRequests(queue, answers, _capabilities, _information, _captureReports, _ranges, _log, nowMs);
        var triggers = new CaptureCommands(queue, answers, _capabilities, losses, _identity);
        _desk = new CommandDesk(queue, answers, messages, triggers, _parameters, _zoom, _capabilities);
        _runner = new RequestRunner(queue, answers, _parameters, _zoom, _ranges, _captures, _log, payload.Settings);
    }

    public void Start()
    {
        _snapshot.Listener = _captures;
        _captureReports.Prepare();
        Beat(_clock.NowMs);
    }

    public void Stop() => _snapshot.Listener = null;

    public void Sample()
    {
        int nowMs = _clock.NowMs;
        if (nowMs.MsSince(_lastFetchMs) < _gatherMs)
        {
            return;
        }

        HostLink link = _link;
        bool hasMore = true;
        _lastFetchMs = nowMs;
        for (int fetches = 0; hasMore && fetches < MostFetchesAtOnce; fetches++)
        {
            hasMore = link.Fetch(nowMs);
            while (link.Next())
            {
                Take(link.Message, nowMs);

                // Checksums and answers take their time.
                nowMs = _clock.NowMs;
                BeatIfDue(nowMs);
            }
        }

        BeatIfDue(nowMs);
        _desk.Remind(nowMs);
        if (link.HasEscaped(nowMs))
        {
            _config.EscapeToConsole();
        }
    }

    public bool Poll()
    {
        int nowMs = _clock.NowMs;
        bool hasWorked = _runner.Poll(nowMs) || _parameters.Poll();
        hasWorked |= _log.Poll(_identity.IsSettled);
        hasWorked |= _ftp.Poll();
        if (!_captureReports.IsCountKnown)
        {
            _captureReports.Prepare();
        }

        if (nowMs.MsSince(_lastWatchMs) >= WatchPeriodMs)
        {
            _lastWatchMs = nowMs;
            Watch();
        }

        return hasWorked;
    }

    private void Watch()
    {
        _captures.Poll(_clock.NowMs);
        _rc.Poll(_clock);
        int nowMs = _clock.NowMs;
        _zoom.Poll(nowMs);
        _ranges.Poll(nowMs);
        bool wereKnown = _capabilities.AreKnown;
        _capabilities.Poll(!_captures.IsTaking, nowMs);
        if (!_identity.IsSettled)
        {
            return;
        }

        if (!wereKnown)
        {
            _information.TellIfChanged(nowMs);
        }

        if (_captureReports.IsCountKnown)
        {
            _captureReports.Poll(nowMs);
        }
    }

    private void BeatIfDue(int nowMs)
    {
        if (nowMs - _lastHeartbeatMs >= HeartbeatMs)
        {
            _link.Check(nowMs, HeartbeatMs);
            Beat(nowMs);
        }
    }

    /// <summary>Sends the heartbeat, and does all else that once a second is enough for.</summary>
    private void Beat(int nowMs)
    {
        ConfigKey system = ConfigKey.MavlinkSystem;
        _lastHeartbeatMs = nowMs;
        _gatherMs = _link.GatherMs;
        _identity.Configure(_config.IsSet(system) ? _config[system] : Identity.Learn, _config[ConfigKey.MavlinkComponent], nowMs);
        if (!_identity.IsSettled)
        {
            return;
        }

        _writer.Begin(MessageId.Heartbeat)
            .Put(Layout.HeartbeatType, TypeCamera)
            .Put(Layout.HeartbeatAutopilot, Identity.NoAutopilot)
            .Put(Layout.HeartbeatState, StateActive)
            .Put(Layout.HeartbeatVersion, ProtocolVersion)
            .Send();
        _information.TellIfChanged(nowMs);
        if (_identity.HasAutopilot)
        {
            _autopilot.AskForStreams(_capabilities.TakesPictures, _writer, nowMs);
        }
    }

    private void Take(Message message, int nowMs)
    {
        MessageId id = message.Id;
        if (id == MessageId.Heartbeat)
        {
            TakeHeartbeat(message, nowMs);
        }
        else if (MessageFacts.TargetOffset(id) != MessageFacts.NoTarget)
        {
            TakeAddressed(message, nowMs);
        }
        else if (_identity.IsFromAutopilot(message))
        {
            _autopilot.Take(message, nowMs);
        }
    }

    private void TakeHeartbeat(Message heartbeat, int nowMs)
    {
        if (!_identity.TakeHeartbeat(heartbeat, nowMs))
        {
            return;
        }

        _autopilot.Restart(nowMs);
        if (!_identity.IsSettled)
        {
            Beat(nowMs);
        }
    }

    private void TakeAddressed(Message message, int nowMs)
    {
        if (!_identity.Claim(message))
        {
            return;
        }

        switch (message.Id)
        {
            case MessageId.FileTransfer:
                _ftp.Take(message);
                break;
            case MessageId.ParamRead:
                _parameters.TakeRead(message);
                break;
            case MessageId.ParamList:
                _parameters.OweAll(message.OurSystem);
                break;
            case MessageId.ParamSet:
                _desk.TakeChange(message, nowMs);
                break;
            default:
                _desk.TakeCommand(message, nowMs);
                break;
        }
    }
}
