using ThermalBridge.Framing;

namespace ThermalBridge.Tm5x;

/// <summary>
/// HM-TM5X frames: F0, size, 36, class, subclass, flag, data, sum, FF.
/// An opcode is 0xWCCSSDD: the value's width in bytes, class, subclass, and the data byte of an action.
/// </summary>
internal sealed class Tm5xLink : FramedLink
{
    public const int BaudRate = 115200;
    public const int ReplyTimeoutMs = 350;

    private const byte Start = 0xF0;
    private const byte Address = 0x36;
    private const byte End = 0xFF;
    private const int AddressAt = 2;
    private const int ClassAt = 3;
    private const int SubclassAt = 4;
    private const int FlagAt = 5;
    private const int DataAt = 6;
    private const int SizeWithoutData = 4;

    private const byte WriteFlag = 0x00;
    private const byte ReadFlag = 0x01;
    private const byte NormalFlag = 0x03;
    private const byte ErrorFlag = 0x04;
    private const byte Received = 0x01;
    private const byte NoSuchCommand = 0x00;

    private const int ModelKey = 0x7402;
    private const int FpgaVersionKey = 0x7403;

    // The ready query has the write flag, and its reply has another key.
    private const int ReadyKey = 0x7C14;
    private const int ReadyReplyKey = 0x7D06;

    // A write that is never repeated gets the time of all its tries at once.
    private const int OnceTimeoutMs = SafeTries * ReplyTimeoutMs;

    private static readonly FrameFormat Format = new(Start, AddressAt, new[] { End });

    private readonly byte[] _request = new byte[MaxRequestBytes];
    private readonly string _notReceived = "the core did not take the write";
    private readonly string _unknownCommand = "the core lacks this command";
    private readonly string _outOfRange = "the core refused the value";
    private bool _isError;

    public Tm5xLink(ISerialPort port, IClock clock)
        : base(port, clock, Format, new ReplyLedger(ModelKey, FpgaVersionKey), ReplyTimeoutMs)
    {
    }

    /// <summary>Fills in the question whether the core has finished loading.</summary>
    public static void BuildKnock(byte[] request) => Build(request, ReadyKey, WriteFlag, 0, 1);

    /// <summary>Whether a good frame at an offset answers that question with yes, or refuses it.</summary>
    public static bool IsRunningAt(byte[] buffer, int at, int end) =>
        Format.Measure(buffer, at, end) > 0 && KeyAt(buffer, at) == ReadyKey
        && (buffer[at + FlagAt] == ErrorFlag || (buffer[at + FlagAt] == NormalFlag && buffer[at + DataAt] != 0));

    /// <summary>Gives <see cref="Status.Busy"/> while the core is loading.</summary>
    public override Status Knock(int timeoutMs)
    {
        BuildKnock(_request);
        Status status = Exchange(_request, ReadyKey, timeoutMs, 1, false);

        // Firmware that refuses the query is running all the same.
        return status == Status.Ok && !_isError && Buffer[DataOffset] == 0 ? Status.Busy : status;
    }

    /// <summary>Reads, and leaves the data in the buffer.</summary>
    public Status Query(int opcode)
    {
        int key = (opcode >> 8) & 0xFFFF;
        Build(_request, key, key == ReadyKey ? WriteFlag : ReadFlag, 0, 1);
        return Run(key, ReplyTimeoutMs, SafeTries, false);
    }

    public override Status Read(int opcode, out int value)
    {
        value = 0;
        Status status = Query(opcode);
        if (status != Status.Ok)
        {
            return status;
        }

        int width = opcode >> 24;
        if (DataCount != width)
        {
            return WrongLength();
        }

        byte[] reply = Buffer;
        for (int at = DataOffset; width > 0; width--)
        {
            value = (value << 8) | reply[at++];
        }

        return Status.Ok;
    }

    /// <summary>Writes at the core's pace. Success means received, not applied.</summary>
    public Status Write(int opcode, int value, bool isOnce)
    {
        int key = (opcode >> 8) & 0xFFFF;
        Build(_request, key, WriteFlag, value, opcode >> 24);
        return isOnce ? Run(key, OnceTimeoutMs, 1, true) : Run(key, ReplyTimeoutMs, SafeTries, true);
    }

    protected override void BuildFence(byte[] request, int key) => Build(request, key, ReadFlag, 0, 1);

    protected override bool Answers(byte[] request, byte[] buffer, int at)
    {
        int asked = KeyAt(request, 0);
        int flag = buffer[at + FlagAt];
        int count = buffer[at + 1] - SizeWithoutData;
        if (KeyAt(buffer, at) != asked || (flag != NormalFlag && flag != ErrorFlag) || count == 0)
        {
            return false;
        }

        if (flag == NormalFlag && request[FlagAt] == WriteFlag && asked != ReadyKey && (count != 1 || buffer[at + DataAt] != Received))
        {
            Complain(_notReceived, buffer[at + DataAt], false);
            return false;
        }

        _isError = flag == ErrorFlag;
        DataOffset = at + DataAt;
        DataCount = count;
        return true;
    }

    // The request that a frame is or answers, or 0 if it has another address.
    private static int KeyAt(byte[] buffer, int at)
    {
        int key = (buffer[at + ClassAt] << 8) | buffer[at + SubclassAt];
        return buffer[at + AddressAt] != Address ? 0 : key == ReadyReplyKey ? ReadyKey : key;
    }

    private Status Run(int key, int timeoutMs, int tries, bool isPaced)
    {
        Status status = Settle(key);
        if (status == Status.Ok)
        {
            status = Exchange(_request, key, timeoutMs, tries, isPaced);
        }

        if (status != Status.Ok)
        {
            return Fail(status);
        }

        if (!_isError)
        {
            return Status.Ok;
        }

        int code = Buffer[DataOffset];
        return Diagnostics.Fail(Status.Device, code == NoSuchCommand ? _unknownCommand : _outOfRange, code);
    }

    private static void Build(byte[] request, int key, byte flag, int value, int width)
    {
        request[0] = Start;
        request[AddressAt] = Address;
        request[ClassAt] = (byte)(key >> 8);
        request[SubclassAt] = (byte)key;
        request[FlagAt] = flag;
        request[DataAt] = (byte)(value >> 8);
        request[DataAt + width - 1] = (byte)value;
        Format.Seal(request, DataAt + width);
    }
}
