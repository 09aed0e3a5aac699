using System;

namespace ThermalBridge;

/// <summary>
/// Everything a device offers, a row per command. Dispatch, range checks, help and the reference pages follow from it.
/// A row's index is its value in the vendor's enum. Rows live in parallel arrays: an object per row takes three times the heap.
/// </summary>
internal sealed class CommandTable
{
    private const int OpcodeCell = 0;
    private const int TimeoutCell = 1;

    // From the lowest bit up: the traits, the number of arguments and the first of them.
    private const int ShapeCell = 2;
    private const int CountShift = 16;
    private const int FirstShift = 20;
    private const int CellsPerRow = 3;

    // The kind, and above it an index of _labels.
    private const int KindCell = 0;
    private const int LabelShift = 8;
    private const int MinimumCell = 1;
    private const int MaximumCell = 2;
    private const int CellsPerArgument = 3;

    public int SensorWidth;
    public int SensorHeight;

    /// <summary>The timeout of the rows that are added from now on.</summary>
    public int DefaultTimeoutMs;

    private readonly string[] _names;
    private readonly string[] _summaries;
    private readonly int[] _rows;
    private int[] _arguments = new int[0];

    // Each argument name and list of choices once, since a slot takes 24 bytes. Null is for a row's one unnamed number.
    private object?[] _labels = new object[1];
    private int _lastRow;

    public CommandTable(int rowCount, int defaultTimeoutMs)
    {
        _names = new string[rowCount];
        _summaries = new string[rowCount];
        _rows = new int[rowCount * CellsPerRow];
        DefaultTimeoutMs = defaultTimeoutMs;
    }

    public int RowCount => _names.Length;

    /// <summary>Adds a row. The calls that follow describe its arguments, or a plain row's one value.</summary>
    [StartUp]
    public CommandTable Add(int row, string name, int opcode, Traits traits, string summary)
    {
        _lastRow = row * CellsPerRow;
        _names[row] = name;
        _summaries[row] = summary;
        _rows[_lastRow + OpcodeCell] = opcode;
        _rows[_lastRow + TimeoutCell] = DefaultTimeoutMs;
        _rows[_lastRow + ShapeCell] = (int)traits | ((_arguments.Length / CellsPerArgument) << FirstShift);
        return this;
    }

    [StartUp]
    public CommandTable Timeout(int timeoutMs)
    {
        _rows[_lastRow + TimeoutCell] = timeoutMs;
        return this;
    }

    [StartUp]
    public CommandTable Number(int minimum, int maximum, string? name = null) => Argument(ArgumentKind.Number, name, minimum, maximum);

    /// <summary>A number from 0 to 255.</summary>
    [StartUp]
    public CommandTable Byte() => Number(0, byte.MaxValue);

    [StartUp]
    public CommandTable OffOn() => Choice(NameList.OffOn);

    [StartUp]
    public CommandTable Choice(NameList names) => Argument(ArgumentKind.Choice, names, 0, 0);

    [StartUp]
    public CommandTable Choice(string names) => Choice(new NameList(names));

    /// <summary>Two arguments: a pixel's column and row.</summary>
    [StartUp]
    public CommandTable Pixel() => Argument(ArgumentKind.X, "x", 0, 0).Argument(ArgumentKind.Y, "y", 0, 0);

    [StartUp]
    public CommandTable Text(int minimumLength, int maximumLength) => Argument(ArgumentKind.Text, "text", minimumLength, maximumLength);

    [StartUp]
    public CommandTable Bytes(int minimumCount, int maximumCount) => Argument(ArgumentKind.Bytes, "hex", minimumCount, maximumCount);

    public string Name(int row) => _names[row];

    public string Summary(int row) => _summaries[row];

    public int Opcode(int row) => _rows[(row * CellsPerRow) + OpcodeCell];

    public int TimeoutMs(int row) => _rows[(row * CellsPerRow) + TimeoutCell];

    public Traits TraitsOf(int row) => (Traits)(ushort)_rows[(row * CellsPerRow) + ShapeCell];

    /// <summary>Whether the row has at least one of the traits.</summary>
    public bool Has(int row, Traits traits) => (_rows[(row * CellsPerRow) + ShapeCell] & (int)traits) != 0;

    /// <summary>A handle on the row's first argument. The next argument is the handle plus one.</summary>
    public int FirstArgument(int row) => _rows[(row * CellsPerRow) + ShapeCell] >> FirstShift;

    public int ArgumentCount(int row) => (_rows[(row * CellsPerRow) + ShapeCell] >> CountShift) & 0xF;

    /// <summary>How many arguments a verb takes. Only a structured, read-only row takes any for a read.</summary>
    public int ArgumentCount(int row, Traits verb) =>
        verb != Traits.Get || (Has(row, Traits.Structured) && !Has(row, Traits.Set | Traits.Do)) ? ArgumentCount(row) : 0;

    public ArgumentKind Kind(int argument) => (ArgumentKind)(byte)_arguments[(argument * CellsPerArgument) + KindCell];

    public string? ArgumentName(int argument) => _labels[_arguments[(argument * CellsPerArgument) + KindCell] >> LabelShift] as string;

    public NameList? Choices(int argument) => _labels[_arguments[(argument * CellsPerArgument) + KindCell] >> LabelShift] as NameList;

    /// <summary>The names of a plain row's values, if it has any.</summary>
    public NameList? ValueNames(int row) => ArgumentCount(row) == 0 ? null : Choices(FirstArgument(row));

    public int Minimum(int argument) => _arguments[(argument * CellsPerArgument) + MinimumCell];

    public int Maximum(int argument) => Kind(argument) switch
    {
        ArgumentKind.X => SensorWidth - 1,
        ArgumentKind.Y => SensorHeight - 1,
        _ => _arguments[(argument * CellsPerArgument) + MaximumCell],
    };

    public bool Accepts(int argument, int value) => Choices(argument) is NameList choices
        ? choices.FindValue(value) != NameList.None
        : value >= Minimum(argument) && value <= Maximum(argument);

    [StartUp]
    private CommandTable Argument(ArgumentKind kind, object? label, int minimum, int maximum)
    {
        int slot = 0;
        while (!Equals(_labels[slot], label))
        {
            if (++slot == _labels.Length)
            {
                var labels = new object?[slot + 1];
                Array.Copy(_labels, labels, slot);
                labels[slot] = label;
                _labels = labels;
            }
        }

        if (label is NameList choices)
        {
            minimum = int.MaxValue;
            for (int entry = 0; entry != NameList.None; entry = choices.Next(entry))
            {
                int value = choices.ValueOf(entry);
                minimum = value < minimum ? value : minimum;
                maximum = value > maximum ? value : maximum;
            }
        }

        int cell = _arguments.Length;
        var arguments = new int[cell + CellsPerArgument];
        Array.Copy(_arguments, arguments, cell);
        arguments[cell + KindCell] = (int)kind | (slot << LabelShift);
        arguments[cell + MinimumCell] = minimum;
        arguments[cell + MaximumCell] = maximum;
        _arguments = arguments;
        _rows[_lastRow + ShapeCell] += 1 << CountShift;
        return this;
    }
}
