namespace ThermalBridge.App;

/// <summary>The picture settings that mean the same on every core.</summary>
internal sealed class PictureCommands : ICommandHandler
{
    private static readonly string OrSteps = "|next|prev or a number ";

    private readonly NameList _paletteSteps = new("prev|next|previous=0");
    private readonly NameList _zoomSteps = new("out|in");
    private readonly NameList _levelSteps = new("down|up");
    private readonly Dispatcher _dispatcher;
    private readonly CoreSlot _slot;
    private readonly Config _config;

    public PictureCommands(Services services)
    {
        Dispatcher dispatcher = _dispatcher = services.Dispatcher;
        _slot = services.Core;
        _config = services.Config;
        dispatcher.Add(this, Verb.Palette, 0, 1, "palette [NAME|NUMBER|next|prev]: colours, such as white-hot or black-hot; a setting without a value is read");
        dispatcher.Add(this, Verb.Zoom, 0, 1, "zoom [FACTOR|in|out]: digital zoom, such as 2.5");
        dispatcher.Add(this, Verb.Brightness, 0, 1, "brightness [0..100|up|down]: picture brightness");
        dispatcher.Add(this, Verb.Contrast, 0, 1, "contrast [0..100|up|down]: picture contrast");
        dispatcher.Add(this, Verb.Detail, 0, 1, "detail [0..100|up|down]: detail enhancement");
        dispatcher.Add(this, Verb.Denoise, 0, 1, "denoise [0..100|up|down]: noise reduction");
        dispatcher.Add(this, Verb.Flip, 0, 1, "flip [none|h|v|hv]: h swaps left and right, v top and bottom");
        dispatcher.Add(this, Verb.AutoFfc, 0, 1, "autoffc [on|off]: automatic flat-field correction");
        dispatcher.Add(this, Verb.Reticle, 0, 2, "reticle [on|off|X Y]: show, hide or place the crosshair");
    }

    public void Run(Verb verb, Words words, Reply reply)
    {
        if (verb == Verb.Reticle)
        {
            Reticle(words, reply);
        }
        else
        {
            Change((Setting)verb, words, reply);
        }
    }

    private void Change(Setting setting, Words words, Reply reply)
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
            if (_slot.ConcludeRead(core.Get(setting, out value), name, reply))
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
            Change(Setting.Reticle, words, reply);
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
            _dispatcher.RefuseUsage(Verb.Reticle);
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
