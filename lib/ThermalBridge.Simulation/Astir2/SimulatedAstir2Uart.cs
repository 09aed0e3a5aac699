namespace ThermalBridge.Simulation;

/// <summary>An Astir2 on its UART. It attaches itself to the port.</summary>
internal sealed partial class SimulatedAstir2Uart : SimulatedAstir2, IUartDevice
{
    private const int NoError = 0;
    private const int NotRecognized = 1;
    private const int TooLong = 2;
    private const int InvalidParameter = 3;
    private const int WrongCount = 4;
    private const int MaxParameters = 4;
    private const int ShortLineBytes = 20;

    // Ahead of the plain settings in the list of words, each with its own meaning.
    private const int ConfigSave = 0;
    private const int Restart = 1;
    private const int Shift = 2;
    private const int WriteAny = 3;
    private const int AreaZoom = 4;
    private const int ContinuousZoom = 5;
    private const int AbpDetect = 6;
    private const int AbpErase = 7;
    private const int AbpMode = 8;
    private const int ReadInfo = 9;
    private const int ReadStatus = 10;
    private const int ReadConfig = 11;
    private const int FirstPair = 12;
    private const int FirstByte = 15;

    private readonly string[] _words =
    {
        "config save", "restart", "shift", "rw", "azoom", "czoom", "abp detect", "abp erase", "abp mode",
        "read info", "read status", "read config",
        "contrast bias", "dismiss levels", "extra contrast",
        "bc mode", "contrast", "bright", "noise filter", "video output", "gamma", "min window",
        "palette", "zoom", "division", "sharpen", "destripe", "flip", "sync",
    };

    private readonly byte[] _parameterCounts = { 0, 0, 4, 2, 4, 2, 1, 0, 2, 0, 0, 0 };
    private readonly byte[] _settings =
    {
        0x74, 0xD2, 0x7A, 0x78, 0x76, 0x77, 0x7F, 0x7D, 0x80, 0x7C, 0xD5, 0xD6, 0x79, 0x83, 0x82, 0x86, 0x63,
    };

    private readonly SimulatedUart _uart;
    private readonly byte[] _line = new byte[40];
    private readonly int[] _parameters = new int[MaxParameters];
    private int _lineLength;
    private int _parameterCount;
    private bool _isBannerDue;

    public SimulatedAstir2Uart(ISimulationTime time, SimulatedUart uart, bool isLarge = true, SimulatedSyncLine? syncLine = null)
        : base(time, isLarge, syncLine)
    {
        _uart = uart;
        _wire = new QuirkyLine(this, uart);
        uart.Device = this;
    }

    public int BaudRate => 57600;

    /// <summary>The whole answer to "read info". The manual gives no example, so the usual one is made up.</summary>
    public string? Info { get; set; }

    public int ReplyDelayMs { get; set; } = 1;

    /// <summary>The error, 1 to 4 in the manual's order, with which every write is refused. 0 for none.</summary>
    public int RefusesWritesWith { get; set; }

    public void Receive(byte value, long atUs)
    {
        Advance(atUs);
        if (!IsRunningAt(atUs) || (Has(Quirk.Astir2DeafWhileReplying) && atUs < _repliedUntilUs))
        {
            return;
        }

        if (value != '\r')
        {
            if (_lineLength < _line.Length)
            {
                _line[_lineLength] = value;
            }

            _lineLength++;
            return;
        }

        if (Accepts(atUs))
        {
            int restarts = Restarts;
            _replyLength = 0;
            int longestBytes = Has(Quirk.Astir2ShortLineBuffer) ? ShortLineBytes : _line.Length;
            int error = _lineLength > longestBytes ? TooLong : Interpret(atUs);
            if (Restarts == restarts || !Has(Quirk.Astir2RestartsWithoutReply))
            {
                Answer(error, atUs);
            }
        }

        _lineLength = 0;
    }

    public void Advance(long nowUs)
    {
        if (_isBannerDue && IsRunningAt(nowUs))
        {
            _isBannerDue = false;
            SendBanner(RunningFromUs);
        }
    }

    public override void PowerOff()
    {
        base.PowerOff();
        _uart.CutTransmission();
    }

    protected override void LoadPowerUpState()
    {
        base.LoadPowerUpState();
        _lineLength = 0;
        _repliedUntilUs = 0;
        _isBannerDue = Has(Quirk.Astir2PrintsBanner);
    }

    private int Interpret(long atUs)
    {
        int word = 0;
        while (word < _words.Length && !StartsWith(_words[word]))
        {
            word++;
        }

        if (word == _words.Length)
        {
            return NotRecognized;
        }

        int error = ParseParameters(_words[word].Length);
        if (error != NoError)
        {
            return error;
        }

        if ((word < ReadInfo || word > ReadConfig) && RefusesWritesWith != NoError)
        {
            return RefusesWritesWith;
        }

        // The manual shows both forms, so trying the one that this core does not take breaks no rule.
        if (!HasOwnForm(word))
        {
            return WrongCount;
        }

        int wanted = word < FirstPair ? _parameterCounts[word] : 1;
        if (word is not (AbpDetect or AbpErase) && _parameterCount != wanted)
        {
            error = WrongCount;
        }
        else if (!Execute(word, atUs))
        {
            error = InvalidParameter;
        }

        Require(error == NoError);
        return error;
    }

    private bool HasOwnForm(int word)
    {
        bool isAbp = word is AbpDetect or AbpErase;
        if (isAbp && _parameterCount != (Has(Quirk.Astir2AbpTakesTwoParameters) ? 2 : _parameterCounts[word]))
        {
            return false;
        }

        bool isSpaced = _line[_lineLength - 1] == ' ';
        if (Has(Quirk.Astir2WantsSpaceBeforeCr) && _parameterCount > 0 && word != Shift)
        {
            return isSpaced;
        }

        return !isSpaced || (!Has(Quirk.Astir2RefusesSpaceBeforeCr) && (isAbp || _parameterCount > 0));
    }

    /// <summary>Parameters are decimal numbers, each after one space.</summary>
    private int ParseParameters(int start)
    {
        _parameterCount = 0;
        for (int at = start; at < _lineLength; at++)
        {
            if (_line[at] == ' ' && _line[at - 1] != ' ')
            {
                continue;
            }

            if (_line[at - 1] == ' ')
            {
                if (_parameterCount == MaxParameters)
                {
                    return WrongCount;
                }

                _parameters[_parameterCount++] = 0;
            }

            int digit = _line[at] - '0';
            int value = (_parameters[_parameterCount - 1] * 10) + digit;
            _parameters[_parameterCount - 1] = value;
            if (digit < 0 || digit > 9 || value > 0xFFFF)
            {
                return InvalidParameter;
            }
        }

        return NoError;
    }

    private bool Execute(int word, long atUs)
    {
        int first = _parameters[0];
        int second = _parameters[1];
        switch (word)
        {
            case ConfigSave:
                return Put(0x08, 1, atUs);
            case Restart:
                return Put(0xA0, 1, atUs);
            case WriteAny:
                return Put(first, second, atUs);
            case AreaZoom:
                return PutPair(0xD8, first, atUs) && PutPair(0xDA, second, atUs) && PutPair(0xDC, _parameters[2], atUs)
                    && PutPair(0xDE, _parameters[3], atUs) && Put(0xD6, 0xFF, atUs);
            case ContinuousZoom:
                return PutPair(0xE2, first, atUs) && Put(0xD6, 0xFE, atUs);
            case AbpDetect:
                return Put(0x9F, first, atUs) && Put(0x9C, 1, atUs);
            case AbpErase:
                return Put(0x9C, 2, atUs);
            case AbpMode:
                return IsValid(0x9D, second) && Put(0x9E, first, atUs) && Put(0x9D, second, atUs);
            case ReadInfo:
                SayInfo();
                return true;
            case ReadConfig:
                SayConfig(atUs);
                return true;
            case Shift:
            case ReadStatus:
                return true;
            default:
                int address = _settings[word - FirstPair];
                return word >= FirstByte
                    ? Put(address, first, atUs)
                    : (address != 0x7A || first > 0) && PutPair(address, first, atUs);
        }
    }

    private bool Put(int address, int value, long atUs)
    {
        if (!IsValid(address, value))
        {
            return false;
        }

        Write(address, value, atUs);
        return true;
    }

    private bool PutPair(int address, int value, long atUs) =>
        Put(address, value & 0xFF, atUs) && Put(address + 1, value >> 8, atUs);

    private bool StartsWith(string word)
    {
        int length = word.Length;
        bool matches = _lineLength == length || (_lineLength > length && _line[length] == ' ');
        for (int index = 0; matches && index < length; index++)
        {
            matches = _line[index] == word[index];
        }

        return matches;
    }
}
