using ThermalBridge.App.Payload;
using ThermalBridge.App.Platform;
using ThermalBridge.App.Storage;

namespace ThermalBridge.App.Mavlink;

/// <summary>The camera protocol's commands. What needs no driver is answered as it arrives; the rest waits for the loop.</summary>
internal sealed class MavlinkCommands
{
    public const int TargetOffset = 30;

    // CAMERA_CAP_FLAGS.
    private const int CapturesImages = 2;
    private const int HasZoom = 64;
    private const int HasThermalRange = 4096;

    private const int CommandOffset = 28;
    private const int ConfirmationOffset = 32;
    private const int ShortestRangePeriodMs = 100;
    private const int DefaultRangePeriodMs = 1000;
    private const int LongestCapturePeriodMs = 86_400_000;

    // A ground station asks once for what we can do, so it is put off while devices may still be starting.
    private const int DeviceSearchMs = 5000;

    // A picture that is taken much later shows another place.
    private const int LatestCaptureMs = 1500;

    private readonly string _vendor = "ThermalBridge";

    // Never fetched: it makes QGroundControl look in its cache of definition files.
    private readonly string _definitionUri = "file:camera-definition.xml";
    private readonly int _version;
    private readonly MavlinkParts _parts;
    private readonly MavlinkReader _reader;
    private readonly MavlinkWriter _writer;
    private readonly MavlinkCore _core;
    private readonly MavlinkCaptures _captures;
    private readonly MavlinkParameters _parameters;
    private readonly MavlinkQueue _queue;
    private readonly int _builtMs;
    private int _lastPollMs;
    private int _flagsTold = -1;

    public MavlinkCommands(MavlinkParts parts, MavlinkReader reader, MavlinkWriter writer, MavlinkCore core, MavlinkCaptures captures, MavlinkParameters parameters, MavlinkQueue queue)
    {
        _parts = parts;
        _reader = reader;
        _writer = writer;
        _core = core;
        _captures = captures;
        _parameters = parameters;
        _queue = queue;
        _builtMs = _lastPollMs = parts.Clock.NowMs;
        string[] numbers = Firmware.Version.Split('.', '-');
        _version = int.Parse(numbers[0]) | (int.Parse(numbers[1]) << 8) | (int.Parse(numbers[2]) << 16);
    }

    private int Flags =>
        (_parts.Camera.State == LinkState.Ready && _captures.IsPossible ? CapturesImages : 0)
        | (_parts.Core.State != LinkState.Ready ? 0 : (_core.CanZoom ? HasZoom : 0) | (_core.Has(Features.SceneTemperature) ? HasThermalRange : 0));

    /// <summary>Takes the reader's COMMAND_LONG, COMMAND_INT or PARAM_EXT_SET. It calls no driver.</summary>
    public void Take(bool isBroadcast, int nowMs)
    {
        MavlinkReader reader = _reader;
        MavlinkRequest request = _queue.Incoming;
        request.Sender = reader.Sender;
        request.Key = (reader.Sender << 16) | MavlinkCrc.Of(reader.Payload, 0, TargetOffset);
        if (reader.Id == MessageId.ParamSet)
        {
            request.Command = MavCommand.SetParameter;
            _queue.Acknowledge(request, _parameters.Admit(reader.Payload, isBroadcast, request) ? _queue.Add(true, nowMs) : MavResult.None);
            return;
        }

        var command = (MavCommand)reader.UInt16At(CommandOffset);
        bool isRepeat = reader.Id == MessageId.CommandLong && reader.Payload[ConfirmationOffset] != 0;
        request.Command = command;
        request.Subject = command switch
        {
            MavCommand.RequestInformation => (int)MessageId.CameraInformation,
            MavCommand.RequestSettings => (int)MessageId.CameraSettings,
            MavCommand.RequestStorage => (int)MessageId.StorageInformation,
            MavCommand.RequestCaptureStatus => (int)MessageId.CaptureStatus,
            _ => reader.Parameter(1),
        };
        bool isForCameras = request.Subject is (>= (int)MessageId.CameraInformation and <= (int)MessageId.ImageCaptured) or (int)MessageId.ThermalRange;

        // What is sent to everybody and is not a camera's business is for another component to answer.
        MavResult result = command switch
        {
            MavCommand.SetMessageInterval or MavCommand.RequestMessage when !isForCameras => isBroadcast ? MavResult.None : MavResult.Denied,
            MavCommand.SetMessageInterval => SetInterval(request),
            MavCommand.RequestMessage or MavCommand.RequestInformation or MavCommand.RequestSettings or MavCommand.RequestStorage or MavCommand.RequestCaptureStatus
                => Request(request, nowMs),
            MavCommand.SetMode => reader.Parameter(2) == 0 ? MavResult.Accepted : MavResult.Denied,
            MavCommand.SetZoom => Zoom(request, isRepeat, nowMs),
            MavCommand.ResetSettings => request.Subject != 1 || isBroadcast ? MavResult.Denied : _queue.Add(isRepeat, nowMs),
            MavCommand.DigicamControl or MavCommand.StartCapture or MavCommand.StopCapture => Capture(request, isRepeat, nowMs),
            _ => isBroadcast ? MavResult.None : MavResult.Unsupported,
        };
        _queue.Acknowledge(request, result);
    }

    /// <summary>Runs the oldest waiting request. Returns false if there is none.</summary>
    public bool Poll(int nowMs)
    {
        _lastPollMs = nowMs;
        MavlinkRequest? request = _queue.Oldest;
        if (request == null)
        {
            return false;
        }

        // It is still running only if an exception ended the last attempt.
        Status status = Status.Device;
        int zoom = 0;
        if (!_queue.IsRunning)
        {
            _queue.IsRunning = true;
            status = Run(request, ref zoom);
        }

        _queue.Finish(0, status switch
        {
            Status.Ok => MavResult.Accepted,
            Status.Range => MavResult.Denied,
            Status.Unsupported => MavResult.Unsupported,
            Status.Busy => MavResult.TemporarilyRejected,
            _ => MavResult.Failed,
        });
        if (status != Status.Ok)
        {
            return true;
        }

        MavCommand command = request.Command;
        if (command is MavCommand.RequestMessage or MavCommand.RequestSettings)
        {
            if (request.Subject == (int)MessageId.ThermalRange)
            {
                _core.SendRange();
            }
            else
            {
                _core.SendSettings(zoom);
            }
        }
        else if (command == MavCommand.SetZoom ? request.Subject == MavlinkCore.ZoomStep : command is not (MavCommand.SetParameter or MavCommand.StopCapture))
        {
            _queue.Remember(request, _parts.Clock.NowMs);
        }

        return true;
    }

    /// <summary>ArduPilot asks only once and then obeys the flags, so it is told when they change.</summary>
    public void TellChangedFlags()
    {
        if (_flagsTold >= 0 && _flagsTold != Flags)
        {
            SendInformation();
        }
    }

    private Status Run(MavlinkRequest request, ref int zoom)
    {
        switch (request.Command)
        {
            case MavCommand.SetParameter:
                return _parameters.Set(request.Subject, request.Value);
            case MavCommand.SetZoom:
                return _core.Zoom(request.Subject, request.Value);
            case MavCommand.ResetSettings:
                return _core.Run(Features.Defaults);
            case MavCommand.StopCapture:
                _captures.Stop();
                return Status.Ok;
            case MavCommand.DigicamControl or MavCommand.StartCapture:
                return _captures.Start(request.Subject, request.Value);
            default:
                if (request.Subject == (int)MessageId.ThermalRange)
                {
                    return _core.Run(Features.SceneTemperature);
                }

                zoom = _core.ReadZoom();
                return Status.Ok;
        }
    }

    private MavResult Request(MavlinkRequest request, int nowMs)
    {
        var id = (MessageId)request.Subject;
        if (id is MessageId.CameraSettings or MessageId.ThermalRange)
        {
            return _queue.Add(true, nowMs);
        }

        if (id == MessageId.CameraInformation && (uint)(nowMs - _builtMs) < DeviceSearchMs
            && (_parts.Core.State == LinkState.Searching || _parts.Camera.State == LinkState.Searching))
        {
            return MavResult.TemporarilyRejected;
        }

        // Only the last picture's details are kept. An index of -1 asks for all.
        int index = _reader.Parameter(2);
        if (id == MessageId.ImageCaptured && (_captures.Count == 0 || (index != _captures.Count - 1 && index != -1)))
        {
            return MavResult.Denied;
        }

        _queue.Acknowledge(request, MavResult.Accepted);
        switch (id)
        {
            case MessageId.CameraInformation:
                SendInformation();
                break;
            case MessageId.StorageInformation:
                _captures.SendStorage();
                break;
            case MessageId.CaptureStatus:
                _captures.SendStatus();
                break;
            default:
                _captures.Announce(true);
                break;
        }

        return MavResult.None;
    }

    private MavResult SetInterval(MavlinkRequest request)
    {
        int periodUs = _reader.Parameter(2);
        if (request.Subject != (int)MessageId.ThermalRange || periodUs is > 0 and < ShortestRangePeriodMs * 1000)
        {
            return MavResult.Denied;
        }

        if (!_core.Has(Features.SceneTemperature))
        {
            return Lacking();
        }

        _core.RangePeriodMs = periodUs < 0 ? 0 : periodUs == 0 ? DefaultRangePeriodMs : periodUs / 1000;
        return MavResult.Accepted;
    }

    private MavResult Zoom(MavlinkRequest request, bool isRepeat, int nowMs)
    {
        const int FullRate = MavlinkCore.ZoomScale;
        int type = request.Subject;
        int value = _reader.Parameter(2, MavlinkCore.ZoomScale, MavlinkReader.NotANumber);
        if (!_core.CanZoom)
        {
            return Lacking();
        }

        if (type == MavlinkCore.ZoomRange ? value is < 0 or > MavlinkCore.FullRange : type is < 0 or > MavlinkCore.ZoomRange || value == MavlinkReader.NotANumber)
        {
            return MavResult.Denied;
        }

        if (type != MavlinkCore.ZoomStep)
        {
            _queue.CancelZooms();
            _core.Rate = 0;
        }

        if (type == MavlinkCore.ZoomRange)
        {
            request.Value = value;
        }
        else if (value == 0)
        {
            return MavResult.Accepted;
        }
        else
        {
            request.Value = value > FullRate ? FullRate : value < -FullRate ? -FullRate : value;
        }

        return _queue.Add(isRepeat && type == MavlinkCore.ZoomStep, nowMs);
    }

    private MavResult Capture(MavlinkRequest request, bool isRepeat, int nowMs)
    {
        MavlinkReader reader = _reader;
        bool isLegacy = request.Command == MavCommand.DigicamControl;
        int camera = isLegacy ? 0 : request.Subject;
        int pictures = reader.Parameter(isLegacy ? 5 : 3);
        int periodMs = reader.Parameter(2, 1000);
        if (!_captures.IsPossible)
        {
            return MavResult.Unsupported;
        }

        if (camera is not (0 or 1) && camera != _writer.ComponentId)
        {
            return MavResult.Denied;
        }

        if (request.Command == MavCommand.StopCapture)
        {
            return _queue.Add(false, nowMs);
        }

        // A command of all zeros would otherwise fill the storage as fast as it can.
        if (pictures != 1 && (isLegacy || pictures < 0 || periodMs is < 0 or > LongestCapturePeriodMs || (pictures | periodMs) == 0))
        {
            return MavResult.Denied;
        }

        request.Subject = pictures;
        request.Value = periodMs > 0 ? periodMs : 1;
        bool isNumbered = pictures == 1 && reader.Parameter(isLegacy ? 6 : 4) != 0;
        return _queue.Add(isRepeat || isNumbered, nowMs, (uint)(nowMs - _lastPollMs) < LatestCaptureMs);
    }

    private MavResult Lacking() => _parts.Core.Core == null && _parts.Core.State == LinkState.Searching ? MavResult.TemporarilyRejected : MavResult.Unsupported;

    private void SendInformation()
    {
        ThermalCore? core = _parts.Core.Core;
        Device? model = core ?? _parts.Camera.Device;
        _flagsTold = Flags;
        MavlinkWriter writer = _writer.Begin(MessageId.CameraInformation).Put(0, _parts.Clock.NowMs).Put(4, _version)
            .PutFloat(8, 0, 0).PutFloat(12, 0, 0).PutFloat(16, 0, 0).Put(20, _flagsTold).Put(30, _vendor).Put(62, model == null ? _vendor : model.Name);
        if (core != null)
        {
            writer.Put(24, core.SensorWidth).Put(26, core.SensorHeight);
        }

        if (_parts.Config[ConfigKey.MavlinkDefinition] != 0)
        {
            writer.Put(28, 1).Put(95, _definitionUri);
        }

        writer.Send();
    }
}
