using System;

namespace ThermalBridge;

/// <summary>
/// Everything a device offers, a row per command. Dispatch, range checks, help and the reference pages follow from it.
/// A row's index is its value in the vendor's enum. Rows live in parallel arrays: an object per row takes three times the heap.
/// </summary>
internal sealed class CommandTable
{
    private const int OpcodeCell = 0;
    private const int TraitsCell = 1;
    private const int TimeoutCell = 2;
    private const int ArgumentsCell = 3;
    private const int CellsPerRow = 4;

    private const int KindCell = 0;
    private const int MinimumCell = 1;
    private const int MaximumCell = 2;
    private const int CellsPerArgument = 3;

    private const int GrowthStep = 8;

    public int SensorWidth;
    public int SensorHeight;

    private readonly string[] _names;
    private readonly string[] _summaries;
    private readonly int[] _rows;
    private readonly int _defaultTimeoutMs;
    private int[] _arguments = new int[0];

    // An argument's name, its list of choices, or null for a row's one unnamed number.
    private object?[] _labels = new object[0];
    private int _argumentCount;
    private int _lastRow;

    public CommandTable(int rowCount, int defaultTimeoutMs)
    {
        _names = new string[rowCount];
        _summaries = new string[rowCount];
        _rows = new int[rowCount * CellsPerRow];
        _defaultTimeoutMs = defaultTimeoutMs;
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
        _rows[_lastRow + TraitsCell] = (int)traits;
        _rows[_lastRow + TimeoutCell] = _defaultTimeoutMs;
        _rows[_lastRow + ArgumentsCell] = _argumentCount << 8;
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

    public Traits TraitsOf(int row) => (Traits)_rows[(row * CellsPerRow) + TraitsCell];

    /// <summary>Whether the row has at least one of the traits.</summary>
    public bool Has(int row, Traits traits) => (_rows[(row * CellsPerRow) + TraitsCell] & (int)traits) != 0;

    /// <summary>A handle on the row's first argument. The next argument is the handle plus one.</summary>
    public int FirstArgument(int row) => _rows[(row * CellsPerRow) + ArgumentsCell] >> 8;

    public int ArgumentCount(int row) => _rows[(row * CellsPerRow) + ArgumentsCell] & 0xFF;

    /// <summary>How many arguments a verb takes. Only a structured, read-only row takes any for a read.</summary>
    public int ArgumentCount(int row, Traits verb) =>
        verb != Traits.Get || (Has(row, Traits.Structured) && !Has(row, Traits.Set | Traits.Do)) ? ArgumentCount(row) : 0;

    public ArgumentKind Kind(int argument) => (ArgumentKind)_arguments[(argument * CellsPerArgument) + KindCell];

    public string? ArgumentName(int argument) => _labels[argument] as string;

    public NameList? Choices(int argument) => _labels[argument] as NameList;

    /// <summary>The names of a plain row's values, if it has any.</summary>
    public NameList? ValueNames(int row) => ArgumentCount(row) == 0 ? null : Choices(FirstArgument(row));

    public int Minimum(int argument) => _arguments[(argument * CellsPerArgument) + MinimumCell];

    public int Maximum(int argument) => Kind(argument) switch
    {
        ArgumentKind.X => SensorWidth - 1,
        ArgumentKind.Y => SensorHeight - 1,
        _ => _arguments[(argument * CellsPerArgument) + MaximumCell],
    };

    public bool Accepts(int argument, int value) => _labels[argument] is NameList choices
        ? choices.FindValue(value) != NameList.None
        : value >= Minimum(argument) && value <= Maximum(argument);

    [StartUp]
    private CommandTable Argument(ArgumentKind kind, object? label, int minimum, int maximum)
    {
        if (_argumentCount == _labels.Length)
        {
            var labels = new object[_argumentCount + GrowthStep];
            var arguments = new int[labels.Length * CellsPerArgument];
            Array.Copy(_labels, labels, _argumentCount);
            Array.Copy(_arguments, arguments, _arguments.Length);
            _labels = labels;
            _arguments = arguments;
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

        int cell = _argumentCount * CellsPerArgument;
        _arguments[cell + KindCell] = (int)kind;
        _arguments[cell + MinimumCell] = minimum;
        _arguments[cell + MaximumCell] = maximum;
        _labels[_argumentCount++] = label;
        _rows[_lastRow + ArgumentsCell]++;
        return this;
    }
}
