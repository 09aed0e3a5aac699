namespace ThermalBridge;

/// <summary>The firmware's settings keys with their values. A vendor adds the keys for what no probe can settle.</summary>
internal sealed class OptionTable
{
    /// <summary>A change of this key takes effect by <see cref="Device.BringUp"/>.</summary>
    public const Traits BringsUp = Traits.Vendor;

    private readonly int[] _values;

    public OptionTable(int capacity)
    {
        _values = new int[capacity];
        Rows = new CommandTable(capacity, 0);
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
        _values[key] = defaultValue;
        return Rows.Add(key, name, 0, Traits.GetSet | traits, summary);
    }
}
