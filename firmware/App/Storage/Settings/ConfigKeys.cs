namespace ThermalBridge.App.Storage;

/// <summary>The table of the bridge's own keys: name, default, meaning and limits.</summary>
internal static class ConfigKeys
{
    public const int PaletteBytes = 24;
    public const int CommandBytes = 128;

    /// <summary>The value of "core" and "camera" that empties the slot.</summary>
    public const int NoDevice = 0;
    public const int AutoCore = 1;

    /// <summary>A value of "core" is this plus the kind's place in the list of cores.</summary>
    public const int FirstCore = 2;
    public const int ConsoleHost = 0;

    private const int UriBytes = 128;
    private const int MostVendorKeys = 8;

    /// <summary>An empty table, with room for the vendors' keys.</summary>
    [StartUp]
    public static OptionTable NewTable() => new((int)ConfigKey.FirstVendorKey + MostVendorKeys, (int)ConfigKey.FirstVendorKey);

    /// <param name="coreNames">The drivers' names, each after a bar.</param>
    [StartUp]
    public static void Declare(OptionTable keys, string coreNames)
    {
        DeclarePicture(keys);
        keys.Key(ConfigKey.Core, "core", AutoCore, "the thermal core's driver").Choice("none|auto" + coreNames);
        keys.Open(ConfigKey.CoreBaud, "core-baud", KeyTraits.MayBeAuto, "the one rate at which to look for a UART core")
            .Number(9600, 921600);
        keys.Key(ConfigKey.CoreInvert, "core-invert", 0, "invert the core's UART, as some interface boards need").OffOn();
        keys.Key(ConfigKey.Camera, "camera", NoDevice, "the snapshot camera's driver").Choice("none|vc0706");
        keys.Key(ConfigKey.Motion, "motion", 0, "take a snapshot when the camera sees motion").OffOn();
        keys.Key(ConfigKey.IntervalSeconds, "interval", 0, "seconds between snapshots; 0 for none").Number(0, 86400);
        keys.Key(ConfigKey.SnapSource, "snap-source", 0, "what a plain snap takes; auto is the camera if one is selected")
            .Choice("auto|camera|thermal|both");
        keys.Key(ConfigKey.Host, "host", ConsoleHost, "what the host's UART speaks").Choice("console|mavlink");
        keys.Key(ConfigKey.HostBaud, "host-baud", 115200, "its rate, changed after the reply").Number(9600, 921600);
        DeclareMavlink(keys);
        DeclareControls(keys);
    }

    [StartUp]
    private static void DeclarePicture(OptionTable keys)
    {
        const Traits Keep = KeyTraits.MayKeep;
        string restored = "set again whenever the core starts";
        keys.Open(ConfigKey.Palette, "palette", Keep, restored).Text(1, PaletteBytes);
        keys.Open(ConfigKey.Zoom, "zoom", Keep | KeyTraits.Hundredths, restored).Number(ThermalCore.NoZoom, 1600);
        keys.Open(ConfigKey.Brightness, "brightness", Keep, restored).Number(0, 100);
        keys.Open(ConfigKey.Contrast, "contrast", Keep, restored).Number(0, 100);
        keys.Open(ConfigKey.Detail, "detail", Keep, restored).Number(0, 100);
        keys.Open(ConfigKey.Denoise, "denoise", Keep, restored).Number(0, 100);
        keys.Open(ConfigKey.Flip, "flip", Keep, restored).Choice("none|h|v|hv");
        keys.Open(ConfigKey.AutoFfc, "autoffc", Keep, restored).OffOn();
        keys.Open(ConfigKey.Reticle, "reticle", Keep, restored).OffOn();
        keys.Open(ConfigKey.ReticleX, "reticle-x", Keep, restored).Number(0, 1279);
        keys.Open(ConfigKey.ReticleY, "reticle-y", Keep, restored).Number(0, 1023);
        keys.Open(ConfigKey.Sync, "sync", Keep, restored).Choice("off|output|external|adaptive|single-frame");
        keys.Key(ConfigKey.SyncHz, "sync-hz", 0, "the rate of our sync pulses; 0 for none").Number(0, 50);
    }

    [StartUp]
    private static void DeclareMavlink(OptionTable keys)
    {
        keys.Open(ConfigKey.MavlinkSystem, "mavlink-system", KeyTraits.MayBeAuto, "the vehicle that we belong to").Number(1, 255);
        keys.Key(ConfigKey.MavlinkComponent, "mavlink-component", 100, "our MAVLink component id").Number(100, 105);
        keys.Key(ConfigKey.MavlinkDefinition, "mavlink-definition", 1, "name a camera definition, for menus").OffOn();
        keys.Open(ConfigKey.MavlinkUri, "mavlink-uri", KeyTraits.MayBeNone, "a web address for it; none serves it by FTP")
            .Text(1, UriBytes);
        string channel = "the RC channel for this; 0 for none";
        keys.Key(ConfigKey.RcPalette, "rc-palette", 0, channel).Number(0, 18);
        keys.Key(ConfigKey.RcZoom, "rc-zoom", 0, channel).Number(0, 18);
        keys.Key(ConfigKey.RcFfc, "rc-ffc", 0, channel).Number(0, 18);
        keys.Key(ConfigKey.RcSnap, "rc-snap", 0, channel).Number(0, 18);
    }

    [StartUp]
    private static void DeclareControls(OptionTable keys)
    {
        keys.Key(ConfigKey.TriggerEdge, "trigger-edge", 1, "the edge that counts on the trigger pin").Choice("falling|rising");
        keys.Binding(ConfigKey.Trigger, "trigger", "the command for that edge");
        const Traits Celsius = KeyTraits.MayBeNone | KeyTraits.Hundredths;
        keys.Open(ConfigKey.AlarmAbove, "alarm-above", Celsius, "the scene's temperature in Celsius that raises the alarm")
            .Number(-4000, 60000);
        keys.Binding(ConfigKey.Alarm, "alarm", "the command for each crossing of it");

        // Literals, because a name that is put together lives on the heap and not in flash.
        string[] names =
        {
            "button1-short", "button1-long", "button1-hold", "button2-short", "button2-long", "button2-hold",
            "button3-short", "button3-long", "button3-hold", "button4-short", "button4-long", "button4-hold",
        };
        string summary = "the command for this press";
        for (int binding = 0; binding < Bindings.Count; binding++)
        {
            keys.Binding(ConfigKey.FirstButton + binding, names[binding], summary);
        }
    }

    [StartUp]
    private static CommandTable Key(this OptionTable keys, ConfigKey key, string name, int value, string summary) =>
        keys.Put((int)key, name, value, summary, Traits.None);

    [StartUp]
    private static CommandTable Open(this OptionTable keys, ConfigKey key, string name, Traits traits, string summary) =>
        keys.Put((int)key, name, Config.Unset, summary, traits);

    [StartUp]
    private static void Binding(this OptionTable keys, ConfigKey key, string name, string summary) =>
        keys.Open(key, name, KeyTraits.MayBeNone | KeyTraits.Command, summary).Text(1, CommandBytes);
}
