namespace ThermalBridge;

/// <summary>
/// A driver for one attached device. Calls are synchronous, end by a deadline, allocate nothing and
/// report faults as a <see cref="Status"/>. Use a driver from one thread.
/// </summary>
public abstract class Device
{
    private const int Unset = int.MinValue;

    internal readonly CommandTable Commands;

    private readonly string _name;
    private readonly Diagnostics _diagnostics;
    private protected bool _lastReadWasCached;
    private readonly int[] _lastSet;

    private protected Device(string name, CommandTable commands, Diagnostics diagnostics)
    {
        _name = name;
        Commands = commands;
        _diagnostics = diagnostics;
        _lastSet = new int[commands.RowCount];
        ForgetRows();
    }

    /// <summary>The driver's name, such as tm5x.</summary>
    public string Name => _name;

    /// <summary>The reason for the last failure, error counts and the trace hook.</summary>
    public Diagnostics Diagnostics => _diagnostics;

    /// <summary>True if the last value read was the last one set, because the device cannot report it.</summary>
    public bool LastReadWasCached => _lastReadWasCached;

    /// <summary>The port or bus to name in messages.</summary>
    internal abstract string LinkName { get; }

    /// <summary>The device's UART, or null if it is on a bus.</summary>
    internal virtual ISerialPort? Uart => null;

    /// <summary>
    /// Asks once, briefly and without changing anything, whether the device is running.
    /// One that answers but is still starting gives <see cref="Status.Busy"/>.
    /// </summary>
    public abstract Status Ping();

    /// <summary>Drops all that the driver remembers of the device. Call it when the device has restarted.</summary>
    public virtual void Forget() => ForgetRows();

    /// <summary>Reports model, serial number and versions.</summary>
    internal abstract Status Describe(IReport report);

    /// <summary>Sends bytes as they are, and reports whatever comes back in a field named "reply".</summary>
    internal abstract Status Raw(byte[] data, int count, IReport report);

    /// <summary>Runs a row for a front end that knows commands by name.</summary>
    internal Status Run(int row, Traits verb, Arguments arguments, IReport report)
    {
        _lastReadWasCached = false;
        if (Commands.Has(row, Traits.Structured))
        {
            Status allowed = Check(row, verb);
            for (int index = 0; allowed == Status.Ok && index < Commands.ArgumentCount(row, verb); index++)
            {
                allowed = CheckArgument(row, index, arguments.Values[index]);
            }

            return allowed == Status.Ok ? RunStructured(row, verb, arguments, report) : allowed;
        }

        int value = arguments.Values[0];
        Status status = verb == Traits.Get ? GetRow(row, out value) : PutRow(row, verb, value);
        if (status == Status.Ok && verb != Traits.Do)
        {
            report.Choice(Commands.Name(row), Commands.ValueNames(row), value);
        }

        return status;
    }

    /// <summary>Reads a plain row, from the device if it can tell.</summary>
    internal Status GetRow(int row, out int value)
    {
        value = 0;
        _lastReadWasCached = false;
        Status status = CheckPlain(row, Traits.GetSet);
        if (status != Status.Ok)
        {
            return status;
        }

        if (Commands.Has(row, Traits.Get))
        {
            return ReadRow(row, out value);
        }

        if (_lastSet[row] == Unset)
        {
            return Diagnostics.Fail(Status.NotKnown);
        }

        _lastReadWasCached = true;
        value = _lastSet[row];
        return Status.Ok;
    }

    /// <summary>Sets or does a plain row. A row without an argument ignores the value.</summary>
    internal Status PutRow(int row, Traits verb, int value)
    {
        Status status = CheckPlain(row, verb);
        if (status == Status.Ok && Commands.ArgumentCount(row) > 0)
        {
            status = CheckArgument(row, 0, value);
        }

        if (status != Status.Ok)
        {
            return status;
        }

        status = WriteRow(row, value);
        if (status == Status.Range || status == Status.Unsupported)
        {
            return status;
        }

        // Without a confirmation, the device may hold the old value or the new.
        _lastSet[row] = status == Status.Ok ? value : Unset;
        if (Commands.Has(row, Traits.Resets))
        {
            Forget();
        }

        return status;
    }

    /// <summary>Reads a plain row from the device. The row is known to allow it.</summary>
    private protected abstract Status ReadRow(int row, out int value);

    /// <summary>Sets or does a plain row, and reads a setting back if the device can. The value is known to be in range.</summary>
    private protected abstract Status WriteRow(int row, int value);

    /// <summary>Runs a structured row. The verb and each argument on its own are known to be valid.</summary>
    private protected abstract Status RunStructured(int row, Traits verb, Arguments arguments, IReport report);

    /// <summary>Checks that this device has the row, with at least one of the verbs.</summary>
    private protected Status Check(int row, Traits verbs) =>
        (uint)row < (uint)_lastSet.Length && Commands.Has(row, verbs) && !Commands.Has(row, Traits.Unsupported)
            ? Status.Ok
            : Diagnostics.Fail(Status.Unsupported);

    /// <summary>Checks a value against the limits of one of a row's arguments.</summary>
    private protected Status CheckArgument(int row, int index, int value)
    {
        CommandTable commands = Commands;
        int argument = commands.FirstArgument(row) + index;
        return commands.Accepts(argument, value)
            ? Status.Ok
            : Diagnostics.OutOfRange(commands.ArgumentName(argument) ?? commands.Name(row), commands.Minimum(argument), commands.Maximum(argument));
    }

    /// <summary>Drops the last value set for one row, after another command has changed it.</summary>
    private protected void ForgetRow(int row) => _lastSet[row] = Unset;

    private Status CheckPlain(int row, Traits verbs)
    {
        Status status = Check(row, verbs);
        return status == Status.Ok && Commands.Has(row, Traits.Structured) ? Diagnostics.Fail(Status.Unsupported) : status;
    }

    private void ForgetRows()
    {
        for (int row = 0; row < _lastSet.Length; row++)
        {
            _lastSet[row] = Unset;
        }
    }
}
