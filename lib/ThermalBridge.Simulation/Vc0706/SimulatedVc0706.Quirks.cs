namespace ThermalBridge.Simulation;

// How this camera differs from the manual's. By default it does not.
internal sealed partial class SimulatedVc0706
{
    private const int AsleepCode = 0x0E;

    private readonly byte[] _version = ToBytes("VC0703 1.00");
    private readonly byte[] _cloneVersion = ToBytes("PTC2M0 1.02");
    private readonly byte[] _errorText = ToBytes("error");
    private readonly bool[] _isLacking = new bool[256];
    private readonly bool[] _saysError = new bool[256];
    private byte[] _bootText = ToBytes("VC0703 1.00\r\nCtrl infr exist\r\nUser-defined sensor\r\n625\r\nInit end\r\n");

    /// <summary>
    /// A 2 MP clone: it has the larger sizes and the faster rates, confirms a size with status 1, and while it saves power
    /// answers little else than that it does.
    /// </summary>
    public bool IsClone { get; set; }

    /// <summary>The rate after the next restart, unless the EEPROM holds one. Clones mostly have 115200.</summary>
    public int BootBaudRate { get; set; } = 38400;

    /// <summary>How long it is deaf after a restart. Its text comes at the end of that.</summary>
    public int BootMs { get; set; } = BootTextMs;

    /// <summary>What it sends when it starts. It may be empty.</summary>
    public string BootText
    {
        get
        {
            var text = new char[_bootText.Length];
            for (int index = 0; index < text.Length; index++)
            {
                text[index] = (char)_bootText[index];
            }

            return new string(text);
        }

        set => _bootText = ToBytes(value);
    }

    /// <summary>False answers a reset only by the boot text.</summary>
    public bool AcknowledgesReset { get; set; } = true;

    /// <summary>The address in its EEPROM. Setting it also gives the camera that address now.</summary>
    public int StoredSerialNumber
    {
        get => _memories[3][SerialNumberAddress];
        set => SerialNumber = _memories[3][SerialNumberAddress] = (byte)value;
    }

    /// <summary>How long after a stop the length is 0.</summary>
    public int EncodeMs { get; set; }

    /// <summary>How late the reply to a stop is. The camera takes no request meanwhile.</summary>
    public int StopReplyMs { get; set; }

    public int ResumeReplyMs { get; set; } = 150;

    /// <summary>How much later than usual every reply comes.</summary>
    public int ReplyDelayMs { get; set; }

    /// <summary>The only frame control code that resumes this camera, or 0 if both 2 and 3 do.</summary>
    public int OnlyResumeCode { get; set; }

    /// <summary>True makes every picture the same.</summary>
    public bool HasStillScene { get; set; }

    /// <summary>Zero bytes after the JPEG's end, up to 32. They count towards its length.</summary>
    public int PaddingBytes { get; set; }

    /// <summary>Sent before each reply, and before the header of each chunk.</summary>
    public byte[] NoiseBeforeReplies { get; set; } = new byte[0];

    /// <summary>How many of the next replies a motion notice precedes, whether or not notices are on.</summary>
    public int NoticesBeforeReplies { get; set; }

    /// <summary>An opcode to refuse with status 4, or 0.</summary>
    public int RefusedOpcode { get; set; }

    /// <summary>An opcode to acknowledge without obeying it, or 0.</summary>
    public int IgnoredOpcode { get; set; }

    /// <summary>Makes a command unknown to the camera. It then stays silent, or answers with the text "error".</summary>
    public void Lack(int opcode, bool saysError = false)
    {
        _isLacking[opcode] = true;
        _saysError[opcode] = saysError;
    }

    private bool AnswersByQuirk(int opcode)
    {
        if (_isLacking[opcode])
        {
            Transmit(_errorText, 0, _saysError[opcode] ? _errorText.Length : 0);
        }
        else if (opcode == RefusedOpcode || opcode == IgnoredOpcode)
        {
            Reply(opcode == RefusedOpcode ? NotNow : Done);
        }
        else if (IsClone && IsSavingPower && opcode is not (0x11 or 0x26 or 0x3E))
        {
            _reply[2] = 0x3E;
            _reply[3] = Done;
            _reply[4] = AsleepCode;
            Transmit(_reply, 0, ReplyHeaderBytes);
        }
        else
        {
            return false;
        }

        return true;
    }
}
