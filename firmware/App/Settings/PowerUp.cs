namespace ThermalBridge.App;

/// <summary>Gathers the settings at power-up, and takes them into use.</summary>
internal static class PowerUp
{
    /// <summary>Each source outranks those before it: our bindings, the board's defaults, the stored file, the board's overrides.</summary>
    [StartUp]
    public static void LoadSettings(Services services, ConfigReader reader, SettingsFile? file, bool isButtonHeld, Words words)
    {
        Reply reply = services.Reply;
        reader.Load(
            "button1-short palette next\nbutton1-long ffc\nbutton2-short zoom in\nbutton2-hold zoom in\n"
            + "button3-short zoom out\nbutton3-hold zoom out\nbutton4-short snap\n" + services.Board.Defaults,
            words,
            reply);
        ApplyHostRate(services);
        LoadResult result = file == null || isButtonHeld ? LoadResult.Missing : file.Load(reader, words, reply);
        reader.Load(services.Board.Overrides, words, reply);
        if (isButtonHeld)
        {
            // Also on a board whose own defaults choose MAVLink.
            services.Config[ConfigKey.Host] = HostLine.ConsoleChoice;
        }

        services.HasDamagedSettings = result == LoadResult.Damaged || result == LoadResult.Newer;
        if (isButtonHeld || services.HasDamagedSettings)
        {
            services.Output.BeginEvent().Add("settings ").Add(isButtonHeld ? "skipped" : result == LoadResult.Newer ? "too-new" : "damaged").Add(" using=defaults");
            services.Output.EndLine();
        }
    }

    public static void ApplyHostRate(Services services) => services.Board.Host.EnsureBaudRate(services.Config[ConfigKey.HostBaud]);

    /// <summary>Chooses the devices. What the board cannot do is told as an event, and left out.</summary>
    public static void SelectDevices(Services services, ConfigCommands commands)
    {
        Config config = services.Config;
        Reply reply = services.Reply;
        int camera = config[ConfigKey.Camera];
        config[ConfigKey.Camera] = DeviceSlot.NoneChoice;
        for (ConfigKey key = ConfigKey.Palette; key <= ConfigKey.Sync; key++)
        {
            services.Core.Request(key);
        }

        reply.Begin(Origin.Startup);
        if (config[ConfigKey.CoreInvert] != 0 && !commands.Invert(true, reply))
        {
            config[ConfigKey.CoreInvert] = 0;
        }

        reply.End();
        reply.Begin(Origin.Startup);
        services.Core.Reconfigure(false);
        if (!services.Core.Select(config[ConfigKey.Core], reply))
        {
            config[ConfigKey.Core] = DeviceSlot.NoneChoice;
        }

        reply.End();
        reply.Begin(Origin.Startup);
        services.Camera.Select(camera, reply);
        reply.End();
    }
}
