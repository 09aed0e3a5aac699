namespace ThermalBridge.App.Mavlink;

/// <summary>Keeps the autopilot sending the messages that we need. ArduCopter sends none of them unasked.</summary>
internal sealed class Streams
{
    private const int CheckPeriodMs = 3000;
    private const int UsPerMs = 1000;

    // At 10 m/s the place is then at most a metre old.
    private const int MotionPeriodMs = 100;
    private const int TimePeriodMs = 1000;
    private const int ChannelsPeriodMs = 100;
    private const int StatusPeriodMs = 200;

    // How many of each have come since the last check, by message id.
    private readonly byte[] _counts = new byte[(int)MessageId.RcChannels + 1];
    private int _lastCheckMs;

    public void CheckSoon(int nowMs) => _lastCheckMs = nowMs - CheckPeriodMs;

    public void Count(MessageId id)
    {
        if (_counts[(int)id] != byte.MaxValue)
        {
            _counts[(int)id]++;
        }
    }

    /// <summary>Now and then, asks for each message that is needed and has come at less than half its rate.</summary>
    public void Check(bool needsRc, bool needsGeotags, MavlinkWriter writer, int nowMs)
    {
        if (nowMs.MsSince(_lastCheckMs) >= CheckPeriodMs)
        {
            _lastCheckMs = nowMs;
            Check(MessageId.RcChannels, ChannelsPeriodMs, needsRc, writer);
            Check(MessageId.SysStatus, StatusPeriodMs, needsRc, writer);
            Check(MessageId.GlobalPosition, MotionPeriodMs, needsGeotags, writer);
            Check(MessageId.AttitudeQuaternion, MotionPeriodMs, needsGeotags, writer);
            Check(MessageId.SystemTime, TimePeriodMs, needsGeotags, writer);
        }
    }

    private void Check(MessageId id, int periodMs, bool isNeeded, MavlinkWriter writer)
    {
        if (isNeeded && _counts[(int)id] < CheckPeriodMs / 2 / periodMs)
        {
            writer.Begin(MessageId.CommandLong)
                .PutFloat(Layout.CommandFirstParameter, (int)id)
                .PutFloat(Layout.CommandSecondParameter, periodMs * UsPerMs)
                .Put(Layout.CommandId, (int)MavCommand.SetMessageInterval)
                .Put(Layout.CommandTargetSystem, writer.System)
                .Put(Layout.CommandTargetComponent, Identity.AutopilotComponent)
                .Send();
        }

        _counts[(int)id] = 0;
    }
}
