namespace ThermalBridge.App;

/// <summary>The picture settings that mean the same on every core.</summary>
internal sealed class PictureCommands
{
    private static readonly string OrSteps = "|next|prev or a number ";

    private readonly NameList _paletteSteps = new("prev|next|previous=0");
    private readonly NameList _zoomSteps = new("out|in");
    private readonly NameList _levelSteps = new("down|up");
    private readonly Dispatcher _dispatcher;
    private readonly CoreSlot _slot;
    private readonly Config _config;

    public PictureCommands(Dispatcher dispatcher, CoreSlot slot, Config config)
    {
        _dispatcher = dispatcher;
        _slot = slot;
        _config = config;
        dispatcher.Add("palette [NAME|NUMBER|next|prev]: colours, such as white-hot or black-hot; a setting without a value is read", 0, 1, (words, reply) => Run(Setting.Palette, words, reply));
        dispatcher.Add("zoom [FACTOR|in|out]: digital zoom, such as 2.5", 0, 1, (words, reply) => Run(Setting.Zoom, words, reply));
        CommandHandler level = Level;
        dispatcher.Add("brightness [0..100|up|down]: picture brightness", 0, 1, level);
        dispatcher.Add("contrast [0..100|up|down]: picture contrast", 0, 1, level);
        dispatcher.Add("detail [0..100|up|down]: detail enhancement", 0, 1, level);
        dispatcher.Add("denoise [0..100|up|down]: noise reduction", 0, 1, level);
        dispatcher.Add("flip [none|h|v|hv]: h swaps left and right, v top and bottom", 0, 1, (words, reply) => Run(Setting.Flip, words, reply));
        dispatcher.Add("autoffc [on|off]: automatic flat-field correction", 0, 1, (words, reply) => Run(Setting.AutoFfc, words, reply));
        dispatcher.Add("reticle [on|off|X Y]: show, hide or place the crosshair", 0, 2, Reticle);
    }

    private void Level(Words words, Reply reply)
    {
        Setting setting = Setting.Brightness;
        while (!words.Is(0, _config.NameOf(setting)))
        {
            setting++;
        }

        Run(setting, words, reply);
    }

    private void Run(Setting setting, Words words, Reply reply)
    {
        ThermalCore? core = Acquire(setting, reply);
        if (core == null)
        {
            return;
        }

        string name = _config.NameOf(setting);
        int value;
        if (words.Count == 1)
        {
            if (_slot.ConcludeRead(core.Get(setting, out value), name, reply, false))
            {
                Report(core, setting, value, reply);
                _slot.ReportIfCached(reply);
            }

            return;
        }

        NameList? steps = setting == Setting.Palette ? _paletteSteps : setting == Setting.Zoom ? _zoomSteps : ThermalCore.IsLevel(setting) ? _levelSteps : null;
        Status status;
        if (steps != null && words.TryName(1, steps, out int isUp))
        {
            status = _slot.Step(setting, isUp != 0, out value);
        }
        else if (ReadValue(core, setting, words, reply, out value))
        {
            status = _slot.Set(setting, value, out value);
        }
        else
        {
            return;
        }

        if (Failures.Check(status, core, name, reply))
        {
            Report(core, setting, value, reply);
        }
    }

    private void Reticle(Words words, Reply reply)
    {
        if (words.Count < 3)
        {
            Run(Setting.Reticle, words, reply);
            ThermalCore? shown = _slot.Core;
            if (words.Count == 1 && !reply.HasFailed && shown!.ReadReticlePosition(out int atX, out int atY) == Status.Ok)
            {
                ReportPosition(atX, atY, reply);
            }

            return;
        }

        ThermalCore? core = Acquire(Setting.Reticle, reply);
        if (core == null)
        {
            return;
        }

        // The driver knows the limits, which may depend on the video format.
        if (!words.TryNumber(1, false, out int x) || !words.TryNumber(2, false, out int y))
        {
            _dispatcher.RefuseUsage(words);
            return;
        }

        Status status = _slot.MoveReticle(x, y);
        if (Failures.Check(status == Status.Ok ? _slot.Set(Setting.Reticle, 1, out _) : status, core, _config.NameOf(Setting.Reticle), reply))
        {
            Report(core, Setting.Reticle, 1, reply);
            ReportPosition(x, y, reply);
        }
    }

    private static void ReportPosition(int x, int y, Reply reply)
    {
        reply.Number(Keys.X, x);
        reply.Number(Keys.Y, y);
    }

    private ThermalCore? Acquire(Setting setting, Reply reply)
    {
        ThermalCore? core = _slot.AcquireCore(reply);
        if (core == null || core.Supports(setting))
        {
            return core;
        }

        Failures.Lack(core.Name, _config.NameOf(setting), reply);
        return null;
    }

    private bool ReadValue(ThermalCore core, Setting setting, Words words, Reply reply, out int value)
    {
        string name = _config.NameOf(setting);
        if (setting == Setting.Palette)
        {
            if (words.TryName(1, core.PaletteNames, out value))
            {
                return true;
            }

            if (!words.TryNumber(1, false, out value))
            {
                ArgumentReader.RefuseName(words, 1, name, reply).AddNames(core.PaletteNames).Add(OrSteps).AddLimits(core.Minimum(setting), core.Maximum(setting));
                return false;
            }
        }

        NameList? names = _config.ValueNames(setting);
        return names != null
            ? ArgumentReader.Name(words, 1, name, names, reply, out value)
            : ArgumentReader.Number(words, 1, name, core.Minimum(setting), core.Maximum(setting), reply, out value, setting == Setting.Zoom);
    }

    private void Report(ThermalCore core, Setting setting, int value, Reply reply)
    {
        TextBuffer field = reply.Field(_config.NameOf(setting));
        if (setting == Setting.Zoom)
        {
            field.AddFactor(value);
        }
        else
        {
            field.AddChoice(setting == Setting.Palette ? core.PaletteNames : _config.ValueNames(setting), value);
        }
    }
}
