namespace ThermalBridge.App.Mavlink;

/// <summary>The values of CAMERA_ZOOM_TYPE that we know.</summary>
internal enum ZoomType
{
    Step = 0,
    Rate = 1,
    Percent = 2,
}
