namespace ThermalBridge.Vdcmd;

/// <summary>
/// The command protocol: wait until the core is idle, store a header, execute, poll the status, fetch the reply.
/// A command is up to four big-endian words, of which the first is its opcode. Polling overwrites the start of the buffer.
/// </summary>
internal sealed partial class VdcmdLink : DeviceLink
{
    /// <summary>How long an ordinary command may report busy. One with a longer limit may be silent for all of it.</summary>
    public const int OrdinaryMs = 2000;

    public const int MaxReplyBytes = 64;
    public const int RegisterBytes = 2;
    public const int ExecuteRegister = 0x1D00;

    private const int Address = 0x3C;
    private const int StoreRegister = 0x9D00;
    private const int HeaderBytes = 8;
    private const int FirstLongOpcode = 0x1000_0000;
    private const int MaxAttempts = 3;

    private readonly II2cBus _bus;
    private readonly byte[] _request = new byte[RegisterBytes + HeaderBytes];

    public VdcmdLink(II2cBus bus, IClock clock, VdcmdWitness witness)
        : base(bus.Name, null, clock, MaxReplyBytes)
    {
        _bus = bus;
        Witness = witness;
    }

    public VdcmdWitness Witness { get; }

    /// <summary>Two 16-bit values as one word, such as a pixel's column and row.</summary>
    public static int Pair(int high, int low) => (high << 16) | low;

    public static bool IsLong(int opcode) => opcode >= FirstLongOpcode;

    /// <summary>The 16-bit value at an offset in the reply.</summary>
    public int ReplyAt(int offset) => (Buffer[offset] << 8) | Buffer[offset + 1];

    /// <summary>Runs a command with a reply. A standard one has only the high half of <paramref name="second"/>.</summary>
    public VdcmdFault Read(int opcode, int replyBytes, int second = 0, int third = 0) =>
        Run(opcode, IsLong(opcode) ? second : second | replyBytes, third, replyBytes, replyBytes, OrdinaryMs, once: false);

    /// <summary>
    /// Runs a command without a reply. In a standard one, the low half of <paramref name="second"/> is the number of
    /// data bytes, which are taken from the start of the other two words.
    /// </summary>
    public VdcmdFault Write(int opcode, int second, int third, int fourth, int timeoutMs, bool once) =>
        Run(opcode, second, third, fourth, 0, timeoutMs, once);

    /// <summary>Judges a read, since I2C has no checksum. Returns true to have an implausible reply read again.</summary>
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

    /// <summary>One transfer that reads into the buffer.</summary>
    public bool ReadRegister(int register, int count)
    {
        _request[0] = (byte)(register >> 8);
        _request[1] = (byte)register;
        ITrace? trace = Diagnostics.Trace;
        trace?.Sent(_request, 0, RegisterBytes);
        if (_bus.WriteRead(Address, _request, RegisterBytes, Buffer, count) != Status.Ok)
        {
            Witness.Doubt();
            return false;
        }

        trace?.Received(Buffer, 0, count);
        return true;
    }

    /// <summary>One transfer that writes: a register address, then its data.</summary>
    public bool Transfer(byte[] bytes, int count)
    {
        Diagnostics.Trace?.Sent(bytes, 0, count);
        bool isAcknowledged = _bus.Write(Address, bytes, count) == Status.Ok;
        if ((bytes[0] << 8 is ExecuteRegister or StoreRegister) && bytes[1] < sizeof(int))
        {
            // Raw bytes that overwrite only some of the opcode leave nothing to recognise.
            bool isWhole = bytes[1] == 0 && count >= RegisterBytes + sizeof(int);
            Witness.NoteHeader(isWhole ? WordAt(bytes, RegisterBytes) : 0, isAcknowledged);
        }

        if (!isAcknowledged)
        {
            Witness.Doubt();
        }

        return isAcknowledged;
    }

    private static int WordAt(byte[] bytes, int offset) =>
        (bytes[offset] << 24) | (bytes[offset + 1] << 16) | (bytes[offset + 2] << 8) | bytes[offset + 3];

    private VdcmdFault Run(int opcode, int second, int third, int fourth, int replyBytes, int timeoutMs, bool once)
    {
        int dataBytes = replyBytes > 0 ? 0 : second & 0xFFFF;
        int tailBytes = IsLong(opcode) ? HeaderBytes : dataBytes;
        int startMs = Clock.NowMs;
        int attempts = 0;
        do
        {
            VdcmdFault fault = AwaitIdle();
            if (fault != VdcmdFault.None)
            {
                return fault;
            }

            // A step, a calibration or a save builds on what the core held before.
            if (once && Witness.HasRestarted)
            {
                return VdcmdFault.Restarted;
            }

            // Executing after a lost header would run whatever header the core still holds. Storing it again is harmless.
            Diagnostics.CountRequest();
            if (tailBytes > 0 && !WriteRegister(StoreRegister, opcode, second, HeaderBytes))
            {
                continue;
            }

            bool isExecuted = tailBytes > 0
                ? WriteRegister(ExecuteRegister + HeaderBytes, third, fourth, tailBytes)
                : WriteRegister(ExecuteRegister, opcode, second, HeaderBytes);
            if (isExecuted)
            {
                fault = AwaitResult(timeoutMs);
                int replyRegister = ExecuteRegister + HeaderBytes + tailBytes;
                if (fault != VdcmdFault.None || replyBytes == 0 || ReadRegister(replyRegister, replyBytes))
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
        while (Clock.MsSince(startMs) < SilenceMs / 2 && MayRetry(++attempts));
        return VdcmdFault.Silent;
    }

    private bool MayRetry(int attempts)
    {
        if (attempts >= MaxAttempts)
        {
            return false;
        }

        Diagnostics.CountRetry();
        return true;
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
