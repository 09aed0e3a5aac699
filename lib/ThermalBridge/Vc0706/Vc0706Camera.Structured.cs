using System;

namespace ThermalBridge.Vc0706;

// The commands that take or give more than one number.
public sealed partial class Vc0706Camera
{
    private const int TimingBytes = 3;
    private const int StartBitmap = 2;
    private const int OsdSpace = 79;
    private const int WriteAlignment = 4;

    // The camera's character set, in the order of its codes.
    private readonly string _osdCharacters = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz-_:./*()[]@!+|\\#";
    private readonly string _noSuchCharacter = "text takes letters, digits, spaces and -_:./*()[]@!+|\\#";
    private readonly string _misaligned = "address must be a multiple of 8, and a write a multiple of 4 bytes";
    private readonly string _partRegister = "count must be a multiple of width";
    private readonly string _outsideBuffer = "offset and count must lie inside the buffer";
    private readonly string _dataKey = "data";
    private readonly string _baudKey = "baud";

    /// <summary>Reads the version text, such as "VC0703 1.00", into a buffer with room for 16 bytes.</summary>
    public Status ReadVersion(byte[] buffer, int offset, out int count)
    {
        Status status = CheckBuffer(buffer, offset, Request.MaxDataBytes);
        _request.Begin(Opcode.Version);
        status = status == Status.Ok ? Transact(1) : status;
        count = status == Status.Ok ? _link.DataBytes : 0;
        return CopyOut(status, _link.Reply, Link.HeaderBytes, buffer, offset, count);
    }

    /// <summary>Reads up to 16 bytes. Only sensor and decoder registers have a width, in bytes, other than 1.</summary>
    public Status ReadMemory(Vc0706Memory memory, int address, byte[] buffer, int offset, int count, int width = 1)
    {
        Status status = CheckMemory(memory, address, count, width, Request.MaxDataBytes);
        status = status == Status.Ok ? CheckBuffer(buffer, offset, count) : status;
        BeginMemory(Opcode.ReadData, memory, address, count, width);
        status = status == Status.Ok ? Transact(count) : status;
        return CopyOut(status, _link.Reply, Link.HeaderBytes, buffer, offset, count);
    }

    /// <summary>
    /// Writes up to 12 bytes, 11 to sensor or decoder registers and 10 to flash, and never sends them twice.
    /// EEPROM and flash are read back. Flash must be erased first.
    /// </summary>
    public Status WriteMemory(Vc0706Memory memory, int address, byte[] buffer, int offset, int count, int width = 1)
    {
        int room = Request.HeaderBytes + Request.MaxDataBytes - BeginMemory(Opcode.WriteData, memory, address, count, width).Length;
        Status status = CheckMemory(memory, address, count, width, room);
        status = status == Status.Ok ? CheckBuffer(buffer, offset, count) : status;
        if (status != Status.Ok)
        {
            return status;
        }

        for (int index = 0; index < count; index++)
        {
            _request.Add(buffer[offset + index]);
        }

        // A register need not read as it was written.
        status = Command((int)Vc0706Command.WriteMemory);
        if (status != Status.Ok || memory < Vc0706Memory.I2cEeprom)
        {
            return status;
        }

        BeginMemory(Opcode.ReadData, memory, address, count, width);
        status = Transact(count);
        for (int index = 0; status == Status.Ok && index < count; index++)
        {
            status = _link.Number(index) == buffer[offset + index] ? status : Diagnostics.Fail(Status.Device, _notApplied);
        }

        return status;
    }

    /// <summary>Reads up to <see cref="ChunkBytes"/> of a stopped frame (0 current, 1 next), from an address that is a multiple of 8.</summary>
    public Status ReadFrame(int frame, int address, byte[] buffer, int offset, int count)
    {
        Status status = CheckArgument((int)Vc0706Command.FrameData, 0, frame);
        status = status == Status.Ok ? CheckTransfer(address, buffer, offset, count, 1) : status;
        _request.ReadFrame(frame, address, count);
        status = status == Status.Ok ? Transact(0) : status;
        return CopyOut(status, _link.Chunk, 0, buffer, offset, count);
    }

    /// <summary>Writes a multiple of 4 bytes, up to <see cref="ChunkBytes"/>, to the stopped frame. Address 0 starts a new picture.</summary>
    public Status WriteFrame(int address, byte[] buffer, int offset, int count)
    {
        Status status = CheckTransfer(address, buffer, offset, count, WriteAlignment);
        _request.WriteFrame(address, count);
        status = status == Status.Ok ? Command((int)Vc0706Command.WriteFrame) : status;
        if (status != Status.Ok)
        {
            return status;
        }

        _link.Send(buffer, offset, count, Opcode.WriteFrame, Link.ReplyTimeoutMs + _link.WireMs(count));
        return Conclude(_link.Await());
    }

    /// <summary>Reads what <see cref="SetTiming"/> sets.</summary>
    public Status GetTiming(Vc0706Command command, out int flags, out int time)
    {
        flags = time = 0;
        Status status = CheckTiming(command);
        if (status == Status.Ok)
        {
            BeginRow((int)command, isRead: true);
            status = Transact(TimingBytes);
        }

        if (status == Status.Ok)
        {
            flags = _link.Number(_link.DataBytes - TimingBytes);
            time = _link.Number(_link.DataBytes - 2, 2);
        }

        return status;
    }

    /// <summary>
    /// Sets <see cref="Vc0706Command.AlarmTiming"/> (flags: 1 endless, 2 active low; time in 10 ms) or
    /// <see cref="Vc0706Command.PowerSaveTiming"/> (flags: 1 stops the JPEG output in place of the frame buffer,
    /// 4 follows motion; time without motion, in a unit that the manual does not give).
    /// </summary>
    public Status SetTiming(Vc0706Command command, int flags, int time)
    {
        int row = (int)command;
        Status status = CheckTiming(command);
        status = status == Status.Ok ? CheckPair(row, flags, time) : status;
        if (status != Status.Ok)
        {
            return status;
        }

        BeginRow(row).Add(flags).Add(time, 2);
        status = Command(row);
        int actualFlags = 0;
        int actualTime = 0;
        status = status == Status.Ok ? GetTiming(command, out actualFlags, out actualTime) : status;
        if (status != Status.Ok || actualFlags != flags || actualTime != time)
        {
            return status == Status.Ok ? Diagnostics.Fail(Status.Device, _notApplied) : status;
        }

        _connection.Remember(row, BeginRow(row).Add(flags).Add(time, 2));
        return Status.Ok;
    }

    /// <summary>Shows up to 14 ASCII characters at a column and row, each 0 to 15.</summary>
    public Status ShowText(int x, int y, byte[] text, int offset, int count)
    {
        const int Row = (int)Vc0706Command.OsdText;
        Status status = CheckPair(Row, x, y);
        status = status == Status.Ok ? CheckArgument(Row, 2, count) : status;
        status = status == Status.Ok ? CheckBuffer(text, offset, count) : status;
        BeginRow(Row).Add(count).Add((x << 4) | y);
        for (int index = 0; status == Status.Ok && index < count; index++)
        {
            int character = text[offset + index];
            int code = character == ' ' ? OsdSpace : character is < ' ' or > '~' ? -1 : _osdCharacters.IndexOf((char)character);
            status = code < 0 ? Diagnostics.Fail(Status.Range, _noSuchCharacter) : status;
            _request.Add(code);
        }

        return status == Status.Ok ? Command(Row) : status;
    }

    /// <summary>Shows the logo stored at an address of the camera's memory.</summary>
    public Status ShowLogo(int address, int lengthBytes) => ShowStored((int)Vc0706Command.ShowLogo, address, lengthBytes);

    /// <summary>Shows the bitmap stored at an address of the SPI memory, which cannot be read or written until it is hidden.</summary>
    public Status ShowBitmap(int address, int lengthBytes) => ShowStored((int)Vc0706Command.ShowBitmap, address, lengthBytes);

    internal override Status Describe(IReport report)
    {
        byte[] text = _link.Chunk;
        Status status = ReadVersion(text, 0, out int count);
        if (status != Status.Ok)
        {
            return status;
        }

        int space = 0;
        while (space < count && text[space] != ' ')
        {
            space++;
        }

        report.Text(Keys.Model, text, 0, space);
        report.Text(Keys.Firmware, text, space + 1, space < count ? count - space - 1 : 0);
        report.Number(Keys.Serial, _link.SerialNumber);
        report.Number(_baudKey, _link.Port.BaudRate);
        return Status.Ok;
    }

    private protected override Status RunStructured(int row, Traits verb, Arguments arguments, IReport report)
    {
        var command = (Vc0706Command)row;
        int[] values = arguments.Values;
        byte[] data = arguments.Data;
        int count = values[command is Vc0706Command.Registers or Vc0706Command.WriteRegisters ? 3 : 2];
        int width = command is Vc0706Command.Registers or Vc0706Command.WriteRegisters ? values[2] : 1;
        Status status;
        switch (command)
        {
            case Vc0706Command.Version:
                status = ReadVersion(data, 0, out count);
                if (status == Status.Ok)
                {
                    report.Text(Commands.Name(row), data, 0, count);
                }

                return status;
            case Vc0706Command.Memory:
            case Vc0706Command.Registers:
                status = ReadMemory((Vc0706Memory)values[0], values[1], data, 0, count, width);
                if (status == Status.Ok)
                {
                    report.Hex(_dataKey, data, 0, count);
                }

                return status;
            case Vc0706Command.FrameData:
                status = ReadFrame(values[0], values[1], data, 0, count);
                if (status == Status.Ok)
                {
                    report.Dump(values[1], data, 0, count);
                }

                return status;
            case Vc0706Command.WriteMemory:
            case Vc0706Command.WriteRegisters:
                return WriteMemory((Vc0706Memory)values[0], values[1], data, 0, count, width);
            case Vc0706Command.WriteFrame:
                return WriteFrame(values[0], data, 0, values[1]);
            case Vc0706Command.OsdText:
                return ShowText(values[0], values[1], data, 0, count);
            case Vc0706Command.ShowLogo:
            case Vc0706Command.ShowBitmap:
                return ShowStored(row, values[0], values[1]);
            default:
                int flags = values[0];
                int time = values[1];
                status = verb == Traits.Get ? GetTiming(command, out flags, out time) : SetTiming(command, flags, time);
                if (status == Status.Ok)
                {
                    report.Number(Commands.ArgumentName(Commands.FirstArgument(row))!, flags);
                    report.Number(Commands.ArgumentName(Commands.FirstArgument(row) + 1)!, time);
                }

                return status;
        }
    }

    private static bool HasWidth(Vc0706Memory memory) => memory is Vc0706Memory.Sensor or Vc0706Memory.Ccir656;

    private static Status CopyOut(Status status, byte[] source, int from, byte[] target, int to, int count)
    {
        if (status == Status.Ok)
        {
            Array.Copy(source, from, target, to, count);
        }

        return status;
    }

    private Status ShowStored(int row, int address, int lengthBytes)
    {
        Status status = CheckPair(row, address, lengthBytes);
        BeginRow(row).Add(StartBitmap, row == (int)Vc0706Command.ShowBitmap ? 1 : 0).Add(lengthBytes, 2).Add(address, 4);
        return status == Status.Ok ? Command(row) : status;
    }

    private Request BeginMemory(Opcode opcode, Vc0706Memory memory, int address, int count, int width) =>
        _request.Begin(opcode).Add((int)memory).Add(width > 1 ? count / width : count)
            .Add(width, HasWidth(memory) ? 1 : 0).Add(address, memory == Vc0706Memory.SpiFlash ? 4 : 2);

    private Status CheckMemory(Vc0706Memory memory, int address, int count, int width, int maxCount)
    {
        const int Row = (int)Vc0706Command.Registers;
        Status status = CheckArgument(HasWidth(memory) ? Row : (int)Vc0706Command.Memory, 0, (int)memory);
        status = status == Status.Ok ? CheckArgument(memory == Vc0706Memory.SpiFlash ? (int)Vc0706Command.Memory : Row, 1, address) : status;
        status = status == Status.Ok ? CheckLimit(2, width, HasWidth(memory) ? 3 : 1) : status;
        status = status == Status.Ok ? CheckLimit(3, count, maxCount) : status;
        return status == Status.Ok && count % width != 0 ? Diagnostics.Fail(Status.Range, _partRegister) : status;
    }

    // A limit that depends on other arguments, reported under the name of the register row's width or count.
    private Status CheckLimit(int argument, int value, int maximum) => value >= 1 && value <= maximum
        ? Status.Ok
        : Diagnostics.OutOfRange(Commands.ArgumentName(Commands.FirstArgument((int)Vc0706Command.Registers) + argument), 1, maximum);

    private Status CheckTransfer(int address, byte[] buffer, int offset, int count, int countAlignment)
    {
        Status status = CheckLimit(3, count, _chunkBytes);
        status = status == Status.Ok ? CheckBuffer(buffer, offset, count) : status;
        bool isAligned = address >= 0 && address % Request.Alignment == 0 && count % countAlignment == 0;
        return status == Status.Ok && !isAligned ? Diagnostics.Fail(Status.Range, _misaligned) : status;
    }

    private Status CheckBuffer(byte[] buffer, int offset, int count) =>
        buffer != null && offset >= 0 && count <= buffer.Length - offset ? Status.Ok : Diagnostics.Fail(Status.Range, _outsideBuffer);

    private Status CheckTiming(Vc0706Command command) =>
        command is Vc0706Command.AlarmTiming or Vc0706Command.PowerSaveTiming ? Status.Ok : Diagnostics.Fail(Status.Unsupported);

    private Status CheckPair(int row, int first, int second)
    {
        Status status = CheckArgument(row, 0, first);
        return status == Status.Ok ? CheckArgument(row, 1, second) : status;
    }
}
