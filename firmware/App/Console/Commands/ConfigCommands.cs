using ThermalBridge.App.Payload;
using ThermalBridge.App.Storage;
using ThermalBridge.App.Text;

namespace ThermalBridge.App.Console;

/// <summary>config, bind and press: showing, changing and saving the bridge's own settings.</summary>
internal sealed class ConfigCommands
{
    private static readonly string PressName = "press";
    private static readonly string ButtonName = "button";
    private static readonly string Unbound = "nothing is bound to %; see 'help bind'";
    private static readonly string NoLoop = "a binding must be a command other than press";
    private static readonly string Comment = "  # ";
    private static readonly string KeysKey = "keys";

    private readonly Config _config;
    private readonly ConfigReader _reader;
    private readonly SettingsKeeper _keeper;
    private readonly CoreSlot _core;
    private readonly ConsoleSession _session;
    private readonly CommandList _commands;
    private readonly Refusals _refusals;

    public ConfigCommands(
        Config config,
        ConfigReader reader,
        SettingsKeeper keeper,
        CoreSlot core,
        ConsoleSession session,
        CommandList commands,
        Refusals refusals)
    {
        _config = config;
        _reader = reader;
        _keeper = keeper;
        _core = core;
        _session = session;
        _commands = commands;
        _refusals = refusals;
    }

    public void Configure(Words words, Reply reply)
    {
        if (words.Count == 1)
        {
            List(reply);
        }
        else if (words.Count == 2 && words.Is(1, CoreCommands.Save))
        {
            _refusals.Check(_keeper.Save(), reply);
        }
        else if (_reader.ReadKey(words, 1, reply, out ConfigKey key))
        {
            // After a change of "host" there is no console on which to save it.
            bool saves = !MayEndInSave(key, words) && words.TakeLast(CoreCommands.Save);
            ShowOrChange(key, words, 2, reply);
            if (saves && !reply.HasFailed)
            {
                _refusals.Check(_keeper.Save(), reply);
            }
        }
    }

    public void Bind(Words words, Reply reply)
    {
        if (ReadPress(words, reply, out ConfigKey key))
        {
            ShowOrChange(key, words, 3, reply);
        }
    }

    /// <summary>Replaces a "press" line by the command that is bound to that press. On false the reply says why.</summary>
    public bool LoadBinding(Words words, Reply reply)
    {
        if (!ReadPress(words, reply, out ConfigKey key))
        {
            return false;
        }

        if (!_config.IsSet(key))
        {
            reply.Fail(ErrorCode.Unsupported, Unbound).With(_config.NameOf(key));
            return false;
        }

        _config.LoadText(key, words);
        return IsRunnable(words, reply);
    }

    private static bool ReadPress(Words words, Reply reply, out ConfigKey key)
    {
        int press = (int)Press.Short;
        bool isValid = ArgumentReader.Number(words, 1, ButtonName, 1, Bindings.Buttons, reply, out int button)
            && (words.Count == 2 || ArgumentReader.Name(words, 2, PressName, Bindings.PressNames, reply, out press));
        key = Bindings.KeyOf(button - 1, (Press)press);
        return isValid;
    }

    /// <summary>Whether a last word "save" would belong to the command that is being bound.</summary>
    private bool MayEndInSave(ConfigKey key, Words words) => _config.Has(key, KeyTraits.Command)
        && (words.Count <= 3 || _commands.Find(words, words.Count - 2) is Verb.Config or Verb.Do or Verb.Help);

    private void List(Reply reply)
    {
        for (int position = 0; position < _config.Count; position++)
        {
            ConfigKey key = _config.KeyAt(position);
            TextBuffer line = reply.Detail().Add(_config.NameOf(key)).Add('=');
            _config.AddValue(key, line, true).Add(Comment).Add(_session.SummaryOf(key));
        }

        reply.Number(KeysKey, _config.Count);
    }

    private void ShowOrChange(ConfigKey key, Words words, int valueWord, Reply reply)
    {
        if (words.Count > valueWord)
        {
            if (!_reader.ReadValue(key, words, valueWord, reply, out int value) || !Admit(key, value, words, reply))
            {
                return;
            }

            _reader.Store(key, value);
            _keeper.Apply(key);
        }

        _config.AddValue(key, reply.Field(_config.NameOf(key)), true);
    }

    /// <summary>Does the part of a change that can fail, before the value is stored.</summary>
    private bool Admit(ConfigKey key, int value, Words words, Reply reply)
    {
        if (value == Config.Unset)
        {
            return true;
        }

        if (_config.Has(key, KeyTraits.Command))
        {
            // The line that asked is no longer needed.
            words.Load(_reader.Text, 0, value);
            return IsRunnable(words, reply);
        }

        // What the core in use cannot take is refused now, and not only when it is restored.
        if (PictureKeys.Includes(key))
        {
            return _core.Core == null || Suits(_core.Core, key, value, words, reply);
        }

        if (key == ConfigKey.AlarmAbove && _core.Core is ThermalCore core && !CoreCommands.IsSupported(Verb.Range, core))
        {
            Failures.Lack(core.Name, _config.NameOf(key), reply);
            return false;
        }

        return _refusals.Check(_keeper.Admit(key, value), _keeper.SlotOf(key), reply, value);
    }

    private bool Suits(ThermalCore core, ConfigKey key, int value, Words words, Reply reply)
    {
        if (key == ConfigKey.Palette && !PictureKeys.TryPalette(core, _reader.Text, 0, value, out _))
        {
            ArgumentReader.RefuseName(words, 2, core.Name, reply).AddNames(core.PaletteNames);
            return false;
        }

        if (Config.IsSetting(key) && !core.Supports((Setting)key))
        {
            Failures.Lack(core.Name, _config.NameOf(key), reply);
            return false;
        }

        return key switch
        {
            ConfigKey.Zoom => IsWithin(key, core.Minimum(Setting.Zoom), core.Maximum(Setting.Zoom), words, reply),
            ConfigKey.SyncHz when value != 0 && core.Sync is ExternalSync sync =>
                IsWithin(key, sync.MinimumRateHz, sync.MaximumRateHz, words, reply),
            _ => true,
        };
    }

    private bool IsWithin(ConfigKey key, int minimum, int maximum, Words words, Reply reply) =>
        ArgumentReader.Number(words, 2, _config.NameOf(key), minimum, maximum, reply, out _, key == ConfigKey.Zoom);

    private bool IsRunnable(Words binding, Reply reply)
    {
        if (binding.Count == 0 || binding.Is(0, PressName))
        {
            reply.Fail(ErrorCode.Syntax, NoLoop);
            return false;
        }

        return _commands.Check(binding, reply) != Verb.None;
    }
}
