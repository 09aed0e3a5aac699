using ThermalBridge.App;

namespace ThermalBridge.Hardware;

internal delegate Board Wiring();

/// <summary>What each board's Main does.</summary>
internal static class Launcher
{
    public static void Run(Wiring wire)
    {
        new HashingCrc32().TryInstall();
        new Bridge(wire()).Run();
    }
}
