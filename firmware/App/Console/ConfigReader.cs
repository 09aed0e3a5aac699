using ThermalBridge.App.Storage;
using ThermalBridge.App.Text;

namespace ThermalBridge.App.Console;

/// <summary>Reads "KEY VALUE" from words, for the console and for stored settings alike. On false the reply says why.</summary>
internal sealed class ConfigReader
{
    private static readonly string Owner = "config";
    private static readonly string OneValue = "% takes one value";
    private static readonly string NotWebAddress = "% must start with http:// or https://";
    private static readonly string WebScheme = "https://";

    private readonly Config _config;

    /// <param name="config">Takes the values.</param>
    /// <param name="text">Room for the longest text. Others may use it between two commands.</param>
    public ConfigReader(Config config, byte[] text)
    {
        _config = config;
        Text = text;
    }

    /// <summary>The text just read.</summary>
    public byte[] Text { get; }

    public bool ReadKey(Words words, int word, Reply reply, out ConfigKey key)
    {
        for (key = 0; (int)key < _config.Count; key++)
        {
            if (words.Is(word, _config.NameOf(key)))
            {
                return true;
            }
        }

        TextBuffer message = ArgumentReader.RefuseName(words, word, Owner, reply);
        for (int position = 0; position < _config.Count; position++)
        {
            (position == 0 ? message : message.Add(' ')).Add(_config.NameOf(_config.KeyAt(position)));
        }

        return false;
    }

    /// <summary>Reads a value without storing it: a number, the length of a text, or <see cref="Config.Unset"/>.</summary>
    public bool ReadValue(ConfigKey key, Words words, int word, Reply reply, out int value)
    {
        CommandTable table = _config.Table;
        int argument = table.FirstArgument((int)key);
        string name = _config.NameOf(key);
        bool isOneWord = words.Count == word + 1;
        value = Config.Unset;
        if (words.Count <= word || (!isOneWord && !_config.Has(key, KeyTraits.Command)))
        {
            reply.Fail(ErrorCode.Syntax, OneValue).With(name);
            return false;
        }

        if (isOneWord && _config.UnsetWord(key) is string unsetWord && words.Is(word, unsetWord))
        {
            return true;
        }

        if (_config.IsText(key))
        {
            return ReadText(key, words, word, table.Maximum(argument), reply, out value);
        }

        if (table.Choices(argument) is NameList names)
        {
            return ArgumentReader.Name(words, word, name, names, reply, out value);
        }

        bool isOff = key == ConfigKey.IntervalSeconds && words.TryName(word, NameList.OffOn, out value) && value == 0;
        bool isFactor = _config.Has(key, KeyTraits.Hundredths);
        bool isValid = isOff || ArgumentReader.Number(
            words, word, name, table.Minimum(argument), table.Maximum(argument), reply, out value, isFactor);

        // A temperature of -0.01 would pass for a key that is left open.
        value = value == Config.Unset ? 0 : value;
        return isValid;
    }

    /// <summary>Stores the value just read.</summary>
    public void Store(ConfigKey key, int value)
    {
        if (_config.IsText(key) && value != Config.Unset)
        {
            _config.SetText(key, Text, value);
        }
        else
        {
            _config[key] = value;
        }
    }

    private static bool IsWebAddress(byte[] text, int length)
    {
        int at = 0;
        for (int index = 0; index < WebScheme.Length; index++)
        {
            if (at < length && text[at] == WebScheme[index])
            {
                at++;
            }
            else if (WebScheme[index] != 's')
            {
                return false;
            }
        }

        return at < length;
    }

    private bool ReadText(ConfigKey key, Words words, int word, int mostBytes, Reply reply, out int length)
    {
        byte[] text = Text;
        if (!ArgumentReader.Text(words, word, _config.NameOf(key), 1, mostBytes, text, reply, out length))
        {
            return false;
        }

        if (key == ConfigKey.MavlinkUri && !IsWebAddress(text, length))
        {
            reply.Fail(ErrorCode.Syntax, NotWebAddress).With(_config.NameOf(key));
            return false;
        }

        for (int index = 0; key == ConfigKey.Palette && index < length; index++)
        {
            text[index] = (byte)Words.ToLower(text[index]);
        }

        return true;
    }
}
