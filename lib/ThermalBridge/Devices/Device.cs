using System;

namespace ThermalBridge;

/// <summary>
/// A driver for one attached device. Calls are synchronous, end by a deadline, allocate nothing and
/// report faults as a <see cref="Status"/>. Use a driver from one thread.
/// </summary>
public abstract partial class Device
{
    private const int Unset = int.MinValue;
    private const int MaxHexBytes = 64;

    internal readonly CommandTable Commands;

    private protected readonly Diagnostics _diagnostics;
    private protected readonly DeviceLink _deviceLink;

    private readonly string _name;
    private readonly int[] _lastSet;
    private string[]? _summaries;

    private protected Device(string name, CommandTable commands, DeviceLink link)
    {
        _name = name;
        Commands = commands;
        commands.TakeSummaries();
        _deviceLink = link;
        _diagnostics = link.Diagnostics;
        _lastSet = new int[commands.RowCount];
        ForgetRows();
    }

    /// <summary>The driver's name, such as tm5x.</summary>
    public string Name => _name;

    /// <summary>The reason for the last failure, error counts and the trace hook.</summary>
    public Diagnostics Diagnostics => _diagnostics;

    /// <summary>True if the last value read was the last one set, because the device cannot report it.</summary>
    public bool LastReadWasCached { get; private protected set; }

    /// <summary>The port or bus to name in messages.</summary>
    internal string LinkName => _deviceLink.Name;

    /// <summary>The device's UART, or null if it is on a bus.</summary>
    internal ISerialPort? Uart => _deviceLink.Uart;

    /// <summary>
    /// The steps of a self-test: console lines, each with the ruling that its bytes confirm as a comment, and a line feed.
    /// They write no flash. A "set" of one number is put back afterwards.
    /// </summary>
    internal abstract string SelfTestScript { get; }

    /// <summary>
    /// Asks once, briefly and without changing anything, whether the device is running.
    /// One that answers but is still starting gives <see cref="Status.Busy"/>.
    /// </summary>
    public abstract Status Ping();

    /// <summary>Drops all that the driver remembers of the device. Call it when the device has restarted.</summary>
    public virtual void Forget() => ForgetRows();

    /// <summary>
    /// Sends 1 to 128 bytes as they are, once, and gives whatever comes back. The vendor's page says how they travel on a bus.
    /// Call <see cref="Forget"/> afterwards if they may have changed a setting.
    /// </summary>
    /// <param name="data">The bytes, from its start.</param>
    /// <param name="count">How many to send.</param>
    /// <param name="reply">
    /// Receives the answer. One that proves too short gives <see cref="Status.Range"/>, after the bytes were sent.
    /// </param>
    /// <param name="length">The length of the answer.</param>
    public Status Raw(byte[] data, int count, byte[] reply, out int length)
    {
        length = 0;
        return IsInRange(null, count, 1, data.Length < Arguments.MaxDataBytes ? data.Length : Arguments.MaxDataBytes)
            ? CopyReply(SendRaw(data, count, out length), reply, ref length)
            : Status.Range;
    }

    /// <summary>A row's line of help. The first call loads them all, until <see cref="DropSummaries"/>.</summary>
    internal string SummaryOf(int row) => (_summaries ?? LoadSummaries())[row];

    internal void DropSummaries() => _summaries = null;

    /// <summary>Reports model, serial number and versions.</summary>
    internal abstract Status Describe(IReport report);

    /// <summary>Sends bytes as they are, and reports whatever comes back in a field named "reply".</summary>
    internal Status Raw(byte[] data, int count, IReport report)
    {
        Status status = SendRaw(data, count, out int length);
        if (status == Status.Ok)
        {
            if (length > MaxHexBytes)
            {
                report.Dump(0, _deviceLink.Buffer, 0, length);
                length = MaxHexBytes;
            }

            report.Hex(Keys.Reply, _deviceLink.Buffer, 0, length);
        }

        return status;
    }

    /// <summary>Runs a row for a front end that knows commands by name.</summary>
    internal Status Run(int row, Traits verb, Arguments arguments, IReport report)
    {
        LastReadWasCached = false;
        if (Commands.Has(row, Traits.Structured))
        {
            Status allowed = Check(row, verb);
            for (int index = 0; allowed == Status.Ok && index < Commands.ArgumentCount(row, verb); index++)
            {
                allowed = Accepts(row, index, arguments.Values[index]) ? Status.Ok : Status.Range;
            }

            return allowed == Status.Ok ? RunStructured(row, verb, arguments, report) : allowed;
        }

        int value = arguments.Values[0];
        Status status = verb == Traits.Get ? GetRow(row, out value) : PutRow(row, verb, value);
        if (status == Status.Ok && verb != Traits.Do)
        {
            ReportRow(row, value, report);
        }

        return status;
    }

    /// <summary>Reads a plain row, from the device if it can tell.</summary>
    internal Status GetRow(int row, out int value)
    {
        value = 0;
        LastReadWasCached = false;
        Status status = CheckPlain(row, Traits.GetSet);
        if (status != Status.Ok)
        {
            return status;
        }

        return Commands.Has(row, Traits.Get) ? ReadRow(row, out value) : RecallRow(row, out value);
    }

    /// <summary>Sets or does a plain row. A row without an argument ignores the value.</summary>
    internal Status PutRow(int row, Traits verb, int value)
    {
        Status status = CheckPlain(row, verb);
        if (status != Status.Ok)
        {
            return status;
        }

        status = Commands.ArgumentCount(row) == 0 || Accepts(row, 0, value) ? WriteRow(row, value) : Status.Range;
        if (status == Status.Range || status == Status.Unsupported)
        {
            return status;
        }

        RememberRow(row, value, status);
        if (Commands.Has(row, Traits.Resets))
        {
            Forget();
        }

        return status;
    }

    /// <summary>Builds another table like <see cref="Commands"/>.</summary>
    [StartUp]
    private protected abstract CommandTable BuildTable();

    /// <summary>Reads a plain row from the device. The row is known to allow it.</summary>
    private protected abstract Status ReadRow(int row, out int value);

    /// <summary>
    /// Sets or does a plain row, and reads a setting back if the device can. The value is known to be in range.
    /// </summary>
    private protected abstract Status WriteRow(int row, int value);

    /// <summary>Runs a structured row. The verb and each argument on its own are known to be valid.</summary>
    private protected abstract Status RunStructured(int row, Traits verb, Arguments arguments, IReport report);

    /// <summary>Sends bytes as they are, and leaves the answer at the start of the link's buffer.</summary>
    private protected abstract Status SendRaw(byte[] data, int count, out int length);

    /// <summary>Reads a row that is a text into the start of the link's buffer. Any other row is unsupported.</summary>
    private protected abstract Status FetchText(int row, out int length);

    private protected Status ReportText(int row, string key, IReport report)
    {
        Status status = FetchText(row, out int length);
        if (status == Status.Ok)
        {
            report.Text(key, _deviceLink.Buffer, 0, length);
        }

        return status;
    }

    private protected virtual void ReportRow(int row, int value, IReport report) =>
        report.Choice(Commands.Name(row), Commands.ValueNames(row), value);

    /// <summary>Reports a structured setting under its arguments' names, if the call that gave the values ended well.</summary>
    private protected Status ReportArguments(Status status, int row, int[] values, IReport report)
    {
        for (int index = 0; status == Status.Ok && index < Commands.ArgumentCount(row); index++)
        {
            report.Number(Commands.ArgumentName(Commands.FirstArgument(row) + index)!, values[index]);
        }

        return status;
    }

    /// <summary>Hands the start of the link's buffer to a library user, if the call that filled it ended well.</summary>
    private protected Status CopyReply(Status status, byte[] buffer, ref int length)
    {
        if (status == Status.Ok && IsInRange(null, buffer.Length, length, int.MaxValue))
        {
            Array.Copy(_deviceLink.Buffer, 0, buffer, 0, length);
            return status;
        }

        length = 0;
        return status == Status.Ok ? Status.Range : status;
    }

    /// <summary>Ends a raw exchange on a UART, which fails only by silence.</summary>
    private protected Status Heard(int length) => length > 0 ? Status.Ok : _diagnostics.Fail(Status.Timeout);

    /// <summary>Ends the read of a value that the driver can only remember.</summary>
    private protected Status Recall(bool isKnown)
    {
        LastReadWasCached = isKnown;
        return isKnown ? Status.Ok : _diagnostics.Fail(Status.NotKnown);
    }

    /// <summary>Gives the last value set for a row.</summary>
    private protected Status RecallRow(int row, out int value)
    {
        bool isKnown = _lastSet[row] != Unset;
        value = isKnown ? _lastSet[row] : 0;
        return Recall(isKnown);
    }

    /// <summary>Whether a last value is known for a row.</summary>
    private protected bool IsRemembered(int row) => _lastSet[row] != Unset;

    private protected Status Unsupported() => _diagnostics.Fail(Status.Unsupported);

    /// <summary>Checks that this device has the row, with at least one of the verbs.</summary>
    private protected Status Check(int row, Traits verbs) =>
        (uint)row < (uint)_lastSet.Length && Commands.Has(row, verbs) && !Commands.Has(row, Traits.Unsupported)
            ? Status.Ok
            : Unsupported();

    /// <summary>
    /// Checks that this device has the structured row, and the first <paramref name="count"/> of its arguments.
    /// </summary>
    private protected Status CheckArguments(int row, int count, int first, int second, int third = 0, int fourth = 0)
    {
        Status status = Check(row, Traits.Structured);
        if (status != Status.Ok)
        {
            return status;
        }

        bool areValid = AcceptsPair(row, first, second)
            && (count < 3 || Accepts(row, 2, third))
            && (count < 4 || Accepts(row, 3, fourth));
        return areValid ? Status.Ok : Status.Range;
    }

    /// <summary>
    /// Whether a value is within the limits of one of a row's arguments. If not, the caller returns
    /// <see cref="Status.Range"/>.
    /// </summary>
    private protected bool Accepts(int row, int index, int value)
    {
        CommandTable commands = Commands;
        int argument = commands.FirstArgument(row) + index;
        if (commands.Accepts(argument, value))
        {
            return true;
        }

        string name = commands.ArgumentName(argument) ?? commands.Name(row);
        _diagnostics.OutOfRange(name, commands.Minimum(argument), commands.Maximum(argument));
        return false;
    }

    /// <summary>The same for a row's first two arguments.</summary>
    private protected bool AcceptsPair(int row, int first, int second) => Accepts(row, 0, first) && Accepts(row, 1, second);

    /// <summary>The same for limits that the table does not hold.</summary>
    private protected bool IsInRange(string? name, int value, int minimum, int maximum)
    {
        if (value >= minimum && value <= maximum)
        {
            return true;
        }

        _diagnostics.OutOfRange(name, minimum, maximum);
        return false;
    }

    /// <summary>
    /// Records the value that a command, which ended so, gave to a row. Without a confirmation the device may hold the old
    /// value or the new.
    /// </summary>
    private protected void RememberRow(int row, int value, Status status) => _lastSet[row] = status == Status.Ok ? value : Unset;

    /// <summary>Drops the last value set for one row, after another command has changed it.</summary>
    private protected void ForgetRow(int row) => _lastSet[row] = Unset;

    [AllocatesOnce]
    private string[] LoadSummaries() => _summaries = BuildTable().TakeSummaries();

    private Status CheckPlain(int row, Traits verbs)
    {
        Status status = Check(row, verbs);
        return status == Status.Ok && Commands.Has(row, Traits.Structured) ? Unsupported() : status;
    }

    private protected void ForgetRows()
    {
        for (int row = 0; row < _lastSet.Length; row++)
        {
            _lastSet[row] = Unset;
        }
    }
}
