namespace ThermalBridge.Lgc6122;

/// <summary>An LGC6122 core on a UART, at 115200 unless it has been changed.</summary>
public sealed partial class Lgc6122Core : ThermalCore
{
    internal const string DriverName = "lgc6122";

    private const Features AllFeatures =
        Features.Ffc | Features.SensorTemperature | Features.ReticlePosition | Features.Save | Features.Defaults;
    private const int HundredthsPerTenth = 10;
    private const int MaximumZoom = 400;
    private const int BothFilters = 2;
    private const int PlaceReticle = 0x05;

    // 01 08 00 14 00, the one form that the manual gives. 14 is the number of passes.
    private const int CalibrationParameters = 0x14_00_08_01;

    private readonly Lgc6122Link _link;
    private readonly Lgc6122Baud _baud;
    private readonly Lgc6122Sync _sync;
    private readonly string _resultKey = "result";

    // Forget follows every attempt at a factory reset. If none was sent, the core may still need our sync pulses.
    private bool _wasResetHeldBack;

    /// <summary>Builds the driver. It sends nothing, and leaves the port's rate as it is.</summary>
    public Lgc6122Core(ISerialPort port, IClock clock)
        : base(DriverName, Lgc6122Table.Build(), new Lgc6122Link(port, clock), Lgc6122Table.Palettes, AllFeatures)
    {
        _link = (Lgc6122Link)_deviceLink;
        _baud = new Lgc6122Baud(_link);
        _sync = new Lgc6122Sync(_link);
        OfferActions((int)Lgc6122Command.Ffc, (int)Lgc6122Command.Save, (int)Lgc6122Command.Defaults);
        Offer(Setting.Palette, (int)Lgc6122Command.Polarity);
        Offer(Setting.Zoom, (int)Lgc6122Command.Zoom, NoZoom, MaximumZoom);
        Offer(Setting.Brightness, (int)Lgc6122Command.Brightness);
        Offer(Setting.Contrast, (int)Lgc6122Command.Contrast);
        Offer(Setting.Detail, (int)Lgc6122Command.Dde);
        Offer(Setting.Denoise, NoRow, 0, BothFilters);
        Offer(Setting.Flip, (int)Lgc6122Command.Flip, 0, (int)Flip.Both);
        Offer(Setting.AutoFfc, (int)Lgc6122Command.AutoFfc);
        Offer(Setting.Reticle, (int)Lgc6122Command.Reticle);
        DeclareParts(Choice.Of(Setting.Denoise), Lgc6122Table.FiltersPart);
        DeclareParts(Choice.Sync, Lgc6122Table.SyncPart);
        DeclareParts(Choice.ReticlePosition, Lgc6122Table.PositionPart);
    }

    /// <summary>All modes but <see cref="SyncMode.SingleFrame"/>, with pulses at 40 to 50 Hz.</summary>
    public override ExternalSync Sync => _sync;

    /// <summary>Reads a number.</summary>
    public Status Get(Lgc6122Command command, out int value)
    {
        Status status = GetRow((int)command, out value);
        value &= command == Lgc6122Command.Uptime ? int.MaxValue : ~0;
        return status;
    }

    /// <summary>Changes a setting, and reads it back if the core can report it.</summary>
    public Status Set(Lgc6122Command command, int value) => PutRow((int)command, Traits.Set, value);

    /// <summary>Runs an action.</summary>
    public Status Do(Lgc6122Command command, int argument = 0) => PutRow((int)command, Traits.Do, argument);

    /// <summary>Reads a serial or part number as ASCII. 64 bytes hold any; too few give <see cref="Status.Range"/>.</summary>
    public Status ReadText(Lgc6122Command command, byte[] buffer, out int length) =>
        CopyReply(FetchText((int)command, out length), buffer, ref length);

    /// <summary>Looks for defective pixels in 20 passes. The result is undocumented, and probably their number.</summary>
    public Status CalibratePixels(out int result)
    {
        const int Row = (int)Lgc6122Command.PixelCalibrate;
        result = 0;
        Status status = _link.TryWrite(Commands.Opcode(Row), CalibrationParameters, 0, Commands.TimeoutMs(Row), true);
        if (status != Status.Ok)
        {
            return _link.Fail(status);
        }

        return _link.HasOneByte ? _link.Refused() : _link.TakeNumber(sizeof(int), out result);
    }

    internal override string SelfTestScript { get; } =
        "info # a frame is its count + 4\n"
        + "get fpa-temp # low byte first, signed\n"
        + "set brightness 200 # a sum, not XOR\n"
        + "set contrast 200 # answered as 20 or 21\n"
        + "set zoom 15 # 6B 00 55 00 14 02 A9 01\n"
        + "get reticle-position # X, Y, low byte first\n"
        + "get sync-rate # byte unused\n";

    /// <inheritdoc/>
    public override Status Ping() => _baud.Ping();

    /// <inheritdoc/>
    public override void Forget()
    {
        ForgetRows();
        if (!_wasResetHeldBack)
        {
            _sync.CoreLost();
        }

        _wasResetHeldBack = false;
    }

    /// <inheritdoc/>
    public override Status ReadSensorTemperature(out int centiCelsius) => Get(Lgc6122Command.SensorTemperature, out centiCelsius);

    /// <inheritdoc/>
    public override Status MoveReticle(int x, int y)
    {
        const int Row = (int)Lgc6122Command.ReticlePosition;
        int opcode = Commands.Opcode(Row);

        // X, then Y, as 16-bit numbers. They follow one byte, so Y's high byte is the fifth.
        int position = x | (y << 16);
        Status status = AcceptsPair(Row, x, y)
            ? _link.Write(opcode, PlaceReticle | (position << 8), position >> 24, Lgc6122Link.ReplyTimeoutMs, false)
            : Status.Range;
        return status == Status.Ok ? _link.Confirm(opcode, position, Lgc6122Link.ApplyMs) : status;
    }

    /// <inheritdoc/>
    public override Status ReadReticlePosition(out int x, out int y)
    {
        LastReadWasCached = false;
        Status status = _link.Read(Commands.Opcode((int)Lgc6122Command.ReticlePosition), out int position);
        x = position & 0xFFFF;
        y = (position >> 16) & 0xFFFF;
        return status;
    }

    internal override Status Describe(IReport report)
    {
        Status status = ReportText((int)Lgc6122Command.PartNumber, Keys.Model, report);
        status = status == Status.Ok ? ReportText((int)Lgc6122Command.Serial, Keys.Serial, report) : status;
        const int Detector = (int)Lgc6122Command.DetectorSerial;
        return status == Status.Ok ? ReportText(Detector, Commands.Name(Detector), report) : status;
    }

    [StartUp]
    private protected override CommandTable BuildTable() => Lgc6122Table.Build();

    private protected override Status SendRaw(byte[] data, int count, out int length)
    {
        // The bytes may change any setting, and the core cannot report most of them.
        ForgetRows();
        _sync.ForgetModes();
        return Heard(length = _link.Raw(data, count));
    }

    private protected override Status FetchText(int row, out int length)
    {
        Status status = row is >= (int)Lgc6122Command.DetectorSerial and <= (int)Lgc6122Command.Serial
            ? _link.Query(Commands.Opcode(row), Lgc6122Link.ReplyTimeoutMs)
            : Unsupported();
        length = status == Status.Ok ? _link.TakeText() : 0;
        return status;
    }

    private protected override Status ReadRow(int row, out int value)
    {
        Status status;
        if (row == (int)Lgc6122Command.SyncMode)
        {
            status = _sync.ReadMode(out SyncMode mode);
            value = (int)mode;
        }
        else if (row == (int)Lgc6122Command.Baud)
        {
            // The core has no such query, but any answer proves the port's rate.
            status = ReadSensorTemperature(out _);
            value = status == Status.Ok ? _link.Uart.BaudRate : 0;
        }
        else
        {
            status = _link.Read(Commands.Opcode(row), Commands.TimeoutMs(row), out value);
            value = Commands.Has(row, Lgc6122Table.Signed) ? (short)value : value;
        }

        return status;
    }

    private protected override void ReportRow(int row, int value, IReport report)
    {
        if (row == (int)Lgc6122Command.Uptime)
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
        int opcode = Commands.Opcode(row);
        switch ((Lgc6122Command)row)
        {
            case Lgc6122Command.Baud:
                return _baud.Change(opcode, value);
            case Lgc6122Command.SyncMode:
                return _sync.SelectKeepingRate((SyncMode)value);
            case Lgc6122Command.Defaults:
                return ResetToFactory(row, opcode);
            case Lgc6122Command.ShutterClosed:
                // This one has its value in the place of the operation.
                opcode |= value << 8;
                break;
            case Lgc6122Command.Reticle:
            case Lgc6122Command.Cursor:
                // They are two forms of one command.
                ForgetRow((int)Lgc6122Command.Reticle);
                ForgetRow((int)Lgc6122Command.Cursor);
                break;
        }

        Traits traits = Commands.TraitsOf(row);
        Status status = Send(row, traits, opcode, value);
        if (row == (int)Lgc6122Command.Save)
        {
            _sync.Saved(status == Status.Ok);
            _baud.Saved(status == Status.Ok);
        }

        return status == Status.Ok && (traits & Traits.Get) != 0 ? _link.Confirm(opcode, value, Lgc6122Link.ApplyMs) : status;
    }

    private protected override Status RunStructured(int row, Traits verb, Arguments arguments, IReport report)
    {
        if (row == (int)Lgc6122Command.ReticlePosition)
        {
            int[] values = arguments.Values;
            int x = values[0];
            int y = values[1];
            Status placed = verb == Traits.Get ? ReadReticlePosition(out x, out y) : MoveReticle(x, y);
            if (placed == Status.Ok)
            {
                report.Number(Keys.X, x);
                report.Number(Keys.Y, y);
            }

            return placed;
        }

        if (row != (int)Lgc6122Command.PixelCalibrate)
        {
            return ReportText(row, Commands.Name(row), report);
        }

        Status status = CalibratePixels(out int result);
        if (status == Status.Ok)
        {
            report.Unsigned(_resultKey, (uint)result);
        }

        return status;
    }

    private protected override Status ReadSetting(Setting setting, out int native)
    {
        Status status = setting == Setting.Denoise
            ? Get(Lgc6122Command.TemporalFilter, out native)
            : base.ReadSetting(setting, out native);
        if (setting == Setting.Zoom)
        {
            native *= HundredthsPerTenth;
        }
        else if (setting == Setting.Flip)
        {
            // From the core's 1, 2, 4, 8.
            native = (native >> 1) - (native >> 3);
        }
        else if (setting == Setting.Denoise && status == Status.Ok)
        {
            status = Get(Lgc6122Command.SpatialFilter, out int spatial);
            native += spatial;
        }

        return status;
    }

    private protected override Status WriteSetting(Setting setting, int native)
    {
        if (setting != Setting.Denoise)
        {
            return base.WriteSetting(setting, setting switch
            {
                Setting.Zoom => native / HundredthsPerTenth,
                Setting.Flip => 1 << native,
                _ => native,
            });
        }

        // Three steps: no filter, the temporal one, both.
        Status status = Set(Lgc6122Command.TemporalFilter, native == 0 ? 0 : 1);
        return status == Status.Ok ? Set(Lgc6122Command.SpatialFilter, native == BothFilters ? 1 : 0) : status;
    }

    private Status Send(int row, Traits traits, int opcode, int value)
    {
        bool hasValue = (traits & Traits.Set) != 0 || Commands.ArgumentCount(row) != 0;
        int low = Encode((Lgc6122Command)row, hasValue ? value : opcode & 0xFF, out int high);
        return _link.Write(opcode, low, high, Commands.TimeoutMs(row), (traits & Traits.Once) != 0);
    }

    private Status ResetToFactory(int row, int opcode)
    {
        Status status = _sync.PrepareForReset();
        _wasResetHeldBack = status != Status.Ok;
        if (status == Status.Ok)
        {
            status = Send(row, Commands.TraitsOf(row), opcode, 0);
            _baud.FollowReset();
        }

        return status;
    }
}
