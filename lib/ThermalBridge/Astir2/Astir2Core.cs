namespace ThermalBridge.Astir2;

/// <summary>
/// An Astrohn Astir2 with either sensor, on its UART or SPI. Only SPI reaches identity, temperature and memories.
/// </summary>
public sealed partial class Astir2Core : ThermalCore
{
    internal const int LargeWidth = 640;
    internal const int LargeHeight = 480;
    internal const int SmallWidth = 384;
    internal const int SmallHeight = 288;

    /// <summary>Longer than a frame of the slower sensor. The core applies most changes at the start of one.</summary>
    internal const int FrameMs = 45;

    /// <summary>How long a setting may take to read back.</summary>
    internal const int ApplyMs = 4 * FrameMs;

    private const Features SpiFeatures = Features.Save | Features.SensorTemperature | Features.ReticlePosition;
    private const int CameraLinkFormat = 2;
    private const int CustomSize = 1;
    private const int SensorSize = 2;
    private const int LargeSensorSize = 3;
    private const int DefaultSensitivity = 20;

    private readonly string _needsLargeSensor = "only the 640x480 core has this";
    private readonly RegisterWrite _write = new();
    private readonly Overlay? _overlay;
    private readonly Astir2Sync _sync;

    // The UART's word sets the bad pixel mode only together with this, which cannot be read.
    private int _sensitivity = DefaultSensitivity;

    /// <summary>A core on a UART, which must be at 57600 baud.</summary>
    public Astir2Core(ISerialPort port, IClock clock)
        : this("astir2", new UartLink(port, clock), Features.Save)
    {
    }

    /// <summary>A core on SPI, clocked at 3.2 to 22.5 MHz, with its READY output on a pin.</summary>
    public Astir2Core(ISpiBus bus, IInputPin ready, IClock clock, bool readyIsActiveHigh = true)
        : this("astir2-spi", new SpiLink(bus, ready, clock, readyIsActiveHigh), SpiFeatures)
    {
        _overlay = new Overlay(this, Spi!);
        Offer(Setting.Reticle, NoRow, 0, 1);
        DeclareParts(Choice.Of(Setting.Reticle), Astir2Table.OverlayPart);
    }

    private Astir2Core(string name, RegisterLink link, Features features)
        : base(name, new Astir2Table(link).Commands, link, "white-hot|black-hot", features)
    {
        _sync = new Astir2Sync(this, link.Clock);
        OfferActions(NoRow, (int)Astir2Command.Save, NoRow);
        Offer(Setting.Palette, (int)Astir2Command.Palette);
        Offer(Setting.Zoom, NoRow, NoZoom, MaxZoom);
        Offer(Setting.Brightness, (int)Astir2Command.Brightness);
        Offer(Setting.Contrast, (int)Astir2Command.Contrast);
        Offer(Setting.Detail, (int)Astir2Command.Sharpen);
        Offer(Setting.Denoise, (int)Astir2Command.TemporalFilter, 0, StrongestFilter);
        Offer(Setting.Flip, (int)Astir2Command.Flip);
        DeclareParts(Choice.Of(Setting.Zoom), Astir2Table.ZoomPart);
        DeclareParts(Choice.Sync, Astir2Table.SyncPart);
    }

    /// <summary>External sync, or null once the sensor is known to be the 384x288 one.</summary>
    public override ExternalSync? Sync => SensorWidth == SmallWidth ? null : _sync;

    /// <summary>Null on a UART.</summary>
    internal SpiLink? Spi => _deviceLink as SpiLink;

    internal override string SelfTestScript { get; } =
        "get sensor # must match the label\n"
        + "get config # 34 bytes, no Done\n"
        + "set histogram-crop 2329 # order of pairs\n"
        + "set contrast 64 # SPI checksum 76 40 00 00\n"
        + "set palette 1 # black hot\n"
        + "get temperature-code # low byte first\n";

    private RegisterLink Link => (RegisterLink)_deviceLink;

    /// <summary>Null on SPI.</summary>
    private UartLink? Text => _deviceLink as UartLink;

    /// <summary>Reads a value. One that this link cannot read is the last one set, or <see cref="Status.NotKnown"/>.</summary>
    public Status Get(Astir2Command command, out int value) => GetRow((int)command, out value);

    /// <summary>Changes a setting, and reads it back if this link can.</summary>
    public Status Set(Astir2Command command, int value) => PutRow((int)command, Traits.Set, value);

    /// <summary>Runs an action. One that reaches the flash returns when the core has had its 3.5 s for it.</summary>
    public Status Do(Astir2Command command, int argument = 0) => PutRow((int)command, Traits.Do, argument);

    /// <inheritdoc/>
    public override Status Ping()
    {
        Status status = Link.Ping();
        AdoptSensor(Link.SensorId);
        return status;
    }

    /// <summary>Drops all that the driver remembers. The sensor's size stays until the core has been asked again.</summary>
    public override void Forget()
    {
        base.Forget();
        Link.Forget();
        _sync.CoreLost();
        _overlay?.Forget();
    }

    /// <summary>Sends a sync mode, and nothing to the pin.</summary>
    internal Status WriteSyncMode(int value)
    {
        Status status = RequireLargeSensor(value == 0);
        if (status == Status.Ok)
        {
            status = WriteSetting(Astir2Command.SyncMode, value);
            RememberRow((int)Astir2Command.SyncMode, value, status);
        }

        return status;
    }

    internal Status SendTrigger(int mode) =>
        Link.Commit(_write.Begin(Register.Sync).Parameter(Register.Sync, 1, mode | Register.SyncTrigger), true);

    /// <param name="mayBeUnknown">The command is harmless on either sensor, so it need not wait for the user to name one.</param>
    internal Status RequireLargeSensor(bool mayBeUnknown)
    {
        Status status = LearnSensor(mayBeUnknown);
        bool isSmall = status == Status.Ok && SensorWidth == SmallWidth;
        return isSmall ? _diagnostics.Fail(Status.Unsupported, _needsLargeSensor) : status;
    }

    [StartUp]
    private protected override CommandTable BuildTable() => new Astir2Table((RegisterLink)_deviceLink).Commands;

    private protected override Status SendRaw(byte[] data, int count, out int length)
    {
        // The bytes may give the zoom's registers other values than ours.
        ForgetWindow();
        _margin = NoMargin;
        return Link.Raw(data, count, out length);
    }

    private protected override Status ReadRow(int row, out int value)
    {
        Status status;
        if (row == (int)Astir2Command.Sensor)
        {
            status = Link.Identify();
            status = status == Status.Ok ? LearnSensor() : status;
            value = SensorWidth == LargeWidth ? Register.LargeSensor : Register.SmallSensor;
            return status;
        }

        int address = Commands.Opcode(row);
        value = 0;
        status = address == Register.Sync ? RequireLargeSensor(true) : Status.Ok;
        status = status == Status.Ok ? Link.Read(address, Register.WidthAt(address), out value) : status;
        value &= address == Register.Sync ? ~Register.SyncTrigger : ~0;
        return status == Status.NotKnown ? RecallRow(row, out value) : status;
    }

    private protected override Status WriteRow(int row, int value)
    {
        var command = (Astir2Command)row;
        return command switch
        {
            Astir2Command.FallbackSensor => Status.Ok,
            Astir2Command.SyncMode => _sync.SelectKeepingRate(value),
            Astir2Command.Trigger => _sync.Trigger(),
            Astir2Command.ZoomMode => WriteZoomMode(value),
            Astir2Command.ContinuousZoom => WriteContinuousZoom(value),
            Astir2Command.VideoOutput => WriteVideoOutput(value),
            Astir2Command.ImageSize when Text != null && value is CustomSize or SensorSize => WriteRiskyImageSize(value),
            Astir2Command.ImageWidth => WriteImageSide(command, value, LargeWidth / Astir2Table.ImageWidthUnitPixels),
            Astir2Command.ImageHeight => WriteImageSide(command, value, LargeHeight / Astir2Table.ImageHeightUnitPixels),
            Astir2Command.BadPixelMode when Text != null => SetRealTimeBadPixels(_sensitivity, value),
            Astir2Command.BadPixelSensitivity => WriteSensitivity(value),
            Astir2Command.SwitchOverlay => SwitchOverlay(value),
            Astir2Command.Save => SaveSettings(),
            Astir2Command.Restart => Commit(_write.Begin(Register.Restart).Byte(Register.Restart, 1), true),
            Astir2Command.EraseBadPixels =>
                Commit(_write.Begin(Register.BadPixelList).Byte(Register.BadPixelList, Register.EraseBadPixels), true),
            Astir2Command.DetectBadPixels =>
                Commit(Prepare(command, value).Byte(Register.BadPixelList, Register.DetectBadPixels), true),
            Astir2Command.EraseSector => CoreMemory.EraseSector(Spi!, _write, value),
            _ => WriteSetting(command, value),
        };
    }

    private Status WriteSetting(Astir2Command command, int value)
    {
        RegisterWrite write = Prepare(command, value);
        return Commands.Has((int)command, Traits.Get) ? CommitAndVerify(command, value) : Commit(write, false);
    }

    private RegisterWrite Prepare(Astir2Command command, int value)
    {
        int address = Commands.Opcode((int)command);
        return _write.Begin(address).Parameter(address, Register.WidthAt(address), value);
    }

    private Status SaveSettings()
    {
        Status status = _sync.PrepareForSave();
        return status == Status.Ok ? Commit(_write.Begin(Register.Save).Byte(Register.Save, 1), true) : status;
    }

    private Status WriteVideoOutput(int value)
    {
        Status status = value >> 2 == CameraLinkFormat ? RequireLargeSensor(false) : Status.Ok;
        status = status == Status.Ok ? WriteSetting(Astir2Command.VideoOutput, value) : status;

        // The overlay's size follows the output.
        return status == Status.Ok && _overlay != null && _overlay.IsReticleWanted ? ShowReticle() : status;
    }

    /// <summary>
    /// A line has no checksum, and "rw 176" is one bit from "rw 156", where 1 and 2 rewrite the bad pixel list.
    /// So it is not repeated, and not sent at all where another value gives the same picture.
    /// </summary>
    private Status WriteRiskyImageSize(int value)
    {
        Status status = value == SensorSize ? LearnSensor(true) : Status.Ok;
        if (status != Status.Ok)
        {
            return status;
        }

        return value == SensorSize && SensorWidth == LargeWidth
            ? WriteSetting(Astir2Command.ImageSize, LargeSensorSize)
            : Commit(Prepare(Astir2Command.ImageSize, value), true);
    }

    /// <summary>The core can only enlarge its picture. The table has the smaller sensor's limit.</summary>
    private Status WriteImageSide(Astir2Command command, int value, int largeMinimum)
    {
        Status status = value < largeMinimum ? LearnSensor() : Status.Ok;
        if (status != Status.Ok)
        {
            return status;
        }

        return SensorWidth != LargeWidth || IsInRange(Commands.Name((int)command), value, largeMinimum, byte.MaxValue)
            ? WriteSetting(command, value)
            : Status.Range;
    }

    private Status WriteSensitivity(int value)
    {
        if (Text == null || !IsRemembered((int)Astir2Command.BadPixelMode))
        {
            return WriteSetting(Astir2Command.BadPixelSensitivity, value);
        }

        Get(Astir2Command.BadPixelMode, out int mode);
        LastReadWasCached = false;
        return SetRealTimeBadPixels(value, mode);
    }

    private Status SwitchOverlay(int isShown)
    {
        _overlay?.AwaitSwitch();
        Status status = Commit(Prepare(Astir2Command.SwitchOverlay, isShown | Register.OverlaySwitch), true);
        RememberRow((int)Astir2Command.Overlay, isShown, status);
        return status;
    }

    private Status LearnSensor(bool mayStayUnknown = false)
    {
        Status status = Link.SensorId == 0 && (Text == null || !Text.HasGivenInfo) ? Link.Identify() : Status.Ok;
        int sensorId = Link.SensorId;
        if (Text != null && sensorId == 0 && status is Status.Ok or Status.Device)
        {
            bool isNamed = RecallRow((int)Astir2Command.FallbackSensor, out sensorId) == Status.Ok;
            status = isNamed || mayStayUnknown ? Status.Ok : Text.RefuseUnknownSensor();
            LastReadWasCached = false;
        }

        AdoptSensor(sensorId);
        return status;
    }

    private void AdoptSensor(int sensorId)
    {
        if (sensorId != 0)
        {
            bool isLarge = sensorId == Register.LargeSensor;
            Commands.Sensor(isLarge ? LargeWidth : SmallWidth, isLarge ? LargeHeight : SmallHeight);
            if (!isLarge && _sync.RateHz > 0)
            {
                // The core was swapped, and nobody can reach this sync any more to stop it.
                _sync.Abandon();
            }
        }
    }

    /// <summary>Sends the pending write, and reads one setting back until the core has had its frames to apply it.</summary>
    private Status CommitAndVerify(Astir2Command setting, int expected)
    {
        Status status = Disturb(Link.Write(_write, false));
        int address = Commands.Opcode((int)setting);
        int startMs = Link.Clock.NowMs;
        while (status == Status.Ok)
        {
            bool isLastLook = Link.Clock.MsSince(startMs) > ApplyMs;
            status = Link.Read(address, Register.WidthAt(address), out int value);
            if (status != Status.Ok || IsSameValue(address, value, expected))
            {
                break;
            }

            if (isLastLook)
            {
                return _diagnostics.NotApplied();
            }

            Link.Clock.Wait(FrameMs);
        }

        // Where nothing can be read back, the core's Done stands.
        return status == Status.NotKnown ? Status.Ok : status;
    }

    private static bool IsSameValue(int address, int read, int written) => address switch
    {
        Register.Zoom => Numbers.Max(read, 1) == Numbers.Max(written, 1),
        Register.Sync => (read & ~Register.SyncTrigger) == written,
        _ => read == written,
    };

    private Status Commit(RegisterWrite write, bool once) => Disturb(Link.Commit(write, once));

    /// <summary>Drops what the write just sent has made doubtful, whether or not it was confirmed.</summary>
    private Status Disturb(Status status)
    {
        byte[] pairs = _write.Pairs;
        for (int pair = 0; pair < _write.PairBytes; pair += 2)
        {
            switch (pairs[pair])
            {
                case Register.Sync:
                    _sync.NoteOverwritten();
                    break;
                case Register.Overlay or Register.OverlayClearColor:
                    _overlay?.Disturb(pairs[pair]);
                    break;
                case Register.BadPixelSensitivity:
                    _sensitivity = status == Status.Ok ? pairs[pair + 1] : _sensitivity;
                    break;
                case >= Register.WindowY and < Register.WindowY + Register.WindowBytes:
                    ForgetWindow();
                    break;
                case Register.ZoomMargin or Register.ZoomMargin + 1:
                    _margin = NoMargin;
                    break;
                case Register.Restart:
                    Forget();
                    break;
            }
        }

        return status;
    }
}
