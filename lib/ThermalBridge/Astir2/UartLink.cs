using System;

namespace ThermalBridge.Astir2;

/// <summary>The text commands. Every register can be written, but only those in the settings block can be read.</summary>
internal sealed partial class UartLink : RegisterLink
{
    public const int SpoilerMs = 40;

    private const int PingInfoMs = 70;
    private const int FirstConfigOffset = 8;

    private readonly NameList _words = new(
        "rw|read config|read info|read status|?|palette|zoom|bright|contrast|contrast bias|extra contrast|bc mode|min window|division|"
        + "dismiss levels|gamma|noise filter|destripe|sharpen|flip|video output|sync|azoom|abp detect|abp erase|abp mode|config save|restart|shift");

    private readonly string[] _errors = { "command not recognized", "command too long", "invalid parameters", "too many parameters" };
    private readonly string _garbled = "garbled reply: check the baud rate and the uart's inversion";

    // The register at each offset of the settings block. 0 is a reserved byte.
    private readonly byte[] _configRegisters =
    {
        0x78, 0x76, 0x77, 0x74, 0x75, 0x7F, 0x7D, 0x80, 0x7C, 0xD5, 0xD6, 0xD2, 0xD3, 0x79, 0x7A, 0x7B, 0x83, 0x82, 0x86, 0, 0, 0, 0, 0x63,
    };

    private readonly byte[] _line = new byte[32];
    private UartWord _word;
    private int _length;
    private bool _hasGivenInfo;

    public UartLink(ISerialPort port, IClock clock)
        : base(port.Name, port, clock, BufferBytes)
    {
    }

    public override bool CanRead(int address) => ConfigOffset(address) > 0;

    /// <summary>The block has no checksum, so a value counts once two blocks in a row agree on it.</summary>
    public override Status Read(int address, int width, out int value)
    {
        value = -1;
        for (int block = 0; block <= MaxAttempts; block++)
        {
            Status status = ReadConfig();
            int earlier = value;
            value = status == Status.Ok ? ConfigValue(address, width) : 0;
            if (status != Status.Ok || value == earlier)
            {
                return status;
            }

            if (block > 0)
            {
                Diagnostics.CountCorruptFrame();
            }

        }

        return Diagnostics.Fail(Status.Corrupt, _garbled);
    }

    public Status ReadConfig() => Ask(UartWord.ReadConfig);

    /// <summary>A value from the block that <see cref="ReadConfig"/> has just fetched.</summary>
    public int ConfigValue(int address, int width) => ConfigByte(address) | (width > 1 ? ConfigByte(address + 1) << 8 : 0);

    public override Status Write(RegisterWrite write, bool once, int timeoutMs)
    {
        bool hasWord = write.Word != UartWord.WriteRegister;
        int pair = 0;
        Status status;
        do
        {
            status = GetInStep();
            if (status != Status.Ok)
            {
                return status;
            }

            Spell(write.Word);
            for (int index = 0; index < (hasWord ? write.ParameterCount : 2); index++)
            {
                Append(hasWord ? write.Parameters[index] : write.Pairs[pair++]);
            }

            status = Send(once, timeoutMs);
        }
        while (status == Status.Ok && !hasWord && pair < write.PairBytes);
        return status;
    }

    public override Status Ping()
    {
        Status status = base.Ping();
        if (status == Status.Ok && !_hasGivenInfo)
        {
            // The core has answered, so the ping stands whatever comes of this.
            Spell(UartWord.ReadInfo);
            FindSensor(Exchange(PingInfoMs));
        }

        return status;
    }

    public override Status Identify() => FindSensor(Ask(UartWord.ReadInfo));

    /// <summary>Sends a query whose answer is free text, and leaves that on one line at the start of the buffer.</summary>
    public Status FetchText(UartWord word, out int length)
    {
        Status status = word == UartWord.ReadInfo ? Identify() : Ask(word);
        byte[] text = Buffer;
        int end = length = 0;
        for (int index = 0; status == Status.Ok && index < _replyStart; index++)
        {
            if (text[index] > ' ')
            {
                text[end++] = text[index];
                length = end;
            }
            else if (length > 0 && end == length)
            {
                text[end++] = (byte)' ';
            }
        }

        return status;
    }

    public override Status Raw(byte[] data, int count, out int length)
    {
        IsInStep = false;
        Discard();
        Transmit(data, 0, count);
        length = Collect(ReplyMs, QuietMs);
        return length > 0 ? Status.Ok : Diagnostics.Fail(Status.Timeout);
    }

    public override void Forget()
    {
        base.Forget();
        _hasGivenInfo = false;
    }

    /// <summary>
    /// A bare CR could complete half a command, so "?" goes before it. The core answers in order,
    /// so once the settings block is here, every older reply has come too.
    /// </summary>
    protected override Status Greet(int timeoutMs)
    {
        Spell(UartWord.Spoiler);
        TransmitLine();
        Receive(SpoilerMs);
        Spell(UartWord.ReadConfig);
        return Exchange(timeoutMs);
    }

    private Status Ask(UartWord word)
    {
        Status status = GetInStep();
        Spell(word);
        return status == Status.Ok ? Send(false, ReplyMs) : status;
    }

    // An error is retried too: noise on the way to the core can cause any of the four.
    private Status Send(bool once, int timeoutMs)
    {
        Status status;
        do
        {
            status = Exchange(timeoutMs);
        }
        while (!once && Retries(status));
        return Finish(status);
    }

    private Status Exchange(int timeoutMs)
    {
        TransmitLine();
        bool isComplete = Receive(timeoutMs);
        int reply = _reply;
        if (reply > Done && !(isComplete && _word == UartWord.ReadConfig))
        {
            return Fault(Status.Device, _errors[reply - 1], reply);
        }

        if (!isComplete)
        {
            return _count == 0 ? Fault(Status.Timeout) : Fault(Status.Corrupt, _garbled);
        }

        if (IsAnsweredByText(_word) && reply == NoReply)
        {
            // A "Done" may yet follow the text.
            IsInStep = false;
        }

        return Status.Ok;
    }

    /// <summary>The text's form is undocumented: it must hold one sensor's width and, as the next number, its height.</summary>
    private Status FindSensor(Status status)
    {
        _hasGivenInfo |= status == Status.Ok || status == Status.Device;
        int earlier = 0;
        int number = 0;
        for (int index = 0; status == Status.Ok && index <= _count; index++)
        {
            int digit = index < _count ? Buffer[index] - '0' : -1;
            if (digit >= 0 && digit <= 9)
            {
                number = (number * 10) + digit;
            }
            else if (number != 0)
            {
                bool isLarge = earlier == Astir2Core.LargeWidth && number == Astir2Core.LargeHeight;
                if (isLarge || (earlier == Astir2Core.SmallWidth && number == Astir2Core.SmallHeight))
                {
                    SensorId = isLarge ? Register.LargeSensor : Register.SmallSensor;
                    break;
                }

                earlier = number;
                number = 0;
            }
        }

        return status;
    }

    // The three pairs share the magic number's byte order. Each starts at an even address, so its other half is one bit away.
    private int ConfigByte(int address)
    {
        int pair = address & ~1;
        bool isSwapped = pair is Register.ContrastBias or Register.ExtraContrast or Register.HistogramCrop && Buffer[_configStart + MagicOffset] != (Magic & 0xFF);
        return Buffer[_configStart + ConfigOffset(isSwapped ? address ^ 1 : address)];
    }

    private int ConfigOffset(int address)
    {
        byte[] registers = _configRegisters;
        for (int index = 0; address != 0 && index < registers.Length; index++)
        {
            if (registers[index] == address)
            {
                return FirstConfigOffset + index;
            }
        }

        return 0;
    }

    private void Spell(UartWord word)
    {
        _word = word;
        int entry = _words.FindValue((int)word);
        _length = _words.NameLength(entry);
        Array.Copy(_words.Bytes, NameList.NameOffset(entry), _line, 0, _length);
    }

    private void Append(int value)
    {
        _line[_length++] = (byte)' ';
        for (int place = 10000; place > 0; place /= 10)
        {
            if (value >= place || place == 1)
            {
                _line[_length++] = (byte)('0' + (value / place % 10));
            }
        }
    }

    private void TransmitLine()
    {
        _line[_length] = (byte)'\r';
        Discard();
        Transmit(_line, 0, _length + 1);
    }
}
