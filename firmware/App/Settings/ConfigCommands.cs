namespace ThermalBridge.App;

/// <summary>config, bind and press: showing, changing and saving the bridge's own settings.</summary>
internal sealed class ConfigCommands : ICommandHandler
{
    private static readonly string PressName = "press";
    private static readonly string ButtonName = "button";
    private static readonly string NotSaved = "cannot write settings to %; the earlier ones are kept";
    private static readonly string NoInversion = "way to invert its core UART";
    private static readonly string Unbound = "nothing is bound to %; see 'help bind'";
    private static readonly string NoLoop = "a binding must be a command other than press";
    private static readonly string KeysKey = "keys";

    private readonly Services _services;
    private readonly Config _config;
    private readonly ConfigReader _reader;
    private readonly SettingsFile? _file;

    public ConfigCommands(Services services, ConfigReader reader, SettingsFile? file)
    {
        _services = services;
        _config = services.Config;
        _reader = reader;
        _file = file;
        Dispatcher dispatcher = services.Dispatcher;
        dispatcher.Add(this, Verb.Bind, 2, Dispatcher.Any, "bind N short|long|hold [COMMAND|none]: what a press of button 1..4 does");
        dispatcher.Add(this, Verb.Press, 1, 2, "press N [short|long|hold]: do what that press does");
        dispatcher.Add(this, Verb.Config, 0, Dispatcher.Any, "config [KEY [VALUE]] [save]: list, show, change or store the bridge's own settings");
    }

    public void Run(Verb verb, Words words, Reply reply)
    {
        if (verb == Verb.Config)
        {
            Configure(words, reply);
        }
        else if (ReadPress(words, reply, out ConfigKey key))
        {
            if (verb == Verb.Bind)
            {
                ShowOrChange(key, words, 3, reply);
            }
            else
            {
                Press(key, words, reply);
            }
        }
    }

    /// <summary>Inverts the core's UART, or fails the reply.</summary>
    public bool Invert(bool isInverted, Reply reply)
    {
        bool isDone = _services.Board.CoreUart is IInvertible uart ? uart.TrySetInverted(isInverted) : !isInverted;
        if (!isDone)
        {
            Failures.Lack(_services.Board.Name, NoInversion, reply);
        }

        return isDone;
    }

    private static bool ReadPress(Words words, Reply reply, out ConfigKey key)
    {
        int press = 0;
        bool isValid = ArgumentReader.Number(words, 1, ButtonName, 1, Button.MaxCount, reply, out int button)
            && (words.Count == 2 || ArgumentReader.Name(words, 2, PressName, Button.PressNames, reply, out press));
        key = ConfigKey.Button1Short + ((button - 1) * Button.PressKinds) + press;
        return isValid;
    }

    private void Press(ConfigKey key, Words words, Reply reply)
    {
        if (!_config.IsSet(key))
        {
            reply.Fail(ErrorCode.Unsupported, Unbound).With(_config.Table.Name((int)key));
            return;
        }

        words.Load(_config.Texts, Config.TextOffset(key), _config[key]);
        if (IsRunnable(words, reply))
        {
            _services.Dispatcher.Run(words);
        }
    }

    private void Configure(Words words, Reply reply)
    {
        if (words.Count == 1)
        {
            List(reply);
        }
        else if (words.Count == 2 && words.Is(1, CoreCommands.NameOf(Verb.Save)))
        {
            Save(reply);
        }
        else if (_reader.ReadKey(words, 1, reply, out ConfigKey key))
        {
            // After a change of "host" there is no console on which to save it. A binding may end in a "save" of its own.
            bool maySave = key < ConfigKey.Trigger || (words.Count > 3 && _services.Dispatcher.Find(words, words.Count - 2) is not (Verb.Config or Verb.Do or Verb.Help));
            bool saves = maySave && words.TakeLast(CoreCommands.NameOf(Verb.Save));
            ShowOrChange(key, words, 2, reply);
            if (saves && !reply.HasFailed)
            {
                Save(reply);
            }
        }
    }

    private void List(Reply reply)
    {
        for (ConfigKey key = 0; key < ConfigKey.Count; key++)
        {
            TextBuffer line = reply.Detail().Add(_config.Table.Name((int)key)).Add('=');
            _config.AddValue(key, line, true).Add(' ').Add(' ').Add('#').Add(' ').Add(_config.Table.Summary((int)key));
        }

        reply.Number(KeysKey, (int)ConfigKey.Count);
    }

    private void Save(Reply reply)
    {
        if (_file == null)
        {
            Failures.NoStorage(_services.Board, reply);
        }
        else if (!_file.Save())
        {
            reply.Fail(ErrorCode.Storage, NotSaved).AddValue(_services.Board.Settings!.Name).Resume();
        }
        else
        {
            _services.HasDamagedSettings = false;
        }
    }

    private void ShowOrChange(ConfigKey key, Words words, int valueWord, Reply reply)
    {
        if (words.Count > valueWord)
        {
            if (!_reader.ReadValue(key, words, valueWord, reply) || !Admit(key, words, valueWord, reply))
            {
                return;
            }

            _reader.Store(key);
            Apply(key);
        }

        _config.AddValue(key, reply.Field(_config.Table.Name((int)key)), true);
    }

    /// <summary>Does the part of a change that can fail, before the value is stored.</summary>
    private bool Admit(ConfigKey key, Words words, int valueWord, Reply reply)
    {
        int value = _reader.Value;
        ThermalCore? core = _services.Core.Core;
        if (value == Config.Unset)
        {
            return true;
        }

        if (key >= ConfigKey.Trigger)
        {
            // The line that asked is no longer needed.
            words.Load(_reader.Text, 0, value);
            return IsRunnable(words, reply);
        }

        if (key == ConfigKey.Palette && core != null && !Picture.TryPalette(core, _reader.Text, 0, value, out _))
        {
            ArgumentReader.RefuseName(words, valueWord, core.Name, reply).AddNames(core.PaletteNames);
            return false;
        }

        // What the core in use cannot take is refused now, and not only when it is restored.
        if (key <= ConfigKey.Reticle && core != null && !core.Supports((Setting)key))
        {
            Failures.Lack(core.Name, _config.Table.Name((int)key), reply);
            return false;
        }

        ExternalSync? sync = core?.Sync;
        return key switch
        {
            ConfigKey.Zoom when core != null => IsWithin(key, core.Minimum(Setting.Zoom), core.Maximum(Setting.Zoom), words, reply),
            ConfigKey.SyncHz when sync != null && value != 0 => IsWithin(key, sync.MinimumRateHz, sync.MaximumRateHz, words, reply),
            ConfigKey.Core => _services.Core.Select(value, reply),
            ConfigKey.Camera => _services.Camera.Select(value, reply),
            ConfigKey.CoreInvert => Invert(value != 0, reply),
            _ => true,
        };
    }

    private bool IsWithin(ConfigKey key, int minimum, int maximum, Words words, Reply reply) =>
        ArgumentReader.Number(words, 2, _config.Table.Name((int)key), minimum, maximum, reply, out _, key == ConfigKey.Zoom);

    /// <summary>Tells whoever keeps a copy. The other keys are read afresh each time.</summary>
    private void Apply(ConfigKey key)
    {
        if (key <= ConfigKey.SyncHz)
        {
            _services.Core.Request(key);
            _services.Core.Prepare();
        }
        else if (key > ConfigKey.Core && key < ConfigKey.Camera)
        {
            _services.Core.Reconfigure(key == ConfigKey.CoreBaud);
        }
        else if (key > ConfigKey.Camera && key <= ConfigKey.Motion)
        {
            _services.Camera.Reconfigure();
        }
    }

    private bool IsRunnable(Words binding, Reply reply)
    {
        if (binding.Count == 0 || binding.Is(0, PressName))
        {
            reply.Fail(ErrorCode.Syntax, NoLoop);
            return false;
        }

        return _services.Dispatcher.Check(binding) != Verb.None;
    }
}
