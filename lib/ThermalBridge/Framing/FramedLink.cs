namespace ThermalBridge.Framing;

/// <summary>Requests and replies on a UART without sequence numbers: deadlines, retries, pacing and late replies.</summary>
internal abstract class FramedLink : DeviceLink
{
    /// <summary>How long a line must be idle for a core to drop half a frame. Neither manual says; this is assumed.</summary>
    public const int QuietMs = 25;

    public const int MaxRequestBytes = 16;

    protected const int SafeTries = 3;

    private const int ProbeTimeoutMs = 80;
    private const int ComplaintGraceMs = 100;
    private const int ReadBackPauseMs = 40;
    private const int RawQuietMs = 100;

    /// <summary>The least time from one paced request to the next.</summary>
    public int WriteGapMs;

    /// <summary>Where the last reply's data is in the buffer.</summary>
    public int DataOffset;

    public int DataCount;

    /// <summary>Whether the last request of any kind was answered.</summary>
    protected bool WasAnswered;

    private readonly FrameReader _reader;
    private readonly ReplyLedger _ledger;
    private readonly byte[] _fence = new byte[MaxRequestBytes];
    private readonly int _replyTimeoutMs;
    private readonly string _onlyNoise = "only noise was heard";
    private readonly string _damaged = "the reply was damaged; check the wiring";
    private readonly string _wrongLength = "the reply has the wrong length";
    private string? _complaint;
    private int _complaintCode;
    private bool _isComplaintFinal;
    private int _complaintCount;
    private bool _hasWritten;
    private int _lastWriteMs;

    protected FramedLink(ISerialPort port, IClock clock, FrameFormat format, ReplyLedger ledger, int replyTimeoutMs)
        : base(port.Name, port, clock, 2 * FrameFormat.MaxFrameBytes)
    {
        _ledger = ledger;
        _replyTimeoutMs = replyTimeoutMs;
        _reader = new FrameReader(this, format);
    }

    /// <summary>Sends a probe's request, after letting the core's parser drop what other probes left in it. Returns the answer's deadline.</summary>
    public static int Ask(DeviceLink link, byte[] request)
    {
        link.Clock.Wait(QuietMs);
        link.Discard();
        link.Transmit(request, 0, FrameFormat.LengthOf(request));
        return ProbeTimeoutMs;
    }

    /// <summary>Asks once for a sign of life, without recording a failure. A late reply to an earlier knock will do.</summary>
    public abstract Status Knock(int timeoutMs);

    /// <summary>Reads a number.</summary>
    public abstract Status Read(int opcode, out int value);

    /// <summary>Reads a setting until it has the value, for as long as the core may need to apply it.</summary>
    public Status Confirm(int opcode, int expected, int patienceMs)
    {
        int startMs = Clock.NowMs;
        bool isLastLook = false;
        while (true)
        {
            Status status = Read(opcode, out int value);
            if (status != Status.Ok || value == expected)
            {
                return status;
            }

            if (isLastLook)
            {
                return Diagnostics.NotApplied();
            }

            Clock.Wait(ReadBackPauseMs);
            isLastLook = Clock.NowMs - startMs > patienceMs;
        }
    }

    /// <summary>Moves the last reply's text to the start of the buffer, and gives its length without the zero bytes that pad it.</summary>
    public int TakeText()
    {
        int length = DataCount;
        System.Array.Copy(Buffer, DataOffset, Buffer, 0, length);
        while (length > 0 && Buffer[length - 1] == 0)
        {
            length--;
        }

        return length;
    }

    /// <summary>Sends bytes as they are, and returns how many came back before the line fell quiet.</summary>
    public int Raw(byte[] data, int count)
    {
        Pace();
        Discard();
        _ledger.SentUnknown();
        Transmit(data, 0, count);
        _lastWriteMs = Clock.NowMs;
        return Collect(RawLimitMs, RawQuietMs);
    }

    /// <summary>Records the failure of the last exchange in the diagnostics.</summary>
    public Status Fail(Status status) => status == Status.Device
        ? Diagnostics.Fail(status, _complaint, _complaintCode)
        : Diagnostics.Fail(status, status == Status.Corrupt ? _damaged : _reader.HeardNoise ? _onlyNoise : null);

    /// <summary>Fills in the harmless read that has this key.</summary>
    protected abstract void BuildFence(byte[] request, int key);

    /// <summary>Whether the good frame at an offset answers the request. If so, sets the data's offset and count.</summary>
    protected abstract bool Answers(byte[] request, byte[] buffer, int at);

    protected Status WrongLength() => Diagnostics.Fail(Status.Corrupt, _wrongLength);

    /// <summary>Notes that the core did not take some request. It is the outcome if no proper answer comes.</summary>
    /// <param name="problem">The complaint in words.</param>
    /// <param name="code">The core's code for it.</param>
    /// <param name="isFinal">Sending the same request again cannot help.</param>
    protected void Complain(string problem, int code, bool isFinal)
    {
        _complaint = problem;
        _complaintCode = code;
        _isComplaintFinal = isFinal;
        _complaintCount++;
    }

    /// <summary>Makes sure that no late reply can pass for the answer to a request with this key.</summary>
    protected Status Settle(int key)
    {
        // A fence that needed a retry leaves its own key in doubt, which the other fence then clears.
        for (int fences = 0; fences < 2 && _ledger.IsInDoubt(key); fences++)
        {
            Status status = Fence();
            if (status != Status.Ok)
            {
                return status;
            }
        }

        return Status.Ok;
    }

    /// <summary>Waits until every earlier request has been answered or never will be.</summary>
    protected Status Fence()
    {
        int key = _ledger.FenceKey;
        BuildFence(_fence, key);
        return Exchange(_fence, key, _replyTimeoutMs, SafeTries, false);
    }

    /// <summary>Sends a request until it is answered. The caller has settled its key, unless any sign of life will do.</summary>
    protected Status Exchange(byte[] request, int key, int timeoutMs, int tries, bool isPaced)
    {
        ReplyLedger ledger = _ledger;
        bool isAlone = ledger.IsClear;
        bool provesOrder = isAlone || key == ledger.FenceKey || !ledger.IsInDoubt(key);
        int damagedBefore = Diagnostics.CorruptFrames;
        _complaint = null;
        _isComplaintFinal = false;
        for (int attempt = 0; attempt < tries && !(isAlone && _isComplaintFinal); attempt++)
        {
            if (isPaced)
            {
                Pace();
            }

            // A retry keeps what has arrived: the answer to an earlier try is as good as its own.
            if (attempt == 0)
            {
                Discard();
                _reader.HeardNoise = false;
            }
            else
            {
                Diagnostics.CountRetry();
            }

            ledger.Sent(key);
            Transmit(request, 0, FrameFormat.LengthOf(request));
            int sentMs = Clock.NowMs;
            if (isPaced)
            {
                _lastWriteMs = sentMs;
            }

            if (Await(request, sentMs, timeoutMs, isAlone))
            {
                if (provesOrder)
                {
                    ledger.Answered(key, attempt > 0);
                }

                _reader.Finish(false);
                WasAnswered = true;
                return Status.Ok;
            }
        }

        _reader.Finish(true);
        WasAnswered = false;
        return _complaint != null ? Status.Device : Diagnostics.CorruptFrames != damagedBefore ? Status.Corrupt : Status.Timeout;
    }

    private void Pace()
    {
        if (_hasWritten && WriteGapMs > 0)
        {
            Clock.WaitSince(_lastWriteMs, WriteGapMs);
        }

        _hasWritten = true;
    }

    private bool Await(byte[] request, int sentMs, int timeoutMs, bool isAlone)
    {
        FrameReader reader = _reader;
        int complaintsBefore = _complaintCount;
        int elapsedMs = 0;
        int heardAtMs = 0;
        while (true)
        {
            // Only what is waiting now is read, so that a line that never stops cannot hold off the deadline.
            int left = Uart.Available;
            heardAtMs = left > 0 ? elapsedMs : heardAtMs;
            bool isLastLook = elapsedMs > timeoutMs;
            do
            {
                int count = left > 0 ? reader.Fill() : 0;
                left = count == 0 ? 0 : left - count;
                int at;
                while ((at = reader.Next(left <= 0 && (isLastLook || elapsedMs - heardAtMs > QuietMs))) >= 0)
                {
                    if (Answers(request, Buffer, at))
                    {
                        return true;
                    }
                }
            }
            while (left > 0);

            if (isLastLook)
            {
                return false;
            }

            // A complaint may be about noise before the request, so a proper answer still gets a moment.
            if (isAlone && _complaintCount != complaintsBefore && elapsedMs + ComplaintGraceMs < timeoutMs)
            {
                timeoutMs = elapsedMs + ComplaintGraceMs;
            }

            Clock.Idle();
            elapsedMs = Clock.NowMs - sentMs;
        }
    }
}
