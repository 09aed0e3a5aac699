namespace ThermalBridge.Vc0706;

// The commands that take or give one number.
public sealed partial class Vc0706Camera
{
    private const int CompressionRegister = 0x1204;
    private const int ResolutionAddress = 0x0019;
    private const int ByUart = 1;
    private const int CurrentColourAt = 2;
    private const int PictureSettleMs = 70;

    /// <summary>Reads a setting or a value. A size of 2 GB or more is <see cref="Status.Corrupt"/>.</summary>
    public Status Get(Vc0706Command command, out int value)
    {
        Status status = GetRow((int)command, out value);
        if (value >= 0)
        {
            return status;
        }

        value = 0;
        return _diagnostics.Fail(Status.Corrupt);
    }

    /// <summary>Changes a setting, and reads it back if the camera can report it.</summary>
    public Status Set(Vc0706Command command, int value) => KeepChoice(PutRow((int)command, Traits.Set, value), command, value);

    /// <summary>Runs an action. One that takes no argument ignores it.</summary>
    public Status Do(Vc0706Command command, int argument = 0)
    {
        if (command == Vc0706Command.Reset && !IsSnapshotRunning)
        {
            Wanted.Clear();
        }

        return PutRow((int)command, Traits.Do, argument);
    }

    // None of the camera's numbers has a sign.
    private protected override void ReportRow(int row, int value, IReport report)
    {
        if (value < 0)
        {
            report.Unsigned(Commands.Name(row), (uint)value);
        }
        else
        {
            base.ReportRow(row, value, report);
        }
    }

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
                int present = command == Vc0706Command.Baud ? _link.Uart.BaudRate : _link.Address;
                value = reached == Status.Ok ? present : 0;
                return reached;
            case Vc0706Command.Compression:
                BeginMemory(Opcode.ReadData, Vc0706Memory.Chip, CompressionRegister, 1, 1);
                break;
            case Vc0706Command.Resolution:
                BeginMemory(Opcode.ReadData, _sizeMemory, ResolutionAddress, 1, 1);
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
        int sourceBytes = hasSource ? 1 : 0;
        Status status = Query(row, command == Vc0706Command.CurrentColour ? CurrentColourAt + 1 : sourceBytes + valueBytes);
        if (status == Status.Ok)
        {
            // Counted from the end, because only some replies repeat the selector. The colour mode alone has more after it.
            int at = command == Vc0706Command.Colour ? 1 : _link.DataBytes - valueBytes;
            value = hasSource && _link.Number(at - 1) != ByUart ? ByGpio : _link.Number(at, valueBytes);
        }
        else if (command == Vc0706Command.PowerSave && IsAsleep(status))
        {
            value = 1;
            return Status.Ok;
        }

        return status;
    }

    private protected override Status WriteRow(int row, int value)
    {
        if (IsSnapshotRunning && !_isRestoring)
        {
            return RefuseDuringSnapshot();
        }

        return (Vc0706Command)row switch
        {
            Vc0706Command.Baud => SetBaud(value),
            Vc0706Command.SerialNumber => SetAddress(value),
            Vc0706Command.Resolution => SetResolution(value),
            Vc0706Command.Reset => Restart(),
            Vc0706Command.FrameControl => ControlFrame(value),
            _ => WritePlainRow(row, value),
        };
    }

    private Status WritePlainRow(int row, int value)
    {
        var command = (Vc0706Command)row;
        if (command == Vc0706Command.Compression)
        {
            BeginMemory(Opcode.WriteData, Vc0706Memory.Chip, CompressionRegister, 1, 1).Add(value);
        }
        else if (Commands.Has(row, Vc0706Table.HasSource))
        {
            BeginRow(row).Add(value == ByGpio ? 0 : (ByUart << 8) | value, 2);
        }
        else
        {
            bool isWide = command is Vc0706Command.FrameLength or Vc0706Command.EraseFlashSector;
            BeginRow(row).Add(value, isWide ? 4 : Commands.ArgumentCount(row));
        }

        Status status = Command(row);
        status = command == Vc0706Command.PowerSave && value == 1 && IsAsleep(status) ? Status.Ok : status;
        if (command == Vc0706Command.MotionNotices)
        {
            _connection.ChooseNotices(value != 0, isConfirmed: status == Status.Ok);
        }

        if (status == Status.Ok && command is Vc0706Command.Mirror or Vc0706Command.Downsize)
        {
            _link.Clock.Wait(PictureSettleMs);
        }

        status = status == Status.Ok && Commands.Has(row, Traits.Get) ? ReadBack(row, value) : status;
        _hasReadNoticesOn = command == Vc0706Command.MotionNotices ? status == Status.Ok && value != 0 : _hasReadNoticesOn;
        return status;
    }

    private bool IsAsleep(Status status) => status == Status.Device && _diagnostics.VendorCode == Link.AsleepCode;

    private Status ControlFrame(int code)
    {
        // The last snapshot's resume may still be under way.
        Status status = Prepare();
        if (status != Status.Ok)
        {
            return status;
        }

        _link.Clock.WaitSince(_connection.ResumedAtMs, Connection.FreshFrameMs);

        // A second step could move on from a frame that the user has written.
        _request.Begin(Opcode.ControlFrame).Add(code);
        status = Transact(0, Link.ReplyTimeoutMs, code == Request.StepFrame ? 1 : MaxAttempts);
        if (code >= Request.ResumeFrame)
        {
            _connection.NoteResumed();
        }

        // Codes 2 and 3 do not resume every camera, so only the one chosen for this camera counts.
        if (status != Status.Ok || code != ResumeCode)
        {
            _connection.Hold();
        }

        return status;
    }

    /// <summary>Gives <see cref="Status.NotKnown"/> if the camera is there, but refuses or ignores the read.</summary>
    private Status ReadIfAble(int row, out int value)
    {
        value = 0;
        Status status = IsUnreadable(row) ? Status.Device : ReadRow(row, out value);
        return status == Status.Device ? Status.NotKnown : status;
    }

    private Status ReadBack(int row, int expected)
    {
        Status status = ReadIfAble(row, out int actual);
        if (status == Status.Ok && actual != expected && row == (int)Vc0706Command.FrameLength)
        {
            // A written frame may become the current one only at the next step.
            status = ReadRow((int)Vc0706Command.NextFrameLength, out actual);
            return status == Status.Device ? status : JudgeReadBack(status, actual == expected);
        }

        return JudgeReadBack(status, actual == expected);
    }

    // A camera that cannot report a setting has confirmed all that it can by its reply to the write.
    private Status JudgeReadBack(Status read, bool isAsSet) => read switch
    {
        Status.Ok => isAsSet ? Status.Ok : _diagnostics.NotApplied(),
        Status.NotKnown or Status.Device => Status.Ok,
        _ => read,
    };

    private Request BeginRow(int row, bool isRead = false)
    {
        int opcode = Commands.Opcode(row);
        int selectorBytes = Commands.Has(row, Vc0706Table.Selected) ? 1 : 0;
        return _request.Begin((Opcode)((opcode & 0xFF) + (isRead ? 1 : 0))).Add(opcode >> 8, selectorBytes);
    }
}
