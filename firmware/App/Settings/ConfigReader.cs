namespace ThermalBridge.App;

/// <summary>Reads "KEY VALUE" from words, for the console and for stored settings alike. On false the reply says why.</summary>
internal sealed class ConfigReader
{
    private static readonly string Owner = "config";
    private static readonly string OneValue = "% takes one value";

    private readonly Config _config;
    private readonly byte[] _text = new byte[Config.BindingBytes];

    /// <summary>The number just read, the length of the text just read, or <see cref="Config.Unset"/>.</summary>
    public int Value;

    public ConfigReader(Config config) => _config = config;

    public byte[] Text => _text;

    public bool ReadKey(Words words, int word, Reply reply, out ConfigKey key)
    {
        int row = RowHelp.Find(_config.Table, words, word);
        key = (ConfigKey)row;
        if (row == RowHelp.NoRow)
        {
            RowHelp.AddNames(_config.Table, Traits.Set, ArgumentReader.RefuseName(words, word, Owner, reply));
        }

        return row != RowHelp.NoRow;
    }

    /// <summary>Reads a value without storing it.</summary>
    public bool ReadValue(ConfigKey key, Words words, int word, Reply reply)
    {
        CommandTable table = _config.Table;
        int row = (int)key;
        int argument = table.FirstArgument(row);
        string name = table.Name(row);
        NameList? names = table.Choices(argument);
        int value = Config.Unset;
        if (words.Count <= word || (words.Count > word + 1 && key < ConfigKey.Trigger))
        {
            reply.Fail(ErrorCode.Syntax, OneValue).With(name);
        }
        else if (words.Count == word + 1 && words.TryName(word, _config.UnsetWords, out int unsetWord) && unsetWord == table.Opcode(row))
        {
            value = Config.Unset;
        }
        else if (Config.IsText(key))
        {
            ArgumentReader.Rest(words, word, false, name, 1, table.Maximum(argument), _text, reply, out value);
        }
        else if (names != null)
        {
            ArgumentReader.Name(words, word, name, names, reply, out value);
        }
        else if (key == ConfigKey.IntervalSeconds && words.TryName(word, NameList.OffOn, out int isOn) && isOn == 0)
        {
            value = 0;
        }
        else
        {
            ArgumentReader.Number(words, word, name, table.Minimum(argument), table.Maximum(argument), reply, out value, key == ConfigKey.Zoom);
        }

        for (int index = 0; key == ConfigKey.Palette && index < value && !reply.HasFailed; index++)
        {
            _text[index] += (byte)(_text[index] >= 'A' && _text[index] <= 'Z' ? 'a' - 'A' : 0);
        }

        Value = value;
        return !reply.HasFailed;
    }

    /// <summary>Stores the value just read.</summary>
    public void Store(ConfigKey key)
    {
        if (Config.IsText(key) && Value != Config.Unset)
        {
            _config.SetText(key, _text, Value);
        }
        else
        {
            _config[key] = Value;
        }
    }

    /// <summary>Stores one line of defaults or of a file. A bad line is told as an event and passed over.</summary>
    public void Load(Words words, Reply reply)
    {
        reply.Begin(Origin.Startup);
        if (words.Count > 0 && ReadKey(words, 0, reply, out ConfigKey key) && ReadValue(key, words, 1, reply))
        {
            Store(key);
        }

        reply.End();
    }

    [StartUp]
    public void Load(string lines, Words words, Reply reply)
    {
        var line = new TextBuffer(Words.MaxLineBytes);
        foreach (string text in lines.Split('\r', '\n'))
        {
            line.Clear().Add(text);
            words.Load(line.Bytes, 0, line.Length);
            Load(words, reply);
        }
    }
}
