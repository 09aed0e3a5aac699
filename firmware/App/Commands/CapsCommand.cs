namespace ThermalBridge.App;

/// <summary>The console's "caps": which neutral commands this core has, with their values.</summary>
internal sealed class CapsCommand : ICommandHandler
{
    private static readonly string CapsKey = "caps";
    private static readonly string Pixels = " x(0..%) y(0..%)";
    private static readonly string Rates = " hz(%..%)";
    private static readonly string Shots = " pulse trigger";

    private readonly Services _services;

    public CapsCommand(Services services)
    {
        _services = services;
        services.Dispatcher.Add(this, Verb.Caps, 0, 0, "caps: the commands above that this core has, with their values");
    }

    public void Run(Verb verb, Words words, Reply reply)
    {
        CoreSlot slot = _services.Core;
        if (slot.Find(reply) is not ThermalCore core)
        {
            return;
        }

        // Some drivers learn the sensor, and with it their abilities, from the core.
        slot.Confirm();
        slot.ReportName(reply);
        TextBuffer names = reply.Field(CapsKey);
        for (verb = Verb.Palette; verb <= Verb.Sync; verb++)
        {
            if (verb <= Verb.Reticle ? core.Supports((Setting)verb) : verb == Verb.Sync ? core.Sync != null : CoreCommands.IsSupported(verb, core))
            {
                // Every core has a palette, so that comes first.
                _services.Dispatcher.AddName(verb, verb == Verb.Palette ? names : names.Add(','));
                AddValues(core, verb, _services.Dispatcher.AddName(verb, reply.Detail()));
            }
        }
    }

    private void AddValues(ThermalCore core, Verb verb, TextBuffer line)
    {
        var setting = (Setting)verb;
        if (verb == Verb.Sync)
        {
            AddSync(core.Sync!, line);
        }
        else if (verb == Verb.Spot || verb == Verb.Range)
        {
            line.Format(Pixels).With(core.SensorWidth - 1).With(core.SensorHeight - 1);
        }
        else if (verb < Verb.Flip)
        {
            line.Add(' ').AddLimits(core.Minimum(setting), core.Maximum(setting), verb == Verb.Zoom);
            if (verb == Verb.Palette)
            {
                line.Add(' ').AddNames(core.PaletteNames, true);
            }
        }
        else if (verb <= Verb.Reticle)
        {
            line.Add(' ').AddNames(_services.Config.ValueNames(setting)!);
        }
    }

    private void AddSync(ExternalSync sync, TextBuffer line)
    {
        for (SyncMode mode = SyncMode.Off; mode <= SyncMode.SingleFrame; mode++)
        {
            if (sync.Supports(mode))
            {
                line.Add(mode == SyncMode.Off ? ' ' : '|').AddChoice(_services.Config.Table.ValueNames((int)ConfigKey.Sync), (int)mode);
            }
        }

        line.Format(Rates).With(sync.MinimumRateHz).With(sync.MaximumRateHz);
        if (sync.HasSinglePulses)
        {
            line.Add(Shots);
        }
    }
}
