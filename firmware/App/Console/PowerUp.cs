using ThermalBridge.App.Payload;
using ThermalBridge.App.Storage;
using ThermalBridge.App.Text;

namespace ThermalBridge.App.Console;

/// <summary>
/// Reads the settings at power-up, and takes them into use. They are console lines, so the console reads them, and tells of one
/// that cannot be used as an event. Nothing needs this class afterwards.
/// </summary>
internal sealed class PowerUp
{
    private const string DefaultBindings =
        "button1-short palette next\nbutton1-long ffc\nbutton2-short zoom in\nbutton2-hold zoom in\n"
        + "button3-short zoom out\nbutton3-hold zoom out\nbutton4-short snap";

    private readonly Config _config;
    private readonly ConfigReader _reader;
    private readonly SettingsKeeper _keeper;
    private readonly Refusals _refusals;
    private readonly Reply _reply;
    private readonly Words _words;

    public PowerUp(Config config, ConfigReader reader, SettingsKeeper keeper, Refusals refusals, Reply reply, Words words)
    {
        _config = config;
        _reader = reader;
        _keeper = keeper;
        _refusals = refusals;
        _reply = reply;
        _words = words;
    }

    /// <summary>
    /// Each source outranks those before it: our bindings, the board's defaults, the stored file, the overrides.
    /// </summary>
    [StartUp]
    public void LoadSettings(Board board, string overrides, bool isButtonHeld)
    {
        LoadLines(DefaultBindings);
        LoadLines(board.Defaults);
        board.Host.EnsureBaudRate(_config[ConfigKey.HostBaud]);
        LoadResult result = _keeper.File == null || isButtonHeld ? LoadResult.Missing : LoadFile(_keeper.File);
        LoadLines(overrides);
        if (isButtonHeld)
        {
            // Also on a board whose own defaults choose MAVLink.
            _config[ConfigKey.Host] = ConfigKeys.ConsoleHost;
            TellDefaults("skipped");
        }
        else if (result is not (LoadResult.Sound or LoadResult.Missing))
        {
            _keeper.NoteDamagedFile();
            TellDefaults(result == LoadResult.Newer ? "too-new" : "damaged");
        }
    }

    /// <summary>Chooses the devices. What the board cannot do is told as an event, and left out.</summary>
    public void SelectDevices()
    {
        // The core goes first, and a camera that clashes with it is left out.
        int camera = _config[ConfigKey.Camera];
        _config[ConfigKey.Camera] = ConfigKeys.NoDevice;
        if (_config[ConfigKey.CoreInvert] != 0)
        {
            Admit(ConfigKey.CoreInvert, _config[ConfigKey.CoreInvert], 0);
        }

        Admit(ConfigKey.Core, _config[ConfigKey.Core], ConfigKeys.NoDevice);
        Admit(ConfigKey.Camera, camera, ConfigKeys.NoDevice);
    }

    private void Admit(ConfigKey key, int value, int fallback)
    {
        _reply.Begin(Origin.Startup);
        if (!_refusals.Check(_keeper.Admit(key, value), _keeper.SlotOf(key), _reply, value))
        {
            _config[key] = fallback;
        }

        _reply.End();
    }

    [StartUp]
    private void TellDefaults(string reason)
    {
        _reply.Begin(Origin.Startup);
        _reply.Event().Format("settings % using=defaults").With(reason);
        _reply.End();
    }

    [StartUp]
    private void LoadLines(string lines)
    {
        var line = new TextBuffer(Words.MaxLineBytes);
        foreach (string text in lines.Split('\r', '\n'))
        {
            line.Clear().Add(text);
            _words.Load(line.Bytes, 0, line.Length);
            LoadLine();
        }
    }

    [StartUp]
    private LoadResult LoadFile(SettingsFile file)
    {
        LoadResult result = file.BeginLoad(_words);
        if (result != LoadResult.Sound)
        {
            return result;
        }

        // The file holds all of the user's choices, so those among the board's defaults that it lacks were forgotten.
        _keeper.SlotOf(ConfigKey.Core).Forget();
        _keeper.SlotOf(ConfigKey.Camera).Forget();
        while (file.ReadLine(_words))
        {
            LoadLine();
        }

        return file.EndLoad();
    }

    [StartUp]
    private void LoadLine()
    {
        if (_words.Count == 0)
        {
            return;
        }

        _reply.Begin(Origin.Startup);
        if (_words.Is(0, ChoiceLines.Set) || _words.Is(0, ChoiceLines.Do))
        {
            LoadChoice();
        }
        else if (_reader.ReadKey(_words, 0, _reply, out ConfigKey key)
            && _reader.ReadValue(key, _words, 1, _reply, out int value))
        {
            _reader.Store(key, value);
            _keeper.Apply(key);
        }

        _reply.End();
    }

    /// <summary>Reads "set DRIVER NAME VALUE...". The driver checks the values' limits when it restores them.</summary>
    [StartUp]
    private void LoadChoice()
    {
        const int FirstValueWord = 3;
        DeviceSlot? slot = _words.Count < FirstValueWord ? null : OwnDriver();
        Device? owner = slot?.Owner;
        int row = owner == null ? RowHelp.NoRow : RowHelp.Find(owner.Commands, _words, 2);
        bool isValid = row != RowHelp.NoRow && WantedState.IsLasting(owner!.Commands, row)
            && _words.Count == FirstValueWord + owner.Commands.ArgumentCount(row);
        int[] values = new int[Arguments.MaxCount];
        for (int word = FirstValueWord; isValid && word < _words.Count; word++)
        {
            int index = word - FirstValueWord;
            NameList? names = owner!.Commands.Choices(owner.Commands.FirstArgument(row) + index);
            isValid = (names != null && _words.TryName(word, names, out values[index]))
                || _words.TryNumber(word, false, out values[index]);
        }

        if (isValid)
        {
            slot!.Load(row, values);
        }
        else
        {
            TextBuffer message = _reply.Fail(ErrorCode.Unknown, "the stored choice % is not understood");
            _words.Quote(Numbers.Min(2, _words.Count - 1), message).Resume();
        }
    }

    [StartUp]
    private DeviceSlot? OwnDriver()
    {
        ConfigKey key = ConfigKey.Camera;
        if (!_words.TryName(1, _config.ValueNames(key)!, out int value) || value == ConfigKeys.NoDevice)
        {
            key = ConfigKey.Core;
            if (!_words.TryName(1, _config.ValueNames(key)!, out value) || value < ConfigKeys.FirstCore)
            {
                return null;
            }
        }

        DeviceSlot slot = _keeper.SlotOf(key);
        return _refusals.Check(slot.Own(value), slot, _reply, value) ? slot : null;
    }
}
