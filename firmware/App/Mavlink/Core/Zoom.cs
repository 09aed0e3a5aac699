using ThermalBridge.App.Payload;

namespace ThermalBridge.App.Mavlink;

/// <summary>The core's zoom by step, rate and percent, and the CAMERA_SETTINGS that tell of it.</summary>
internal sealed class Zoom
{
    /// <summary>Values are in thousandths of a step, of the full rate, or of a percent.</summary>
    public const int Scale = 1000;
    public const int FullSpan = Percent * Scale;

    private const int Percent = 100;
    private const int FullRateStepMs = 250;

    private readonly CoreSlot _slot;
    private readonly Picture _picture;
    private readonly MavlinkWriter _writer;
    private readonly IClock _clock;
    private int _rate;
    private int _lastStepMs;

    public Zoom(CoreSlot slot, Picture picture, MavlinkWriter writer, IClock clock)
    {
        _slot = slot;
        _picture = picture;
        _writer = writer;
        _clock = clock;
    }

    public bool IsPossible => _slot.Core is ThermalCore core && core.Supports(Setting.Zoom);

    public void Stop() => _rate = 0;

    /// <summary>Zooms, and tells everybody the new level.</summary>
    public Status Move(ZoomType type, int value)
    {
        // Set first, so that a stop that comes while the core is working has the last word.
        _rate = type == ZoomType.Rate ? value : 0;
        if (!IsPossible)
        {
            Stop();
            return Status.Unsupported;
        }

        _slot.Prepare();
        int widest = _slot.Core!.Minimum(Setting.Zoom);
        int narrowest = _slot.Core.Maximum(Setting.Zoom);
        Status status = type == ZoomType.Percent
            ? _picture.Set(Setting.Zoom, widest + ((((narrowest - widest) * value) + (FullSpan / 2)) / FullSpan), out int level)
            : _picture.Step(Setting.Zoom, value > 0, out level);
        _lastStepMs = _clock.NowMs;
        if (status == Status.Ok)
        {
            Send(_writer.Begin(MessageId.CameraSettings), level);
        }

        if (status != Status.Ok || level == (value > 0 ? narrowest : widest))
        {
            Stop();
        }

        return status;
    }

    /// <summary>The level in force, or 0 if it is not known.</summary>
    public int Read()
    {
        if (!IsPossible || _slot.State == LinkState.Lost)
        {
            return 0;
        }

        _slot.Prepare();
        return _picture.Get(Setting.Zoom, out int level) == Status.Ok ? level : 0;
    }

    public void Tell(int level, int asSystem) => Send(_writer.Begin(MessageId.CameraSettings, asSystem), level);

    /// <summary>Keeps a zoom by rate going.</summary>
    public void Poll(int nowMs)
    {
        if (_rate != 0 && nowMs - _lastStepMs >= FullRateStepMs * Scale / Numbers.Max(_rate, -_rate))
        {
            Move(ZoomType.Rate, _rate);
        }
    }

    private void Send(MavlinkWriter settings, int level)
    {
        int span = level == 0 ? 0 : _slot.Core!.Maximum(Setting.Zoom) - ThermalCore.NoZoom;
        settings.Put(Layout.CameraSettingsBootMs, _clock.NowMs)
            .PutFloat(Layout.CameraSettingsZoom, (level - ThermalCore.NoZoom) * Percent, span)
            .PutUnknown(Layout.CameraSettingsFocus)
            .Send();
    }
}
