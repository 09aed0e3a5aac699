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
    private readonly string _misaligned = "address must be a multiple of 8, a write of 4 bytes";
    private readonly string _partRegister = "count must be a multiple of width";
    private readonly string _outsideBuffer = "offset and count must fit the buffer";
    private readonly string _dataKey = "data";

    /// <summary>Reads the version text, such as "VC0703 1.00", into a buffer with room for 16 bytes.</summary>
    public Status ReadVersion(byte[] buffer, int offset, out int count)
    {
        count = 0;
        return FitsBuffer(buffer, offset, Request.MaxDataBytes)
            ? CopyOut(FetchText((int)Vc0706Command.Version, out count), buffer, offset, count)
            : Status.Range;
    }

    /// <summary>Reads up to 16 bytes. Only sensor and decoder registers have a width, in bytes, other than 1.</summary>
    public Status ReadMemory(Vc0706Memory memory, int address, byte[] buffer, int offset, int count, int width = 1)
    {
        bool isValid = FitsMemory(memory, address, count, width, Request.MaxDataBytes) && FitsBuffer(buffer, offset, count);
        BeginMemory(Opcode.ReadData, memory, address, count, width);
        Status status = isValid ? Transact(count) : Status.Range;
        if (status == Status.Ok)
        {
            _link.CopyData(buffer, offset, count);
        }

        return status;
    }

    /// <summary>
    /// Writes up to 12 bytes, 11 to sensor or decoder registers and 10 to flash, and never sends them twice.
    /// EEPROM and flash are read back if the camera can. Flash must be erased first.
    /// </summary>
    public Status WriteMemory(Vc0706Memory memory, int address, byte[] buffer, int offset, int count, int width = 1)
    {
        BeginMemory(Opcode.WriteData, memory, address, count, width);
        int room = Request.HeaderBytes + Request.MaxDataBytes - _request.Length;
        if (!FitsMemory(memory, address, count, width, room) || !FitsBuffer(buffer, offset, count))
        {
            return Status.Range;
        }

        for (int index = 0; index < count; index++)
        {
            _request.Add(buffer[offset + index]);
        }

        Status status = Command((int)Vc0706Command.WriteMemory);
        if (status == Status.Ok && memory == Vc0706Memory.Chip && address <= CompressionRegister
            && CompressionRegister < address + count)
        {
            Wanted.Remove((int)Vc0706Command.Compression);
        }

        // A register need not read as it was written.
        if (status != Status.Ok || memory < Vc0706Memory.I2cEeprom)
        {
            return status;
        }

        BeginMemory(Opcode.ReadData, memory, address, count, width);
        status = Transact(count);
        if (status == Status.Device)
        {
            // Some cameras cannot read their memory, and have confirmed all that they can.
            return Status.Ok;
        }

        for (int index = 0; status == Status.Ok && index < count; index++)
        {
            status = _link.Number(index) == buffer[offset + index] ? status : _diagnostics.NotApplied();
        }

        return status;
    }

    /// <summary>Reads up to <see cref="ChunkBytes"/> of a stopped frame (0 current, 1 next), from a multiple of 8.</summary>
    public Status ReadFrame(int frame, int address, byte[] buffer, int offset, int count)
    {
        _request.ReadFrame(frame, address, count);
        bool isValid = Accepts((int)Vc0706Command.FrameData, 0, frame) && FitsTransfer(address, buffer, offset, count, 1);
        Status status = isValid ? Transact(0) : Status.Range;
        return CopyOut(status, buffer, offset, count);
    }

    /// <summary>
    /// Writes a multiple of 4 bytes, up to <see cref="ChunkBytes"/>, to the stopped frame. Address 0 starts a new picture.
    /// </summary>
    public Status WriteFrame(int address, byte[] buffer, int offset, int count)
    {
        _request.WriteFrame(address, count);
        bool isValid = FitsTransfer(address, buffer, offset, count, WriteAlignment);
        Status status = isValid ? Command((int)Vc0706Command.WriteFrame) : Status.Range;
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
        if (!IsTiming(command))
        {
            return Unsupported();
        }

        BeginRow((int)command, isRead: true);
        Status status = Query((int)command, TimingBytes);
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
    public Status SetTiming(Vc0706Command command, int flags, int time) =>
        KeepChoice(WriteTiming(command, flags, time), command, flags, time);

    /// <summary>Shows up to 14 ASCII characters at a column and row, each 0 to 15.</summary>
    public Status ShowText(int x, int y, byte[] text, int offset, int count)
    {
        const int Row = (int)Vc0706Command.OsdText;
        bool isValid = AcceptsPair(Row, x, y) && Accepts(Row, 2, count) && FitsBuffer(text, offset, count);
        Status status = isValid ? Status.Ok : Status.Range;
        BeginRow(Row).Add(count).Add((x << 4) | y);
        for (int index = 0; status == Status.Ok && index < count; index++)
        {
            int code = OsdCodeOf(text[offset + index]);
            status = code < 0 ? _diagnostics.Fail(Status.Range, _noSuchCharacter) : status;
            _request.Add(code);
        }

        return status == Status.Ok ? Command(Row) : status;
    }

    /// <summary>Shows the logo stored at an address of the camera's memory.</summary>
    public Status ShowLogo(int address, int lengthBytes) => ShowStored((int)Vc0706Command.ShowLogo, address, lengthBytes);

    /// <summary>Shows the bitmap at an address of the SPI memory, which cannot be used until it is hidden.</summary>
    public Status ShowBitmap(int address, int lengthBytes) => ShowStored((int)Vc0706Command.ShowBitmap, address, lengthBytes);

    internal override Status Describe(IReport report)
    {
        // A camera without a version still has an address and a rate.
        byte[] text = _link.Buffer;
        Status status = FetchText((int)Vc0706Command.Version, out int count);
        if (status is not (Status.Ok or Status.Device))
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
        report.Number(Keys.Serial, _link.Address);
        report.Number(Commands.Name((int)Vc0706Command.Baud), _link.Uart.BaudRate);
        return Status.Ok;
    }

    private protected override Status RunStructured(int row, Traits verb, Arguments arguments, IReport report)
    {
        var command = (Vc0706Command)row;
        int[] values = arguments.Values;
        byte[] data = arguments.Data;
        int first = values[0];
        int second = values[1];
        bool hasWidth = command is Vc0706Command.Registers or Vc0706Command.WriteRegisters;
        int count = values[hasWidth ? 3 : 2];
        int width = hasWidth ? values[2] : 1;
        Status status;
        switch (command)
        {
            case Vc0706Command.Version:
                return ReportText(row, Commands.Name(row), report);
            case Vc0706Command.Memory:
            case Vc0706Command.Registers:
                status = ReadMemory((Vc0706Memory)first, second, data, 0, count, width);
                if (status == Status.Ok)
                {
                    report.Hex(_dataKey, data, 0, count);
                }

                return status;
            case Vc0706Command.FrameData:
                status = ReadFrame(first, second, data, 0, count);
                if (status == Status.Ok)
                {
                    report.Dump(second, data, 0, count);
                }

                return status;
            case Vc0706Command.WriteMemory:
            case Vc0706Command.WriteRegisters:
                return WriteMemory((Vc0706Memory)first, second, data, 0, count, width);
            case Vc0706Command.WriteFrame:
                return WriteFrame(first, data, 0, second);
            case Vc0706Command.OsdText:
                return ShowText(first, second, data, 0, count);
            case Vc0706Command.ShowLogo:
            case Vc0706Command.ShowBitmap:
                return ShowStored(row, first, second);
            default:
                return RunTiming(command, verb, values, report);
        }
    }

    private protected override Status FetchText(int row, out int length)
    {
        BeginRow(row);
        Status status = Transact(1);
        length = status == Status.Ok ? _link.DataBytes : 0;
        _link.CopyData(_link.Buffer, 0, length);
        return status;
    }

    private static bool IsTiming(Vc0706Command command) => command is Vc0706Command.AlarmTiming or Vc0706Command.PowerSaveTiming;

    private static bool HasWidth(Vc0706Memory memory) => memory is Vc0706Memory.Sensor or Vc0706Memory.Ccir656;

    private Status CopyOut(Status status, byte[] target, int offset, int count)
    {
        if (status == Status.Ok)
        {
            Array.Copy(_link.Buffer, 0, target, offset, count);
        }

        return status;
    }

    // The values that are read must not take the place of those given, which a restore compares them with.
    private Status RunTiming(Vc0706Command command, Traits verb, int[] values, IReport report)
    {
        int flags = values[0];
        int time = values[1];
        Status status = verb == Traits.Get ? GetTiming(command, out flags, out time) : WriteTiming(command, flags, time);
        if (status == Status.Ok)
        {
            int argument = Commands.FirstArgument((int)command);
            report.Number(Commands.ArgumentName(argument)!, flags);
            report.Number(Commands.ArgumentName(argument + 1)!, time);
        }

        return status;
    }

    private Status WriteTiming(Vc0706Command command, int flags, int time)
    {
        int row = (int)command;
        Status status = IsTiming(command) ? CheckArguments(row, 2, flags, time) : Unsupported();
        if (status != Status.Ok)
        {
            return status;
        }

        BeginRow(row).Add(flags).Add(time, 2);
        status = Command(row);
        if (status != Status.Ok || IsUnreadable(row))
        {
            return status;
        }

        status = GetTiming(command, out int actualFlags, out int actualTime);
        return JudgeReadBack(status, actualFlags == flags && actualTime == time);
    }

    /// <summary>Negative for a character that the camera lacks.</summary>
    private int OsdCodeOf(byte character) => character switch
    {
        (byte)' ' => OsdSpace,
        < (byte)' ' or > (byte)'~' => -1,
        _ => _osdCharacters.IndexOf((char)character),
    };

    private Status ShowStored(int row, int address, int lengthBytes)
    {
        BeginRow(row).Add(StartBitmap, row == (int)Vc0706Command.ShowBitmap ? 1 : 0).Add(lengthBytes, 2).Add(address, 4);
        return AcceptsPair(row, address, lengthBytes) ? Command(row) : Status.Range;
    }

    private Request BeginMemory(Opcode opcode, Vc0706Memory memory, int address, int count, int width) =>
        _request.Begin(opcode).Add((int)memory).Add(width > 1 ? count / width : count)
            .Add(width, HasWidth(memory) ? 1 : 0).Add(address, memory == Vc0706Memory.SpiFlash ? 4 : 2);

    // Like Accepts, these record the failure, and leave it to the caller to return Status.Range.
    private bool FitsMemory(Vc0706Memory memory, int address, int count, int width, int maxCount)
    {
        const int Row = (int)Vc0706Command.Registers;
        return Accepts(HasWidth(memory) ? Row : (int)Vc0706Command.Memory, 0, (int)memory)
            && Accepts(memory == Vc0706Memory.SpiFlash ? (int)Vc0706Command.Memory : Row, 1, address)
            && FitsLimit(2, width, HasWidth(memory) ? 3 : 1) && FitsLimit(3, count, maxCount)
            && (count % width == 0 || Refuse(_partRegister));
    }

    // A limit that depends on other arguments, reported under the name of the register row's width or count.
    private bool FitsLimit(int argument, int value, int maximum) =>
        IsInRange(Commands.ArgumentName(Commands.FirstArgument((int)Vc0706Command.Registers) + argument), value, 1, maximum);

    private bool FitsTransfer(int address, byte[] buffer, int offset, int count, int countAlignment) =>
        FitsLimit(3, count, _chunkBytes) && FitsBuffer(buffer, offset, count)
        && ((address >= 0 && address % Request.Alignment == 0 && count % countAlignment == 0) || Refuse(_misaligned));

    private bool FitsBuffer(byte[] buffer, int offset, int count) =>
        (buffer != null && offset >= 0 && count <= buffer.Length - offset) || Refuse(_outsideBuffer);

    private bool Refuse(string problem)
    {
        _diagnostics.Fail(Status.Range, problem);
        return false;
    }
}
