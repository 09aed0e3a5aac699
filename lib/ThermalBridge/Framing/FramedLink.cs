using System;

namespace ThermalBridge.Framing;

/// <summary>Requests and replies on a UART without sequence numbers: deadlines, retries and late replies.</summary>
internal abstract class FramedLink : DeviceLink
{
    /// <summary>How long a line must be idle for a core to drop half a frame. Neither manual says; this is assumed.</summary>
    public const int QuietMs = 25;

    public const int MaxRequestBytes = 16;

    protected const int SafeTries = 3;

    private const int ComplaintGraceMs = 100;
    private const int ReadBackPauseMs = 40;
    private const int SlowMs = 100;
    private const int SlowPingMs = 500;

    protected readonly byte[] Request = new byte[MaxRequestBytes];

    private readonly FrameReader _reader;
    private readonly ReplyLedger _ledger;
    private readonly byte[] _fence = new byte[MaxRequestBytes];
    private readonly int _replyTimeoutMs;
    private readonly string _onlyNoise = "only noise was heard; check the baud rate, the ground and the core's power";
    private readonly string _onlyEcho = "only our own echo was heard; check the core's power, and that TX is not wired to RX";
    private readonly string _damaged = "the reply was damaged; check the ground, and keep the wires short";
    private readonly string _wrongLength = "the reply has the wrong length; this firmware differs from the manual";

    private bool _wasAnswered;
    private bool _wasSlow;
    private int _dataOffset;
    private int _dataCount;

    // What has happened in the exchange under way.
    private int _sentBytes;
    private int _heardBytes;
    private string? _complaint;
    private int _complaintCode;
    private bool _isComplaintFinal;
    private bool _hasFreshComplaint;

    protected FramedLink(ISerialPort port, IClock clock, FrameFormat format, ReplyLedger ledger, int replyTimeoutMs)
        : base(port.Name, port, clock, 2 * FrameFormat.MaxFrameBytes)
    {
        _ledger = ledger;
        _replyTimeoutMs = replyTimeoutMs;
        _reader = new FrameReader(this, format);
    }

    /// <summary>Whether the core answered in the last exchange of any kind.</summary>
    protected bool WasAnswered => _wasAnswered;

    /// <summary>Where the last reply's data is in the buffer.</summary>
    protected int DataOffset => _dataOffset;

    protected int DataCount => _dataCount;

    /// <summary>Sends a probe's request, after letting the core's parser drop what other probes left in it.</summary>
    public static void Ask(DeviceLink link, byte[] request)
    {
        link.Clock.Wait(QuietMs);
        link.Discard();
        link.Transmit(request, 0, FrameFormat.LengthOf(request));
    }

    /// <summary>Reads a number.</summary>
    public abstract Status Read(int opcode, out int value);

    /// <summary>Reads a setting until it has the value, for as long as the core may need to apply it.</summary>
    public Status Confirm(int opcode, int expected, int patienceMs)
    {
        Status status = Watch(opcode, expected, patienceMs, out bool holds);
        return status != Status.Ok || holds ? status : Diagnostics.NotApplied();
    }

    /// <summary>Moves the last reply's text to the start of the buffer, and gives its length without padding.</summary>
    public int TakeText()
    {
        int length = DataCount;
        Array.Copy(Buffer, DataOffset, Buffer, 0, length);
        while (length > 0 && Buffer[length - 1] == 0)
        {
            length--;
        }

        return length;
    }

    /// <summary>Sends bytes as they are, and returns how many came back before the line fell quiet.</summary>
    public virtual int Raw(byte[] data, int count)
    {
        _ledger.SentUnknown();
        _reader.Begin(false);
        return Converse(data, count, RawLimitMs);
    }

    /// <summary>Records the failure of the last exchange in the diagnostics, with its likeliest cause.</summary>
    public Status Fail(Status status) => status switch
    {
        Status.Device => Diagnostics.Fail(status, _complaint, _complaintCode),
        Status.Corrupt => Diagnostics.Fail(status, _damaged),
        _ when _heardBytes == _sentBytes => Diagnostics.Fail(status, _onlyEcho),
        _ => Diagnostics.Fail(status, _reader.HeardNoise ? _onlyNoise : CauseOfSilence()),
    };

    /// <summary>Why the core says nothing, if the link knows better than power and wiring.</summary>
    protected virtual string? CauseOfSilence() => null;

    /// <summary>Fills in the harmless read that has this key.</summary>
    protected abstract void BuildFence(byte[] request, int key);

    /// <summary>Whether the good frame at an offset answers the request. If so, it calls <see cref="NoteData"/>.</summary>
    protected abstract bool Answers(byte[] request, byte[] buffer, int at);

    protected void NoteData(int offset, int count)
    {
        _dataOffset = offset;
        _dataCount = count;
    }

    /// <summary>A ping is brief, unless the core's last answer was slow.</summary>
    protected int PingMs(int briefMs) => _wasSlow ? SlowPingMs : briefMs;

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
        _hasFreshComplaint = true;
    }

    /// <summary>As <see cref="Confirm"/>, but another value is no failure.</summary>
    protected Status Watch(int opcode, int expected, int patienceMs, out bool holds)
    {
        int startMs = Clock.NowMs;
        bool isLastLook = patienceMs == 0;
        while (true)
        {
            Status status = Read(opcode, out int value);
            holds = value == expected;
            if (status != Status.Ok || holds || isLastLook)
            {
                return status;
            }

            Clock.Wait(ReadBackPauseMs);
            isLastLook = Clock.MsSince(startMs) > patienceMs;
        }
    }

    /// <summary>Makes sure that no late reply can pass for the answer to a request with this key.</summary>
    protected Status Settle(int key)
    {
        // A fence that needed a retry leaves its own key in doubt, which the other fence then clears.
        Status status = Status.Ok;
        for (int fences = 0; fences < 2 && status == Status.Ok && _ledger.IsInDoubt(key); fences++)
        {
            status = Fence();
        }

        return status;
    }

    /// <summary>Sends a write to a core that has failed to answer before it. It may hear us though we do not hear it.</summary>
    protected void SendUnheard(int key)
    {
        _ledger.Sent(key);
        Transmit(Request, 0, FrameFormat.LengthOf(Request));
    }

    /// <summary>Waits until every earlier request has been answered or never will be.</summary>
    protected Status Fence() => Fence(_replyTimeoutMs, SafeTries);

    protected Status Fence(int timeoutMs, int tries)
    {
        int key = _ledger.FenceKey;
        BuildFence(_fence, key);
        return Exchange(_fence, key, timeoutMs, tries);
    }

    /// <summary>Sends a request until it is answered. The caller has settled its key, unless any sign of life will do.</summary>
    /// <param name="request">The frame.</param>
    /// <param name="key">What its reply names.</param>
    /// <param name="timeoutMs">The wait after each try.</param>
    /// <param name="tries">How often it may be sent.</param>
    /// <param name="takesLateAnswer">An answer that has come since the last exchange gave up will do.</param>
    protected Status Exchange(byte[] request, int key, int timeoutMs, int tries, bool takesLateAnswer = false)
    {
        ReplyLedger ledger = _ledger;
        bool isAlone = ledger.IsClear;
        bool provesOrder = isAlone || key == ledger.FenceKey || !ledger.IsInDoubt(key);
        Begin(takesLateAnswer);

        // A retry keeps what has arrived: the answer to an earlier try is as good as its own.
        for (int attempt = 0; attempt < tries && !(isAlone && _isComplaintFinal); attempt++)
        {
            if (SendAndAwait(request, key, attempt, null, timeoutMs, isAlone) != null)
            {
                if (provesOrder)
                {
                    ledger.Answered(key, attempt > 0);
                }

                return Succeed();
            }
        }

        return GiveUp();
    }

    /// <summary>
    /// Sends, once, a request that a core may pass over in silence. If its answer is slow, fences follow, and the answer
    /// still counts. The core answers in order, so one that answers a fence first gives <see cref="Status.NotKnown"/>.
    /// </summary>
    protected Status Venture(int key, int waitMs, int fences, int fenceMs, bool takesLateAnswer = false)
    {
        bool provesOrder = !_ledger.IsInDoubt(key);
        Begin(takesLateAnswer);
        byte[]? answered = SendAndAwait(Request, key, 0, null, waitMs, false);
        if (answered != null && provesOrder)
        {
            _ledger.Answered(key, false);
        }

        for (int attempt = 0; answered == null && attempt < fences; attempt++)
        {
            int fenceKey = _ledger.FenceKey;
            BuildFence(_fence, fenceKey);
            answered = SendAndAwait(_fence, fenceKey, attempt, Request, fenceMs, false);
            if (answered == _fence)
            {
                _ledger.Answered(fenceKey, attempt > 0);
                Succeed();
                return Status.NotKnown;
            }
        }

        return answered == null ? GiveUp() : Succeed();
    }

    private void Begin(bool takesLateAnswer)
    {
        bool keepsInput = takesLateAnswer && !_wasAnswered;
        if (!keepsInput)
        {
            Discard();
        }

        _reader.Begin(keepsInput);
        _wasSlow = keepsInput;
        _sentBytes = _heardBytes = 0;
        _complaint = null;
        _isComplaintFinal = false;
    }

    private Status Succeed()
    {
        _reader.Finish(false);
        _wasAnswered = true;
        return Status.Ok;
    }

    private Status GiveUp()
    {
        _reader.Finish(true);
        _wasAnswered = _wasSlow = false;
        if (_complaint != null)
        {
            return Status.Device;
        }

        // An echo can look like the start of a frame.
        return _reader.HeardDamage && _heardBytes != _sentBytes ? Status.Corrupt : Status.Timeout;
    }

    /// <summary>Returns the request that was answered: this one, the earlier one, or null at the deadline.</summary>
    private byte[]? SendAndAwait(byte[] request, int key, int attempt, byte[]? earlier, int timeoutMs, bool isAlone)
    {
        if (attempt > 0)
        {
            Diagnostics.CountRetry();
        }

        int length = FrameFormat.LengthOf(request);
        _ledger.Sent(key);
        Transmit(request, 0, length);
        _sentBytes += length;
        _hasFreshComplaint = false;
        int sentMs = Clock.NowMs;
        int heardAtMs = 0;
        for (int elapsedMs = 0; ; elapsedMs = Clock.NowMs - sentMs)
        {
            // Only what is waiting now is read, so that a line that never stops cannot hold off the deadline.
            int waitingBytes = Uart.Available;
            heardAtMs = waitingBytes > 0 ? elapsedMs : heardAtMs;
            bool isLastLook = elapsedMs > timeoutMs;
            bool hasStalled = isLastLook || elapsedMs - heardAtMs > QuietMs;
            byte[]? answered = waitingBytes > 0 || hasStalled ? FindAnswer(request, earlier, waitingBytes, hasStalled) : null;
            if (answered != null || isLastLook)
            {
                _wasSlow |= attempt > 0 || elapsedMs > SlowMs;
                return answered;
            }

            // A complaint may be about noise before the request, so a proper answer still gets a moment.
            if (isAlone && _hasFreshComplaint && elapsedMs + ComplaintGraceMs < timeoutMs)
            {
                timeoutMs = elapsedMs + ComplaintGraceMs;
            }

            Clock.Idle();
        }
    }

    private byte[]? FindAnswer(byte[] request, byte[]? earlier, int waitingBytes, bool hasStalled)
    {
        do
        {
            int count = waitingBytes > 0 ? _reader.Fill() : 0;
            _heardBytes += count;
            waitingBytes = count == 0 ? 0 : waitingBytes - count;
            int at;
            while ((at = _reader.Next(hasStalled && waitingBytes <= 0)) >= 0)
            {
                if (Answers(request, Buffer, at))
                {
                    return request;
                }

                if (earlier != null && Answers(earlier, Buffer, at))
                {
                    return earlier;
                }
            }
        }
        while (waitingBytes > 0);
        return null;
    }
}
