using ThermalBridge.App;
using ThermalBridge.Hardware;

namespace ThermalBridge.Boards.Stm32F769Discovery;

internal static class Program
{
    public static void Main() => Launcher.Run(Wire);

    public static Board Wire() => new DiscoveryBoard(new SystemClock());
}
