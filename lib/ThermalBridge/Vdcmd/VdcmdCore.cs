namespace ThermalBridge.Vdcmd;

/// <summary>A core that speaks VDCMD at I2C address 0x3C, such as Tiny1-C, Mini256 or Mini640.</summary>
public sealed partial class VdcmdCore : ThermalCore
{
    private const Features AllFeatures = Features.Ffc | Features.SceneTemperature | Features.Save | Features.Defaults;
    private const int Unknown = -1;
    private const int HighGain = 1;
    private const int MaxKelvinAtHighGain = 500;
    private const int HundredthsPerZoomLevel = 10;

    private readonly string _lowPointFirst = "do calibrate-low first";
    private readonly bool _is2121W;
    private readonly VdcmdLink _link;
    private readonly VdcmdZoom _zoom;

    private bool _isChipChecked;
    private int _gain = Unknown;
    private int _paletteSet = Unknown;
    private int _lowPointKelvin = Unknown;

    /// <summary>Builds the driver, without touching the bus.</summary>
    /// <param name="bus">The I2C bus.</param>
    /// <param name="clock">The time source.</param>
    /// <param name="family">The core's chip. The sensor is taken to be 256x192 or 640x512 until <see cref="SetSensorSize"/>.</param>
    public VdcmdCore(II2cBus bus, IClock clock, VdcmdFamily family)
        : base(VdcmdTable.DriverName(family), VdcmdTable.Build(family), new VdcmdLink(bus, clock), VdcmdTable.Palettes, AllFeatures)
    {
        _is2121W = family == VdcmdFamily.Asic2121W;
        _link = (VdcmdLink)_deviceLink;
        _zoom = new VdcmdZoom(_link, Commands);

        OfferActions((int)VdcmdCommand.Ffc, (int)VdcmdCommand.Save, (int)VdcmdCommand.ResetSettings);
        Offer(Setting.Palette, (int)VdcmdCommand.Palette);
        Offer(Setting.Zoom, NoRow, NoZoom, VdcmdZoom.MaxHundredths);
        Offer(Setting.Brightness, (int)VdcmdCommand.Brightness);
        Offer(Setting.Contrast, (int)VdcmdCommand.Contrast);
        Offer(Setting.Detail, (int)VdcmdCommand.Detail);
        Offer(Setting.Flip, (int)VdcmdCommand.Flip);
        Offer(Setting.AutoFfc, (int)VdcmdCommand.AutoFfc);
        if (_is2121W)
        {
            Offer(Setting.Denoise, (int)VdcmdCommand.SpatialDenoise);
        }
    }

    /// <summary>Reads a value. If the core cannot report it, gives the last value set or <see cref="Status.NotKnown"/>.</summary>
    public Status Get(VdcmdCommand command, out int value) => GetRow((int)command, out value);

    /// <summary>Changes a setting, and reads it back if the core can report it.</summary>
    public Status Set(VdcmdCommand command, int value) => PutRow((int)command, Traits.Set, value);

    /// <summary>Runs an action and waits for its end, which takes up to 25 s for a calibration.</summary>
    public Status Do(VdcmdCommand command, int argument = 0) => PutRow((int)command, Traits.Do, argument);

    /// <summary>Gives the sensor's size, up to 1280x1024, since the core cannot. It limits every coordinate.</summary>
    public Status SetSensorSize(int width, int height)
    {
        // A sensor has the same limits as a picture.
        Status status = CheckArguments((int)VdcmdCommand.StartVideo, 2, width, height);
        if (status == Status.Ok)
        {
            Commands.Sensor(width, height);
        }

        return status;
    }

    internal override string SelfTestScript { get; } =
        "get chip # 53 52, status at 02 00\n"
        + "get agc-level # id 05\n"
        + "get detector-temperature # length 02\n"
        + "get shutter # 01 is open\n"
        + "set reflected-temperature 301 # 01 2D\n"
        + "set palette 11 # black hot\n"
        + "get line 0 0 3 90 # X2, Y2; 1/16 K\n";

    /// <summary>
    /// Asks briefly whether the core is running. A chip in ROM mode gives <see cref="Status.Device"/>.
    /// Once a chip has passed, only its status byte is read.
    /// </summary>
    public override Status Ping()
    {
        _link.IsBrief = true;
        VdcmdFault fault = _isChipChecked ? _link.AwaitIdle() : _link.Check();
        _link.IsBrief = false;
        _isChipChecked = fault == VdcmdFault.None;
        return Record(fault);
    }

    /// <inheritdoc/>
    public override void Forget()
    {
        ForgetSettings();
        _isChipChecked = false;
        _lowPointKelvin = Unknown;
    }

    // The numbers without a name are reserved.
    internal override bool IsPaletteInCycle(int palette) => PaletteNames.FindValue(palette) != NameList.None;

    private protected override Status ReadSetting(Setting setting, out int native)
    {
        if (setting != Setting.Zoom)
        {
            return base.ReadSetting(setting, out native);
        }

        if (_is2121W)
        {
            native = VdcmdZoom.ToHundredths(_zoom.Sixteenths);
            return Recall(_zoom.IsKnown);
        }

        Status status = Get(VdcmdCommand.ZoomLevel, out int level);
        native = NoZoom + (level * HundredthsPerZoomLevel);
        return status;
    }

    private protected override Status WriteSetting(Setting setting, int native) =>
        setting != Setting.Zoom ? base.WriteSetting(setting, native)
        : _is2121W ? Record(_zoom.MoveTo(native))
        : Set(VdcmdCommand.ZoomLevel, (native - NoZoom) / HundredthsPerZoomLevel);

    private protected override int NearestZoom(int hundredths) =>
        _is2121W ? VdcmdZoom.ToHundredths(VdcmdZoom.ToSixteenths(hundredths)) : base.NearestZoom(hundredths);

    private protected override Status ReadRow(int row, out int value)
    {
        var command = (VdcmdCommand)row;
        Status status = Record(Read(command, out value));
        if (status != Status.Ok)
        {
            value = 0;
        }
        else if (command == VdcmdCommand.Gain)
        {
            _gain = value;
        }
        else if (command == VdcmdCommand.Palette && value == UntoldPalette)
        {
            status = Recall(_paletteSet != Unknown);
            value = status == Status.Ok ? _paletteSet : 0;
        }

        return status;
    }

    private protected override Status WriteRow(int row, int value)
    {
        var command = (VdcmdCommand)row;
        Status status = CheckAgainstState(command, value);
        if (status != Status.Ok)
        {
            return status;
        }

        VdcmdFault fault = command == VdcmdCommand.ZoomIn || command == VdcmdCommand.ZoomOut ? _zoom.Step(command, value) : Write(command, value);
        if (fault == VdcmdFault.None && Commands.Has(row, Traits.Get))
        {
            fault = Read(command, out int inForce);
            if (fault == VdcmdFault.None && inForce != value && (command != VdcmdCommand.Palette || inForce != UntoldPalette))
            {
                fault = VdcmdFault.NotApplied;
            }
        }

        int known = fault == VdcmdFault.None ? value : Unknown;
        if (command == VdcmdCommand.Gain)
        {
            _gain = known;
        }
        else if (command == VdcmdCommand.Palette)
        {
            _paletteSet = known;
        }
        else if (command is VdcmdCommand.CalibrateLow or VdcmdCommand.CalibrateHigh)
        {
            _lowPointKelvin = command == VdcmdCommand.CalibrateLow ? known : Unknown;
        }
        else if (command is VdcmdCommand.ResetMeasurement or VdcmdCommand.LoadMeasurementDefaults)
        {
            _gain = _lowPointKelvin = Unknown;
        }

        return Record(fault);
    }

    /// <summary>Checks the limits that depend on the family, the gain or an earlier command.</summary>
    private Status CheckAgainstState(VdcmdCommand command, int value)
    {
        if (command == VdcmdCommand.DataSource && !_is2121W && ((SourcesOfBothFamilies >> value) & 1) == 0)
        {
            return Unsupported();
        }

        if (command == VdcmdCommand.CalibrateHigh)
        {
            return _lowPointKelvin == Unknown ? _diagnostics.Fail(Status.Range, _lowPointFirst)
                : value <= _lowPointKelvin ? _diagnostics.OutOfRange(Commands.Name((int)command), _lowPointKelvin + 1, VdcmdTable.MaxKelvin)
                : Status.Ok;
        }

        if ((command != VdcmdCommand.ReflectedTemperature && command != VdcmdCommand.AirTemperature) || value <= MaxKelvinAtHighGain)
        {
            return Status.Ok;
        }

        Status status = _gain == Unknown ? Get(VdcmdCommand.Gain, out _) : Status.Ok;
        return _gain == HighGain ? _diagnostics.OutOfRange(Commands.Name((int)command), VdcmdTable.MinKelvin, MaxKelvinAtHighGain) : status;
    }

    private void ForgetSettings()
    {
        ForgetRows();
        _zoom.Forget();
        _gain = Unknown;
        _paletteSet = Unknown;
    }
}
