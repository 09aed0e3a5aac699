using ThermalBridge.Framing;

namespace ThermalBridge.Tm5x;

/// <summary>
/// Reads, and writes at the core's pace. Some cores answer only reads, so whatever has the write flag is a venture.
/// An opcode is 0xWCCSSDD: the value's width in bytes, class, subclass, and the data byte of an action.
/// </summary>
internal sealed class Tm5xLink : FramedLink
{
    public const int BaudRate = 115200;
    public const int ReplyTimeoutMs = 350;
    public const int DefaultWriteGapMs = 250;

    private const byte Received = 0x01;
    private const byte NoSuchCommand = 0x00;

    // The wait before a fence, for an answer that this core may never give, and for one that it is known not to give.
    private const int DoubtfulMs = 90;
    private const int UnlikelyMs = 20;

    private const int BriefPingMs = 220;

    // A write that is never repeated gets the time of all its tries at once.
    private const int OnceTimeoutMs = SafeTries * ReplyTimeoutMs;

    private readonly string _notReceived = "the core did not take the write";
    private readonly string _unknownCommand = "the core lacks this command";
    private readonly string _outOfRange = "the core refused the value";
    private readonly string _unconfirmed = "it was sent, but the core did not acknowledge it, so it may or may not have run";
    private readonly string _loading = "the core is still starting";
    private readonly string _frozen = "fast writes may have frozen the core; cycle its power and raise write-gap-ms";
    private bool _isError;
    private bool _isLoading;
    private bool _hasAcknowledged;
    private bool _hasPassedOver;
    private bool _hasAnsweredReady;
    private int _readyMisses;
    private bool _hasWritten;
    private int _lastWriteMs;

    public Tm5xLink(ISerialPort port, IClock clock)
        : base(port, clock, Tm5xFrame.Format, new ReplyLedger(Tm5xFrame.ModelKey, Tm5xFrame.FpgaVersionKey), ReplyTimeoutMs)
    {
    }

    /// <summary>The least time from one write to the next.</summary>
    public int WriteGapMs { get; set; } = DefaultWriteGapMs;

    public bool AnswersOnlyReads => _hasPassedOver && !_hasAcknowledged;

    /// <summary>
    /// Gives <see cref="Status.Busy"/> while the core is loading. One that refuses or ignores the query must answer a read.
    /// </summary>
    public Status Ping()
    {
        Tm5xFrame.Build(Request, Tm5xFrame.ReadyKey, Tm5xFrame.WriteFlag);
        bool isQueryIgnored = !_hasAnsweredReady && _readyMisses >= SafeTries;
        int waitMs = isQueryIgnored ? UnlikelyMs : DoubtfulMs;
        Status status = Venture(Tm5xFrame.ReadyKey, waitMs, 1, PingMs(BriefPingMs) - waitMs, true);
        if (status == Status.Ok && _isError)
        {
            status = Fence(PingMs(BriefPingMs), 1);
        }

        if (status == Status.NotKnown)
        {
            _readyMisses += isQueryIgnored ? 0 : 1;
            _hasPassedOver |= !_hasAnsweredReady;
            _isLoading = false;
        }
        else if (status != Status.Ok)
        {
            return Fail(status);
        }

        return _isLoading ? Diagnostics.Fail(Status.Busy, _loading) : Status.Ok;
    }

    /// <summary>Finds out whether the core can report a setting of one byte, up to a limit. It records no failure.</summary>
    public Status Offers(int opcode, int maximum, out bool isOffered)
    {
        int key = KeyOf(opcode);
        Status status = Status.NotKnown;

        // One silence may be a lost reply.
        for (int attempt = 0; status == Status.NotKnown && attempt < 2; attempt++)
        {
            Tm5xFrame.Build(Request, key, Tm5xFrame.ReadFlag);
            status = Settle(key);
            status = status == Status.Ok ? Venture(key, DoubtfulMs, 2, ReplyTimeoutMs) : status;
        }

        isOffered = status == Status.Ok && !_isError && DataCount == 1 && Buffer[DataOffset] <= maximum;
        return status == Status.NotKnown ? Status.Ok : status;
    }

    /// <summary>Reads, and leaves the data in the buffer.</summary>
    public Status Query(int opcode)
    {
        int key = KeyOf(opcode);
        bool isReadyQuery = key == Tm5xFrame.ReadyKey;
        Tm5xFrame.Build(Request, key, isReadyQuery ? Tm5xFrame.WriteFlag : Tm5xFrame.ReadFlag);
        Status status = Settle(key);
        if (status == Status.Ok)
        {
            status = isReadyQuery && !_hasAnsweredReady
                ? Venture(key, ReplyTimeoutMs, 2, ReplyTimeoutMs)
                : Exchange(Request, key, ReplyTimeoutMs, SafeTries);
        }

        return status == Status.NotKnown ? Diagnostics.Fail(Status.Device, _unknownCommand) : Conclude(status);
    }

    public override Status Read(int opcode, out int value)
    {
        value = 0;
        Status status = Query(opcode);
        if (status != Status.Ok)
        {
            return status;
        }

        if (DataCount != WidthOf(opcode))
        {
            return WrongLength();
        }

        for (int index = 0; index < DataCount; index++)
        {
            value = (value << 8) | Buffer[DataOffset + index];
        }

        return Status.Ok;
    }

    /// <summary>Changes a setting. It is done when it reads back, whether or not the core acknowledged the write.</summary>
    public Status Change(int opcode, int value, int applyMs)
    {
        for (int attempt = 1; ; attempt++)
        {
            Status status = Deliver(opcode, value, false, attempt);
            bool isLast = attempt >= (AnswersOnlyReads ? 2 : SafeTries);
            if (status == Status.NotKnown)
            {
                // From a core that acknowledges, silence most likely means that the write was lost.
                status = Watch(opcode, value, _hasAcknowledged && !isLast ? 0 : applyMs, out bool holds);
                _hasPassedOver |= holds;
                if (status != Status.Ok || holds || isLast)
                {
                    return status != Status.Ok || holds ? status : Diagnostics.NotApplied();
                }
            }
            else if (isLast || !WasNotReceived(status))
            {
                status = ConcludeWrite(status);
                return status == Status.Ok ? Confirm(opcode, value, applyMs) : status;
            }
        }
    }

    /// <summary>Sends what cannot be read back. Success means received, not applied.</summary>
    public Status Write(int opcode, int value, bool isOnce)
    {
        Status status;
        int attempt = 0;
        do
        {
            status = Deliver(opcode, value, isOnce, ++attempt);
        }
        while (!isOnce && attempt < SafeTries && (status == Status.NotKnown ? !AnswersOnlyReads : WasNotReceived(status)));

        return status == Status.NotKnown
            ? Diagnostics.Fail(AnswersOnlyReads ? Status.Device : Status.Timeout, _unconfirmed)
            : ConcludeWrite(status);
    }

    public override int Raw(byte[] data, int count)
    {
        Pace();
        return base.Raw(data, count);
    }

    protected override string? CauseOfSilence()
    {
        if (_isLoading)
        {
            return _loading;
        }

        return _hasWritten && WriteGapMs < DefaultWriteGapMs ? _frozen : null;
    }

    protected override void BuildFence(byte[] request, int key) => Tm5xFrame.Build(request, key, Tm5xFrame.ReadFlag);

    protected override bool Answers(byte[] request, byte[] buffer, int at)
    {
        int key = Tm5xFrame.AnsweredKey(buffer, at);
        bool isError = buffer[at + Tm5xFrame.FlagAt] == Tm5xFrame.ErrorFlag;
        if (key == Tm5xFrame.ReadyKey)
        {
            // However late it comes, "loading" shows a restart.
            _hasAnsweredReady = true;
            _isLoading = !isError && buffer[at + Tm5xFrame.DataAt] == 0;
            if (_isLoading)
            {
                Diagnostics.NoteRestart();
            }
        }

        if (key != Tm5xFrame.KeyOf(request, 0))
        {
            return false;
        }

        _isError = isError;
        NoteData(at + Tm5xFrame.DataAt, buffer[at + 1] - Tm5xFrame.SizeWithoutData);
        return true;
    }

    private static int KeyOf(int opcode) => (opcode >> 8) & 0xFFFF;

    private static int WidthOf(int opcode) => opcode >> 24;

    /// <summary>Sends a write once. <see cref="Status.NotKnown"/> is a core that is there, but did not answer it.</summary>
    private Status Deliver(int opcode, int value, bool isOnce, int attempt)
    {
        int key = KeyOf(opcode);
        Status status = Settle(key);
        if (attempt > 1)
        {
            Diagnostics.CountRetry();
        }

        Tm5xFrame.Build(Request, key, Tm5xFrame.WriteFlag, value, WidthOf(opcode));
        Pace();
        if (status != Status.Ok)
        {
            SendUnheard(key);
        }
        else if (AnswersOnlyReads)
        {
            status = Venture(key, UnlikelyMs, SafeTries, ReplyTimeoutMs);
        }
        else if (isOnce)
        {
            status = Venture(key, OnceTimeoutMs, 1, DoubtfulMs);
        }
        else
        {
            status = Venture(key, ReplyTimeoutMs, SafeTries - 1, ReplyTimeoutMs);
        }

        _hasAcknowledged |= status == Status.Ok && !_isError;
        return status;
    }

    private void Pace()
    {
        if (_hasWritten && WriteGapMs > 0)
        {
            Clock.WaitSince(_lastWriteMs, WriteGapMs);
        }

        _hasWritten = true;
        _lastWriteMs = Clock.NowMs;
    }

    private bool WasNotReceived(Status status) =>
        status == Status.Ok && !_isError && (DataCount != 1 || Buffer[DataOffset] != Received);

    private Status ConcludeWrite(Status status) =>
        WasNotReceived(status) ? Diagnostics.Fail(Status.Device, _notReceived, Buffer[DataOffset]) : Conclude(status);

    private Status Conclude(Status status)
    {
        if (status != Status.Ok)
        {
            return Fail(status);
        }

        int code = Buffer[DataOffset];
        return _isError ? Diagnostics.Fail(Status.Device, code == NoSuchCommand ? _unknownCommand : _outOfRange, code) : status;
    }
}
