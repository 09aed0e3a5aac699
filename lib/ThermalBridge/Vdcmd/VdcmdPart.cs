namespace ThermalBridge.Vdcmd;

/// <summary>The parts of a core's state. The first three are the groups whose defaults it can load.</summary>
internal static class VdcmdPart
{
    public const int AutoShutter = 1;
    public const int Image = 2;
    public const int Measurement = 4;
    public const int Gain = 8;
    public const int Zoom = 16;
    public const int Video = CommandTable.Foundation;
}
