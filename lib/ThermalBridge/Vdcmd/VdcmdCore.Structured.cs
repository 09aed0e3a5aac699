using System;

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
    public Status CheckChip() => _faults.Record(VdcmdChip.AwaitAndCheck(_link, VdcmdChip.RomTestParameter));

    /// <summary>Reads the firmware's version.</summary>
    public Status ReadFirmwareVersion(out int major, out int minor)
    {
        Status status = _faults.Record(VdcmdChip.ReadVersion(_link));
        minor = status == Status.Ok ? _link.Reply[0] : 0;
        major = status == Status.Ok ? _link.Reply[1] : 0;
        return status;
    }

    /// <summary>Reads the part number, serial number or sensor information, without its padding.</summary>
    /// <param name="command">The text to read.</param>
    /// <param name="buffer">Receives as much as fits. 48 bytes hold any of the three.</param>
    /// <param name="count">The number of bytes stored.</param>
    public Status ReadText(VdcmdCommand command, byte[] buffer, out int count)
    {
        Status status = FetchText(command, out count);
        count = count < buffer.Length ? count : buffer.Length;
        if (count > 0)
        {
            Array.Copy(_link.Reply, buffer, count);
        }

        return status;
    }

    /// <summary>Starts image output. The manual's formats are 256x192 at 25 frames a second, and 384x288 and 640x512 at 30.</summary>
    public Status StartVideo(int width, int height, int framesPerSecond, VdcmdVideoPort port, bool testImage = false)
    {
        const VdcmdCommand Command = VdcmdCommand.StartVideo;
        Status status = CheckArguments(Command, 4, width, height, framesPerSecond, (int)port);
        return status != Status.Ok ? status : _faults.Record(_rows.Send(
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

    /// <inheritdoc/>
    public override Status MeasureSpot(int x, int y, out int centiCelsius)
    {
        centiCelsius = 0;
        Status status = CheckArguments(VdcmdCommand.Point, 2, x, y);
        return status != Status.Ok ? status : _faults.Record(_scene.MeasurePoint(VdcmdLink.Pair(x, y), out centiCelsius));
    }

    /// <summary>Measures the scene along a line, both ends included.</summary>
    public Status MeasureLine(int fromX, int fromY, int toX, int toY, SceneRange result) => Measure(VdcmdCommand.Line, fromX, fromY, toX, toY, result);

    /// <inheritdoc/>
    public override Status MeasureBox(int left, int top, int right, int bottom, SceneRange result) =>
        Measure(VdcmdCommand.Box, left, top, right, bottom, result);

    /// <inheritdoc/>
    public override Status MeasureFrame(SceneRange result) => _faults.Record(_scene.MeasureArea(VdcmdCommand.Frame, 0, 0, result));

    /// <summary>Leaves the text in the link's reply.</summary>
    private Status FetchText(VdcmdCommand command, out int count)
    {
        count = 0;
        int size = command == VdcmdCommand.PartNumber ? PartNumberBytes
            : command == VdcmdCommand.SerialNumber ? SerialNumberBytes
            : command == VdcmdCommand.SensorInfo && _is2121W ? SensorInfoBytes
            : 0;
        Status status = size == 0 ? Unsupported() : _faults.Record(_link.Read(Commands.Opcode((int)command), size));
        byte[] text = _link.Reply;
        for (int index = 0; status == Status.Ok && index < size && text[index] != 0 && text[index] != ErasedFlash; index++)
        {
            if (text[index] != ' ')
            {
                count = index + 1;
            }
        }

        return status;
    }

    private Status ZoomAt(VdcmdCommand command, int step, int x, int y)
    {
        Status status = CheckArguments(command, 3, step, x, y);
        return status != Status.Ok ? status : _faults.Record(_zoom.Step(command, step, VdcmdLink.Pair(x, y)));
    }

    private Status EditDeadPixel(VdcmdCommand command, int x, int y)
    {
        Status status = CheckArguments(command, 2, x, y);
        return status != Status.Ok ? status : _faults.Record(_rows.Send(command, Commands.Opcode((int)command), x, y));
    }

    private Status Measure(VdcmdCommand command, int fromX, int fromY, int toX, int toY, SceneRange result)
    {
        Status status = CheckArguments(command, 4, fromX, fromY, toX, toY);
        bool isBox = command == VdcmdCommand.Box;
        return status != Status.Ok ? status
            : isBox && toX < fromX ? Diagnostics.OutOfRange(Keys.X, fromX, SensorWidth - 1)
            : isBox && toY < fromY ? Diagnostics.OutOfRange(Keys.Y, fromY, SensorHeight - 1)
            : _faults.Record(_scene.MeasureArea(command, VdcmdLink.Pair(fromX, fromY), VdcmdLink.Pair(toX, toY), result));
    }

    /// <summary>Checks that this family has the row, and the first <paramref name="count"/> of its arguments.</summary>
    private Status CheckArguments(VdcmdCommand command, int count, int first, int second, int third = 0, int fourth = 0)
    {
        Status status = Check((int)command, Traits.Structured);
        for (int index = 0; status == Status.Ok && index < count; index++)
        {
            status = CheckArgument((int)command, index, index == 0 ? first : index == 1 ? second : index == 2 ? third : fourth);
        }

        return status;
    }
}
