namespace ThermalBridge;

/// <summary>The firmware's settings keys with their values. A vendor adds the keys for what no probe can settle.</summary>
internal sealed class OptionTable
{
    /// <summary>Marks a key whose change takes effect by <see cref="Device.BringUp"/>.</summary>
    public const Traits BringsUp = Traits.Vendor;

    private readonly int[] _values;

    /// <param name="capacity">How many keys there can be.</param>
    /// <param name="ownKeys">How many of them, from 0, are the firmware's own.</param>
    public OptionTable(int capacity, int ownKeys = 0)
    {
        Count = ownKeys;
        _values = new int[capacity];
        Rows = CommandTable.ForKeys(capacity);
    }

    /// <summary>A row for each key, with its name, summary and limits.</summary>
    public CommandTable Rows { get; }

    public int Count { get; private set; }

    public int this[int key]
    {
        get => _values[key];
        set => _values[key] = value;
    }

    /// <summary>Adds a key. Describe its value through the result.</summary>
    [StartUp]
    public CommandTable Add(out int key, string name, int defaultValue, string summary, Traits traits = Traits.None)
    {
        key = Count++;
        return Put(key, name, defaultValue, summary, traits);
    }

    /// <summary>The same for one of the firmware's own keys.</summary>
    [StartUp]
    public CommandTable Put(int key, string name, int defaultValue, string summary, Traits traits)
    {
        _values[key] = defaultValue;
        return Rows.AddKey(key, name, Traits.GetSet | traits, summary);
    }
}
