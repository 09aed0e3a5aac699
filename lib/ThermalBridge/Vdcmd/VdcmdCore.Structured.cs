namespace ThermalBridge.Vdcmd;

// The commands that are more than one number.
public sealed partial class VdcmdCore
{
    private const int PartNumberBytes = 48;
    private const int SerialNumberBytes = 16;
    private const int SensorInfoBytes = 26;
    private const int VideoDataBytes = 8;
    private const int TestImageSource = 0x80;
    private const int ErasedFlash = 0xFF;

    /// <summary>Checks the chip's signature and that its firmware runs. A chip in ROM mode gives <see cref="Status.Device"/>.</summary>
    public Status CheckChip() => AwaitAndCheck(VdcmdLink.RomTestParameter);

    /// <summary>Reads the firmware's version.</summary>
    public Status ReadFirmwareVersion(out int major, out int minor)
    {
        Status status = Record(_link.ReadVersion());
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
        length = length < buffer.Length ? length : buffer.Length;
        return CopyReply(status, buffer, ref length);
    }

    /// <summary>Starts image output. The manual's formats are 256x192 at 25 frames a second, and 384x288 and 640x512 at 30.</summary>
    public Status StartVideo(int width, int height, int framesPerSecond, VdcmdVideoPort port, bool testImage = false)
    {
        const VdcmdCommand Command = VdcmdCommand.StartVideo;
        Status status = CheckArguments((int)Command, 4, width, height, framesPerSecond, (int)port);
        return status != Status.Ok ? status : Record(Send(
            Command,
            Commands.Opcode((int)Command),
            VideoDataBytes,
            VdcmdLink.Pair(testImage ? TestImageSource : 0, width),
            VdcmdLink.Pair(height, (framesPerSecond << 8) | (int)port)));
    }

    /// <summary>Enlarges about a pixel, by a step from 1 (1/2) to 4 (1/16). ASIC_2121W only.</summary>
    public Status ZoomInAt(int step, int x, int y) => ZoomAt(VdcmdCommand.ZoomInAt, step, x, y);

    /// <summary>Reduces about a pixel, by a step from 1 (1/2) to 4 (1/16). ASIC_2121W only.</summary>
    public Status ZoomOutAt(int step, int x, int y) => ZoomAt(VdcmdCommand.ZoomOutAt, step, x, y);

    /// <summary>Marks a pixel as dead. <see cref="VdcmdCommand.SaveDeadPixels"/> makes that last.</summary>
    public Status AddDeadPixel(int x, int y) => EditDeadPixel(VdcmdCommand.AddDeadPixel, x, y);

    /// <summary>Takes a pixel off the list of dead ones. <see cref="VdcmdCommand.SaveDeadPixels"/> makes that last.</summary>
    public Status RemoveDeadPixel(int x, int y) => EditDeadPixel(VdcmdCommand.RemoveDeadPixel, x, y);

    /// <summary>Measures the scene along a line, both ends included.</summary>
    public Status MeasureLine(int fromX, int fromY, int toX, int toY, SceneRange result) => Measure(VdcmdCommand.Line, fromX, fromY, toX, toY, result);

    /// <inheritdoc/>
    public override Status MeasureBox(int left, int top, int right, int bottom, SceneRange result) =>
        Measure(VdcmdCommand.Box, left, top, right, bottom, result);

    /// <inheritdoc/>
    public override Status MeasureFrame(SceneRange result) => MeasureArea(VdcmdCommand.Frame, 0, 0, result);

    private protected override Status FetchText(int row, out int length)
    {
        var command = (VdcmdCommand)row;
        length = 0;
        int size = command == VdcmdCommand.PartNumber ? PartNumberBytes
            : command == VdcmdCommand.SerialNumber ? SerialNumberBytes
            : command == VdcmdCommand.SensorInfo && _is2121W ? SensorInfoBytes
            : 0;
        Status status = size == 0 ? Unsupported() : Record(_link.Read(Commands.Opcode(row), size));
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
        return Record(fault == VdcmdFault.None ? _link.Check(parameter) : fault);
    }

    private Status ZoomAt(VdcmdCommand command, int step, int x, int y)
    {
        Status status = CheckArguments((int)command, 3, step, x, y);
        return status != Status.Ok ? status : Record(_zoom.Step(command, step, VdcmdLink.Pair(x, y)));
    }

    private Status EditDeadPixel(VdcmdCommand command, int x, int y)
    {
        Status status = CheckArguments((int)command, 2, x, y);
        return status != Status.Ok ? status : Record(Send(command, Commands.Opcode((int)command), x, y));
    }

    private Status Measure(VdcmdCommand command, int fromX, int fromY, int toX, int toY, SceneRange result)
    {
        Status status = CheckArguments((int)command, 4, fromX, fromY, toX, toY);
        return status != Status.Ok ? status
            : command == VdcmdCommand.Box && !(IsInRange(Keys.X, toX, fromX, SensorWidth - 1) && IsInRange(Keys.Y, toY, fromY, SensorHeight - 1)) ? Status.Range
            : MeasureArea(command, VdcmdLink.Pair(fromX, fromY), VdcmdLink.Pair(toX, toY), result);
    }
}
