using System;
using ThermalBridge.App.Payload;

namespace ThermalBridge.App.Mavlink;

/// <summary>Hands our autopilot's streams to the geotags and to the RC bindings.</summary>
internal sealed class Autopilot
{
    private const int UsPerMs = 1000;

    // An autopilot without a fix sends 0, or counts from 1970. This is the start of 2020.
    private const long EarliestUnixMs = 1_577_836_800_000;

    private readonly Streams _streams = new();
    private readonly Geotagger _geotagger;
    private readonly RcBindings _rc;

    public Autopilot(Geotagger geotagger, RcBindings rc)
    {
        _geotagger = geotagger;
        _rc = rc;
    }

    /// <summary>Another autopilot has become ours.</summary>
    public void Restart(int nowMs)
    {
        _streams.CheckSoon(nowMs);
        _rc.Restart(nowMs);
    }

    public void AskForStreams(bool takesPictures, MavlinkWriter writer, int nowMs) =>
        _streams.Check(_rc.AreInUse, takesPictures, writer, nowMs);

    /// <summary>Takes a message of its streams.</summary>
    public void Take(Message message, int nowMs)
    {
        _streams.Count(message.Id);
        switch (message.Id)
        {
            case MessageId.GlobalPosition:
                _geotagger.SetPlace(
                    message.Int32At(Layout.GlobalPositionLatitude),
                    message.Int32At(Layout.GlobalPositionLongitude),
                    message.Int32At(Layout.GlobalPositionAltitude),
                    message.Int32At(Layout.GlobalPositionRelativeAltitude));
                break;
            case MessageId.AttitudeQuaternion:
                _geotagger.SetAttitude(message.Bytes, Message.PlaceOf(Layout.AttitudeQuaternionQuaternion));
                break;
            case MessageId.SystemTime:
                TakeTime(BitConverter.ToInt64(message.Bytes, Message.PlaceOf(Layout.SystemTimeUnixUs)) / UsPerMs);
                break;
            case MessageId.RcChannels when _rc.AreInUse:
                _rc.TakeChannels(message, nowMs);
                break;
            case MessageId.SysStatus when _rc.AreInUse:
                _rc.TakeStatus(message, nowMs);
                break;
        }
    }

    private void TakeTime(long unixMs)
    {
        if (unixMs >= EarliestUnixMs)
        {
            _geotagger.SetTime(unixMs);
        }
    }
}
