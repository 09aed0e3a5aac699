namespace ThermalBridge;

// What a WantedState needs to know of a device. A choice is a row, unless ThermalCore defines more.
public abstract partial class Device
{
    /// <summary>
    /// Whether an answer after a silence shows if the device has restarted. If not, silence counts as a restart.
    /// </summary>
    internal virtual bool TellsPauseFromRestart => false;

    /// <summary>The settings key behind <see cref="BringUp"/>, or null if the device works as it starts.</summary>
    internal virtual string? BringUpName => null;

    /// <summary>Gives a device that has just started what it needs before anything else.</summary>
    internal virtual Status BringUp() => Status.Ok;

    /// <summary>The row that a choice sets, or <see cref="Choice.None"/>.</summary>
    internal virtual int RowOf(int choice) => choice < Choice.BringUp ? choice : Choice.None;

    internal virtual int ValueCountOf(int choice) => Commands.ArgumentCount(choice);

    internal virtual int PartsOf(int choice) => choice == Choice.BringUp ? CommandTable.Foundation : Commands.PartsOf(choice);

    internal virtual int PartsReplacedBy(int choice) =>
        choice == Choice.BringUp ? CommandTable.Foundation : Commands.PartsReplacedBy(choice);

    /// <summary>Whether a row that has just run overwrote a choice, where that depends on the row's arguments.</summary>
    internal virtual bool HasOverwritten(int row, int choice) => false;

    /// <summary>
    /// A row's effect may rest on an earlier choice that it replaces. This gives the row that says all of it, and its values.
    /// </summary>
    internal virtual int Restate(int row, int[] values) => row;

    internal int PartsNeededBy(int choice)
    {
        int row = RowOf(choice);
        return row == Choice.None ? 0 : Commands.PartsNeededBy(row);
    }

    /// <summary>Reads whether the device holds a choice's values.</summary>
    internal virtual Status Compare(int choice, Arguments wanted, ValueMatcher matcher, out bool holds)
    {
        holds = false;
        if (!Commands.Has(choice, Traits.GetSet))
        {
            return Status.NotKnown;
        }

        matcher.Reset();
        Status status = Run(choice, Traits.Get, wanted, matcher);
        holds = status == Status.Ok && matcher.HasMatched(Commands.ArgumentCount(choice));
        return status;
    }

    /// <summary>Gives the device a choice's values.</summary>
    internal virtual Status Apply(int choice, Arguments wanted, IReport report) =>
        Run(choice, Commands.Has(choice, Traits.Set) ? Traits.Set : Traits.Do, wanted, report);
}
