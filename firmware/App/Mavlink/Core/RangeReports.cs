using ThermalBridge.App.Payload;
using static ThermalBridge.App.Mavlink.Layout;

namespace ThermalBridge.App.Mavlink;

/// <summary>CAMERA_THERMAL_RANGE: the scene's hottest and coldest spots.</summary>
internal sealed class RangeReports
{
    private const int Centi = 100;
    private const int OurStream = 1;

    private readonly CoreSlot _slot;
    private readonly Picture _picture;
    private readonly MavlinkWriter _writer;

    public RangeReports(CoreSlot slot, Picture picture, MavlinkWriter writer)
    {
        _slot = slot;
        _picture = picture;
        _writer = writer;
    }

    public Repeater Repeater { get; } = new();

    public bool ArePossible => _slot.Core is ThermalCore core && (core.Features & Features.SceneTemperature) != 0;

    public Status Measure()
    {
        if (!ArePossible)
        {
            return Status.Unsupported;
        }

        _slot.Prepare();
        return _picture.MeasureFrame();
    }

    /// <summary>Sends the last measurement.</summary>
    public void Tell(int asSystem, int nowMs)
    {
        SceneRange scene = _picture.Scene;
        int right = _slot.Core!.SensorWidth - 1;
        int bottom = _slot.Core.SensorHeight - 1;
        _writer.Begin(MessageId.ThermalRange, asSystem)
            .Put(ThermalRangeBootMs, nowMs)
            .PutFloat(ThermalRangeMax, scene.MaxCentiCelsius, Centi)
            .PutFloat(ThermalRangeMaxX, scene.MaxX, right)
            .PutFloat(ThermalRangeMaxY, scene.MaxY, bottom)
            .PutFloat(ThermalRangeMin, scene.MinCentiCelsius, Centi)
            .PutFloat(ThermalRangeMinX, scene.MinX, right)
            .PutFloat(ThermalRangeMinY, scene.MinY, bottom)
            .Put(ThermalRangeStream, OurStream)
            .Send();
    }

    public void Poll(int nowMs)
    {
        if (Repeater.TakeTurn(nowMs) && _slot.State == LinkState.Ready && Measure() == Status.Ok)
        {
            Tell(_writer.System, nowMs);
        }
    }
}
