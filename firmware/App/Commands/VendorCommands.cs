namespace ThermalBridge.App;

/// <summary>list, get, set, do and raw: all that a vendor offers, straight from the driver's table.</summary>
internal sealed class VendorCommands
{
    private static readonly string NeedsConfirm = "% overwrites calibration, flash or factory data; repeat it with 'confirm' as the last word";
    private static readonly string CountKey = "commands";
    private static readonly string RawName = "raw";
    private static readonly string SyncModeRow = "sync-mode";

    private readonly Arguments _arguments = new();

    public static void List(DeviceSlot slot, Reply reply)
    {
        Device? device = slot.Find(reply);
        if (device == null)
        {
            return;
        }

        int count = 0;
        for (int row = 0; row < device.Commands.RowCount; row++)
        {
            if (!device.Commands.Has(row, Traits.Unsupported))
            {
                RowHelp.Describe(device.Commands, row, reply.Detail());
                count++;
            }
        }

        reply.Number(CountKey, count);
    }

    public static void RefuseUnconfirmed(string name, Reply reply) => reply.Fail(ErrorCode.Confirm, NeedsConfirm).With(name);

    public void Run(DeviceSlot slot, Traits verb, Words words, Reply reply)
    {
        Device? device = slot.Acquire(reply);
        if (device == null)
        {
            return;
        }

        CommandTable table = device.Commands;
        int row = RowHelp.Find(table, words, 1);
        Traits allowed = verb == Traits.Get ? Traits.GetSet : verb;
        if (row == RowHelp.NoRow)
        {
            RowHelp.AddNames(table, allowed, ArgumentReader.RefuseName(words, 1, device.Name, reply));
        }
        else if (table.Has(row, Traits.Unsupported))
        {
            Failures.Lack(device.Name, table.Name(row), reply);
        }
        else if (!table.Has(row, allowed))
        {
            RowHelp.Describe(table, row, reply.Fail(ErrorCode.Unsupported, Failures.Usage));
        }
        else if (ReadArguments(table, row, verb, words, reply))
        {
            Send(slot, device, row, verb, words, reply);
        }
    }

    public void Raw(DeviceSlot slot, Words words, Reply reply)
    {
        byte[] data = _arguments.Data;
        Device? device = ArgumentReader.Rest(words, 1, true, RawName, 1, data.Length, data, reply, out int count) ? slot.Acquire(reply) : null;
        if (device != null)
        {
            // Silence after arbitrary bytes says nothing of the link, and they may have changed any setting.
            Status status = device.Raw(data, count, reply);
            if (status != Status.Busy)
            {
                device.Forget();
            }

            Failures.Check(status, device, RawName, reply);
        }
    }

    private bool ReadArguments(CommandTable table, int row, Traits verb, Words words, Reply reply)
    {
        bool needsConfirm = verb != Traits.Get && table.Has(row, Traits.Confirm);
        int wanted = table.ArgumentCount(row, verb);
        bool endsOpen = wanted > 0 && table.Kind(table.FirstArgument(row) + wanted - 1) >= ArgumentKind.Text;

        // A needless "confirm" does no harm, unless it could be part of a text.
        bool isConfirmed = (needsConfirm || !endsOpen) && words.Count > 2 && words.TakeLast(RowHelp.Confirm);
        int given = words.Count - 2;
        if (endsOpen ? given < wanted - 1 : given != wanted)
        {
            RowHelp.Describe(table, row, reply.Fail(ErrorCode.Syntax, Failures.Usage));
            return false;
        }

        for (int index = 0; index < wanted; index++)
        {
            if (!ArgumentReader.RowArgument(table, row, index, words, index + 2, _arguments, reply))
            {
                return false;
            }
        }

        if (needsConfirm && !isConfirmed)
        {
            RefuseUnconfirmed(table.Name(row), reply);
        }

        return !reply.HasFailed;
    }

    private void Send(DeviceSlot slot, Device device, int row, Traits verb, Words words, Reply reply)
    {
        CommandTable table = device.Commands;
        string name = table.Name(row);
        Status status = device.Run(row, verb, _arguments, reply);
        if (verb == Traits.Get)
        {
            if (slot.ConcludeRead(status, name, reply))
            {
                slot.ReportIfCached(reply);
            }
        }
        else if (slot.Conclude(status, name, reply))
        {
            if (table.Has(row, Traits.Resets) && table.Has(row, Traits.Confirm))
            {
                slot.ForgetChoices();
            }
            else if (table.Has(row, Traits.Resets))
            {
                // A restart, not a factory reset.
                slot.RestoreChoices();
            }
            else if (words.Is(1, SyncModeRow))
            {
                (slot as CoreSlot)?.RememberSyncInForce();
            }
            else if (verb == Traits.Set && !table.Has(row, Traits.Structured | Traits.Transient | Traits.Confirm | Traits.Once))
            {
                slot.Remember(row, _arguments.Values[0]);
            }
        }
    }
}
