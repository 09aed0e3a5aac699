namespace ThermalBridge.Simulation;

/// <summary>An HM-TM5X. It acknowledges a palette before showing it, and freezes when writes come too fast.</summary>
internal sealed class SimulatedTm5x : SimulatedFramedCore
{
    // The manual gives none of these figures.
    public const int BootMs = 3000;
    public const int SafeWriteGapMs = 200;
    public const int HastyWritesToFreeze = 3;

    private const int Brightness = 0;
    private const int Contrast = 1;
    private const int Palette = 5;
    private const int Mirror = 6;
    private const int ShutterInterval = 8;
    private const int Zoom = 9;
    private const int ZoomCommand = 0x7012;
    private const int ReadyCommand = 0x7C14;
    private const long SilentStartUs = 500_000;

    private const int DataAt = 6;
    private const int Normal = 0x03;
    private const int Error = 0x04;
    private const int NoSuchCommand = 0x00;
    private const int OverThreshold = 0x01;
    private const int NoPalette = -1;
    private const int Width = 256;
    private const int Height = 192;

    // Class and subclass of each setting, and its highest value.
    private readonly int[] _commands = { 0x7802, 0x7803, 0x7810, 0x7815, 0x7816, 0x7820, 0x7011, 0x7C04, 0x7C05, ZoomCommand };
    private readonly int[] _maximums = { 100, 100, 100, 100, 100, 14, 3, 3, 0xFFFF, 3 };
    private int _comingPalette = NoPalette;
    private long _paletteDueUs;
    private long _nextSafeWriteUs;
    private int _hastyWrites;

    public SimulatedTm5x(ISimulationTime time, SimulatedUart uart)
        : base(time, uart, BootMs, 0xF0, new[] { 50, 50, 50, 50, 50, 0, 0, 3, 10, 0 })
    {
    }

    public override int BaudRate => 115200;

    /// <summary>How long after its acknowledgement a palette takes effect.</summary>
    public int PaletteDelayMs { get; set; } = 60;

    /// <summary>A frozen core is silent until its power is cycled.</summary>
    public bool IsFrozen { get; private set; }

    /// <summary>How many writes have arrived, the ready query aside.</summary>
    public int WriteCount { get; private set; }

    public bool ShowsCursor { get; private set; }

    public int CursorX { get; private set; } = Width / 2;

    public int CursorY { get; private set; } = Height / 2;

    public int DefectivePixels { get; private set; }

    /// <summary>How many background and vignetting corrections have run.</summary>
    public int SceneCorrections { get; private set; }

    public override bool ShowsWhiteHot => ShownPalette == 0;

    public override bool ShowsBlackHot => ShownPalette == 1;

    public override bool SwapsLeftAndRight => Settings[Mirror] == 1 || Settings[Mirror] == 2;

    public override bool SwapsTopAndBottom => Settings[Mirror] == 1 || Settings[Mirror] == 3;

    public override int ZoomHundredths => 100 << Settings[Zoom];

    /// <summary>The version of the image-processing parameters.</summary>
    public long IspVersion { get; set; } = 5;

    public override int BrightnessPercent => Settings[Brightness];

    public override int ContrastPercent => Settings[Contrast];

    public int ShownPalette
    {
        get
        {
            Advance(Time.NowUs);
            return Settings[Palette];
        }
    }

    public override void Advance(long nowUs)
    {
        base.Advance(nowUs);
        if (_comingPalette != NoPalette && nowUs >= _paletteDueUs)
        {
            Settings[Palette] = _comingPalette;
            _comingPalette = NoPalette;
        }
    }

    protected override bool ListensAt(long timeUs)
    {
        bool isStillSilent = Has(Quirk.Tm5xStartsSilently) && timeUs - PoweredAtUs < SilentStartUs;
        return !IsFrozen && (IsRunningAt(timeUs) || (IsBootingAt(timeUs) && !isStillSilent));
    }

    protected override void LoadPowerUpState()
    {
        Copy(Flash, Settings);
        _comingPalette = NoPalette;
        _hastyWrites = 0;
        _nextSafeWriteUs = 0;
        IsFrozen = false;
        ShowsCursor = false;
    }

    protected override void Handle(int length)
    {
        byte[] request = Request;
        int dataCount = length - 8;
        if (dataCount < 1 || request[2] != 0x36 || request[5] > 1
            || request[length - 1] != 0xFF || request[length - 2] != Sum(request, 2, length - 2))
        {
            return;
        }

        Advance(RequestUs);
        int command = (request[3] << 8) | request[4];
        bool isWrite = request[5] == 0;
        if ((!isWrite || command == ReadyCommand) && (dataCount != 1 || request[DataAt] != 0))
        {
            Refuse(command, OverThreshold);
        }
        else if (command == ReadyCommand && isWrite)
        {
            AnswerReadyQuery();
        }
        else if (!isWrite && (IsRunningAt(RequestUs) || Has(Quirk.Tm5xReadsWhileLoading)))
        {
            Read(command);
        }
        else if (isWrite && IsRunningAt(RequestUs) && SurvivesWrite())
        {
            Write(command, dataCount == 1 ? request[DataAt] : (request[DataAt] << 8) | request[DataAt + 1], dataCount);
        }
    }

    private static int Moved(int position, int distance, int size) => (position + distance) switch
    {
        < 0 => 0,
        int moved when moved >= size => size - 1,
        int moved => moved,
    };

    private void AnswerReadyQuery()
    {
        if (Has(Quirk.Tm5xRefusesReadyQuery))
        {
            Answer(ReadyCommand, Error, NoSuchCommand, 1);
        }
        else
        {
            Answer(0x7D06, Normal, IsRunningAt(RequestUs) ? 1 : 0, 1);
        }
    }

    private bool SurvivesWrite()
    {
        WriteCount++;
        bool isHasty = RequestUs < _nextSafeWriteUs;
        _nextSafeWriteUs = RequestUs + (SafeWriteGapMs * 1000L);
        _hastyWrites = isHasty ? _hastyWrites + 1 : 0;
        Violations += isHasty ? 1 : 0;
        IsFrozen = _hastyWrites >= HastyWritesToFreeze;
        return !IsFrozen;
    }

    private int FindSetting(int command)
    {
        int setting = _commands.Length - 1;
        while (setting >= 0 && _commands[setting] != command)
        {
            setting--;
        }

        return setting == Zoom && !Has(Quirk.Tm5xHasZoom) ? -1 : setting;
    }

    private void Read(int command)
    {
        int setting = FindSetting(command);
        switch (command)
        {
            case 0x7402:
                // "TM5XS"
                Answer(command, Normal, 0x54_4D_35_58_53, 5);
                break;
            case 0x7403:
                Answer(command, Normal, 0x05_01_12, 3);
                break;
            case 0x7405:
                Answer(command, Normal, 0x02_03_10, 3);
                break;
            case 0x7404:
            case 0x7406:
                Answer(command, Normal, 0x2014_08_20, 4);
                break;
            case 0x740B:
                Answer(command, Normal, 0x2017_01_01, 4);
                break;
            case 0x740C:
                Answer(command, Normal, IspVersion, 4);
                break;
            default:
                if (setting < 0)
                {
                    Refuse(command, NoSuchCommand);
                }
                else
                {
                    Answer(command, Normal, Reported(setting), setting == ShutterInterval ? 2 : 1);
                }

                break;
        }
    }

    private void Write(int command, int value, int dataCount)
    {
        if (SkipsWrite(out int acknowledgement))
        {
            Answer(command, Normal, acknowledgement, 1);
            return;
        }

        int setting = FindSetting(command);
        bool isKnown = setting >= 0 || command is 0x7410 or 0x740F or 0x7C02 or 0x7C03 or 0x7C0C or 0x781A;
        bool isWellFormed = isKnown && dataCount == (setting == ShutterInterval ? 2 : 1);
        if (isWellFormed && (setting >= 0 ? Change(setting, value) : Act(command, value)))
        {
            Answer(command, Normal, 1, 1);
        }
        else
        {
            Refuse(command, isKnown ? OverThreshold : NoSuchCommand);
        }
    }

    private bool Change(int setting, int value)
    {
        if (value > _maximums[setting])
        {
            return false;
        }

        if (setting == Palette)
        {
            _comingPalette = value;
            _paletteDueUs = RequestUs + (PaletteDelayMs * 1000L);
        }
        else
        {
            Settings[setting] = value;
        }

        return true;
    }

    private bool Act(int command, int value)
    {
        if (command == 0x781A)
        {
            return WorkOnPixels(value);
        }

        if (value != (command == 0x7C0C ? 2 : 0))
        {
            return false;
        }

        if (command == 0x740F)
        {
            Copy(Factory, Settings);
            _comingPalette = NoPalette;
        }

        if (command == 0x740F || command == 0x7410)
        {
            Copy(Settings, Flash);
            FlashWrites++;
        }

        FfcCount += command == 0x7C02 ? 1 : 0;
        SceneCorrections += command == 0x7C03 || command == 0x7C0C ? 1 : 0;
        return true;
    }

    private bool WorkOnPixels(int code)
    {
        int direction = code > 0x0F ? code >> 4 : code;
        int distance = code > 0x0F ? code & 0x0F : 1;
        if (direction >= 2 && direction <= 5 && distance > 0)
        {
            // Up, down, left, right.
            distance = direction % 2 == 0 ? -distance : distance;
            CursorX = Moved(CursorX, direction >= 4 ? distance : 0, Width);
            CursorY = Moved(CursorY, direction < 4 ? distance : 0, Height);
            return true;
        }

        switch (code)
        {
            case 0x00:
            case 0x0F:
                ShowsCursor = code != 0;
                return true;
            case 0x06:
                CursorX = Width / 2;
                CursorY = Height / 2;
                return true;
            case 0x0D:
                DefectivePixels++;
                return true;
            case 0x0E:
                DefectivePixels -= DefectivePixels > 0 ? 1 : 0;
                return true;
            default:
                return false;
        }
    }

    private void Refuse(int command, int code)
    {
        // Reading the zoom is how a host finds out whether there is one.
        Violations += command == ZoomCommand && Request[5] == 1 && code == NoSuchCommand ? 0 : 1;
        if (code != NoSuchCommand || !Has(Quirk.Tm5xIgnoresUnknownCommands))
        {
            Answer(command, Error, code, 1);
        }
    }

    private void Answer(int command, int flag, long value, int dataCount)
    {
        if (Request[5] == 0 && Has(Quirk.Tm5xAnswersOnlyReads))
        {
            return;
        }

        byte[] reply = Reply;
        reply[0] = 0xF0;
        reply[1] = (byte)(dataCount + 4);
        reply[2] = 0x36;
        reply[3] = (byte)(command >> 8);
        reply[4] = (byte)command;
        reply[5] = (byte)flag;
        int end = DataAt;
        while (dataCount > 0)
        {
            reply[end++] = (byte)(value >> (8 * --dataCount));
        }

        reply[end] = Sum(reply, 2, end);
        reply[end + 1] = 0xFF;
        SendReply(end + 2, 0);
    }
}
