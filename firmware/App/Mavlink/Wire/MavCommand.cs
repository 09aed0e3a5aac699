namespace ThermalBridge.App.Mavlink;

/// <summary>The values of MAV_CMD that we know.</summary>
internal enum MavCommand
{
    /// <summary>Not on the wire: a PARAM_EXT_SET that waits among the commands.</summary>
    SetParameter = -1,
    DigicamControl = 203,
    PreflightStorage = 245,
    SetMessageInterval = 511,
    RequestMessage = 512,
    RequestInformation = 521,
    RequestSettings = 522,
    RequestStorage = 525,
    RequestCaptureStatus = 527,
    ResetSettings = 529,
    SetMode = 530,
    SetZoom = 531,
    StartCapture = 2000,
    StopCapture = 2001,
    RequestImageCaptured = 2002,
}
