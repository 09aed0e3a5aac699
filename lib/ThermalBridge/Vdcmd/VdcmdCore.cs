namespace ThermalBridge.Vdcmd;

/// <summary>
/// A core that speaks VDCMD at I2C address 0x3C, such as Tiny1-C, Mini256 or Mini640. Its detector is off until
/// <see cref="StartVideo"/>. For a program that never starts or stops the video, the driver starts it on DVP when needed.
/// </summary>
public sealed partial class VdcmdCore : ThermalCore
{
    private const Features AllFeatures = Features.Ffc | Features.SceneTemperature | Features.Save | Features.Defaults;
    private const int Unknown = -1;
    private const int HundredthsPerZoomLevel = 10;

    private readonly VdcmdFaultTable _faults = new();
    private readonly bool _is2121W;
    private readonly VdcmdLink _link;
    private readonly VdcmdRows _plainRows;
    private readonly VdcmdScene _scene;
    private readonly VdcmdShutter _shutter;
    private readonly VdcmdCalibration _calibration;
    private readonly VdcmdZoom _zoom;
    private readonly VdcmdStills? _stills;

    private bool _isChipChecked;
    private int _gain = Unknown;
    private int _paletteSet = Unknown;

    /// <summary>Builds the driver, without touching the bus.</summary>
    /// <param name="bus">The I2C bus.</param>
    /// <param name="clock">The time source.</param>
    /// <param name="family">The core's chip. The sensor counts as 256x192 or 640x512 until <see cref="SetSensorSize"/>.</param>
    public VdcmdCore(II2cBus bus, IClock clock, VdcmdFamily family)
        : this(new VdcmdLink(bus, clock, new VdcmdWitness()), family)
    {
    }

    internal VdcmdCore(VdcmdLink link, VdcmdFamily family)
        : base(VdcmdTable.DriverName(family), VdcmdTable.Build(family), link, VdcmdTable.Palettes, AllFeatures)
    {
        _is2121W = family == VdcmdFamily.Asic2121W;
        _link = link;
        _plainRows = new VdcmdRows(link, Commands);
        Video = new VdcmdVideo(link, _plainRows, Commands, _is2121W ? 25 : 30);
        _scene = new VdcmdScene(link, Commands, Video);
        _shutter = new VdcmdShutter(_plainRows, Video);
        _calibration = new VdcmdCalibration(link, _plainRows, Video, _scene, _shutter);
        _zoom = new VdcmdZoom(link, Commands);

        // What a probe has seen before is no news to a new driver.
        _ = link.Witness.TakeRestart();

        OfferActions((int)VdcmdCommand.Ffc, (int)VdcmdCommand.Save, (int)VdcmdCommand.ResetSettings);
        Offer(Setting.Palette, (int)VdcmdCommand.Palette);
        Offer(Setting.Zoom, NoRow, NoZoom, VdcmdZoom.MaxHundredths);
        DeclareParts(Choice.Of(Setting.Zoom), VdcmdPart.Zoom);
        Offer(Setting.Brightness, (int)VdcmdCommand.Brightness);
        Offer(Setting.Contrast, (int)VdcmdCommand.Contrast);
        Offer(Setting.Detail, (int)VdcmdCommand.Detail);
        Offer(Setting.Flip, (int)VdcmdCommand.Flip);
        Offer(Setting.AutoFfc, (int)VdcmdCommand.AutoFfc);
        if (_is2121W)
        {
            Offer(Setting.Denoise, (int)VdcmdCommand.SpatialDenoise);
            _stills = new VdcmdStills(this, link, _plainRows, _scene);
        }
    }

    internal VdcmdVideo Video { get; }

    /// <summary>Reads a value. If the core cannot report it, gives the last value set or <see cref="Status.NotKnown"/>.</summary>
    public Status Get(VdcmdCommand command, out int value) => GetRow((int)command, out value);

    /// <summary>Changes a setting, and reads it back if the core can report it.</summary>
    public Status Set(VdcmdCommand command, int value) => PutRow((int)command, Traits.Set, value);

    /// <summary>Runs an action and waits for its end. A calibration with its preparations can take 35 s.</summary>
    public Status Do(VdcmdCommand command, int argument = 0) => PutRow((int)command, Traits.Do, argument);

    /// <summary>
    /// Gives the sensor's size, up to 1280x1024, since the core cannot. It limits every coordinate, until the video is
    /// started at another size.
    /// </summary>
    public Status SetSensorSize(int width, int height)
    {
        // A sensor has the same limits as a picture.
        Status status = CheckArguments((int)VdcmdCommand.StartVideo, 2, width, height);
        if (status == Status.Ok)
        {
            Video.SetSensorSize(width, height);
        }

        return status;
    }

    /// <summary>
    /// Asks briefly whether the core is running. A chip in ROM mode gives <see cref="Status.Device"/>. From the first ping on,
    /// the driver notices restarts. A ping also puts back what a failed still or calibration has left changed.
    /// </summary>
    public override Status Ping()
    {
        _link.Witness.Doubt();
        VdcmdFault fault = _isChipChecked ? VdcmdFault.None : _link.CheckSignature();
        if (fault == VdcmdFault.None)
        {
            fault = _link.AwaitIdle(0);
        }

        if (fault == VdcmdFault.None && (!_isChipChecked || _link.Witness.HasRestarted))
        {
            fault = _link.CheckFirmware();
            if (fault == VdcmdFault.None)
            {
                _link.QualifyWitness();
            }
        }

        Status status = Conclude(fault);
        _isChipChecked = fault == VdcmdFault.None;
        if (_isChipChecked && Video.ReturnSource() == VdcmdFault.None)
        {
            _ = _calibration.TidyUp();
        }

        return status;
    }

    /// <inheritdoc/>
    public override void Forget()
    {
        ForgetSettings();
        _calibration.Forget();

        // With a witness, the driver knows by itself whether the core still has the source.
        if (!_link.Witness.IsReliable)
        {
            Video.ForgetSource();
        }
    }

    /// <summary>Call it once, on the result that a driver call is about to return.</summary>
    internal Status Conclude(VdcmdFault fault)
    {
        if (_link.Witness.TakeRestart())
        {
            NoteRestart();
            _calibration.Abandon();
        }

        return fault == VdcmdFault.None ? Status.Ok : _faults.Record(fault, _link);
    }

    // The numbers without a name are reserved.
    internal override bool IsPaletteInCycle(int palette) => PaletteNames.FindValue(palette) != NameList.None;

    [StartUp]
    private protected override CommandTable BuildTable() =>
        VdcmdTable.Build(_is2121W ? VdcmdFamily.Asic2121W : VdcmdFamily.Asic640);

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

    private protected override Status WriteSetting(Setting setting, int native)
    {
        if (setting != Setting.Zoom)
        {
            return base.WriteSetting(setting, native);
        }

        return _is2121W
            ? Conclude(_zoom.MoveTo(native))
            : Set(VdcmdCommand.ZoomLevel, (native - NoZoom) / HundredthsPerZoomLevel);
    }

    private protected override int NearestZoom(int hundredths) =>
        _is2121W ? VdcmdZoom.ToHundredths(VdcmdZoom.ToSixteenths(hundredths)) : base.NearestZoom(hundredths);

    private void NoteRestart()
    {
        _diagnostics.NoteRestart();
        ForgetSettings();
        Video.ForgetSource();
        _isChipChecked = false;
    }

    private void ForgetSettings()
    {
        ForgetRows();
        ForgetImage();
        Video.ForgetState();
        _gain = Unknown;
    }

    private void ForgetImage()
    {
        _zoom.Forget();
        _paletteSet = Unknown;
    }
}
