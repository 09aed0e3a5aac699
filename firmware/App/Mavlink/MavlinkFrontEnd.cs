using ThermalBridge.App.Platform;
using ThermalBridge.App.Storage;

namespace ThermalBridge.App.Mavlink;

/// <summary>
/// The bridge as a MAVLink camera. <see cref="Sample"/> does all the listening, so that it goes on while a driver waits.
/// </summary>
internal sealed class MavlinkFrontEnd : IFrontEnd
{
    private const int HeartbeatMs = 1000;
    private const int TypeGroundStation = 6;
    private const int TypeCamera = 30;
    private const int NoAutopilot = 8;
    private const int StateActive = 4;
    private const int ProtocolVersion = 3;
    private const int AutopilotComponent = 1;

    // A network may carry several vehicles. Another is followed only once ours has been silent for this long.
    private const int AutopilotSilenceMs = 5000;

    // A read costs as much as dozens of bytes, so they are left to gather, up to a quarter of the UART's buffer.
    private const int LongestGatherMs = 20;
    private const int BitsPerByte = 10;
    private const int MostReadsAtOnce = 8;

    private readonly MavlinkParts _parts;
    private readonly IClock _clock;
    private readonly MavlinkReader _reader;
    private readonly MavlinkWriter _writer;
    private readonly MavlinkCore _core;
    private readonly MavlinkCaptures _captures;
    private readonly MavlinkParameters _parameters;
    private readonly MavlinkQueue _queue;
    private readonly MavlinkCommands _commands;
    private readonly MavlinkRc _rc;
    private uint _gatherMs;
    private int _lastReadMs;
    private int _lastHeartbeatMs;

    // In the form of MavlinkReader.Sender; -1 until one has been heard.
    private int _autopilot = -1;
    private int _lastAutopilotMs;

    public MavlinkFrontEnd(MavlinkParts parts)
    {
        _parts = parts;
        _clock = parts.Board.Clock;
        _reader = new MavlinkReader(parts.Board.Host);
        _writer = new MavlinkWriter(parts.Board.Host);
        _core = new MavlinkCore(parts, _writer);
        _captures = new MavlinkCaptures(parts, parts.Payload.Snapshot, _writer);
        _parameters = new MavlinkParameters(parts, _core, _writer);
        _queue = new MavlinkQueue(_parameters, _writer);
        _commands = new MavlinkCommands(parts, _reader, _writer, _core, _captures, _parameters, _queue);
        _rc = new MavlinkRc(parts, _core, _parameters, _captures, _writer);
        _reader.Listen(MessageId.Heartbeat);
        _reader.Listen(MessageId.CommandInt);
        _reader.Listen(MessageId.CommandLong);
        _reader.Listen(MessageId.ParamRead);
        _reader.Listen(MessageId.ParamList);
        _reader.Listen(MessageId.ParamSet);
    }

    public void Start()
    {
        int nowMs = _clock.NowMs;
        _reader.TakeOver(_parts.Input, nowMs);
        _queue.Clear();
        _captures.Reset();
        _rc.Reset(nowMs);
        _core.Rate = 0;
        _core.RangePeriodMs = 0;
        Beat(nowMs);
    }

    public void Stop() => _parts.Payload.Snapshot.Listener = null;

    public void Sample()
    {
        int nowMs = _clock.NowMs;
        if ((uint)(nowMs - _lastReadMs) < _gatherMs)
        {
            return;
        }

        _lastReadMs = nowMs;
        MavlinkReader reader = _reader;
        bool hasMore = true;
        for (int reads = 0; hasMore && reads < MostReadsAtOnce; reads++)
        {
            hasMore = reader.Fill(nowMs);
            while (reader.Next())
            {
                Take(nowMs);

                // Answers take their wire time.
                BeatIfDue(_clock.NowMs);
            }
        }

        BeatIfDue(nowMs);
        _queue.TellProgress(nowMs);
        if (reader.HasEscaped)
        {
            _parts.Config.EscapeToConsole();
        }
    }

    public bool Poll()
    {
        int nowMs = _clock.NowMs;
        _captures.Poll(nowMs);
        _rc.Poll(nowMs);
        _core.Poll(nowMs);
        _parameters.Poll();
        return _commands.Poll(_clock.NowMs);
    }

    private void BeatIfDue(int nowMs)
    {
        if (nowMs - _lastHeartbeatMs >= HeartbeatMs)
        {
            Beat(nowMs);
        }
    }

    /// <summary>Sends the heartbeat, and does all else that once a second is enough for.</summary>
    private void Beat(int nowMs)
    {
        ISerialPort port = _parts.Board.Host;
        int quarterMs = port.ReceiveCapacity / 4 * BitsPerByte / (port.BaudRate / 1000);
        _gatherMs = (uint)(quarterMs < LongestGatherMs ? quarterMs : LongestGatherMs);
        _lastHeartbeatMs = nowMs;
        _writer.ComponentId = _parts.Config[ConfigKey.MavlinkComponent];
        _writer.Begin(MessageId.Heartbeat).Put(4, TypeCamera).Put(5, NoAutopilot).Put(7, StateActive).Put(8, ProtocolVersion).Send();
        _commands.TellChangedFlags();
        bool wantsRc = _autopilot >= 0 && _rc.IsBound;
        _reader.Listen(MessageId.RcChannels, wantsRc);
        _reader.Listen(MessageId.SysStatus, wantsRc);
        if (wantsRc)
        {
            _rc.Ask(_autopilot, nowMs);
        }
    }

    private void Take(int nowMs)
    {
        MavlinkReader reader = _reader;
        byte[] payload = reader.Payload;
        MessageId id = reader.Id;
        if (id == MessageId.Heartbeat)
        {
            Learn(reader.Sender, payload, nowMs);
        }
        else if (id > MessageId.RcChannels)
        {
            TakeAddressed(id, payload, nowMs);
        }
        else if (reader.Sender == _autopilot && id == MessageId.SysStatus)
        {
            _rc.TakeStatus(payload, nowMs);
        }
        else if (reader.Sender == _autopilot)
        {
            _rc.TakeChannels(reader, nowMs);
        }
    }

    private void TakeAddressed(MessageId id, byte[] payload, int nowMs)
    {
        int targetOffset = id <= MessageId.CommandLong ? MavlinkCommands.TargetOffset : id == MessageId.ParamRead ? 2 : 0;
        int system = payload[targetOffset];
        int component = payload[targetOffset + 1];
        if ((system != 0 && system != _writer.SystemId) || (component != 0 && component != _writer.ComponentId))
        {
            return;
        }

        if (id == MessageId.ParamRead)
        {
            _parameters.Read(_reader);
        }
        else if (id == MessageId.ParamList)
        {
            _parameters.OweAll();
        }
        else
        {
            _commands.Take(component == 0, nowMs);
        }
    }

    private void Learn(int sender, byte[] heartbeat, int nowMs)
    {
        if (sender >> 8 != AutopilotComponent || heartbeat[4] == TypeGroundStation || heartbeat[5] == NoAutopilot)
        {
            return;
        }

        if (sender != _autopilot && (_autopilot < 0 || (uint)(nowMs - _lastAutopilotMs) > AutopilotSilenceMs))
        {
            _autopilot = sender;
            _writer.SystemId = sender & byte.MaxValue;
            _rc.Reset(nowMs);
        }

        if (sender == _autopilot)
        {
            _lastAutopilotMs = nowMs;
        }
    }
}
