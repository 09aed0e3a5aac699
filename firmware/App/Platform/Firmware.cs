namespace ThermalBridge.App.Platform;

internal static class Firmware
{
    /// <summary>A test holds it to the packages' version.</summary>
    public static readonly string Version = "0.2.0";
}
