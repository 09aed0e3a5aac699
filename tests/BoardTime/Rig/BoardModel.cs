extern alias doubled;

using Boards = doubled::ThermalBridge.Boards;

namespace ThermalBridge.BoardTime;

/// <summary>A board as its user sees it: its Main, and the connectors that docs/boards.md gives.</summary>
internal sealed record BoardModel(string Name, Action Main, bool IsEsp32, int ButtonPin, int SyncPin, int SpiReadyPin)
{
    public static readonly BoardModel Esp32 =
        new("Esp32DevKit", Boards.Esp32DevKit.Program.Main, IsEsp32: true, ButtonPin: 32, SyncPin: 25, SpiReadyPin: 34);

    public static readonly BoardModel Esp32S3 =
        new("Esp32S3DevKit", Boards.Esp32S3DevKit.Program.Main, IsEsp32: true, ButtonPin: 4, SyncPin: 21, SpiReadyPin: 14);

    public static readonly BoardModel F769 = new(
        "Stm32F769Discovery", Boards.Stm32F769Discovery.Program.Main, IsEsp32: false, ButtonPin: 144, SyncPin: 40, SpiReadyPin: 118);

    public string HostPort => IsEsp32 ? "COM2" : "COM6";

    public string DevicePort => IsEsp32 ? "COM3" : "COM5";

    public override string ToString() => Name;
}
