namespace ThermalBridge.Tests.Docs.Wiring;

/// <summary>The wiring of each recipe in the manual.</summary>
internal static class Circuits
{
    private const string Esp32 = "Esp32DevKit";
    private const string Esp32S3 = "Esp32S3DevKit";
    private const string DeviceTx = "Core or camera TX";
    private const string DeviceRx = "Core or camera RX";
    private const string LgcSupply = "Its own supply of 3.9 to 5 V,\nover 1 A at the peak";
    private const string VdcmdLevels = "Use a level shifter if\nits I/O is not 3.3 V";

    private static readonly Wire[] Uart = [new(DeviceTx, "RX"), new(DeviceRx, "TX"), Wire.Ground];
    private static readonly Wire[] HostUart = [new("Console TX", "RX"), new("Console RX", "TX"), Wire.Ground];
    private static readonly Wire[] LgcUart = [new(DeviceTx, "19  RX"), new(DeviceRx, "17  TX"), Wire.Ground];
    private static readonly Wire[] I2c =
    [
        new("I2C SDA", "SDA", "4.7 kΩ to the core's I/O supply"),
        new("I2C SCL", "SCL", "4.7 kΩ to the core's I/O supply"),
    ];

    private static readonly Device Adapter = new("USB serial adapter", "3.3 V logic, 115200 8N1", HostUart);
    private static readonly Device Camera = new("VC0706 camera", "3.3 V logic, not RS-232", Uart);
    private static readonly Device I2cCore = new("VDCMD core", VdcmdLevels, [.. I2c, Wire.Ground]);

    public static IEnumerable<Circuit> All => [FirstStart, Scope, SnapshotBox, Pair, HotSpotBox, Vdcmd, Survey, Pinio];

    private static Circuit FirstStart => new("first-start", "README.md", new WiredBoard(Esp32, "",
        Adapter,
        new Device("UART core", "3.3 V logic, and\na supply of its own", Uart)));

    private static Circuit Scope => new("scope", "docs/recipes.md", new WiredBoard(Esp32, "",
        new Device("LGC6122, bare core", LgcSupply, LgcUart),
        new Contact("Button 1", "Next palette; long press: FFC"),
        new Contact("Button 2", "Zoom in"),
        new Contact("Button 3", "Zoom out"),
        new Contact("Button 4", "Crosshair on; long press: off")));

    private static Circuit SnapshotBox => new("snapshot-box", "docs/recipes.md", new WiredBoard(Esp32, "",
        Camera,
        SdCard(Esp32),
        new Contact("Button 4", "Take a picture"),
        new Contact("Trigger in", "The contact"),
        new Led("Status LED", "1 kΩ")));

    private static Circuit Pair => new("pair", "docs/recipes.md",
        new WiredBoard(Esp32, "The leader",
            new Device("LGC6122, bare core", LgcSupply, [.. LgcUart, new("Sync", "29  Sync in", "10 kΩ to ground")])),
        new WiredBoard(Esp32, "The follower",
            new Device("LGC6122, bare core", LgcSupply, [new("Sync", "29  Sync in") { IsBranch = true }, .. LgcUart])));

    private static Circuit HotSpotBox => new("hot-spot-box", "docs/thermal.md", new WiredBoard(Esp32S3, "",
        new Device("Tiny1-C", VdcmdLevels + ".\nKeep the SPI wires short.\nnRST is optional",
        [
            .. I2c,
            new("SPI SCK", "SCK"),
            new("SPI MISO", "MISO"),
            new("SPI MOSI", "MOSI"),
            new("Frame chip select", "CS", "10 kΩ to 3.3 V"),
            new("Core reset", "nRST"),
            Wire.Ground,
        ]),
        SdCard(Esp32S3),
        new Contact("Button 4", "Take a still")));

    private static Circuit Vdcmd => new("vdcmd", "docs/vendors/vdcmd.md", new WiredBoard(Esp32, "", Adapter, I2cCore));

    private static Circuit Survey => new("survey", "docs/mavlink.md", new WiredBoard(Esp32, "",
        new Device("Autopilot", "A spare serial port.\nThe AUX pin is optional,\nand for ArduPilot only",
            [.. HostUart, new("Capture feedback", "AUX")]),
        Camera,
        I2cCore,
        SdCard(Esp32)));

    private static Circuit Pinio => new("pinio", "docs/mavlink.md", new WiredBoard(Esp32, "",
        new Device("Flight controller", "A pad with 3.3 V logic,\nnever battery voltage",
            [new("Trigger in", "PINIO 1"), Wire.Ground]),
        new Device("UART core", "3.3 V logic, and\na supply of its own", Uart)));

    private static Device SdCard(string board) => new("SD module", "3.3 V, with a FAT card",
        new("SD card SCK", "SCK"),
        new("SD card MISO", "MISO", board == Esp32 ? "10 kΩ to 3.3 V, if it has none" : null),
        new("SD card MOSI", "MOSI"),
        new("SD card CS", "CS"),
        Wire.Ground);
}
