namespace ThermalBridge.App;

/// <summary>The actions and measurements that mean the same on every core.</summary>
internal sealed class CoreCommands : ICommandHandler
{
    /// <summary>The names of the verbs from ffc to defaults.</summary>
    private static readonly string[] Names = { "ffc", "temp", "spot", "range", "save", "defaults" };

    private readonly Dispatcher _dispatcher;
    private readonly CoreSlot _slot;
    private readonly SceneRange _scene = new();

    public CoreCommands(Services services)
    {
        Dispatcher dispatcher = _dispatcher = services.Dispatcher;
        _slot = services.Core;
        dispatcher.Add(this, Verb.Ffc, 0, 0, "ffc: run a flat-field correction");
        dispatcher.Add(this, Verb.Temp, 0, 0, "temp: the sensor's own temperature, in Celsius");
        dispatcher.Add(this, Verb.Spot, 2, 2, "spot X Y: the scene's temperature at a pixel, in Celsius");
        dispatcher.Add(this, Verb.Range, 0, 4, "range [X1 Y1 X2 Y2]: the coldest and hottest pixel of the scene or of a box");
        dispatcher.Add(this, Verb.Save, 0, 0, "save: store the core's settings in its own flash");
        dispatcher.Add(this, Verb.Defaults, 0, 1, "defaults confirm: give the core its factory settings");
    }

    public static string NameOf(Verb verb) => Names[verb - Verb.Ffc];

    public static bool IsSupported(Verb verb, ThermalCore core) => (core.Features & verb switch
    {
        Verb.Ffc => Features.Ffc,
        Verb.Temp => Features.SensorTemperature,
        Verb.Save => Features.Save,
        Verb.Defaults => Features.Defaults,
        _ => Features.SceneTemperature,
    }) != 0;

    public void Run(Verb verb, Words words, Reply reply)
    {
        string name = NameOf(verb);
        ThermalCore? core = _slot.AcquireCore(reply);
        if (core == null)
        {
            return;
        }

        if (!IsSupported(verb, core))
        {
            Failures.Lack(core.Name, name, reply);
        }
        else if (verb == Verb.Range)
        {
            MeasureRange(core, words, reply);
        }
        else if (verb == Verb.Temp || verb == Verb.Spot)
        {
            int x = 0;
            int y = 0;
            if ((verb == Verb.Temp || ReadPixel(core, words, 1, reply, out x, out y))
                && _slot.Conclude(verb == Verb.Temp ? core.ReadSensorTemperature(out int centiCelsius) : core.MeasureSpot(x, y, out centiCelsius), name, reply))
            {
                reply.Number(name, centiCelsius, 2);
            }
        }
        else if (verb != Verb.Defaults)
        {
            _slot.Conclude(verb == Verb.Ffc ? core.RunFfc() : core.Save(), name, reply);
        }
        else if (!words.Is(1, RowHelp.Confirm))
        {
            VendorCommands.RefuseUnconfirmed(name, reply);
        }
        else if (_slot.Conclude(core.RestoreDefaults(), name, reply))
        {
            _slot.ForgetChoices();
        }
    }

    private static bool ReadPixel(ThermalCore core, Words words, int word, Reply reply, out int x, out int y)
    {
        y = 0;
        return ArgumentReader.Number(words, word, Keys.X, 0, core.SensorWidth - 1, reply, out x)
            && ArgumentReader.Number(words, word + 1, Keys.Y, 0, core.SensorHeight - 1, reply, out y);
    }

    private void MeasureRange(ThermalCore core, Words words, Reply reply)
    {
        Status status;
        if (words.Count == 1)
        {
            status = core.MeasureFrame(_scene);
        }
        else if (words.Count == 5 && ReadPixel(core, words, 1, reply, out int x1, out int y1) && ReadPixel(core, words, 3, reply, out int x2, out int y2))
        {
            // Any two opposite corners name the same box.
            status = core.MeasureBox(x1 < x2 ? x1 : x2, y1 < y2 ? y1 : y2, x1 < x2 ? x2 : x1, y1 < y2 ? y2 : y1, _scene);
        }
        else
        {
            // This adds nothing if a pixel has failed the reply already.
            _dispatcher.RefuseUsage(Verb.Range);
            return;
        }

        if (_slot.Conclude(status, NameOf(Verb.Range), reply))
        {
            _scene.Report(reply);
        }
    }
}
