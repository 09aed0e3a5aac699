namespace ThermalBridge.Astir2;

/// <summary>An Astrohn Astir2 with either sensor, on its UART or on SPI. Only SPI reaches its identity, temperature and memories.</summary>
public sealed partial class Astir2Core : ThermalCore
{
    internal const int LargeWidth = 640;
    internal const int LargeHeight = 480;
    internal const int SmallWidth = 384;
    internal const int SmallHeight = 288;

    /// <summary>Longer than a frame of the slower sensor. The core applies most changes at the start of one.</summary>
    internal const int FrameMs = 45;

    /// <summary>How long a save, a restart or a change to the bad pixel list may take.</summary>
    internal const int SlowMs = 3500;

    private const int DetectBadPixels = 1;
    private const int EraseBadPixels = 2;
    private const int CameraLinkFormat = 2;

    /// <summary>Null on a UART.</summary>
    internal readonly SpiLink? Spi;

    private readonly string _noSize = "the core names no sensor size: set fallback-sensor";
    private readonly string _needsLargeSensor = "only the 640x480 core has this";
    private readonly RegisterWrite _write = new();
    private readonly RegisterLink _link;
    private readonly UartLink? _uart;
    private readonly CoreMemory? _memory;
    private readonly Overlay? _overlay;
    private readonly Astir2Sync _sync;

    /// <summary>A core on a UART, which must be at 57600 baud.</summary>
    public Astir2Core(ISerialPort port, IClock clock)
        : this("astir2", new UartLink(port, clock), Features.Save) => _uart = (UartLink)_link;

    /// <summary>A core on SPI, clocked at 3.2 to 22.5 MHz, with its READY output on a pin.</summary>
    public Astir2Core(ISpiBus bus, IInputPin ready, IClock clock, bool readyIsActiveHigh = true)
        : this("astir2-spi", new SpiLink(bus, ready, clock, readyIsActiveHigh), Features.Save | Features.SensorTemperature | Features.ReticlePosition)
    {
        Spi = (SpiLink)_link;
        _memory = new CoreMemory(Spi, _write);
        _overlay = new Overlay(this, Spi);
        Offer(Setting.Reticle, NoRow, 0, 1);
    }

    private Astir2Core(string name, RegisterLink link, Features features)
        : base(name, new Astir2Table(link).Commands, link, "white-hot|black-hot", features)
    {
        _link = link;
        _sync = new Astir2Sync(this, link.Clock);
        OfferActions(NoRow, (int)Astir2Command.Save, NoRow);
        Offer(Setting.Palette, (int)Astir2Command.Palette);
        Offer(Setting.Zoom, NoRow, NoZoom, MaxZoom);
        Offer(Setting.Brightness, (int)Astir2Command.Brightness);
        Offer(Setting.Contrast, (int)Astir2Command.Contrast);
        Offer(Setting.Detail, (int)Astir2Command.Sharpen);
        Offer(Setting.Denoise, (int)Astir2Command.TemporalFilter, 0, StrongestFilter);
        Offer(Setting.Flip, (int)Astir2Command.Flip);
    }

    /// <summary>External sync, or null once the sensor is known to be the 384x288 one.</summary>
    public override ExternalSync? Sync => SensorWidth == SmallWidth ? null : _sync;

    /// <summary>Reads a value. One that this link cannot read is the last one set, or <see cref="Status.NotKnown"/>.</summary>
    public Status Get(Astir2Command command, out int value) => GetRow((int)command, out value);

    /// <summary>Changes a setting, and reads it back if this link can.</summary>
    public Status Set(Astir2Command command, int value) => PutRow((int)command, Traits.Set, value);

    /// <summary>Runs an action. One that reaches the flash returns when the core has had its time for it, up to 3.5 s.</summary>
    public Status Do(Astir2Command command, int argument = 0) => PutRow((int)command, Traits.Do, argument);

    internal override string SelfTestScript { get; } =
        "get sensor # must match the label\n"
        + "get config # 34 bytes, no Done\n"
        + "set histogram-crop 2329 # order of pairs\n"
        + "set contrast 64 # SPI checksum 76 40 00 00\n"
        + "set palette 1 # black hot\n"
        + "get temperature-code # low byte first\n";

    /// <inheritdoc/>
    public override Status Ping()
    {
        Status status = _link.Ping();
        AdoptSensor(_link.SensorId);
        return status;
    }

    /// <summary>Drops all that the driver remembers. The sensor's size stays until the core has been asked again.</summary>
    public override void Forget()
    {
        base.Forget();
        _link.Forget();
        _sync.CoreLost();
        _overlay?.Disturb(Register.Overlay);
        _window[WidthIndex] = 0;
        _reticleX = Overlay.Unknown;
    }

    internal Status RequireLargeSensor()
    {
        Status status = LearnSensor();
        return status == Status.Ok && SensorWidth != LargeWidth ? _diagnostics.Fail(Status.Unsupported, _needsLargeSensor) : status;
    }

    internal Status SendTrigger(int mode) => Transmit(_write.Begin(UartWord.Sync).Parameter(Register.Sync, 1, mode | Register.SyncTrigger), true);

    private protected override Status SendRaw(byte[] data, int count, out int length) => _link.Raw(data, count, out length);

    private protected override Status ReadRow(int row, out int value)
    {
        if (row == (int)Astir2Command.Sensor)
        {
            Status status = _link.Identify();
            status = status == Status.Ok ? LearnSensor() : status;
            value = SensorWidth == LargeWidth ? Register.LargeSensor : Register.SmallSensor;
            return status;
        }

        int opcode = Commands.Opcode(row);
        bool isSync = row == (int)Astir2Command.SyncMode;
        value = 0;
        Status read = isSync ? RequireLargeSensor() : Status.Ok;
        read = read == Status.Ok ? _link.Read(Astir2Table.AddressOf(opcode), Astir2Table.WidthOf(opcode), out value) : read;
        value &= isSync ? ~Register.SyncTrigger : -1;
        return read;
    }

    private protected override Status WriteRow(int row, int value)
    {
        var command = (Astir2Command)row;
        if (command == Astir2Command.FallbackSensor)
        {
            return Status.Ok;
        }

        Status status = command switch
        {
            Astir2Command.SyncMode => RequireLargeSensor(),
            Astir2Command.VideoOutput when value >> 2 == CameraLinkFormat => RequireLargeSensor(),
            Astir2Command.ContinuousZoom => CheckAgainstSensor(command, 0, value, 0, 0),
            Astir2Command.ImageWidth => CheckImageSize(row, value, LargeWidth / Astir2Table.ImageWidthUnitPixels),
            Astir2Command.ImageHeight => CheckImageSize(row, value, LargeHeight / Astir2Table.ImageHeightUnitPixels),
            _ => Status.Ok,
        };
        if (status != Status.Ok)
        {
            return status;
        }

        int opcode = Commands.Opcode(row);
        int address = Astir2Table.AddressOf(opcode);
        int width = Astir2Table.WidthOf(opcode);
        RegisterWrite write = _write.Begin((UartWord)(opcode >> Astir2Table.WordShift));
        switch (command)
        {
            case Astir2Command.Trigger:
                return _sync.Trigger();
            case Astir2Command.EraseSector:
                return _memory!.EraseSector(value);
            case Astir2Command.Save:
            case Astir2Command.Restart:
                return Commit(write.Byte(address, 1), true);
            case Astir2Command.EraseBadPixels:
                return Commit(write.Byte(address, EraseBadPixels), true);
            case Astir2Command.DetectBadPixels:
                return Commit(write.Parameter(address, width, value).Byte(Register.BadPixelList, DetectBadPixels), true);
            case Astir2Command.SwitchOverlay:
                _overlay?.AwaitSwitch();
                status = Commit(write.Byte(address, value | Register.OverlaySwitch), true);
                RememberRow((int)Astir2Command.Overlay, value, status);
                return status;
            case Astir2Command.ContinuousZoom:
                write.Parameter(address, width, value).Byte(Register.Zoom, Register.ContinuousZoom);
                return CommitAndVerify(Astir2Command.ZoomMode, Register.ContinuousZoom);
            default:
                write.Parameter(address, width, value);
                return Commands.Has(row, Traits.Get) ? CommitAndVerify(command, value) : Commit(write, false);
        }
    }

    /// <summary>The core can only enlarge its picture. The table has the smaller sensor's limit.</summary>
    private Status CheckImageSize(int row, int value, int largeMinimum)
    {
        Status status = value < largeMinimum ? LearnSensor() : Status.Ok;
        return status != Status.Ok || SensorWidth != LargeWidth || IsInRange(Commands.Name(row), value, largeMinimum, byte.MaxValue) ? status : Status.Range;
    }

    private Status LearnSensor()
    {
        Status status = _link.SensorId == 0 ? _link.Identify() : Status.Ok;
        int sensorId = _link.SensorId;
        if (_uart != null && sensorId == 0 && (status == Status.Ok || status == Status.Device))
        {
            status = Get(Astir2Command.FallbackSensor, out sensorId) == Status.Ok ? Status.Ok : _diagnostics.Fail(Status.Device, _noSize);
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
            if (sensorId == Register.SmallSensor && _sync.RateHz > 0)
            {
                // The core was swapped, and nobody can reach this sync any more to stop it.
                _sync.Abandon();
            }
        }
    }

    /// <summary>Sends the pending write, and reads one setting back: at once, and again after a frame.</summary>
    private Status CommitAndVerify(Astir2Command setting, int expected)
    {
        Status status = Disturb(_link.Write(_write, false, RegisterLink.ReplyMs));
        for (int reading = 0; status == Status.Ok; reading++)
        {
            status = ReadRow((int)setting, out int value);
            if (status != Status.Ok || value == expected)
            {
                break;
            }

            if (reading > 0)
            {
                return _diagnostics.NotApplied();
            }

            _link.Clock.Wait(FrameMs);
        }

        return status;
    }

    private Status Commit(RegisterWrite write, bool once) => Disturb(Transmit(write, once));

    /// <summary>Sends a write that cannot be read back, and waits out any work on the flash that its last register starts.</summary>
    private Status Transmit(RegisterWrite write, bool once)
    {
        if (write.PairBytes == 0 || !Register.IsSlow(write.Pairs[write.PairBytes - 2]))
        {
            Status sent = _link.Write(write, once, RegisterLink.ReplyMs);
            return sent == Status.Ok ? _link.Confirm() : sent;
        }

        // The answer may come before the work or after it, so only an earlier question can find a silent core quickly.
        Status status = _link.Prove();
        if (status != Status.Ok)
        {
            return status;
        }

        int startMs = _link.Clock.NowMs;
        status = _link.Write(write, true, SlowMs + RegisterLink.ReplyMs);
        if (status != Status.Device)
        {
            // The margin is the time that the command took to reach the core.
            _link.Clock.WaitSince(startMs, SlowMs + FrameMs);
        }

        return status == Status.Ok ? _link.Prove() : status;
    }

    /// <summary>Drops what the write just sent has made doubtful, whether or not it was confirmed.</summary>
    private Status Disturb(Status status)
    {
        for (int pair = 0; pair < _write.PairBytes; pair += 2)
        {
            int address = _write.Pairs[pair];
            if (address == Register.Sync)
            {
                _sync.CoreLost();
            }
            else if (address == Register.Overlay || address == Register.OverlayClearColor)
            {
                _overlay?.Disturb(address);
            }
            else if (address >= Register.WindowY && address <= Register.WindowWidth + 1)
            {
                _window[WidthIndex] = 0;
            }
            else if (address == Register.Restart)
            {
                Forget();
            }
        }

        return status;
    }
}
