using System;

namespace ThermalBridge;

/// <summary>
/// Everything a device offers, a row per command. Dispatch, range checks, help and the reference pages follow from it.
/// A row's index is its value in the vendor's enum. Each column is an array: an object per row takes three times the heap.
/// </summary>
internal sealed class CommandTable
{
    /// <summary>
    /// The part of a device's state that all others need, such as its video. The other 15 bits are the vendor's.
    /// </summary>
    public const int Foundation = 0x8000;

    private readonly string[] _names;
    private readonly int[] _opcodes;
    private readonly ushort[] _timeoutsMs;
    private readonly ushort[] _traits;
    private readonly byte[] _firstArguments;
    private readonly byte[] _argumentCounts;
    private readonly ushort[] _parts;
    private readonly ushort[] _replacedParts;
    private readonly ushort[] _neededParts;
    private string[]? _summaries;
    private byte[] _kinds = new byte[0];
    private byte[] _labelIndexes = new byte[0];
    private int[] _minimums = new int[0];
    private int[] _maximums = new int[0];

    // Each argument name and list of choices once, since a slot costs a heap block. Null is for a row's one unnamed number.
    private object?[] _labels = new object[1];
    private int _defaultTimeoutMs;
    private int _lastRow;

    public CommandTable(int rowCount, int defaultTimeoutMs)
        : this(rowCount, rowCount, defaultTimeoutMs)
    {
    }

    private CommandTable(int rowCount, int deviceRowCount, int defaultTimeoutMs)
    {
        _names = new string[rowCount];
        _summaries = new string[rowCount];
        _traits = new ushort[rowCount];
        _firstArguments = new byte[rowCount];
        _argumentCounts = new byte[rowCount];
        _opcodes = new int[deviceRowCount];
        _timeoutsMs = new ushort[deviceRowCount];
        _parts = new ushort[deviceRowCount];
        _replacedParts = new ushort[deviceRowCount];
        _neededParts = new ushort[deviceRowCount];
        _defaultTimeoutMs = defaultTimeoutMs;
    }

    public int RowCount => _names.Length;

    public int SensorWidth { get; private set; }

    public int SensorHeight { get; private set; }

    /// <summary>A table of settings keys. They have no opcodes, timeouts or parts, which saves the heap those columns.</summary>
    [StartUp]
    public static CommandTable ForKeys(int rowCount) => new(rowCount, 0, 0);

    /// <summary>Gives the limits of pixel arguments.</summary>
    public CommandTable Sensor(int width, int height)
    {
        SensorWidth = width;
        SensorHeight = height;
        return this;
    }

    /// <summary>Takes <see cref="Traits.Unsupported"/> off a row that the device has turned out to have.</summary>
    public void Support(int row) => _traits[row] &= unchecked((ushort)~Traits.Unsupported);

    /// <summary>Sets the timeout of the rows that are added from now on.</summary>
    [StartUp]
    public void DefaultTimeout(int timeoutMs) => _defaultTimeoutMs = timeoutMs;

    /// <summary>Adds a row. The calls that follow describe its arguments, or a plain row's one value.</summary>
    [StartUp]
    public CommandTable Add(int row, string name, int opcode, Traits traits, string summary)
    {
        _opcodes[row] = opcode;
        _timeoutsMs[row] = (ushort)_defaultTimeoutMs;
        return AddKey(row, name, traits, summary);
    }

    /// <summary>The same in a table <see cref="ForKeys"/>.</summary>
    [StartUp]
    public CommandTable AddKey(int row, string name, Traits traits, string summary)
    {
        _lastRow = row;
        _names[row] = name;
        _summaries![row] = summary;
        _traits[row] = (ushort)traits;
        _firstArguments[row] = (byte)_kinds.Length;
        return this;
    }

    /// <summary>Up to 65 seconds.</summary>
    [StartUp]
    public CommandTable Timeout(int timeoutMs)
    {
        _timeoutsMs[_lastRow] = (ushort)timeoutMs;
        return this;
    }

    /// <summary>The row's value lies within these parts of the device's state, beside other rows' values.</summary>
    [StartUp]
    public CommandTable In(int parts)
    {
        _parts[_lastRow] |= (ushort)parts;
        return this;
    }

    /// <summary>The row overwrites these parts, and so voids every earlier choice in them.</summary>
    [StartUp]
    public CommandTable Replaces(int parts)
    {
        _replacedParts[_lastRow] |= (ushort)parts;
        return this;
    }

    /// <summary>The row is one of several ways to set these parts, of which the last one used counts.</summary>
    [StartUp]
    public CommandTable Writes(int parts) => In(parts).Replaces(parts);

    /// <summary>The choices in these parts must be in force before this one is restored.</summary>
    [StartUp]
    public CommandTable Needs(int parts)
    {
        _neededParts[_lastRow] |= (ushort)parts;
        return this;
    }

    [StartUp]
    public CommandTable Number(int minimum, int maximum, string? name = null) =>
        Argument(ArgumentKind.Number, name, minimum, maximum);

    /// <summary>A number from 0 to 255.</summary>
    [StartUp]
    public CommandTable Byte() => Number(0, byte.MaxValue);

    [StartUp]
    public CommandTable OffOn() => Choice(NameList.OffOn);

    [StartUp]
    public CommandTable Choice(NameList names)
    {
        int minimum = int.MaxValue;
        int maximum = 0;
        for (int entry = 0; entry != NameList.None; entry = names.Next(entry))
        {
            int value = names.ValueOf(entry);
            minimum = value < minimum ? value : minimum;
            maximum = value > maximum ? value : maximum;
        }

        return Argument(ArgumentKind.Choice, names, minimum, maximum);
    }

    [StartUp]
    public CommandTable Choice(string names) => Choice(new NameList(names));

    /// <summary>Two arguments: a pixel's column and row.</summary>
    [StartUp]
    public CommandTable Pixel() => Argument(ArgumentKind.X, "x", 0, 0).Argument(ArgumentKind.Y, "y", 0, 0);

    [StartUp]
    public CommandTable Text(int minimumLength, int maximumLength) =>
        Argument(ArgumentKind.Text, "text", minimumLength, maximumLength);

    [StartUp]
    public CommandTable Bytes(int minimumCount, int maximumCount) =>
        Argument(ArgumentKind.Bytes, "hex", minimumCount, maximumCount);

    public string Name(int row) => _names[row];

    /// <summary>
    /// Gives each row's summary, once. They are a quarter of a table's heap and only help needs them, so a table in use
    /// is rid of its own, and help takes them from a second one.
    /// </summary>
    public string[] TakeSummaries()
    {
        string[] summaries = _summaries!;
        _summaries = null;
        return summaries;
    }

    public int Opcode(int row) => _opcodes[row];

    public int TimeoutMs(int row) => _timeoutsMs[row];

    public Traits TraitsOf(int row) => (Traits)_traits[row];

    /// <summary>Whether the row has at least one of the traits.</summary>
    public bool Has(int row, Traits traits) => (_traits[row] & (int)traits) != 0;

    public int PartsOf(int row) => _parts[row];

    public int PartsReplacedBy(int row) => _replacedParts[row];

    public int PartsNeededBy(int row) => _neededParts[row];

    /// <summary>A handle on the row's first argument. The next argument is the handle plus one.</summary>
    public int FirstArgument(int row) => _firstArguments[row];

    public int ArgumentCount(int row) => _argumentCounts[row];

    /// <summary>How many arguments a verb takes. Only a structured, read-only row takes any for a read.</summary>
    public int ArgumentCount(int row, Traits verb) =>
        verb != Traits.Get || (Has(row, Traits.Structured) && !Has(row, Traits.Set | Traits.Do)) ? _argumentCounts[row] : 0;

    public ArgumentKind Kind(int argument) => (ArgumentKind)_kinds[argument];

    public string? ArgumentName(int argument) => _labels[_labelIndexes[argument]] as string;

    public NameList? Choices(int argument) => _labels[_labelIndexes[argument]] as NameList;

    /// <summary>The names of a plain row's values, if it has any.</summary>
    public NameList? ValueNames(int row) => _argumentCounts[row] == 0 ? null : Choices(_firstArguments[row]);

    public int Minimum(int argument) => _minimums[argument];

    public int Maximum(int argument) => (ArgumentKind)_kinds[argument] switch
    {
        ArgumentKind.X => SensorWidth - 1,
        ArgumentKind.Y => SensorHeight - 1,
        _ => _maximums[argument],
    };

    public bool Accepts(int argument, int value) => Choices(argument) is NameList choices
        ? choices.FindValue(value) != NameList.None
        : value >= _minimums[argument] && value <= Maximum(argument);

    [StartUp]
    private static byte[] Append(byte[] column, int value)
    {
        var longer = new byte[column.Length + 1];
        Array.Copy(column, longer, column.Length);
        longer[column.Length] = (byte)value;
        return longer;
    }

    [StartUp]
    private static int[] Append(int[] column, int value)
    {
        var longer = new int[column.Length + 1];
        Array.Copy(column, longer, column.Length);
        longer[column.Length] = value;
        return longer;
    }

    [StartUp]
    private CommandTable Argument(ArgumentKind kind, object? label, int minimum, int maximum)
    {
        _kinds = Append(_kinds, (int)kind);
        _labelIndexes = Append(_labelIndexes, label == null ? 0 : IndexOfLabel(label));
        _minimums = Append(_minimums, minimum);
        _maximums = Append(_maximums, maximum);
        _argumentCounts[_lastRow]++;
        return this;
    }

    [StartUp]
    private int IndexOfLabel(object label)
    {
        int index = 1;
        while (index < _labels.Length && !label.Equals(_labels[index]))
        {
            index++;
        }

        if (index == _labels.Length)
        {
            var labels = new object?[index + 1];
            Array.Copy(_labels, labels, index);
            labels[index] = label;
            _labels = labels;
        }

        return index;
    }
}
