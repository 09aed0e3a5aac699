namespace ThermalBridge.App;

/// <summary>Carries picture and sync settings between the bridge's settings and a core.</summary>
internal sealed class Picture
{
    private readonly Config _config;
    private readonly TextBuffer _paletteName = new(Config.PaletteBytes);

    public Picture(Config config) => _config = config;

    /// <summary>Reads a palette's lower-case name or number.</summary>
    public static bool TryPalette(ThermalCore core, byte[] text, int offset, int length, out int palette)
    {
        int entry = core.PaletteNames.FindName(text, offset, length);
        if (entry != NameList.None)
        {
            palette = core.PaletteNames.ValueOf(entry);
            return true;
        }

        return NumberParser.TryParse(text, offset, offset + length, false, out palette)
            && palette >= core.Minimum(Setting.Palette) && palette <= core.Maximum(Setting.Palette);
    }

    public void Store(Setting setting, int value, ThermalCore core)
    {
        if (setting == Setting.Palette)
        {
            // By name, which keeps its meaning on another vendor's core.
            _paletteName.Clear().AddChoice(core.PaletteNames, value);
            _config.SetText(ConfigKey.Palette, _paletteName.Bytes, _paletteName.Length);
        }
        else
        {
            _config[(ConfigKey)setting] = value;
        }
    }

    public void Clear()
    {
        for (ConfigKey key = ConfigKey.Palette; key <= ConfigKey.Sync; key++)
        {
            _config[key] = Config.Unset;
        }

        _config[ConfigKey.SyncHz] = 0;
    }

    public Status Apply(ConfigKey key, ThermalCore core)
    {
        int value = _config[key];
        if (value == Config.Unset)
        {
            return Status.Ok;
        }

        if (key == ConfigKey.Sync)
        {
            bool hasPulses = value != (int)SyncMode.Off && value != (int)SyncMode.Output;
            return core.Sync == null ? Status.Unsupported : core.Sync.Select((SyncMode)value, hasPulses ? _config[ConfigKey.SyncHz] : 0);
        }

        if (key == ConfigKey.ReticleX)
        {
            return _config.IsSet(ConfigKey.ReticleY) ? core.MoveReticle(value, _config[ConfigKey.ReticleY]) : Status.Ok;
        }

        if (key == ConfigKey.Palette && !TryPalette(core, _config.Texts, Config.TextOffset(key), value, out value))
        {
            return Status.Range;
        }

        // Some cores freeze under many writes, so what is right already is left alone.
        var setting = (Setting)key;
        Status status = core.Get(setting, out int current);
        return status == Status.Timeout || (status == Status.Ok && current == value) ? status : core.Set(setting, value, out _);
    }
}
