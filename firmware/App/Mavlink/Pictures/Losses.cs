using ThermalBridge.App.Payload;

namespace ThermalBridge.App.Mavlink;

/// <summary>Tells of each picture that is missing. ArduPilot reads no acknowledgement, so the pilot gets words.</summary>
internal sealed class Losses
{
    private const int SeverityWarning = 4;

    // At most 50 characters each.
    private readonly string _busy = "Camera: busy, trigger dropped";
    private readonly string _storage = "Camera: picture lost, storage full or missing";
    private readonly string _device = "Camera: picture lost, no good answer";
    private readonly string _slowSeries = "Camera: pictures take longer than the interval";
    private readonly string _repeated = "Camera: same picture as the last one";
    private readonly PictureLog _log;
    private readonly Geotagger _geotagger;
    private readonly MavlinkWriter _writer;
    private readonly IClock _clock;

    public Losses(PictureLog log, Geotagger geotagger, MavlinkWriter writer, IClock clock)
    {
        _log = log;
        _geotagger = geotagger;
        _writer = writer;
        _clock = clock;
    }

    public void Tell(Status cause)
    {
        _log.TellFailure(_geotagger.Now(), _clock.NowMs);
        Warn(cause switch
        {
            Status.Busy => _busy,
            Status.Storage => _storage,
            _ => _device,
        });
    }

    public void TellSlowSeries() => Warn(_slowSeries);

    public void TellRepeatedPicture() => Warn(_repeated);

    private void Warn(string text) => _writer.Begin(MessageId.StatusText)
        .Put(Layout.StatusTextSeverity, SeverityWarning).Put(Layout.StatusTextText, text).Send();
}
