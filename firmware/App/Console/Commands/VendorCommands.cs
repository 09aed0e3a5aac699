using ThermalBridge.App.Payload;
using ThermalBridge.App.Text;

namespace ThermalBridge.App.Console;

/// <summary>list, get, set, do and raw: all that a vendor offers, straight from the driver's table.</summary>
internal sealed class VendorCommands
{
    private static readonly string CountKey = "commands";
    private static readonly string RawName = "raw";

    private readonly Arguments _arguments;
    private readonly Refusals _refusals;

    public VendorCommands(Arguments arguments, Refusals refusals)
    {
        _arguments = arguments;
        _refusals = refusals;
    }

    public void List(DeviceSlot slot, Reply reply)
    {
        if (!_refusals.Check(slot.Find(), slot, reply))
        {
            return;
        }

        slot.CompleteCommands();
        CommandTable table = slot.Device!.Commands;
        int count = 0;
        for (int row = 0; row < table.RowCount; row++)
        {
            if (!table.Has(row, Traits.Unsupported))
            {
                RowHelp.Describe(slot.Device, row, reply.Detail());
                count++;
            }
        }

        reply.Number(CountKey, count);
    }

    public void Run(DeviceSlot slot, Traits verb, Words words, Reply reply)
    {
        if (!_refusals.Check(slot.Acquire(), slot, reply))
        {
            return;
        }

        Device device = slot.Device!;
        CommandTable table = device.Commands;
        int row = RowHelp.Find(table, words, 1);
        if (row != RowHelp.NoRow && table.Has(row, Traits.Unsupported))
        {
            slot.CompleteCommands();
        }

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
            RowHelp.Describe(device, row, reply.Fail(ErrorCode.Unsupported, Failures.Usage));
        }
        else if (ReadArguments(device, row, verb, words, reply))
        {
            Report(slot.Run(row, verb, _arguments, reply), device, table.Name(row), verb, reply);
        }
    }

    public void Raw(DeviceSlot slot, Words words, Reply reply)
    {
        byte[] data = _arguments.Data;
        if (ArgumentReader.Hex(words, 1, RawName, 1, data.Length, data, reply, out int count)
            && _refusals.Check(slot.Find(), slot, reply))
        {
            Failures.Check(slot.Raw(data, count, reply), slot.Device!, RawName, reply);
        }
    }

    private static void Report(Status status, Device device, string name, Traits verb, Reply reply)
    {
        if (verb != Traits.Get)
        {
            Failures.Check(status, device, name, reply);
        }
        else if (Failures.CheckRead(status, device, name, reply))
        {
            Failures.NoteIfCached(device, reply);
        }
    }

    private bool ReadArguments(Device device, int row, Traits verb, Words words, Reply reply)
    {
        CommandTable table = device.Commands;
        bool needsConfirm = verb != Traits.Get && table.Has(row, Traits.Confirm);
        int wanted = table.ArgumentCount(row, verb);
        bool endsOpen = wanted > 0 && table.Kind(table.FirstArgument(row) + wanted - 1) >= ArgumentKind.Text;

        // A needless "confirm" does no harm, unless it could be part of a text.
        bool isConfirmed = (needsConfirm || !endsOpen) && words.Count > 2 && words.TakeLast(ErrorCode.Confirm);
        int given = words.Count - 2;
        if (endsOpen ? given < wanted - 1 : given != wanted)
        {
            RowHelp.Describe(device, row, reply.Fail(ErrorCode.Syntax, Failures.Usage));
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
            Failures.RefuseUnconfirmed(table.Name(row), reply);
        }

        return !reply.HasFailed;
    }
}
