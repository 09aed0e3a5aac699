using ThermalBridge.App.Storage;

namespace ThermalBridge.App.Mavlink;

/// <summary>Switches and knobs of the pilot's transmitter. Only a movement on a healthy link acts, never a position.</summary>
internal sealed class MavlinkRc
{
    // The bindings, in the order of their keys.
    private const int Palette = 0;
    private const int Zoom = 1;
    private const int Ffc = 2;
    private const int Snap = 3;
    private const int Bindings = 4;

    private const int ShortestUs = 800;
    private const int LongestUs = 2200;
    private const int LowUs = 1200;
    private const int HighUs = 1800;
    private const int RearmUs = 1600;
    private const int DeadBandUs = 25;

    // A dead band inside 1100..1900, so that every transmitter reaches both ends.
    private const int WidestUs = 1125;
    private const int NarrowestUs = 1875;

    // Many receivers signal a lost link with a throttle below its travel. It is one of the four sticks.
    private const int FailsafeUs = 950;
    private const int Sticks = 4;
    private const int ChannelCountOffset = 40;

    // Bit 16 of SYS_STATUS's masks of present and of healthy sensors.
    private const int ReceiverPresentOffset = 2;
    private const int ReceiverHealthOffset = 10;

    private const int StaleMs = 1500;
    private const int SettleMs = 500;
    private const int PauseMs = 250;
    private const int ChannelsPeriodMs = 100;
    private const int StatusPeriodMs = 200;
    private const int AskPeriodMs = 3000;

    private readonly MavlinkParts _parts;
    private readonly MavlinkCore _core;
    private readonly MavlinkParameters _parameters;
    private readonly MavlinkCaptures _captures;
    private readonly MavlinkWriter _writer;

    // For each binding: the pulse at its last movement, what that stands for, and what is to be applied.
    private readonly int[] _anchorsUs = new int[Bindings];
    private readonly int[] _positions = new int[Bindings];
    private readonly int[] _wanted = new int[Bindings];

    // A bit for each binding. A movement is due once the autopilot has said that the link still stands.
    private int _moved;
    private int _due;
    private int _channelFrames;
    private int _statusFrames;
    private int _lastChannelsMs;
    private int _lastStatusMs;
    private int _lastBadMs;
    private int _lastAskMs;
    private int _lastActionMs;
    private int _turn;
    private bool _isReceiverLost;

    public MavlinkRc(MavlinkParts parts, MavlinkCore core, MavlinkParameters parameters, MavlinkCaptures captures, MavlinkWriter writer)
    {
        _parts = parts;
        _core = core;
        _parameters = parameters;
        _captures = captures;
        _writer = writer;
    }

    public bool IsBound => (Channel(Palette) | Channel(Zoom) | Channel(Ffc) | Channel(Snap)) != 0;

    public void Reset(int nowMs)
    {
        _moved = _due = _channelFrames = _statusFrames = 0;
        _lastChannelsMs = _lastStatusMs = _lastAskMs = nowMs - AskPeriodMs;
        _isReceiverLost = false;
    }

    /// <summary>Asks the autopilot for each stream that has come at less than half its rate.</summary>
    public void Ask(int autopilot, int nowMs)
    {
        if ((uint)(nowMs - _lastAskMs) >= AskPeriodMs)
        {
            _lastAskMs = nowMs;
            AskFor(MessageId.RcChannels, ChannelsPeriodMs, _channelFrames, autopilot);
            AskFor(MessageId.SysStatus, StatusPeriodMs, _statusFrames, autopilot);
            _channelFrames = _statusFrames = 0;
        }
    }

    public void TakeStatus(byte[] payload, int nowMs)
    {
        _statusFrames++;
        _lastStatusMs = nowMs;
        _isReceiverLost = (payload[ReceiverPresentOffset] & ~payload[ReceiverHealthOffset] & 1) != 0;
        if (_isReceiverLost)
        {
            _lastBadMs = nowMs;
            _moved = 0;
        }

        Release();
    }

    public void TakeChannels(MavlinkReader reader, int nowMs)
    {
        int count = reader.Payload[ChannelCountOffset];
        bool isBad = _isReceiverLost || count == 0 || (uint)(nowMs - _lastChannelsMs) > StaleMs;
        for (int stick = 1; stick <= Sticks; stick++)
        {
            isBad |= PulseUs(reader, stick) is > 0 and < FailsafeUs;
        }

        _channelFrames++;
        _lastChannelsMs = nowMs;
        if (isBad)
        {
            _lastBadMs = nowMs;
            _moved = 0;
        }

        // A receiver that has just come back may still give its failsafe positions.
        bool isSettled = (uint)(nowMs - _lastBadMs) > SettleMs;
        for (int binding = 0; binding < Bindings; binding++)
        {
            int channel = Channel(binding);
            Follow(binding, channel == 0 || channel > count ? 0 : PulseUs(reader, channel), isSettled);
        }

        if ((uint)(nowMs - _lastStatusMs) > StaleMs)
        {
            Release();
        }
    }

    /// <summary>Applies one movement. The bindings take turns, with a pause for the core after each.</summary>
    public void Poll(int nowMs)
    {
        if (_due == 0 || (uint)(nowMs - _lastActionMs) < PauseMs)
        {
            return;
        }

        do
        {
            _turn = (_turn + 1) % Bindings;
        }
        while ((_due & (1 << _turn)) == 0);
        _due ^= 1 << _turn;
        _ = _turn == Palette ? _parameters.Set((int)Setting.Palette, _wanted[Palette])
            : _turn == Zoom ? _core.Zoom(MavlinkCore.ZoomRange, _wanted[Zoom])
            : _core.Run(Features.Ffc);
        _lastActionMs = _parts.Clock.NowMs;
    }

    private static int PulseUs(MavlinkReader reader, int channel) => reader.UInt16At(2 + (2 * channel));

    private int Channel(int binding) => _parts.Config[ConfigKey.RcPalette + binding];

    private void AskFor(MessageId id, int periodMs, int frames, int autopilot)
    {
        if (frames * periodMs < AskPeriodMs / 2)
        {
            _writer.Begin(MessageId.CommandLong).PutFloat(0, (int)id).PutFloat(4, periodMs * 1000).Put(28, (int)MavCommand.SetMessageInterval).Put(30, autopilot).Send();
        }
    }

    private void Follow(int binding, int pulseUs, bool isSettled)
    {
        int anchorUs = _anchorsUs[binding];
        if (pulseUs is < ShortestUs or > LongestUs)
        {
            _anchorsUs[binding] = 0;
            _moved &= ~(1 << binding);
        }
        else if (!isSettled || pulseUs - anchorUs is >= DeadBandUs or <= -DeadBandUs || (binding >= Ffc && pulseUs > HighUs))
        {
            int position = PositionAt(binding, pulseUs);
            if (isSettled && anchorUs != 0 && position != _positions[binding] && (binding < Ffc || position != 0))
            {
                _moved |= 1 << binding;
            }

            _anchorsUs[binding] = pulseUs;
            _positions[binding] = position;
        }
    }

    private int PositionAt(int binding, int pulseUs)
    {
        if (binding >= Ffc)
        {
            return pulseUs > HighUs ? 1 : pulseUs < RearmUs ? 0 : _positions[binding];
        }

        if (binding == Zoom)
        {
            return pulseUs <= WidestUs ? 0 : pulseUs >= NarrowestUs ? MavlinkCore.FullRange : (pulseUs - WidestUs) * MavlinkCore.FullRange / (NarrowestUs - WidestUs);
        }

        // White-hot and black-hot are at the ends, where a two-way switch rests. The other palettes share the middle.
        if (pulseUs is < LowUs or > HighUs)
        {
            return pulseUs < LowUs ? 0 : 1;
        }

        int others = _parts.Core.Core == null ? 0 : _core.PositionOf(MavlinkCore.NoPalette) - 2;
        return others == 0 ? _positions[Palette] : 2 + ((pulseUs - LowUs) * others / (HighUs - LowUs + 1));
    }

    private void Release()
    {
        for (int binding = Palette; binding <= Zoom; binding++)
        {
            if ((_moved & (1 << binding)) != 0)
            {
                _wanted[binding] = _positions[binding];
            }
        }

        if ((_moved & (1 << Snap)) != 0)
        {
            _captures.TakeSoon();
        }

        _due |= _moved & ~(1 << Snap);
        _moved = 0;
    }
}
