using ThermalBridge.App.Payload;
using ThermalBridge.App.Platform;

namespace ThermalBridge.App.Mavlink;

/// <summary>The thermal core in MAVLink's terms: zoom, palettes by position, and the scene's range.</summary>
internal sealed class MavlinkCore
{
    public const int ZoomStep = 0;
    public const int ZoomRate = 1;
    public const int ZoomRange = 2;

    /// <summary>Zoom values are in thousandths of a step, of the full rate, or of a percent.</summary>
    public const int ZoomScale = 1000;
    public const int FullRange = 100 * ZoomScale;
    public const int NoPalette = -1;

    private const int FullRateStepMs = 250;
    private const int Centi = 100;

    private readonly CoreSlot _slot;
    private readonly Picture _picture;
    private readonly LoopClock _clock;
    private readonly MavlinkWriter _writer;
    private int _lastStepMs;
    private int _lastRangeMs;

    /// <summary>The running zoom's rate, or 0.</summary>
    public int Rate;

    /// <summary>The time between two thermal ranges, or 0 for none.</summary>
    public int RangePeriodMs;

    public MavlinkCore(MavlinkParts parts, MavlinkWriter writer)
    {
        _slot = parts.Core;
        _picture = parts.Payload.Picture;
        _clock = parts.Clock;
        _writer = writer;
    }

    public bool CanZoom => _slot.Core != null && _slot.Core.Supports(Setting.Zoom);

    public bool Has(Features feature) => _slot.Core != null && (_slot.Core.Features & feature) != 0;

    /// <summary>The vendor's number for a position: white-hot is 0 and black-hot 1 on every core, and the others follow.</summary>
    public int PaletteAt(int position)
    {
        ThermalCore core = _slot.Core!;
        if (position < 2)
        {
            return position == 0 ? core.WhiteHot : core.BlackHot;
        }

        NameList names = core.PaletteNames;
        for (int entry = 0; entry != NameList.None; entry = names.Next(entry))
        {
            int palette = names.ValueOf(entry);
            if (palette != core.WhiteHot && palette != core.BlackHot && --position < 2)
            {
                return palette;
            }
        }

        return NoPalette;
    }

    /// <summary>A palette's position. For any other number it is how many palettes there are.</summary>
    public int PositionOf(int palette)
    {
        int position = 0;
        while (PaletteAt(position) != palette && PaletteAt(position) != NoPalette)
        {
            position++;
        }

        return position;
    }

    /// <summary>Zooms, and tells everybody the new level.</summary>
    public Status Zoom(int type, int value)
    {
        // Set first, so that a stop that comes while the core is working has the last word.
        Rate = type == ZoomRate ? value : 0;
        Status status = Status.Unsupported;
        if (CanZoom)
        {
            _slot.Prepare();
            ThermalCore core = _slot.Core!;
            int widest = core.Minimum(Setting.Zoom);
            int narrowest = core.Maximum(Setting.Zoom);
            status = type == ZoomRange
                ? _picture.Set(Setting.Zoom, widest + ((((narrowest - widest) * value) + (FullRange / 2)) / FullRange), out int zoom)
                : _picture.Step(Setting.Zoom, value > 0, out zoom);
            _lastStepMs = _clock.NowMs;
            if (status == Status.Ok)
            {
                SendSettings(zoom);
                if (zoom != (value > 0 ? narrowest : widest))
                {
                    return status;
                }
            }
        }

        Rate = 0;
        return status;
    }

    /// <summary>The zoom in force, or 0 if it is not known.</summary>
    public int ReadZoom()
    {
        _slot.Prepare();
        return CanZoom && _picture.Get(Setting.Zoom, out int zoom) == Status.Ok ? zoom : 0;
    }

    public void SendSettings(int zoom)
    {
        int widest = ThermalCore.NoZoom;
        _writer.Begin(MessageId.CameraSettings).Put(0, _clock.NowMs)
            .PutFloat(5, (zoom - widest) * Centi, zoom == 0 ? 0 : _slot.Core!.Maximum(Setting.Zoom) - widest).PutFloat(9, 0, 0).Send();
    }

    /// <summary>Measures the scene, runs a flat-field correction or restores the factory's settings.</summary>
    public Status Run(Features feature)
    {
        if (!Has(feature))
        {
            return Status.Unsupported;
        }

        _slot.Prepare();
        return feature switch
        {
            Features.Ffc => _picture.RunFfc(),
            Features.Defaults => _picture.RestoreDefaults(),
            _ => _picture.MeasureFrame(),
        };
    }

    /// <summary>Sends the last measurement.</summary>
    public void SendRange()
    {
        SceneRange scene = _picture.Scene;
        int right = _slot.Core!.SensorWidth - 1;
        int bottom = _slot.Core.SensorHeight - 1;
        _writer.Begin(MessageId.ThermalRange).Put(0, _clock.NowMs)
            .PutFloat(4, scene.MaxCentiCelsius, Centi).PutFloat(8, scene.MaxX, right).PutFloat(12, scene.MaxY, bottom)
            .PutFloat(16, scene.MinCentiCelsius, Centi).PutFloat(20, scene.MinX, right).PutFloat(24, scene.MinY, bottom).Put(28, 1).Send();
    }

    /// <summary>Keeps a running zoom and the stream of ranges going.</summary>
    public void Poll(int nowMs)
    {
        int rate = Rate;
        if (rate != 0 && nowMs - _lastStepMs >= FullRateStepMs * ZoomScale / (rate < 0 ? -rate : rate))
        {
            Zoom(ZoomRate, rate);
        }

        if (RangePeriodMs != 0 && (uint)(nowMs - _lastRangeMs) >= (uint)RangePeriodMs && _slot.State == LinkState.Ready)
        {
            _lastRangeMs = nowMs;
            if (Run(Features.SceneTemperature) == Status.Ok)
            {
                SendRange();
            }
        }
    }
}
