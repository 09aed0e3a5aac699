namespace ThermalBridge.App;

/// <summary>The actions and measurements that mean the same on every core.</summary>
internal sealed class CoreCommands
{
    public static readonly string Ffc = "ffc";
    public static readonly string Temp = "temp";
    public static readonly string Spot = "spot";
    public static readonly string Range = "range";
    public static readonly string Save = "save";
    public static readonly string Defaults = "defaults";

    private readonly Dispatcher _dispatcher;
    private readonly CoreSlot _slot;
    private readonly SceneRange _scene = new();

    public CoreCommands(Dispatcher dispatcher, CoreSlot slot)
    {
        _dispatcher = dispatcher;
        _slot = slot;
        dispatcher.Add("ffc: run a flat-field correction", 0, 0, RunFfc);
        dispatcher.Add("temp: the sensor's own temperature, in Celsius", 0, 0, ReadTemperature);
        dispatcher.Add("spot X Y: the scene's temperature at a pixel, in Celsius", 2, 2, MeasureSpot);
        dispatcher.Add("range [X1 Y1 X2 Y2]: the coldest and hottest pixel of the scene or of a box", 0, 4, MeasureRange);
        dispatcher.Add("save: store the core's settings in its own flash", 0, 0, SaveCore);
        dispatcher.Add("defaults confirm: give the core its factory settings", 0, 1, RestoreDefaults);
    }

    private static bool ReadPixel(ThermalCore core, Words words, int word, Reply reply, out int x, out int y)
    {
        y = 0;
        return ArgumentReader.Number(words, word, Keys.X, 0, core.SensorWidth - 1, reply, out x)
            && ArgumentReader.Number(words, word + 1, Keys.Y, 0, core.SensorHeight - 1, reply, out y);
    }

    private void RunFfc(Words words, Reply reply)
    {
        ThermalCore? core = Acquire(Features.Ffc, Ffc, reply);
        if (core != null)
        {
            _slot.Conclude(core.RunFfc(), Ffc, reply);
        }
    }

    private void ReadTemperature(Words words, Reply reply)
    {
        ThermalCore? core = Acquire(Features.SensorTemperature, Temp, reply);
        if (core != null && _slot.Conclude(core.ReadSensorTemperature(out int centiCelsius), Temp, reply))
        {
            reply.Number(Temp, centiCelsius, 2);
        }
    }

    private void MeasureSpot(Words words, Reply reply)
    {
        ThermalCore? core = Acquire(Features.SceneTemperature, Spot, reply);
        if (core != null && ReadPixel(core, words, 1, reply, out int x, out int y) && _slot.Conclude(core.MeasureSpot(x, y, out int centiCelsius), Spot, reply))
        {
            reply.Number(Spot, centiCelsius, 2);
        }
    }

    private void MeasureRange(Words words, Reply reply)
    {
        if (words.Count != 1 && words.Count != 5)
        {
            _dispatcher.RefuseUsage(words);
            return;
        }

        ThermalCore? core = Acquire(Features.SceneTemperature, Range, reply);
        Status status;
        if (core != null && words.Count == 1)
        {
            status = core.MeasureFrame(_scene);
        }
        else if (core != null && ReadPixel(core, words, 1, reply, out int x1, out int y1) && ReadPixel(core, words, 3, reply, out int x2, out int y2))
        {
            // Any two opposite corners name the same box.
            status = core.MeasureBox(x1 < x2 ? x1 : x2, y1 < y2 ? y1 : y2, x1 < x2 ? x2 : x1, y1 < y2 ? y2 : y1, _scene);
        }
        else
        {
            return;
        }

        if (_slot.Conclude(status, Range, reply))
        {
            _scene.Report(reply);
        }
    }

    private void SaveCore(Words words, Reply reply)
    {
        ThermalCore? core = Acquire(Features.Save, Save, reply);
        if (core != null)
        {
            _slot.Conclude(core.Save(), Save, reply);
        }
    }

    private void RestoreDefaults(Words words, Reply reply)
    {
        ThermalCore? core = Acquire(Features.Defaults, Defaults, reply);
        if (core != null && !words.Is(1, RowHelp.Confirm))
        {
            VendorCommands.RefuseUnconfirmed(Defaults, reply);
        }
        else if (core != null && _slot.Conclude(core.RestoreDefaults(), Defaults, reply))
        {
            _slot.ForgetChoices();
        }
    }

    private ThermalCore? Acquire(Features feature, string name, Reply reply)
    {
        ThermalCore? core = _slot.AcquireCore(reply);
        if (core == null || (core.Features & feature) != 0)
        {
            return core;
        }

        Failures.Lack(core.Name, name, reply);
        return null;
    }
}
