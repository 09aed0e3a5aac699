using ThermalBridge.App;

namespace ThermalBridge.Boards.Stm32F769Discovery;

internal static class Program
{
    public static void Main() => new Bridge(Wire()).Run();

    public static Board Wire() => new DiscoveryBoard(new Hardware.Stm32Clock());
}
