namespace ThermalBridge.Simulation;

/// <summary>An LGC6122 as seen on the wire and on the sync line. Its writes are in SimulatedLgc6122.Writes.cs.</summary>
internal sealed partial class SimulatedLgc6122 : SimulatedFramedCore
{
    public const int BootMs = 8000;

    private const int Width = 640;
    private const int Height = 512;
    private const int DataAt = 5;
    private const int ReplyDataAt = 4;
    private const int TimeoutError = 0xF1;
    private const int UnknownCommandError = 0xFB;
    private const int ChecksumError = 0xFD;
    private const int HeaderError = 0xFF;
    private const int OutputMode = 1;
    private const int ExternalMode = 2;
    private const int SelfTestMs = 2000;

    private readonly SimulatedSyncLine? _syncLine;
    private readonly string _detectorSerial = "D640120001";
    private readonly string _partNumber = "LGC6122";
    private readonly string _serial = "A000042";
    private bool _wasCursorLast;
    private bool _isSyncPending;

    public SimulatedLgc6122(ISimulationTime time, SimulatedUart uart, SimulatedSyncLine? syncLine = null)
        : base(time, uart, BootMs, 0xAA, FactorySettings()) => _syncLine = syncLine;

    public override int BaudRate => Value(Lgc6122Slot.BaudRate);

    public int SensorCentiCelsius { get; set; } = 3150;

    public int CoreCentiCelsius { get; set; } = 3625;

    /// <summary>What is added to the running time, which is in milliseconds here.</summary>
    public long UptimeOffset { get; set; }

    /// <summary>The self-test's result.</summary>
    public int FaultBits { get; set; }

    /// <summary>Another device sends the pulses, so external mode does not need ours.</summary>
    public bool HasOtherSyncSource { get; set; }

    public override bool ShowsWhiteHot => Value(Lgc6122Slot.Polarity) == 0;

    public override bool ShowsBlackHot => Value(Lgc6122Slot.Polarity) == 1;

    public override bool SwapsLeftAndRight => Value(Lgc6122Slot.Flip) is 2 or 8;

    public override bool SwapsTopAndBottom => Value(Lgc6122Slot.Flip) is 4 or 8;

    /// <summary>To the nearest tenth, since a window of whole pixels only approximates a factor.</summary>
    public override int ZoomHundredths => ((Width * 20 / Value(Lgc6122Slot.WindowWidth)) + 1) / 2 * 10;

    public override int BrightnessPercent => ((Value(Lgc6122Slot.Brightness) * 100) + 127) / 255;

    public override int ContrastPercent => ((Value(Lgc6122Slot.Contrast) * 100) + 127) / 255;

    public int Value(Lgc6122Slot slot) => Settings[(int)slot];

    /// <summary>Puts a setting in force and in flash, as an earlier owner would have left it.</summary>
    public void Preset(Lgc6122Slot slot, int value)
    {
        Settings[(int)slot] = value;
        Flash[(int)slot] = value;
        if (slot == Lgc6122Slot.SyncMode)
        {
            ApplySyncMode();
        }
    }

    /// <summary>Sends the sensor's temperature unasked.</summary>
    public void Announce() => Uart.Send(Reply, 0, Seal(0xC3, PutNumber(SensorCentiCelsius, 2)), Time.NowUs);

    public override void PowerOff()
    {
        base.PowerOff();
        _isSyncPending = false;
        _syncLine?.SetCoreEnd(false, false);
    }

    public override void Advance(long nowUs)
    {
        base.Advance(nowUs);
        if (_isSyncPending && IsRunningAt(nowUs))
        {
            ApplySyncMode();
        }
    }

    // The cursor takes the crosshair's place, so after it the crosshair is nobody's choice.
    protected override int LastingValue(int slot) => (Lgc6122Slot)slot switch
    {
        Lgc6122Slot.BaudRate or Lgc6122Slot.Frozen or Lgc6122Slot.ShutterClosed => 0,
        Lgc6122Slot.Overlay when _wasCursorLast || Settings[slot] != 0x80 => 0,
        _ => Settings[slot],
    };

    protected override bool ListensAt(long timeUs) => IsRunningAt(timeUs);

    protected override void LoadPowerUpState()
    {
        Copy(Flash, Settings);

        // The stored sync mode takes effect when the core has booted.
        _isSyncPending = true;
    }

    protected override void OnRequestExpired() => Complain(TimeoutError);

    protected override void Handle(int length)
    {
        byte[] request = Request;
        Advance(RequestUs);
        if (Has(Quirk.Lgc6122SendsUnaskedFrames))
        {
            Announce();
        }

        if (length < 8 || request[length - 2] != 0xEB || request[length - 1] != 0xAA)
        {
            Complain(HeaderError);
        }
        else if (request[length - 3] != Sum(request, 0, length - 3))
        {
            Complain(ChecksumError);
        }
        else if (request[2] != 0x01 || !Obey(request[3], length - 8))
        {
            Violations++;
            Complain(UnknownCommandError);
        }
    }

    // In the order of Lgc6122Slot.
    private static int[] FactorySettings() =>
        new[] { 115200, 1, 0, 0, 0, 2, 1, 0, 30, 128, 128, 5, 2, Width, 0, Width / 2, Height / 2, 0, 1, Height };

    // Only the shutter is written with operation 0.
    private bool Obey(int command, int dataCount) =>
        Request[4] == 0 && command != 0x11 ? Read(command, dataCount) : Write(command, dataCount);

    private int Reported(Lgc6122Slot slot) => Reported((int)slot);

    private int PutUptime()
    {
        long uptime = UptimeOffset + ((RequestUs - PoweredAtUs) / 1000);
        bool isHighByteFirst = Has(Quirk.Lgc6122UptimeHighByteFirst);
        for (int index = 0; index < sizeof(int); index++)
        {
            Reply[ReplyDataAt + (isHighByteFirst ? sizeof(int) - 1 - index : index)] = (byte)(uptime >> (8 * index));
        }

        return sizeof(int);
    }

    private bool Read(int command, int dataCount)
    {
        int selector = Request[DataAt];
        int count = command switch
        {
            _ when dataCount != (command == 0xA3 ? 1 : 0) => 0,
            0x7C => PutNumber(CoreCentiCelsius, 2),
            0xC3 => PutNumber(SensorCentiCelsius, 2),
            0xC4 => PutNumber(8192, 2),
            0xDC => PutNumber(FaultBits, 1),
            0x79 => PutUptime(),
            0x21 => PutNumber(Reported(Lgc6122Slot.Contrast), 1),
            0x26 => PutNumber(Reported(Lgc6122Slot.Brightness), 1),
            0x44 => PutNumber(Reported(Lgc6122Slot.ReticleX) | (Reported(Lgc6122Slot.ReticleY) << 16), 4),
            0xA3 when selector == 1 => PutNumber(Reported(Lgc6122Slot.SyncMode), 1),
            0xA3 when selector == 2 => PutNumber(Reported(Lgc6122Slot.SyncFrequency), 1),
            0x6F => PutText(_detectorSerial, 20),
            0x70 => PutText(_partNumber, 30),
            0x71 => PutText(_serial, 20),
            _ => 0,
        };
        if (count > 0)
        {
            SendReply(Seal(command, count), command == 0xDC ? SelfTestMs : 0);
        }

        return count > 0;
    }

    private void ApplySyncMode()
    {
        int mode = Value(Lgc6122Slot.SyncMode);
        _isSyncPending = false;
        _syncLine?.SetCoreEnd(mode == OutputMode, mode == ExternalMode && !HasOtherSyncSource);
    }

    private void Complain(int code) => SendReply(Seal(0xFF, PutNumber(code, 1)), 0);

    private int PutNumber(int value, int count)
    {
        for (int index = 0; index < count; index++)
        {
            Reply[ReplyDataAt + index] = (byte)(value >> (8 * index));
        }

        return count;
    }

    private int PutText(string text, int count)
    {
        for (int index = 0; index < count; index++)
        {
            Reply[ReplyDataAt + index] = (byte)(index < text.Length ? text[index] : 0);
        }

        return count;
    }

    private int Seal(int command, int dataCount)
    {
        byte[] reply = Reply;
        int end = ReplyDataAt + dataCount;
        reply[0] = 0x55;
        reply[1] = (byte)(dataCount + 3);
        reply[2] = (byte)command;
        reply[3] = 0x33;
        reply[end] = Sum(reply, 0, end);
        reply[end + 1] = 0xEB;
        reply[end + 2] = 0xAA;
        return end + 3;
    }
}
