namespace ThermalBridge.Vc0706;

/// <summary>Whether the camera reports motion on the UART, as far as it has confirmed.</summary>
internal enum NoticeState
{
    Unknown,
    Off,
    On,
}
