namespace ThermalBridge.App.Mavlink;

/// <summary>Whether the pulses that the autopilot reports are the pilot's, or a receiver's failsafe.</summary>
internal sealed class RcLink
{
    // Many receivers signal a lost link with a throttle below its travel. It is one of the four sticks.
    private const int FailsafeUs = 950;
    private const int Sticks = 4;
    private const int ReceiverSensor = 1 << 16;
    private const int StaleMs = 1500;

    // A receiver that has just come back may still give its failsafe positions.
    private const int SettleMs = 500;

    private int _lastChannelsMs;
    private int _lastStatusMs;
    private int _lastBadMs;
    private int _channelCount;

    public RcLink(int nowMs) => Restart(nowMs);

    /// <summary>Whether SYS_STATUS last showed the receiver as unhealthy.</summary>
    public bool IsReceiverLost { get; private set; }

    /// <summary>A channel's pulse, or 0 if there is none. Channels count from 1.</summary>
    public static int PulseUs(Message channels, int channel)
    {
        // ArduPilot counts no channels when they come over MAVLink, from a joystick or ExpressLRS.
        int count = channels.ByteAt(Layout.RcChannelsCount);
        bool isGiven = channel != 0 && (channel <= count || count == 0);
        return isGiven ? channels.UInt16At(Layout.RcChannelsFirstPulse + ((channel - 1) * sizeof(ushort))) : 0;
    }

    public void Restart(int nowMs)
    {
        _lastChannelsMs = _lastStatusMs = nowMs - StaleMs - 1;
        IsReceiverLost = false;
    }

    public bool IsStatusComing(int nowMs) => nowMs.MsSince(_lastStatusMs) <= StaleMs;

    public void TakeStatus(Message status, int nowMs)
    {
        int unhealthy = status.Int32At(Layout.SysStatusSensorsPresent) & ~status.Int32At(Layout.SysStatusSensorsHealthy);
        _lastStatusMs = nowMs;
        IsReceiverLost = (unhealthy & ReceiverSensor) != 0;
        if (IsReceiverLost)
        {
            _lastBadMs = nowMs;
        }
    }

    /// <summary>Returns whether these pulses can be trusted.</summary>
    public bool TakeChannels(Message channels, int nowMs)
    {
        // A count that changes means that the receiver has gone, or that another source has taken over.
        int count = channels.ByteAt(Layout.RcChannelsCount);
        bool isBad = IsReceiverLost || count != _channelCount || nowMs.MsSince(_lastChannelsMs) > StaleMs;
        for (int stick = 1; stick <= Sticks; stick++)
        {
            isBad |= PulseUs(channels, stick) is > 0 and < FailsafeUs;
        }

        _channelCount = count;
        _lastChannelsMs = nowMs;
        if (isBad)
        {
            _lastBadMs = nowMs;
        }

        return nowMs.MsSince(_lastBadMs) > SettleMs;
    }
}
