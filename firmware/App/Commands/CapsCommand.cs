namespace ThermalBridge.App;

/// <summary>The console's "caps": which neutral commands this core has, with their values.</summary>
internal sealed class CapsCommand
{
    private static readonly string CapsKey = "caps";
    private static readonly string Pixels = " x(%) y(%)";
    private static readonly string Rates = " hz(%)";
    private static readonly string Shots = " pulse trigger";

    private readonly CoreSlot _slot;
    private readonly Config _config;
    private bool _isFirst;

    public CapsCommand(Dispatcher dispatcher, CoreSlot slot, Config config)
    {
        _slot = slot;
        _config = config;
        dispatcher.Add("caps: the commands above that this core has, with their values", 0, 0, Run);
    }

    private void Run(Words words, Reply reply)
    {
        ThermalCore? core = _slot.Find(reply) as ThermalCore;
        if (core == null)
        {
            return;
        }

        // Some drivers learn the sensor, and with it their abilities, from the core.
        _slot.Confirm();
        reply.Word(_slot.Name, core.Name);
        TextBuffer names = reply.Field(CapsKey);
        _isFirst = true;
        for (Setting setting = Setting.Palette; setting <= Setting.Reticle; setting++)
        {
            if (core.Supports(setting))
            {
                AddValues(core, setting, Begin(_config.NameOf(setting), names, reply).Add(' '));
            }
        }

        AddFeature(core, Features.Ffc, CoreCommands.Ffc, names, reply);
        AddFeature(core, Features.SensorTemperature, CoreCommands.Temp, names, reply);
        AddFeature(core, Features.SceneTemperature, CoreCommands.Spot, names, reply);
        AddFeature(core, Features.SceneTemperature, CoreCommands.Range, names, reply);
        AddFeature(core, Features.Save, CoreCommands.Save, names, reply);
        AddFeature(core, Features.Defaults, CoreCommands.Defaults, names, reply);
        if (core.Sync != null)
        {
            AddSync(core.Sync, Begin(_config.Table.Name((int)ConfigKey.Sync), names, reply));
        }
    }

    private void AddValues(ThermalCore core, Setting setting, TextBuffer line)
    {
        NameList? names = _config.ValueNames(setting);
        if (names != null)
        {
            line.AddNames(names);
            return;
        }

        line.AddLimits(core.Minimum(setting), core.Maximum(setting), setting == Setting.Zoom);
        if (setting == Setting.Palette)
        {
            line.Add(' ').AddNames(core.PaletteNames, true);
        }
    }

    private void AddFeature(ThermalCore core, Features feature, string name, TextBuffer names, Reply reply)
    {
        if ((core.Features & feature) == 0)
        {
            return;
        }

        TextBuffer line = Begin(name, names, reply);
        if (feature == Features.SceneTemperature)
        {
            line.Format(Pixels).AddLimits(0, core.SensorWidth - 1).Resume().AddLimits(0, core.SensorHeight - 1).Resume();
        }
    }

    private void AddSync(ExternalSync sync, TextBuffer line)
    {
        for (SyncMode mode = SyncMode.Off; mode <= SyncMode.SingleFrame; mode++)
        {
            if (sync.Supports(mode))
            {
                line.Add(mode == SyncMode.Off ? ' ' : '|').AddChoice(_config.Table.ValueNames((int)ConfigKey.Sync), (int)mode);
            }
        }

        line.Format(Rates).AddLimits(sync.MinimumRateHz, sync.MaximumRateHz).Resume();
        if (sync.HasSinglePulses)
        {
            line.Add(Shots);
        }
    }

    private TextBuffer Begin(string name, TextBuffer names, Reply reply)
    {
        (_isFirst ? names : names.Add(',')).Add(name);
        _isFirst = false;
        return reply.Detail().Add(name);
    }
}
