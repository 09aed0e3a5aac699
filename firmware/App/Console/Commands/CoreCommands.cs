using ThermalBridge.App.Payload;
using ThermalBridge.App.Text;

namespace ThermalBridge.App.Console;

/// <summary>The actions and measurements that mean the same on every core.</summary>
internal sealed class CoreCommands
{
    public static readonly string Save = "save";

    private static readonly string Ffc = "ffc";
    private static readonly string Temp = "temp";
    private static readonly string Spot = "spot";
    private static readonly string Range = "range";
    private static readonly string Defaults = "defaults";

    private readonly Picture _picture;
    private readonly CommandList _commands;
    private readonly Refusals _refusals;

    public CoreCommands(Picture picture, CommandList commands, Refusals refusals)
    {
        _picture = picture;
        _commands = commands;
        _refusals = refusals;
    }

    public static bool IsSupported(Verb verb, ThermalCore core) => (core.Features & FeatureOf(verb)) != 0;

    public void Run(Verb verb, Words words, Reply reply)
    {
        ThermalCore? core = _refusals.AcquireCore(reply);
        if (core == null)
        {
            return;
        }

        if (!IsSupported(verb, core))
        {
            Failures.Lack(core.Name, NameOf(verb), reply);
            return;
        }

        switch (verb)
        {
            case Verb.Ffc:
                Failures.Check(_picture.RunFfc(), core, Ffc, reply);
                break;
            case Verb.Save:
                Failures.Check(_picture.Save(), core, Save, reply);
                break;
            case Verb.Defaults when !words.Is(1, ErrorCode.Confirm):
                Failures.RefuseUnconfirmed(Defaults, reply);
                break;
            case Verb.Defaults:
                Failures.Check(_picture.RestoreDefaults(), core, Defaults, reply);
                break;
            case Verb.Temp:
                ReportTemperature(_picture.ReadSensorTemperature(out int sensor), sensor, core, Temp, reply);
                break;
            case Verb.Spot when ReadPixel(core, words, 1, reply, out int x, out int y):
                ReportTemperature(_picture.MeasureSpot(x, y, out int spot), spot, core, Spot, reply);
                break;
            case Verb.Range:
                MeasureRange(core, words, reply);
                break;
        }
    }

    private static Features FeatureOf(Verb verb) => verb switch
    {
        Verb.Ffc => Features.Ffc,
        Verb.Temp => Features.SensorTemperature,
        Verb.Save => Features.Save,
        Verb.Defaults => Features.Defaults,
        _ => Features.SceneTemperature,
    };

    private static string NameOf(Verb verb) => verb switch
    {
        Verb.Ffc => Ffc,
        Verb.Temp => Temp,
        Verb.Save => Save,
        Verb.Defaults => Defaults,
        Verb.Spot => Spot,
        _ => Range,
    };

    private static void ReportTemperature(Status status, int centiCelsius, ThermalCore core, string name, Reply reply)
    {
        if (Failures.Check(status, core, name, reply))
        {
            reply.Number(name, centiCelsius, 2);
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
        if (words.Count == 1)
        {
            ReportRange(_picture.MeasureFrame(), core, reply);
        }
        else if (words.Count != 5)
        {
            _commands.RefuseUsage(Verb.Range, reply);
        }
        else if (ReadPixel(core, words, 1, reply, out int x1, out int y1)
            && ReadPixel(core, words, 3, reply, out int x2, out int y2))
        {
            ReportRange(_picture.MeasureBox(x1, y1, x2, y2), core, reply);
        }
    }

    private void ReportRange(Status status, ThermalCore core, Reply reply)
    {
        if (Failures.Check(status, core, Range, reply))
        {
            _picture.Scene.Report(reply);
        }
    }
}
