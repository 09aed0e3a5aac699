namespace ThermalBridge.Tm5x;

/// <summary>An HM-TM5X-XRG/C core on a UART at 115200. Writes are paced, and settings are read back.</summary>
public sealed class Tm5xCore : ThermalCore
{
    internal const string DriverName = "tm5x";

    private const int DefaultWriteGapMs = 250;
    private const int PingTimeoutMs = 200;
    private const int AutoShutterBoth = 3;

    // The core numbers mirroring as Flip does, except that Flip.Both comes second and pushes the other two up.
    private const int CentralMirror = 1;
    private const int LastMirror = 3;

    private readonly Tm5xLink _link;

    private readonly string _fpgaKey = "fpga";
    private readonly string _loading = "the core is still starting";
    private readonly string _unknownMode = "the core reports an unknown mode";

    /// <summary>Builds the driver. It sends nothing, and leaves the port's rate as it is.</summary>
    public Tm5xCore(ISerialPort port, IClock clock)
        : base(DriverName, Tm5xTable.Build(), new Tm5xLink(port, clock), Tm5xTable.Palettes, Features.Ffc | Features.Save | Features.Defaults)
    {
        _link = (Tm5xLink)_deviceLink;
        _link.WriteGapMs = DefaultWriteGapMs;
        OfferActions((int)Tm5xCommand.Ffc, (int)Tm5xCommand.Save, (int)Tm5xCommand.Defaults);
        Offer(Setting.Palette, (int)Tm5xCommand.Palette);
        Offer(Setting.Brightness, (int)Tm5xCommand.Brightness);
        Offer(Setting.Contrast, (int)Tm5xCommand.Contrast);
        Offer(Setting.Detail, (int)Tm5xCommand.Detail);
        Offer(Setting.Denoise, (int)Tm5xCommand.StaticDenoise);
        Offer(Setting.Flip, (int)Tm5xCommand.Mirror);
        Offer(Setting.AutoFfc, (int)Tm5xCommand.AutoShutter, 0, 1);
    }

    /// <summary>The least time between two writes, 250 ms by default, because frequent writes freeze the core. 0 is no pause.</summary>
    public int WriteGapMs
    {
        get => _link.WriteGapMs;
        set => _link.WriteGapMs = value;
    }

    /// <summary>Reads a number.</summary>
    public Status Get(Tm5xCommand command, out int value) => GetRow((int)command, out value);

    /// <summary>Changes a setting, and waits until the core reports the new value.</summary>
    public Status Set(Tm5xCommand command, int value) => PutRow((int)command, Traits.Set, value);

    /// <summary>Runs an action. The core confirms only that it has received it.</summary>
    public Status Do(Tm5xCommand command, int argument = 0) => PutRow((int)command, Traits.Do, argument);

    /// <summary>Reads the model name as ASCII. 64 bytes hold any name; a buffer that proves too short gives <see cref="Status.Range"/>.</summary>
    public Status ReadModel(byte[] buffer, out int length) => CopyReply(FetchText((int)Tm5xCommand.Model, out length), buffer, ref length);

    /// <summary>Reads <see cref="Tm5xCommand.FpgaVersion"/> or <see cref="Tm5xCommand.SoftwareVersion"/>.</summary>
    public Status ReadVersion(Tm5xCommand command, out int major, out int minor, out int patch)
    {
        int digits = 0;
        Status status = command == Tm5xCommand.FpgaVersion || command == Tm5xCommand.SoftwareVersion
            ? _link.Read(Commands.Opcode((int)command), out digits)
            : Unsupported();
        major = DigitPair(digits >> 16);
        minor = DigitPair(digits >> 8);
        patch = DigitPair(digits);
        return status;
    }

    internal override string SelfTestScript { get; } =
        "info # versions: 05 01 12 is 5.1.12\n"
        + "get ready # sent as 7C 14, answered as 7D 06\n"
        + "get detail # read with flag 01\n"
        + "set brightness 76 # framed by size: 4C FF FF\n"
        + "set shutter-interval 11 # subclass 05\n"
        + "set palette 1 # reads back within 1 s\n";

    /// <inheritdoc/>
    public override Status Ping()
    {
        Status status = _link.Knock(PingTimeoutMs);
        return status == Status.Ok ? status : status == Status.Busy ? _diagnostics.Fail(status, _loading) : _link.Fail(status);
    }

    internal override Status Describe(IReport report)
    {
        Status status = Report(Tm5xCommand.Model, Keys.Model, report);
        status = status == Status.Ok ? Report(Tm5xCommand.SoftwareVersion, Keys.Firmware, report) : status;
        return status == Status.Ok ? Report(Tm5xCommand.FpgaVersion, _fpgaKey, report) : status;
    }

    private protected override Status SendRaw(byte[] data, int count, out int length)
    {
        // The bytes may switch the cursor, which the core cannot report.
        Forget();
        return Heard(length = _link.Raw(data, count));
    }

    private protected override Status FetchText(int row, out int length)
    {
        Status status = _link.Query(Commands.Opcode(row));
        length = status == Status.Ok ? _link.TakeText() : 0;
        return status;
    }

    private protected override Status ReadRow(int row, out int value)
    {
        Status status = _link.Read(Commands.Opcode(row), out value);
        if (Commands.Has(row, Tm5xTable.Date))
        {
            value = (DigitPair(value >> 24) * 1_000_000) + (DigitPair(value >> 16) * 10_000) + (DigitPair(value >> 8) * 100) + DigitPair(value);
        }

        return status;
    }

    private protected override Status WriteRow(int row, int value)
    {
        CommandTable commands = Commands;
        int opcode = commands.Opcode(row);
        Traits traits = commands.TraitsOf(row);
        if ((traits & Traits.Get) != 0)
        {
            Status status = _link.Write(opcode, value, false);
            return status == Status.Ok ? _link.Confirm(opcode, value, commands.TimeoutMs(row)) : status;
        }

        int data = opcode & 0xFF;
        if ((traits & Tm5xTable.Move) != 0 && value > 1)
        {
            data = (data << 4) | value;
        }
        else if (row == (int)Tm5xCommand.Cursor && value == 0)
        {
            data = 0;
        }

        return _link.Write(opcode, data, (traits & Traits.Once) != 0);
    }

    private protected override Status RunStructured(int row, Traits verb, Arguments arguments, IReport report) =>
        Report((Tm5xCommand)row, Commands.Name(row), report);

    private protected override Status ReadSetting(Setting setting, out int native)
    {
        Status status = base.ReadSetting(setting, out native);
        if (setting == Setting.AutoFfc && native != 0)
        {
            native = 1;
        }

        if (status == Status.Ok && setting == Setting.Flip && native != 0)
        {
            if (native > LastMirror)
            {
                return _diagnostics.Fail(Status.Device, _unknownMode, native);
            }

            native = native == CentralMirror ? (int)Flip.Both : native - 1;
        }

        return status;
    }

    private protected override Status WriteSetting(Setting setting, int native)
    {
        if (setting == Setting.Flip && native != 0)
        {
            native = native == (int)Flip.Both ? CentralMirror : native + 1;
        }

        return base.WriteSetting(setting, setting == Setting.AutoFfc ? native * AutoShutterBoth : native);
    }

    // In versions and dates the hex digits are the decimal digits. A byte with a digit above 9 can only be a plain number.
    private static int DigitPair(int value)
    {
        int high = (value >> 4) & 0x0F;
        int low = value & 0x0F;
        return (high * (high > 9 || low > 9 ? 16 : 10)) + low;
    }

    private Status Report(Tm5xCommand command, string key, IReport report)
    {
        if (command == Tm5xCommand.Model)
        {
            return ReportText((int)command, key, report);
        }

        Status status = ReadVersion(command, out int major, out int minor, out int patch);
        if (status == Status.Ok)
        {
            report.Version(key, major, minor, patch);
        }

        return status;
    }
}
