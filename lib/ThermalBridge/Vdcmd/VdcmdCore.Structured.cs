namespace ThermalBridge.Vdcmd;

// Identity, and the commands that take a pixel.
public sealed partial class VdcmdCore
{
    private const int PartNumberBytes = 48;
    private const int SerialNumberBytes = 16;
    private const int ErasedFlash = 0xFF;

    /// <summary>Checks the chip's signature and that its firmware runs. ROM mode gives <see cref="Status.Device"/>.</summary>
    public Status CheckChip() => AwaitAndCheck(VdcmdLink.RomTestParameter);

    /// <summary>Reads the firmware's version.</summary>
    public Status ReadFirmwareVersion(out int major, out int minor)
    {
        Status status = Conclude(_link.ReadVersion());
        minor = status == Status.Ok ? _link.Buffer[0] : 0;
        major = status == Status.Ok ? _link.Buffer[1] : 0;
        return status;
    }

    /// <summary>Reads the part number, serial number or sensor information, without its padding.</summary>
    /// <param name="command">The text to read.</param>
    /// <param name="buffer">Receives as much as fits. 48 bytes hold any of the three.</param>
    /// <param name="length">The number of bytes stored.</param>
    public Status ReadText(VdcmdCommand command, byte[] buffer, out int length)
    {
        Status status = FetchText((int)command, out length);
        length = Numbers.Min(length, buffer.Length);
        return CopyReply(status, buffer, ref length);
    }

    /// <summary>Enlarges about a pixel, by a step from 1 (1/2) to 4 (1/16). ASIC_2121W only.</summary>
    public Status ZoomInAt(int step, int x, int y) => ZoomAt(VdcmdCommand.ZoomInAt, step, x, y);

    /// <summary>Reduces about a pixel, by a step from 1 (1/2) to 4 (1/16). ASIC_2121W only.</summary>
    public Status ZoomOutAt(int step, int x, int y) => ZoomAt(VdcmdCommand.ZoomOutAt, step, x, y);

    /// <summary>Marks a pixel as dead. <see cref="VdcmdCommand.SaveDeadPixels"/> makes that last.</summary>
    public Status AddDeadPixel(int x, int y) => EditDeadPixel(VdcmdCommand.AddDeadPixel, x, y);

    /// <summary>Takes a pixel off the list of dead ones. <see cref="VdcmdCommand.SaveDeadPixels"/> makes that last.</summary>
    public Status RemoveDeadPixel(int x, int y) => EditDeadPixel(VdcmdCommand.RemoveDeadPixel, x, y);

    private protected override Status FetchText(int row, out int length)
    {
        length = 0;
        int size = (VdcmdCommand)row switch
        {
            VdcmdCommand.PartNumber => PartNumberBytes,
            VdcmdCommand.SerialNumber => SerialNumberBytes,
            VdcmdCommand.SensorInfo when _is2121W => VdcmdTable.SensorInfoBytes,
            _ => 0,
        };
        Status status = size == 0 ? Unsupported() : Conclude(_link.Read(Commands.Opcode(row), size));
        byte[] text = _link.Buffer;
        for (int index = 0; status == Status.Ok && index < size && text[index] != 0 && text[index] != ErasedFlash; index++)
        {
            if (text[index] != ' ')
            {
                length = index + 1;
            }
        }

        return status;
    }

    private Status AwaitAndCheck(int parameter)
    {
        // The core may be too busy to acknowledge.
        VdcmdFault fault = _link.AwaitIdle();
        return Conclude(fault == VdcmdFault.None ? _link.CheckChip(parameter) : fault);
    }

    private Status ZoomAt(VdcmdCommand command, int step, int x, int y)
    {
        Status status = CheckArguments((int)command, 3, step, x, y);
        return status != Status.Ok ? status : Conclude(_zoom.Step(command, step, VdcmdLink.Pair(x, y)));
    }

    private Status EditDeadPixel(VdcmdCommand command, int x, int y)
    {
        Status status = CheckArguments((int)command, 2, x, y);
        return status != Status.Ok ? status : Conclude(_plainRows.Send(command, x, y));
    }
}
