namespace ThermalBridge.Vdcmd;

/// <summary>What the driver knows of the image output. The core cannot be asked.</summary>
internal enum VdcmdVideoState
{
    Unknown,
    Stopped,
    Running,
}
