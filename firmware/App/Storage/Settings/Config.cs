using ThermalBridge.App.Text;

namespace ThermalBridge.App.Storage;

/// <summary>The bridge's own settings, as they are in memory.</summary>
internal sealed class Config
{
    /// <summary>The value of a key that is left open.</summary>
    public const int Unset = -1;

    private static readonly string Keep = "keep";
    private static readonly string Auto = "auto";
    private static readonly string None = "none";

    private readonly OptionTable _keys;
    private readonly TextPool _texts = new();

    public Config(OptionTable keys)
    {
        _keys = keys;
        Table = keys.Rows;
    }

    /// <summary>A row for each key.</summary>
    public CommandTable Table { get; }

    /// <summary>For the drivers, which read their own keys from it.</summary>
    public OptionTable Options => _keys;

    public int Count => _keys.Count;

    /// <summary>
    /// Whether the console has been called back, until "host" is next set. The key keeps its value meanwhile,
    /// so that "config save" can store "mavlink" and does not undo it by accident.
    /// </summary>
    public bool IsHostEscaped { get; private set; }

    /// <summary>Holds every text, at <see cref="TextOffset"/>, until a text is next set.</summary>
    public byte[] Texts => _texts.Bytes;

    /// <summary>A key's number, or its text's length.</summary>
    public int this[ConfigKey key]
    {
        get => _keys[(int)key];
        set
        {
            _keys[(int)key] = value;
            if (key == ConfigKey.Host)
            {
                IsHostEscaped = false;
            }
        }
    }

    public static ConfigKey KeyOf(Setting setting) => (ConfigKey)setting;

    /// <summary>Whether a key is one of the neutral settings, and so is that <see cref="Setting"/> by a cast.</summary>
    public static bool IsSetting(ConfigKey key) => key < ConfigKey.ReticleX;

    public void EscapeToConsole() => IsHostEscaped = true;

    /// <summary>The keys in the order of a listing: the vendors' come before the controls'.</summary>
    public ConfigKey KeyAt(int position)
    {
        const int Controls = (int)ConfigKey.TriggerEdge;
        int vendorKeys = Count - (int)ConfigKey.FirstVendorKey;
        if (position < Controls)
        {
            return (ConfigKey)position;
        }

        return position < Controls + vendorKeys
            ? ConfigKey.FirstVendorKey + (position - Controls)
            : (ConfigKey)(position - vendorKeys);
    }

    public bool IsSet(ConfigKey key) => _keys[(int)key] != Unset;

    public bool Has(ConfigKey key, Traits traits) => Table.Has((int)key, traits);

    public bool IsText(ConfigKey key) => Table.Kind(Table.FirstArgument((int)key)) == ArgumentKind.Text;

    public string NameOf(ConfigKey key) => Table.Name((int)key);

    public NameList? ValueNames(ConfigKey key) => Table.ValueNames((int)key);

    /// <summary>The word that leaves a key open, or null if it must have a value.</summary>
    public string? UnsetWord(ConfigKey key) =>
        (Table.TraitsOf((int)key) & (KeyTraits.MayKeep | KeyTraits.MayBeAuto | KeyTraits.MayBeNone)) switch
        {
            KeyTraits.MayKeep => Keep,
            KeyTraits.MayBeAuto => Auto,
            KeyTraits.MayBeNone => None,
            _ => null,
        };

    public int TextOffset(ConfigKey key) => _texts.OffsetOf(key);

    public void SetText(ConfigKey key, byte[] text, int length)
    {
        _texts.Put(key, text, 0, length);
        _keys[(int)key] = length;
    }

    /// <summary>Splits a key's text into words. A key that is left open gives none.</summary>
    public void LoadText(ConfigKey key, Words words) => words.Load(Texts, TextOffset(key), IsSet(key) ? this[key] : 0);

    public bool HaveSameText(ConfigKey first, ConfigKey second)
    {
        int length = this[first];
        int firstOffset = TextOffset(first);
        int secondOffset = TextOffset(second);
        bool isSame = length == this[second];
        for (int index = 0; isSame && index < length; index++)
        {
            isSame = Texts[firstOffset + index] == Texts[secondOffset + index];
        }

        return isSame;
    }

    /// <summary>Adds a key's value: for a file as it would be typed, for a reply with quotes as needed.</summary>
    public TextBuffer AddValue(ConfigKey key, TextBuffer text, bool isForReply)
    {
        int value = this[key];
        if (value == Unset && UnsetWord(key) is string word)
        {
            return text.Add(word);
        }

        if (IsText(key))
        {
            return isForReply ? text.AddValue(Texts, TextOffset(key), value) : text.Add(Texts, TextOffset(key), value);
        }

        return Has(key, KeyTraits.Hundredths) ? text.AddFactor(value) : text.AddChoice(ValueNames(key), value);
    }
}
