using ThermalBridge.App.Payload;
using ThermalBridge.App.Storage;
using ThermalBridge.App.Text;

namespace ThermalBridge.App.Console;

/// <summary>The picture settings that mean the same on every core.</summary>
internal sealed class PictureCommands
{
    private static readonly string OrSteps = "|next|prev or a number ";

    private readonly NameList _paletteSteps = new("prev|next|previous=0");
    private readonly NameList _zoomSteps = new("out|in");
    private readonly NameList _levelSteps = new("down|up");
    private readonly Picture _picture;
    private readonly Config _config;
    private readonly CommandList _commands;
    private readonly Refusals _refusals;

    public PictureCommands(Picture picture, Config config, CommandList commands, Refusals refusals)
    {
        _picture = picture;
        _config = config;
        _commands = commands;
        _refusals = refusals;
    }

    public void Run(Setting setting, Words words, Reply reply)
    {
        ThermalCore? core = _refusals.AcquireCore(reply);
        if (core == null)
        {
            return;
        }

        string name = _config.NameOf(Config.KeyOf(setting));
        int arguments = words.Count - 1;
        if (!_picture.Supports(setting))
        {
            Failures.Lack(core.Name, name, reply);
        }
        else if (arguments == 0)
        {
            Show(core, setting, name, reply);
        }
        else if (arguments == 1)
        {
            Change(core, setting, name, words, reply);
        }
        else
        {
            MoveReticle(core, name, words, reply);
        }
    }

    private static void ReportPosition(int x, int y, Reply reply)
    {
        reply.Number(Keys.X, x);
        reply.Number(Keys.Y, y);
    }

    private void Show(ThermalCore core, Setting setting, string name, Reply reply)
    {
        if (Failures.CheckRead(_picture.Get(setting, out int value), core, name, reply))
        {
            Report(core, setting, value, reply.Field(name));
            Failures.NoteIfCached(core, reply);
        }

        if (setting == Setting.Reticle && !reply.HasFailed && core.ReadReticlePosition(out int x, out int y) == Status.Ok)
        {
            ReportPosition(x, y, reply);
        }
    }

    private void Change(ThermalCore core, Setting setting, string name, Words words, Reply reply)
    {
        Status status;
        int value;
        if (StepsOf(setting) is NameList steps && words.TryName(1, steps, out int isUp))
        {
            status = _picture.Step(setting, isUp != 0, out value);
        }
        else if (ReadValue(core, setting, name, words, reply, out value))
        {
            status = _picture.Set(setting, value, out value);
        }
        else
        {
            return;
        }

        if (Failures.Check(status, core, name, reply))
        {
            Report(core, setting, value, reply.Field(name));
        }
    }

    private void MoveReticle(ThermalCore core, string name, Words words, Reply reply)
    {
        // The driver knows the limits, which may depend on the video format.
        if (!words.TryNumber(1, false, out int x) || !words.TryNumber(2, false, out int y))
        {
            _commands.RefuseUsage(Verb.Reticle, reply);
        }
        else if (Failures.Check(_picture.MoveReticle(x, y), core, name, reply))
        {
            Report(core, Setting.Reticle, 1, reply.Field(name));
            ReportPosition(x, y, reply);
        }
    }

    private NameList? StepsOf(Setting setting) => setting switch
    {
        Setting.Palette => _paletteSteps,
        Setting.Zoom => _zoomSteps,
        _ => ThermalCore.IsLevel(setting) ? _levelSteps : null,
    };

    private bool ReadValue(ThermalCore core, Setting setting, string name, Words words, Reply reply, out int value)
    {
        if (setting == Setting.Palette && words.TryName(1, core.PaletteNames, out value))
        {
            return true;
        }

        int minimum = core.Minimum(setting);
        int maximum = core.Maximum(setting);
        if (setting == Setting.Palette && !words.TryNumber(1, false, out value))
        {
            ArgumentReader.RefuseName(words, 1, name, reply).AddNames(core.PaletteNames).Add(OrSteps).AddLimits(minimum, maximum);
            return false;
        }

        return _config.ValueNames(Config.KeyOf(setting)) is NameList names
            ? ArgumentReader.Name(words, 1, name, names, reply, out value)
            : ArgumentReader.Number(words, 1, name, minimum, maximum, reply, out value, setting == Setting.Zoom);
    }

    private void Report(ThermalCore core, Setting setting, int value, TextBuffer field)
    {
        if (setting == Setting.Zoom)
        {
            field.AddFactor(value);
        }
        else
        {
            field.AddChoice(setting == Setting.Palette ? core.PaletteNames : _config.ValueNames(Config.KeyOf(setting)), value);
        }
    }
}
