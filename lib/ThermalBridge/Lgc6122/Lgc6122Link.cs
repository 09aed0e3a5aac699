using ThermalBridge.Framing;

namespace ThermalBridge.Lgc6122;

/// <summary>
/// LGC6122 frames. Request: AA, count, 01, command, operation, data, sum, EB AA. Reply: 55, count, command, 33, data, sum, EB AA.
/// An opcode is 0xRWCCOOPP: the data bytes of a read's reply and of a write, command, a write's operation,
/// and a parameter, which is an action's data or selects what to read. Numbers are little-endian.
/// </summary>
internal sealed class Lgc6122Link : FramedLink
{
    public const int ReplyTimeoutMs = 400;

    /// <summary>How long a setting may take to read back as set.</summary>
    public const int ApplyMs = 200;

    private const byte RequestStart = 0xAA;
    private const byte ReplyStart = 0x55;
    private const byte CommandGroup = 0x01;
    private const byte ReplyMark = 0x33;
    private const int GroupAt = 2;
    private const int CommandAt = 3;
    private const int OperationAt = 4;
    private const int RequestDataAt = 5;
    private const int ReplyCommandAt = 2;
    private const int ReplyMarkAt = 3;
    private const int ReplyDataAt = 4;
    private const int CountWithoutData = 3;
    private const int ReadOperation = 0x00;
    private const byte Done = 0x01;

    private const int CoreTemperatureKey = 0x7C;
    private const int ArrayMeanKey = 0xC4;
    private const int UptimeKey = 0x79;
    private const int SensorTemperatureKey = 0xC3;
    private const int ContrastKey = 0x21;
    private const int ContrastAcknowledgementKey = 0x20;
    private const int ErrorKey = 0xFF;
    private const int UnknownCommandCode = 0xFB;

    // Beyond this a command is slow, and its answer is not awaited from a core that may be absent.
    private const int SlowMs = 1400;

    private static readonly FrameFormat Format = new(ReplyStart, 0, new byte[] { 0xEB, 0xAA });

    private readonly Lgc6122Uptime _uptime = new();
    private readonly string _unknownCommand = "the core lacks this command";
    private readonly string _garbled = "the request arrived damaged; check the ground and the wire to the core's RX";
    private readonly string _refused = "the device refused the command";
    private bool _wasAwaited;

    public Lgc6122Link(ISerialPort port, IClock clock)
        : base(port, clock, Format, new ReplyLedger(CoreTemperatureKey, ArrayMeanKey), ReplyTimeoutMs)
    {
    }

    /// <summary>Whether an answer to the last request was awaited. It is not if the core was silent just before.</summary>
    public bool WasAwaited => _wasAwaited;

    /// <summary>Whether the last reply is a single byte, as an acknowledgement or a refusal is.</summary>
    public bool HasOneByte => DataCount == 1;

    /// <summary>Whether the last reply says that a write was done.</summary>
    public bool IsAcknowledged => DataCount == 1 && Buffer[DataOffset] == Done;

    /// <summary>Fills in the request for a sign of life.</summary>
    public static void BuildKnock(byte[] request) => Build(request, SensorTemperatureKey, ReadOperation, 0, 0, 0);

    /// <summary>Whether a good frame at an offset answers that request.</summary>
    public static bool IsRunningAt(byte[] buffer, int at, int end) =>
        Format.Measure(buffer, at, end) > 0
        && buffer[at + ReplyCommandAt] == SensorTemperatureKey && buffer[at + ReplyMarkAt] == ReplyMark;

    /// <summary>Asks whether the core hears the port's rate, without recording a failure.</summary>
    public Status Knock(int timeoutMs, int knocks)
    {
        BuildKnock(Request);
        Status status = Status.Timeout;
        for (int knock = 0; status != Status.Ok && knock < knocks; knock++)
        {
            status = Exchange(Request, SensorTemperatureKey, timeoutMs, 1, knock > 0);
        }

        return status;
    }

    /// <summary>Asks once for the running time, without recording a failure. A late answer to the last ping will do.</summary>
    public Status Ping(int timeoutMs)
    {
        Build(Request, UptimeKey, ReadOperation, 0, 0, 0);
        Status status = Exchange(Request, UptimeKey, PingMs(timeoutMs), 1, true);

        // Firmware that lacks the query still answers the probe's.
        return status == Status.Device ? Knock(timeoutMs, 1) : status;
    }

    /// <summary>Reads, and leaves the data in the buffer.</summary>
    public Status Query(int opcode, int timeoutMs)
    {
        int selector = opcode & 0xFF;
        Build(Request, opcode >> 16, ReadOperation, selector == 0 ? 0 : 1, selector, 0);
        Status status = Run(timeoutMs, false, false);
        return status == Status.Ok ? status : Fail(status);
    }

    public override Status Read(int opcode, out int value) => Read(opcode, ReplyTimeoutMs, out value);

    public Status Read(int opcode, int timeoutMs, out int value)
    {
        value = 0;
        Status status = Query(opcode, timeoutMs);
        return status == Status.Ok ? TakeNumber(opcode >> 28, out value) : status;
    }

    /// <summary>The last reply's data, which must have this many bytes.</summary>
    public Status TakeNumber(int width, out int value)
    {
        value = 0;
        if (DataCount != width)
        {
            return WrongLength();
        }

        while (width > 0)
        {
            value = (value << 8) | Buffer[DataOffset + --width];
        }

        return Status.Ok;
    }

    /// <summary>Writes up to eight bytes, <paramref name="low"/> first, and requires the acknowledgement.</summary>
    public Status Write(int opcode, int low, int high, int timeoutMs, bool isOnce)
    {
        Status status = TryWrite(opcode, low, high, timeoutMs, isOnce);
        if (status != Status.Ok)
        {
            return Fail(status);
        }

        return IsAcknowledged ? status : Refused();
    }

    /// <summary>Writes, takes any reply to the command, and records no failure.</summary>
    public Status TryWrite(int opcode, int low, int high, int timeoutMs, bool isOnce)
    {
        Build(Request, opcode >> 16, opcode >> 8, (opcode >> 24) & 0x0F, low, high);
        return Run(timeoutMs, true, isOnce);
    }

    public Status Refused() => Diagnostics.Fail(Status.Device, _refused, Buffer[DataOffset]);

    protected override void BuildFence(byte[] request, int key) => Build(request, key, ReadOperation, 0, 0, 0);

    protected override bool Answers(byte[] request, byte[] buffer, int at)
    {
        int key = buffer[at + ReplyCommandAt];
        int count = buffer[at + 1] - CountWithoutData;
        if (key == ErrorKey)
        {
            // An error does not name the request that caused it, so it is never taken as the answer.
            int code = buffer[at + ReplyDataAt + count - 1];
            Complain(code == UnknownCommandCode ? _unknownCommand : _garbled, code, code == UnknownCommandCode);
            return false;
        }

        if (key == UptimeKey && count == sizeof(int) && _uptime.HasGoneBack(buffer, at + ReplyDataAt))
        {
            Diagnostics.NoteRestart();
        }

        if (key == ContrastAcknowledgementKey && request[OperationAt] != ReadOperation)
        {
            key = ContrastKey;
        }

        if (key != request[CommandAt] || buffer[at + ReplyMarkAt] != ReplyMark)
        {
            return false;
        }

        NoteData(at + ReplyDataAt, count);
        return true;
    }

    private Status Run(int timeoutMs, bool isWrite, bool isOnce)
    {
        int key = Request[CommandAt];
        bool isSlow = timeoutMs > SlowMs;
        Status status = isSlow && !WasAnswered ? Fence() : Status.Ok;
        status = status == Status.Ok ? Settle(key) : status;
        _wasAwaited = status == Status.Ok;
        if (_wasAwaited)
        {
            return Exchange(Request, key, timeoutMs, isOnce || isSlow ? 1 : SafeTries);
        }

        if (isWrite)
        {
            SendUnheard(key);
        }

        return status;
    }

    private static void Build(byte[] request, int command, int operation, int dataCount, int low, int high)
    {
        request[0] = RequestStart;
        request[GroupAt] = CommandGroup;
        request[CommandAt] = (byte)command;
        request[OperationAt] = (byte)operation;
        for (int index = 0; index < dataCount; index++)
        {
            request[RequestDataAt + index] = (byte)((index < sizeof(int) ? low : high) >> (8 * (index % sizeof(int))));
        }

        Format.Seal(request, RequestDataAt + dataCount);
    }
}
