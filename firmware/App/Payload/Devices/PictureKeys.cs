using ThermalBridge.App.Storage;
using ThermalBridge.App.Text;

namespace ThermalBridge.App.Payload;

/// <summary>Keeps the picture and sync keys, which follow the user from core to core, in step with one core's choices.</summary>
internal sealed class PictureKeys
{
    private const int NoSuchPalette = -1;

    private readonly Config _config;
    private readonly WantedState _wanted;
    private readonly TextBuffer _paletteName = new(ConfigKeys.PaletteBytes);

    public PictureKeys(Config config, WantedState wanted)
    {
        _config = config;
        _wanted = wanted;
    }

    public static bool Includes(ConfigKey key) => key <= ConfigKey.SyncHz;

    /// <summary>The first key of a neutral choice.</summary>
    public static ConfigKey KeyOf(int choice) => choice switch
    {
        Choice.Sync => ConfigKey.Sync,
        Choice.ReticlePosition => ConfigKey.ReticleX,
        _ => Config.KeyOf(Choice.SettingOf(choice)),
    };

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

    /// <summary>Keeps a setting that the core has taken.</summary>
    public void Keep(ThermalCore core, Setting setting, int value)
    {
        if (setting == Setting.Palette)
        {
            // By name, which keeps its meaning on another vendor's core.
            _paletteName.Clear().AddChoice(core.PaletteNames, value);
            _config.SetText(ConfigKey.Palette, _paletteName.Bytes, _paletteName.Length);
        }
        else
        {
            _config[Config.KeyOf(setting)] = value;
        }

        _wanted.Put(core, Choice.Of(setting), ChoiceState.InForce, value);
    }

    public void KeepReticle(ThermalCore core, int x, int y)
    {
        _config[ConfigKey.ReticleX] = x;
        _config[ConfigKey.ReticleY] = y;
        _wanted.Put(core, Choice.ReticlePosition, ChoiceState.InForce, x, y);
    }

    public void KeepSync(ThermalCore core, SyncMode mode, int rateHz)
    {
        _config[ConfigKey.Sync] = (int)mode;
        _config[ConfigKey.SyncHz] = rateHz;
        _wanted.Put(core, Choice.Sync, ChoiceState.InForce, (int)mode, rateHz);
    }

    /// <summary>Makes a key's value a choice that is still to be put in force. A key that is left open is no choice.</summary>
    public void Request(ThermalCore core, ConfigKey key)
    {
        int choice = ChoiceOf(key);
        int value = _config[KeyOf(choice)];
        int second = 0;
        if (choice == Choice.ReticlePosition)
        {
            second = _config[ConfigKey.ReticleY];
        }
        else if (choice == Choice.Sync && (SyncMode)value is not (SyncMode.Off or SyncMode.Output))
        {
            second = _config[ConfigKey.SyncHz];
        }

        if (value == Config.Unset || second == Config.Unset)
        {
            _wanted.Remove(choice);
            return;
        }

        if (key == ConfigKey.Palette && !TryPalette(core, _config.Texts, _config.TextOffset(key), value, out value))
        {
            value = NoSuchPalette;
        }

        _wanted.Put(core, choice, ChoiceState.Pending, value, second);
    }

    public void RequestAll(ThermalCore core)
    {
        for (ConfigKey key = 0; Includes(key); key++)
        {
            Request(core, key);
        }
    }

    /// <summary>Leaves open each key whose choice a vendor's command has replaced.</summary>
    public void DropReplaced()
    {
        for (ConfigKey key = 0; Includes(key); key++)
        {
            int choice = ChoiceOf(key);
            bool wasChosen = _config.IsSet(KeyOf(choice)) && (key != ConfigKey.ReticleX || _config.IsSet(ConfigKey.ReticleY));
            if (key == KeyOf(choice) && wasChosen && !_wanted.Has(choice))
            {
                Drop(choice);
            }
        }
    }

    private static int ChoiceOf(ConfigKey key) => key switch
    {
        ConfigKey.Sync or ConfigKey.SyncHz => Choice.Sync,
        ConfigKey.ReticleX or ConfigKey.ReticleY => Choice.ReticlePosition,
        _ => Choice.Of((Setting)key),
    };

    private void Drop(int choice)
    {
        _config[KeyOf(choice)] = Config.Unset;
        if (choice == Choice.ReticlePosition)
        {
            _config[ConfigKey.ReticleY] = Config.Unset;
        }
        else if (choice == Choice.Sync)
        {
            _config[ConfigKey.SyncHz] = 0;
        }
    }
}
