namespace ThermalBridge.Astir2;

/// <summary>The text commands. Every register can be written, but only those in the settings block can be read.</summary>
internal sealed partial class UartLink : RegisterLink
{
    public const int ReplyTimeoutMs = 350;
    public const int SpoilerMs = 40;

    private const int PingMs = 160;
    private const int UnheardGapMs = 8;
    private const int TooLongError = 2;

    private readonly string[] _errors =
    {
        "command not recognized", "command too long", "invalid parameters", "too many parameters", "the core reports an error",
    };

    private readonly string _garbled = "garbled reply; check the baud rate, and core-invert for an AST-7U";
    private readonly string _onlyEcho = "only our own echo was heard; check the core's power, and that TX is not wired to RX";
    private readonly string _notReadable = "the uart reads only config's registers";
    private readonly string _noSize = "the core names no sensor size: set fallback-sensor";

    private readonly UartLine _line = new();
    private readonly ConfigBlock _config = new();
    private readonly UartReader _reader;
    private bool _hasAskedForInfo;
    private bool _wasSlow;
    private int _greetingsWithoutBlock;

    public UartLink(ISerialPort port, IClock clock)
        : base(port.Name, port, clock, UartReader.BufferBytes) => _reader = new UartReader(this, _config, _line);

    public override int ReplyMs => ReplyTimeoutMs;

    /// <summary>Whether the core has answered "read info" since it started, with or without a size.</summary>
    public bool HasGivenInfo { get; private set; }

    public Status RefuseUnknownSensor() => Diagnostics.Fail(Status.Device, _noSize);

    /// <summary>It is brief, unless the core was slow last time. Any reply will do, also a late one to the last ping.</summary>
    public override Status Ping()
    {
        Status status = Greet(_wasSlow ? ReplyTimeoutMs : PingMs);
        if (status == Status.Ok && !_hasAskedForInfo)
        {
            // The core has answered, so the ping stands whatever comes of this.
            TryFetchText(UartWord.ReadInfo, out _);
            _hasAskedForInfo = true;
            return status;
        }

        return _reader.Has(Heard.Line) ? Status.Ok : Finish(status);
    }

    public override Status Identify() => FetchText(UartWord.ReadInfo, out _);

    /// <summary>Sends a query whose answer is free text, and leaves that on one line at the start of the buffer.</summary>
    public Status FetchText(int word, out int length)
    {
        length = 0;
        Status status = TryGetInStep();
        if (status == Status.Ok)
        {
            int attempt = 0;
            do
            {
                status = TryFetchText(word, out length);
            }
            while (Retries(status, ++attempt));
        }

        return Finish(status);
    }

    public override Status Raw(byte[] data, int count, out int length)
    {
        IsInStep = false;
        length = Converse(data, count, ReplyTimeoutMs);
        return length > 0 ? Status.Ok : Diagnostics.Fail(Status.Timeout);
    }

    public override void Forget()
    {
        base.Forget();
        _hasAskedForInfo = HasGivenInfo = false;
    }

    protected override Status TryWrite(RegisterWrite write, bool once, int timeoutMs)
    {
        Status status = Status.Ok;
        if (_line.HasWord(write.Word))
        {
            status = TryGetInStep();
            _line.Begin(write.Word);
            for (int index = 0; index < write.ParameterCount; index++)
            {
                _line.Add(write.Parameters[index]);
            }

            if (status != Status.Ok)
            {
                return SendUnheard(status);
            }

            status = TryCommand(once, timeoutMs);
            if (status == Status.Ok && ConfigBlock.IsPair(write.Word))
            {
                return TryLearnOrder(write.Word, write.Parameters[0]);
            }

            // The manual does not say how long a line may be, and a zoom window's is the longest.
            if (status != Status.Device || write.Word != Register.WindowY || _reader.ErrorCode != TooLongError)
            {
                return status;
            }

            status = Status.Ok;
        }

        // After a refusal the rest would make half a change. After silence the core may well have heard.
        for (int pair = 0; status is Status.Ok or Status.Timeout && pair < write.PairBytes; pair += 2)
        {
            status = status == Status.Ok ? TryGetInStep() : status;
            _line.Begin(UartWord.WriteRegister).Add(write.Pairs[pair]).Add(write.Pairs[pair + 1]);
            status = status == Status.Ok ? TryCommand(once, timeoutMs) : SendUnheard(status);
        }

        return status;
    }

    protected override Status TryGreet() => Greet(ReplyTimeoutMs);

    /// <summary>
    /// A bare CR could complete half a command, so "?" goes before it. The core answers in order,
    /// so once the settings block is here, every older reply has come too.
    /// </summary>
    private Status Greet(int timeoutMs)
    {
        _line.Begin(UartWord.Spoiler);
        Send();
        bool isPrompt = _reader.Await(Heard.Error, SpoilerMs);
        bool hasBlock = AskForBlock(timeoutMs);
        bool isPatient = timeoutMs == ReplyTimeoutMs;
        if (!hasBlock && !isPrompt && isPatient && _reader.Has(Heard.Line))
        {
            // A slow core may not have listened while it answered the first line.
            hasBlock = AskForBlock(timeoutMs);
        }

        _wasSlow = _reader.Has(Heard.Line) && !isPrompt;

        // The block that was heard earlier may have been noise, or another core's.
        _greetingsWithoutBlock = !hasBlock && isPatient && _reader.Has(Heard.Line) ? _greetingsWithoutBlock + 1 : 0;
        if (_greetingsWithoutBlock == MaxAttempts)
        {
            _config.Forget();
        }

        // A core whose block we cannot make out has had its time, and a reply line proves the link.
        IsInStep = hasBlock || (isPatient && !_config.Exists && _reader.Has(Heard.Line));
        _lacksBlock |= IsInStep && !hasBlock;
        _owedBlocks = IsInStep ? 0 : _owedBlocks;
        return IsInStep ? Status.Ok : Unanswered();
    }

    /// <summary>
    /// Sends the line until the core says Done. Noise can cause any error, so a safe command is retried after one too.
    /// Any other is sent again only in another form, and only when an error was all that came in the whole of its time.
    /// </summary>
    private Status TryCommand(bool once, int timeoutMs)
    {
        for (int attempt = 1; ; attempt++)
        {
            Send();
            WrittenMs = Clock.NowMs;
            _reader.Await(once ? Heard.Done : Heard.Line, timeoutMs);
            if (_reader.Has(Heard.Done))
            {
                _line.NoteAccepted();
                IsInStep &= !_reader.Has(Heard.Error);
                return Status.Ok;
            }

            Status status = Unanswered();
            if (status == Status.Device)
            {
                _line.NoteRefused();
            }

            if (once ? status != Status.Device || !_line.HasUntriedForm : !Retries(status, attempt))
            {
                return status;
            }
        }
    }

    /// <summary>Sends the line to a core that has just failed to answer. It may hear us though we do not hear it.</summary>
    private Status SendUnheard(Status status)
    {
        SendAnother();
        Clock.Wait(UnheardGapMs);
        return status;
    }

    private Status TryFetchText(int word, out int length)
    {
        _line.Begin(word);
        Send();
        bool isAnswered = _reader.Await(Heard.Line | Heard.Pause, ReplyTimeoutMs) && !_reader.Has(Heard.Error);
        if (isAnswered && !_reader.Has(Heard.Done))
        {
            // The pause may be a gap in the text. What answers a "?" is sure to come after its end.
            _line.Begin(UartWord.Spoiler);
            SendAnother();
            IsInStep &= _reader.Await(Heard.Error, ReplyTimeoutMs);
        }

        length = isAnswered ? InfoText.Tidy(Buffer, _reader.EchoEnd, _reader.TextEnd) : 0;
        if (isAnswered && word == UartWord.ReadInfo)
        {
            SensorId = InfoText.FindSensor(Buffer, length);
            HasGivenInfo = true;
        }

        return isAnswered ? Status.Ok : Unanswered();
    }

    /// <summary>Notes why what was awaited has not come.</summary>
    private Status Unanswered()
    {
        if (_reader.Has(Heard.Error))
        {
            int code = _reader.ErrorCode;
            return Fault(Status.Device, _errors[code - 1], code == UartReader.OtherError ? Diagnostics.NoVendorCode : code);
        }

        if (_reader.Has(Heard.Bytes))
        {
            return Fault(Status.Corrupt, _garbled);
        }

        return Fault(Status.Timeout, _reader.Has(Heard.Echo) ? _onlyEcho : null);
    }

    /// <summary>Begins an exchange, and drops what has come so far.</summary>
    private void Listen()
    {
        // While a block is owed, each must be counted, and one may be half here.
        if (_owedBlocks > 0)
        {
            _reader.Drop(Heard.Anything);
        }
        else
        {
            // The core says nothing unasked, unless it has boot text.
            int count = IsInStep ? Uart.Read(Buffer, 0, Buffer.Length) : 0;
            Diagnostics.Received(Buffer, 0, count);
            if (InfoText.HasProse(Buffer, count))
            {
                Diagnostics.NoteRestart();
            }

            Discard();
            _reader.Reset();
        }
    }

    private void Send()
    {
        Listen();
        SendAnother();
    }

    private void SendAnother()
    {
        _line.Finish();
        Transmit(_line.Bytes, 0, _line.Length);
        _reader.ExpectEcho();
    }
}
