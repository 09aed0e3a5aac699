namespace ThermalBridge.Vc0706;

// The commands that take or give one number.
public sealed partial class Vc0706Camera
{
    private const int CompressionRegister = 0x1204;
    private const int ResolutionAddress = 0x0019;
    private const int ByUart = 1;
    private const int CurrentColourAt = 2;

    private readonly string _noSuchRate = "baud is 9600, 19200, 38400, 57600 or 115200";

    /// <summary>Reads a setting or a value.</summary>
    public Status Get(Vc0706Command command, out int value) => GetRow((int)command, out value);

    /// <summary>Changes a setting, and reads it back if the camera can report it.</summary>
    public Status Set(Vc0706Command command, int value) => PutRow((int)command, Traits.Set, value);

    /// <summary>Runs an action. One that takes no argument ignores it.</summary>
    public Status Do(Vc0706Command command, int argument = 0) => PutRow((int)command, Traits.Do, argument);

    private protected override Status ReadRow(int row, out int value)
    {
        var command = (Vc0706Command)row;
        bool hasSource = Commands.Has(row, Vc0706Table.HasSource);
        int valueBytes = 1;
        switch (command)
        {
            case Vc0706Command.Baud:
            case Vc0706Command.SerialNumber:
                Status reached = Reach();
                value = reached != Status.Ok ? 0 : command == Vc0706Command.Baud ? _link.Uart.BaudRate : _link.SerialNumber;
                return reached;
            case Vc0706Command.Compression:
            case Vc0706Command.Resolution:
                BeginStoredSetting(Opcode.ReadData, command);
                break;
            case Vc0706Command.FrameLength:
            case Vc0706Command.NextFrameLength:
                _request.Begin(Opcode.GetFrameLength).Add(command == Vc0706Command.FrameLength ? 0 : 1);
                valueBytes = 4;
                break;
            case Vc0706Command.FlashSize:
                BeginRow(row);
                valueBytes = 4;
                break;
            default:
                BeginRow(row, isRead: true);
                break;
        }

        value = 0;
        Status status = Transact(command == Vc0706Command.CurrentColour ? CurrentColourAt + 1 : hasSource ? 2 : valueBytes);
        if (status == Status.Ok)
        {
            // Counted from the end, because only some replies repeat the selector. The colour mode alone has more after it.
            int at = command == Vc0706Command.Colour ? 1 : _link.DataBytes - valueBytes;
            value = hasSource && _link.Number(at - 1) != ByUart ? ByGpio : _link.Number(at, valueBytes);
        }

        return status;
    }

    private protected override Status WriteRow(int row, int value)
    {
        var command = (Vc0706Command)row;
        if (IsSnapshotRunning)
        {
            return Prepare();
        }

        switch (command)
        {
            case Vc0706Command.Baud:
                return SetBaud(value);
            case Vc0706Command.Resolution:
                return SetResolution(value);
            case Vc0706Command.Reset:
                _connection.ForgetSettings();
                return Restart();
            case Vc0706Command.FrameControl:
                return ControlFrame(value);
            case Vc0706Command.MotionNotices:
                _connection.WantsNotices = value != 0;
                break;
        }

        BuildWrite(row, value);
        Status status = Command(row);

        // An unconfirmed command may have been obeyed too.
        bool isConfirmed = status == Status.Ok;
        if (command == Vc0706Command.SerialNumber)
        {
            _link.SerialNumber = isConfirmed ? value : _link.SerialNumber;
            _connection.SerialNumber = isConfirmed || !_connection.IsFound ? value : _link.SerialNumber;
        }
        else if (command == Vc0706Command.MotionNotices)
        {
            _connection.Notices = !isConfirmed ? NoticeState.Unknown : value == 0 ? NoticeState.Off : NoticeState.On;
        }

        if (!isConfirmed)
        {
            return status;
        }

        _connection.Settle(_request);
        status = Commands.Has(row, Traits.Get) ? ReadBack(row, value) : Status.Ok;
        if (status == Status.Ok)
        {
            Remember(row, value);
        }

        return status;
    }

    private Status ControlFrame(int code)
    {
        // The last snapshot's resume may still be under way.
        FinishPull(int.MaxValue);
        _clock.WaitSince(_connection.ResumedAtMs, Connection.FreshFrameMs);

        // A second step could move on from a frame that the user has written.
        _request.Begin(Opcode.ControlFrame).Add(code);
        Status status = Transact(0, Link.ReplyTimeoutMs, code == Request.StepFrame ? 1 : MaxAttempts);

        // Codes 2 and 3 do not resume every camera, so only the one chosen for this camera counts.
        if (code >= Request.ResumeFrame)
        {
            _connection.NoteResumed();
        }

        _connection.MayBeStopped = status != Status.Ok || code != ResumeCode;
        return status;
    }

    private void BuildWrite(int row, int value)
    {
        var command = (Vc0706Command)row;
        if (command == Vc0706Command.Compression || command == Vc0706Command.Resolution)
        {
            BeginStoredSetting(Opcode.WriteData, command).Add(value);
        }
        else if (Commands.Has(row, Vc0706Table.HasSource))
        {
            BeginRow(row).Add(value == ByGpio ? 0 : (ByUart << 8) | value, 2);
        }
        else
        {
            BeginRow(row).Add(value, command is Vc0706Command.FrameLength or Vc0706Command.EraseFlashSector ? 4 : Commands.ArgumentCount(row));
        }
    }

    private void Remember(int row, int value)
    {
        BuildWrite(row, value);
        _connection.Remember(row, _request);
    }

    private Status ReadBack(int row, int expected)
    {
        Status status = ReadRow(row, out int actual);
        if (status == Status.Ok && actual != expected && row == (int)Vc0706Command.FrameLength)
        {
            // A written frame may become the current one only at the next step.
            status = ReadRow((int)Vc0706Command.NextFrameLength, out actual);
        }

        return status == Status.Ok && actual != expected ? _diagnostics.NotApplied() : status;
    }

    private Request BeginRow(int row, bool isRead = false)
    {
        int opcode = Commands.Opcode(row);
        return _request.Begin((Opcode)((opcode & 0xFF) + (isRead ? 1 : 0))).Add(opcode >> 8, Commands.Has(row, Vc0706Table.Selected) ? 1 : 0);
    }

    private Request BeginStoredSetting(Opcode opcode, Vc0706Command command) => command == Vc0706Command.Compression
        ? BeginMemory(opcode, Vc0706Memory.Chip, CompressionRegister, 1, 1)
        : BeginMemory(opcode, Vc0706Memory.I2cEeprom, ResolutionAddress, 1, 1);

    private Status SetBaud(int baudRate)
    {
        int previous = _connection.BaudRate;
        if (!_connection.ChooseBaudRate(baudRate))
        {
            return _diagnostics.Fail(Status.Range, _noSuchRate);
        }

        Status status = Reach();
        if (status == Status.Ok && _link.Uart.BaudRate != baudRate)
        {
            _connection.ChangeRate();
        }

        status = status == Status.Ok ? ReadBack((int)Vc0706Command.Baud, baudRate) : status;
        if (status != Status.Ok)
        {
            _connection.ChooseBaudRate(previous);
        }

        return status;
    }

    // The stored value reads back at once but applies only after a reset, which also undoes the compression.
    private Status SetResolution(int resolution)
    {
        const int Row = (int)Vc0706Command.Resolution;
        Status status = ReadRow((int)Vc0706Command.Compression, out int compression);
        if (status != Status.Ok)
        {
            return status;
        }

        Remember((int)Vc0706Command.Compression, compression);
        status = ReadRow(Row, out int stored);
        if (status == Status.Ok && stored != resolution)
        {
            BuildWrite(Row, resolution);
            status = Command(Row);
        }

        status = status == Status.Ok ? Restart() : status;
        return status == Status.Ok ? ReadBack(Row, resolution) : status;
    }

    private Status Restart()
    {
        _request.Begin(Opcode.Reset);
        Status status = Transact(0);
        if (status != Status.Ok)
        {
            return status;
        }

        _connection.AwaitBoot();
        return Prepare();
    }
}
