namespace ThermalBridge.Vdcmd;

/// <summary>
/// The command protocol: wait until the core is idle, store a header, execute, poll the status, fetch the reply.
/// A command is up to four big-endian words, of which the first is its opcode. Polling the status overwrites the first byte of the buffer.
/// </summary>
internal sealed partial class VdcmdLink : DeviceLink
{
    /// <summary>How long an ordinary command may report busy. One with a longer limit may also stay silent for all of it.</summary>
    public const int OrdinaryMs = 2000;

    public const int MaxReplyBytes = 64;
    public const int RegisterBytes = 2;
    public const int ExecuteRegister = 0x1D00;

    private const int Address = 0x3C;
    private const int StatusRegister = 0x0200;
    private const int StoreRegister = 0x9D00;
    private const int HeaderBytes = 8;
    private const int FirstLongOpcode = 0x1000_0000;

    private const int BusyBit = 0x01;
    private const int ErrorCodeShift = 2;

    // What a master reads when the core lets go of the data line.
    private const int FloatingByte = 0xFF;

    // Under the 1 s for which a stuck bus holds up an ESP32, so that one such transfer is the last.
    private const int SilenceMs = 900;

    // The manual asks for "more than" its time for each slow command.
    private const int SlowMarginMs = 500;

    // Two brief commands, each with a late last poll, fit into the 250 ms of a probe.
    private const int BriefMs = 90;

    private const int MaxPollGapMs = 50;
    private const int MaxAttempts = 3;

    public int StatusByte;

    /// <summary>While set, nothing is retried, a core that is not ready is not waited for, and a command gets 90 ms.</summary>
    public bool IsBrief;

    private readonly II2cBus _bus;
    private readonly byte[] _request = new byte[RegisterBytes + HeaderBytes];

    public VdcmdLink(II2cBus bus, IClock clock)
        : base(bus.Name, null, clock, MaxReplyBytes) => _bus = bus;

    /// <summary>Two 16-bit values as one word, such as a pixel's column and row.</summary>
    public static int Pair(int high, int low) => (high << 16) | low;

    public static bool IsLong(int opcode) => opcode >= FirstLongOpcode;

    /// <summary>The 16-bit value at an offset in the reply.</summary>
    public int ReplyAt(int offset) => (Buffer[offset] << 8) | Buffer[offset + 1];

    /// <summary>Runs a command that fills the buffer. A standard one has only the high half of <paramref name="second"/>.</summary>
    public VdcmdFault Read(int opcode, int replyBytes, int second = 0, int third = 0) =>
        Run(opcode, IsLong(opcode) ? second : second | replyBytes, third, replyBytes, replyBytes, OrdinaryMs, false);

    /// <summary>
    /// Judges the result of a read, since I2C has no checksum. Returns true to have an implausible reply read again.
    /// </summary>
    public bool MustReread(bool isPlausible, ref VdcmdFault fault, ref int attempts)
    {
        if (fault != VdcmdFault.None || isPlausible)
        {
            return false;
        }

        Diagnostics.CountCorruptFrame();
        fault = VdcmdFault.Implausible;
        return MayRetry(++attempts);
    }

    /// <summary>Waits until the core can take a command. The result of the one before does not matter.</summary>
    public VdcmdFault AwaitIdle()
    {
        int limitMs = IsBrief ? 0 : SilenceMs;
        return Poll(limitMs, limitMs);
    }

    /// <summary>Waits for the command that has just been executed, and gives the core's verdict.</summary>
    public VdcmdFault AwaitResult(int timeoutMs)
    {
        bool isSlow = timeoutMs > OrdinaryMs;
        int limitMs = IsBrief ? BriefMs : isSlow ? timeoutMs + SlowMarginMs : timeoutMs;
        if (Poll(limitMs, isSlow ? limitMs : SilenceMs) != VdcmdFault.None)
        {
            return VdcmdFault.Unconfirmed;
        }

        int code = StatusByte >> ErrorCodeShift;
        return StatusByte == 0 ? VdcmdFault.None : code == 0 || code > (int)VdcmdFault.Parameter ? VdcmdFault.Failed : (VdcmdFault)code;
    }

    /// <summary>One transfer that reads into the buffer.</summary>
    public bool ReadRegister(int register, int count)
    {
        _request[0] = (byte)(register >> 8);
        _request[1] = (byte)register;
        ITrace? trace = Diagnostics.Trace;
        trace?.Sent(_request, 0, RegisterBytes);
        if (_bus.WriteRead(Address, _request, RegisterBytes, Buffer, count) != Status.Ok)
        {
            return false;
        }

        trace?.Received(Buffer, 0, count);
        return true;
    }

    /// <summary>One transfer that writes: a register address, then its data.</summary>
    public bool Transfer(byte[] bytes, int count)
    {
        Diagnostics.Trace?.Sent(bytes, 0, count);
        return _bus.Write(Address, bytes, count) == Status.Ok;
    }

    /// <summary>
    /// Runs any command. In a standard one without a reply, the low half of <paramref name="second"/> is the number of
    /// data bytes, which are taken from the start of the other two words.
    /// </summary>
    public VdcmdFault Run(int opcode, int second, int third, int fourth, int replyBytes, int timeoutMs, bool once)
    {
        bool isLong = IsLong(opcode);
        int tailBytes = isLong ? HeaderBytes : replyBytes > 0 ? 0 : second & 0xFFFF;
        int startMs = Clock.NowMs;
        int attempts = 0;
        do
        {
            VdcmdFault fault = AwaitIdle();
            if (fault != VdcmdFault.None)
            {
                return fault;
            }

            // Executing after a lost header would run whatever header the core still holds. Storing it again is harmless.
            Diagnostics.CountRequest();
            if (tailBytes > 0 && !WriteRegister(StoreRegister, opcode, second, HeaderBytes))
            {
                continue;
            }

            if (tailBytes > 0
                ? WriteRegister(ExecuteRegister + HeaderBytes, third, fourth, tailBytes)
                : WriteRegister(ExecuteRegister, opcode, second, HeaderBytes))
            {
                fault = AwaitResult(timeoutMs);
                if (fault != VdcmdFault.None || replyBytes == 0 || ReadRegister(ExecuteRegister + HeaderBytes + tailBytes, replyBytes))
                {
                    return fault;
                }
            }
            else if (once)
            {
                // Only the acknowledge may have been lost.
                return VdcmdFault.Unconfirmed;
            }
        }
        while (Clock.NowMs - startMs < SilenceMs / 2 && MayRetry(++attempts));
        return VdcmdFault.Silent;
    }

    private bool MayRetry(int attempts)
    {
        if (IsBrief || attempts >= MaxAttempts)
        {
            return false;
        }

        Diagnostics.CountRetry();
        return true;
    }

    private VdcmdFault Poll(int limitMs, int silenceLimitMs)
    {
        int startMs = Clock.NowMs;
        int heardMs = startMs;
        while (true)
        {
            bool isHeard = ReadRegister(StatusRegister, 1) && Buffer[0] != FloatingByte;
            int nowMs = Clock.NowMs;
            if (isHeard)
            {
                heardMs = nowMs;
                StatusByte = Buffer[0];
                if ((StatusByte & BusyBit) == 0)
                {
                    return VdcmdFault.None;
                }
            }

            int elapsedMs = nowMs - startMs;
            if (elapsedMs >= limitMs || nowMs - heardMs >= silenceLimitMs)
            {
                return isHeard ? VdcmdFault.Occupied : VdcmdFault.Silent;
            }

            // Ever less often: each transfer makes garbage in the platform's I2C class, and two lines of trace.
            int gapMs = elapsedMs / 8;
            Clock.Wait(gapMs < MaxPollGapMs ? gapMs : MaxPollGapMs);
        }
    }

    private bool WriteRegister(int register, int first, int second, int count)
    {
        byte[] request = _request;
        request[0] = (byte)(register >> 8);
        request[1] = (byte)register;
        for (int at = RegisterBytes + sizeof(int) - 1; at >= RegisterBytes; at--, first >>= 8, second >>= 8)
        {
            request[at] = (byte)first;
            request[at + sizeof(int)] = (byte)second;
        }

        return Transfer(request, RegisterBytes + count);
    }
}
