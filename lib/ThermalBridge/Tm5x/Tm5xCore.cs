namespace ThermalBridge.Tm5x;

/// <summary>An HM-TM5X-XRG/C core on a UART at 115200. Writes are paced, and settings are read back.</summary>
public sealed class Tm5xCore : ThermalCore
{
    internal const string DriverName = "tm5x";

    private const Features AllFeatures = Features.Ffc | Features.Save | Features.Defaults;
    private const int AutoShutterBoth = 3;

    // The core's zoom is the number of times that the picture is doubled.
    private const int MaxDoublings = 3;

    // The core numbers mirroring as Flip does, except that Flip.Both comes second and pushes the other two up.
    private const int CentralMirror = 1;
    private const int LastMirror = 3;

    private readonly Tm5xLink _link;

    private readonly string _fpgaKey = "fpga";
    private readonly string _unknownMode = "the core reports an unknown mode";
    private bool _hasAskedForZoom;

    /// <summary>Builds the driver. It sends nothing, and leaves the port's rate as it is.</summary>
    public Tm5xCore(ISerialPort port, IClock clock)
        : base(DriverName, Tm5xTable.Build(), new Tm5xLink(port, clock), Tm5xTable.Palettes, AllFeatures)
    {
        _link = (Tm5xLink)_deviceLink;
        OfferActions((int)Tm5xCommand.Ffc, (int)Tm5xCommand.Save, (int)Tm5xCommand.Defaults);
        Offer(Setting.Palette, (int)Tm5xCommand.Palette);
        Offer(Setting.Brightness, (int)Tm5xCommand.Brightness);
        Offer(Setting.Contrast, (int)Tm5xCommand.Contrast);
        Offer(Setting.Detail, (int)Tm5xCommand.Detail);
        Offer(Setting.Denoise, (int)Tm5xCommand.StaticDenoise);
        Offer(Setting.Flip, (int)Tm5xCommand.Mirror);
        Offer(Setting.AutoFfc, (int)Tm5xCommand.AutoShutter, 0, 1);
    }

    /// <summary>
    /// The least time between two writes, because frequent ones freeze the core. 250 by default; 0 is no pause.
    /// </summary>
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

    /// <summary>Reads the model name as ASCII. 64 bytes hold any; too few give <see cref="Status.Range"/>.</summary>
    public Status ReadModel(byte[] buffer, out int length) =>
        CopyReply(FetchText((int)Tm5xCommand.Model, out length), buffer, ref length);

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

    /// <summary>
    /// Asks whether the core is running. The first answer also shows whether it has <see cref="Setting.Zoom"/>.
    /// </summary>
    public override Status Ping()
    {
        Status status = _link.Ping();
        if (status == Status.Ok && !_hasAskedForZoom && !Supports(Setting.Zoom))
        {
            // The core has answered, so the ping stands whatever comes of this.
            LearnZoom();
        }

        return status;
    }

    /// <summary>Drops all that the driver remembers. The next ping asks again for a zoom that the core seemed to lack.</summary>
    public override void Forget()
    {
        base.Forget();
        _hasAskedForZoom = false;
    }

    internal override bool MayHave(Setting setting) => setting == Setting.Zoom && !_hasAskedForZoom;

    internal override Status Compare(int choice, Arguments wanted, ValueMatcher matcher, out bool holds)
    {
        if (choice != Choice.Of(Setting.AutoFfc))
        {
            return base.Compare(choice, wanted, matcher, out holds);
        }

        // Three modes read as "on", but only one was chosen.
        Status status = Get(Tm5xCommand.AutoShutter, out int mode);
        holds = status == Status.Ok && mode == wanted.Values[0] * AutoShutterBoth;
        return status;
    }

    internal override Status Describe(IReport report)
    {
        Status status = Report(Tm5xCommand.Model, Keys.Model, report);
        status = status == Status.Ok ? Report(Tm5xCommand.SoftwareVersion, Keys.Firmware, report) : status;
        return status == Status.Ok ? Report(Tm5xCommand.FpgaVersion, _fpgaKey, report) : status;
    }

    [StartUp]
    private protected override CommandTable BuildTable() => Tm5xTable.Build();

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
            int year = (DigitPair(value >> 24) * 100) + DigitPair(value >> 16);
            value = (year * 10_000) + (DigitPair(value >> 8) * 100) + DigitPair(value);
        }

        return status;
    }

    private protected override void ReportRow(int row, int value, IReport report)
    {
        if (row == (int)Tm5xCommand.IspVersion)
        {
            report.Unsigned(Commands.Name(row), (uint)value);
        }
        else
        {
            base.ReportRow(row, value, report);
        }
    }

    private protected override Status WriteRow(int row, int value)
    {
        CommandTable commands = Commands;
        int opcode = commands.Opcode(row);
        Traits traits = commands.TraitsOf(row);
        if ((traits & Traits.Get) != 0)
        {
            return _link.Change(opcode, value, commands.TimeoutMs(row));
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

        Status status = _link.Write(opcode, data, (traits & Traits.Once) != 0);
        return row == (int)Tm5xCommand.Defaults && status == Status.Device && _link.AnswersOnlyReads ? ConfirmDefaults() : status;
    }

    private protected override Status RunStructured(int row, Traits verb, Arguments arguments, IReport report) =>
        Report((Tm5xCommand)row, Commands.Name(row), report);

    private protected override Status ReadSetting(Setting setting, out int native)
    {
        Status status = base.ReadSetting(setting, out int value);
        bool isUnknown = (setting == Setting.Flip && value > LastMirror) || (setting == Setting.Zoom && value > MaxDoublings);
        if (isUnknown)
        {
            status = _diagnostics.Fail(Status.Device, _unknownMode, value);
        }

        native = setting switch
        {
            Setting.AutoFfc when value != 0 => 1,
            Setting.Flip when value == CentralMirror => (int)Flip.Both,
            Setting.Flip when value != 0 => value - 1,
            Setting.Zoom => NoZoom << value,
            _ => value,
        };
        return status;
    }

    private protected override Status WriteSetting(Setting setting, int native) => base.WriteSetting(setting, setting switch
    {
        Setting.AutoFfc => native * AutoShutterBoth,
        Setting.Flip when native == (int)Flip.Both => CentralMirror,
        Setting.Flip when native != 0 => native + 1,
        Setting.Zoom => DoublingsNearest(native),
        _ => native,
    });

    private protected override int NearestZoom(int hundredths) => NoZoom << DoublingsNearest(hundredths);

    private static int DoublingsNearest(int hundredths)
    {
        int doublings = 0;
        while (doublings < MaxDoublings && hundredths >= (NoZoom << doublings) * 3 / 2)
        {
            doublings++;
        }

        return doublings;
    }

    // In versions and dates the hex digits are the decimal digits. A byte with a digit above 9 can only be a plain number.
    private static int DigitPair(int value)
    {
        int high = (value >> 4) & 0x0F;
        int low = value & 0x0F;
        return (high * (high > 9 || low > 9 ? 16 : 10)) + low;
    }

    /// <summary>A factory reset that nobody acknowledges shows in the settings.</summary>
    private Status ConfirmDefaults()
    {
        Status status = Status.Ok;
        for (var command = Tm5xCommand.AutoShutter; status == Status.Ok && command <= Tm5xCommand.Mirror; command++)
        {
            int factoryValue = command switch
            {
                Tm5xCommand.AutoShutter => AutoShutterBoth,
                Tm5xCommand.ShutterInterval => 10,
                Tm5xCommand.Palette or Tm5xCommand.Mirror => 0,
                _ => 50,
            };
            status = _link.Confirm(Commands.Opcode((int)command), factoryValue, Commands.TimeoutMs((int)Tm5xCommand.Palette));
        }

        return status;
    }

    private void LearnZoom()
    {
        const int Row = (int)Tm5xCommand.Zoom;
        _hasAskedForZoom = _link.Offers(Commands.Opcode(Row), MaxDoublings, out bool hasZoom) == Status.Ok;
        if (hasZoom)
        {
            Commands.Support(Row);
            Offer(Setting.Zoom, Row, NoZoom, NoZoom << MaxDoublings);
        }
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
