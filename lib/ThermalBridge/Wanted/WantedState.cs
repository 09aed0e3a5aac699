using System;

namespace ThermalBridge;

/// <summary>What the user has chosen for one device, and the one mechanism that keeps the device at it.</summary>
internal sealed class WantedState
{
    private readonly ChoiceList _choices = new();
    private readonly Arguments _arguments = new(0);
    private readonly ValueMatcher _matcher;
    private bool _isBringUpDue;
    private int _lastWitness;
    private int _suspect = Choice.None;

    public WantedState() => _matcher = new ValueMatcher(_arguments);

    /// <summary>For reading only.</summary>
    public ChoiceList Choices => _choices;

    public bool IsEmpty => _choices.End == 0;

    /// <summary>Whether <see cref="NextPending"/> is worth asking. It can be true when nothing is left.</summary>
    public bool MayHavePending { get; private set; }

    public bool Has(int choice) => _choices.Find(choice) != Choice.None;

    /// <summary>A choice's first value.</summary>
    public bool TryGet(int choice, out int value)
    {
        int entry = _choices.Find(choice);
        value = entry == Choice.None ? 0 : _choices.ValueAt(entry, 0);
        return entry != Choice.None;
    }

    /// <summary>Adds a choice of one or two values, in place of those that it replaces.</summary>
    public void Put(Device device, int choice, ChoiceState state, int first, int second = 0)
    {
        int[] values = _arguments.Values;
        values[0] = first;
        values[1] = second;
        Put(device, choice, state, values);
    }

    /// <summary>Adds a choice, in place of those that it replaces.</summary>
    public void Put(Device device, int choice, ChoiceState state, int[] values)
    {
        RemoveReplaced(device, choice);
        _choices.Add(choice, state, values, device.ValueCountOf(choice));
        MayHavePending |= state == ChoiceState.Pending;
    }

    /// <summary>Takes note of a row that the user has set or done, and that went well.</summary>
    public void NoteCommand(Device device, int row, int[] values)
    {
        CommandTable table = device.Commands;
        if (table.Has(row, Traits.Resets))
        {
            // With "confirm" it is a factory reset, and without it a restart.
            if (table.Has(row, Traits.Confirm))
            {
                Clear();
            }

            MarkAllPending();
        }
        else if (IsLasting(table, row))
        {
            int[] restated = _arguments.Values;
            Array.Copy(values, restated, device.ValueCountOf(row));
            Put(device, device.Restate(row, restated), ChoiceState.InForce, restated);
        }
        else
        {
            RemoveReplaced(device, row);
            for (int entry = 0; entry < _choices.End;)
            {
                entry = RemoveIf(device.HasOverwritten(row, _choices.ChoiceAt(entry)), entry);
            }
        }
    }

    /// <summary>Whether a row's effect is to be brought back after a restart.</summary>
    public static bool IsLasting(CommandTable table, int row) => table.Has(row, Traits.Lasting)
        || (table.Has(row, Traits.Set) && !table.Has(row, Traits.Transient | Traits.Confirm | Traits.Once));

    public void Remove(int choice)
    {
        int entry = _choices.Find(choice);
        if (entry != Choice.None)
        {
            _choices.RemoveAt(entry);
        }
    }

    /// <summary>Drops the vendor's rows, and keeps the neutral choices.</summary>
    public void RemoveRows()
    {
        for (int entry = 0; entry < _choices.End;)
        {
            entry = RemoveIf(Choice.IsRow(_choices.ChoiceAt(entry)), entry);
        }
    }

    public void Clear() => _choices.Clear();

    /// <summary>The device may have restarted, so all of it is to be put in force again.</summary>
    public void MarkAllPending()
    {
        _isBringUpDue = MayHavePending = true;
        for (int entry = 0; entry < _choices.End; entry = _choices.Next(entry))
        {
            _choices.SetState(entry, ChoiceState.Pending);
        }
    }

    /// <summary>Bytes went to the device past its driver, so a changed value is no sign of a restart.</summary>
    public void MarkAllDoubtful()
    {
        for (int entry = 0; entry < _choices.End; entry = _choices.Next(entry))
        {
            if (_choices.StateAt(entry) == ChoiceState.InForce)
            {
                _choices.SetState(entry, ChoiceState.Doubtful);
            }
        }
    }

    /// <summary>A setting of the driver's own bring-up has changed, and outranks what was chosen in its place.</summary>
    public void RequestBringUp(Device device)
    {
        RemoveReplaced(device, Choice.BringUp);
        _isBringUpDue = MayHavePending = true;
    }

    /// <summary>The oldest pending choice that waits for no other, or <see cref="Choice.None"/>.</summary>
    public int NextPending(Device device)
    {
        if (_isBringUpDue && device.BringUpName != null
            && (PartsOfChoices(device, false, Choice.None) & CommandTable.Foundation) == 0)
        {
            return Choice.BringUp;
        }

        _isBringUpDue = false;
        int oldest = Choice.None;
        for (int entry = 0; entry < _choices.End; entry = _choices.Next(entry))
        {
            int choice = _choices.ChoiceAt(entry);
            if (_choices.StateAt(entry) == ChoiceState.Pending)
            {
                if ((PartsOfChoices(device, true, choice) & (device.PartsNeededBy(choice) | CommandTable.Foundation)) == 0)
                {
                    return choice;
                }

                oldest = oldest == Choice.None ? choice : oldest;
            }
        }

        // Choices that need each other go in the order in which they were made.
        MayHavePending = oldest != Choice.None;
        return oldest;
    }

    /// <summary>Puts a pending choice in force. It reads first, since some cores freeze under many writes.</summary>
    public Status Restore(Device device, int choice)
    {
        if (choice == Choice.BringUp)
        {
            Status broughtUp = device.BringUp();
            _isBringUpDue = broughtUp != Status.Ok;
            return broughtUp;
        }

        Status status = Compare(device, choice, out bool holds);
        if (status != Status.Timeout && !holds)
        {
            status = device.Apply(choice, _arguments, _matcher);
        }

        if (status == Status.Ok)
        {
            // A value that never reads back as it was set must not pass for a restart again and again.
            bool isWitness = choice != _suspect || (Compare(device, choice, out holds) == Status.Ok && holds);
            _suspect = choice == _suspect ? Choice.None : _suspect;
            SetState(choice, isWitness ? ChoiceState.InForce : ChoiceState.Doubtful);
        }

        return status;
    }

    /// <summary>Leaves a choice that the device does not take until the next restart.</summary>
    public void GiveUp(int choice)
    {
        _isBringUpDue &= choice != Choice.BringUp;
        SetState(choice, ChoiceState.Doubtful);
    }

    /// <summary>Reads the next of the choices that the device can report, and says whether it has lost it.</summary>
    public bool HasLostAChoice(Device device)
    {
        int requests = device.Diagnostics.Requests;
        for (int entry = 0; entry < _choices.End && device.Diagnostics.Requests == requests; entry = _choices.Next(entry))
        {
            int witness = NextWitness();
            int choice = _choices.ChoiceAt(witness);
            ChoiceState state = _choices.StateAt(witness);
            if (state == ChoiceState.Pending)
            {
                continue;
            }

            // Silence is for the next ping to judge. Waiting it out choice by choice would hide a whole boot.
            Status status = Compare(device, choice, out bool holds);
            if (status == Status.Timeout)
            {
                return false;
            }

            if (status != Status.Ok || device.LastReadWasCached)
            {
                continue;
            }

            if (holds)
            {
                SetState(choice, ChoiceState.InForce);
            }
            else if (state == ChoiceState.InForce)
            {
                _suspect = choice;
                return true;
            }
        }

        return false;
    }

    private int NextWitness()
    {
        int entry = _choices.Find(_lastWitness);
        entry = entry == Choice.None ? 0 : _choices.Next(entry) % _choices.End;
        _lastWitness = _choices.ChoiceAt(entry);
        return entry;
    }

    private Status Compare(Device device, int choice, out bool holds)
    {
        _choices.CopyValues(_choices.Find(choice), _arguments.Values);
        return device.Compare(choice, _arguments, _matcher, out holds);
    }

    private void SetState(int choice, ChoiceState state)
    {
        int entry = _choices.Find(choice);
        if (entry != Choice.None)
        {
            _choices.SetState(entry, state);
        }
    }

    private int PartsOfChoices(Device device, bool pendingOnly, int except)
    {
        int parts = 0;
        for (int entry = 0; entry < _choices.End; entry = _choices.Next(entry))
        {
            int choice = _choices.ChoiceAt(entry);
            if (choice != except && (!pendingOnly || _choices.StateAt(entry) == ChoiceState.Pending))
            {
                parts |= device.PartsOf(choice);
            }
        }

        return parts;
    }

    private void RemoveReplaced(Device device, int later)
    {
        int row = device.RowOf(later);
        int replacedParts = device.PartsReplacedBy(later);
        for (int entry = 0; entry < _choices.End;)
        {
            int earlier = _choices.ChoiceAt(entry);
            bool isSame = earlier == later || (row != Choice.None && device.RowOf(earlier) == row);
            entry = RemoveIf(isSame || (replacedParts != 0 && (device.PartsOf(earlier) & replacedParts) != 0), entry);
        }
    }

    /// <summary>Returns the entry to look at next.</summary>
    private int RemoveIf(bool isVoid, int entry)
    {
        if (!isVoid)
        {
            return _choices.Next(entry);
        }

        _choices.RemoveAt(entry);
        return entry;
    }
}
