using ThermalBridge.App.Payload;
using ThermalBridge.App.Storage;
using ThermalBridge.App.Text;

namespace ThermalBridge.App.Console;

/// <summary>The console's "caps": which neutral commands this core has, with their values.</summary>
internal sealed class CapsCommand
{
    private static readonly string CapsKey = "caps";
    private static readonly string Pixels = " x(0..%) y(0..%)";
    private static readonly string Rates = " hz(%..%)";
    private static readonly string Shots = " pulse trigger";

    private readonly CoreSlot _slot;
    private readonly Config _config;
    private readonly CommandList _commands;
    private readonly Refusals _refusals;

    public CapsCommand(CoreSlot slot, Config config, CommandList commands, Refusals refusals)
    {
        _slot = slot;
        _config = config;
        _commands = commands;
        _refusals = refusals;
    }

    public void Run(Reply reply)
    {
        if (!_refusals.Check(_slot.Find(), _slot, reply))
        {
            return;
        }

        // Some drivers learn the sensor, and with it their abilities, from the core.
        _slot.Confirm();
        _slot.Identify();
        ThermalCore core = _slot.Core!;
        reply.Word(_slot.Name, core.Name);
        TextBuffer names = reply.Field(CapsKey);
        for (Verb verb = Verb.Palette; verb <= Verb.Sync; verb++)
        {
            if (IsSupported(verb, core))
            {
                // Every core has a palette, so that comes first.
                _commands.AddName(verb, verb == Verb.Palette ? names : names.Add(','));
                AddValues(core, verb, _commands.AddName(verb, reply.Detail()));
            }
        }
    }

    private static bool IsSupported(Verb verb, ThermalCore core) => verb switch
    {
        <= Verb.Reticle => core.Supports((Setting)verb),
        Verb.Sync => core.Sync != null,
        _ => CoreCommands.IsSupported(verb, core),
    };

    private void AddValues(ThermalCore core, Verb verb, TextBuffer line)
    {
        if (verb <= Verb.Reticle)
        {
            AddSetting(core, (Setting)verb, line.Add(' '));
        }
        else if (verb == Verb.Sync)
        {
            AddSync(core.Sync!, line);
        }
        else if (verb is Verb.Spot or Verb.Range)
        {
            line.Format(Pixels).With(core.SensorWidth - 1).With(core.SensorHeight - 1);
        }
    }

    private void AddSetting(ThermalCore core, Setting setting, TextBuffer line)
    {
        if (_config.ValueNames(Config.KeyOf(setting)) is NameList names)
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

    private void AddSync(ExternalSync sync, TextBuffer line)
    {
        for (SyncMode mode = SyncMode.Off; mode <= SyncMode.SingleFrame; mode++)
        {
            if (sync.Supports(mode))
            {
                line.Add(mode == SyncMode.Off ? ' ' : '|').AddChoice(_config.ValueNames(ConfigKey.Sync), (int)mode);
            }
        }

        line.Format(Rates).With(sync.MinimumRateHz).With(sync.MaximumRateHz);
        if (sync.HasSinglePulses)
        {
            line.Add(Shots);
        }
    }
}
