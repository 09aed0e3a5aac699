using System;

namespace ThermalBridge.Vc0706;

/// <summary>
/// One request and its reply at a time, without waiting and without retries. A reply is 76, serial number, opcode,
/// status, data length, data. A chunk of a frame comes between two empty replies, and is all that goes into the buffer.
/// </summary>
internal sealed class Link : DeviceLink
{
    public const int HeaderBytes = 5;
    public const int MaxChunkBytes = 4096;
    public const int ReplyTimeoutMs = 200;

    /// <summary>Where a second chunk starts in the buffer, if neither is above half the largest size.</summary>
    public const int SecondChunkAt = (MaxChunkBytes / 2) + HeaderBytes;

    private const byte Sign = 0x76;
    private const int SerialAt = 1;
    private const int OpcodeAt = 2;
    private const int StatusAt = 3;
    private const int LengthAt = 4;
    private const int HighestStatus = 5;
    private const int BitsPerByte = 10;

    // Bounds the time that one call spends on interpreting noise.
    private const int MaxBacklogBytes = 256;

    public readonly Noise Noise;
    public int SerialNumber;
    public bool SawMotion;

    /// <summary>The last reply, with its data from <see cref="HeaderBytes"/> on.</summary>
    public readonly byte[] Reply = new byte[HeaderBytes + Request.MaxDataBytes];

    public int DataBytes;

    /// <summary>The status byte of the last reply.</summary>
    public int VendorCode;

    private Opcode _expected;
    private int _count;
    private int _sentAtMs;
    private int _timeoutMs;
    private int _chunkBytes;
    private int _chunkAt;
    private bool _hasChunkHeader;
    private bool _isDamaged;

    public Link(ISerialPort port, IClock clock)
        : base(port.Name, port, clock, 2 * SecondChunkAt) => Noise = new Noise(Diagnostics);

    /// <summary>A number in the last reply's data, high byte first.</summary>
    public int Number(int offset, int byteCount = 1)
    {
        int value = 0;
        for (int end = offset + byteCount; offset < end; offset++)
        {
            value = (value << 8) | Reply[HeaderBytes + offset];
        }

        return value;
    }

    /// <param name="request">What to send.</param>
    /// <param name="timeoutMs">How long the reply may take, beyond a chunk's time on the wire.</param>
    /// <param name="chunkAt">Where in the buffer a chunk goes.</param>
    public void Send(Request request, int timeoutMs, int chunkAt = 0)
    {
        request.Bytes[Request.SerialAt] = (byte)SerialNumber;
        Send(request.Bytes, 0, request.Length, request.Opcode, timeoutMs + WireMs(request.ChunkBytes));
        _chunkBytes = request.ChunkBytes;
        _chunkAt = chunkAt;
    }

    public void Send(byte[] bytes, int offset, int count, Opcode expected, int timeoutMs)
    {
        Listen();
        Noise.Flush();
        Transmit(bytes, offset, count);
        _expected = expected;
        _sentAtMs = Clock.NowMs;
        _timeoutMs = timeoutMs;
        _hasChunkHeader = false;
        _isDamaged = false;
    }

    public int WireMs(int byteCount) => byteCount * BitsPerByte * 1000 / Uart.BaudRate;

    /// <summary>Busy until the request ends in Ok, Device, Corrupt or Timeout.</summary>
    public Status Poll()
    {
        // The clock is read first, so that a reply that came in time is never declared late.
        bool isLate = (uint)(Clock.NowMs - _sentAtMs) > (uint)_timeoutMs;
        Status status = _chunkBytes == 0 ? TakeReply() : TakeChunk(isLate);
        if (status == Status.Busy && isLate)
        {
            Noise.Flush();
            return _isDamaged || _hasChunkHeader || _count > 0 ? Status.Corrupt : Status.Timeout;
        }

        return status;
    }

    public Status Await()
    {
        Status status;
        while ((status = Poll()) == Status.Busy)
        {
            Clock.Idle();
        }

        return status;
    }

    public Status Exchange(Request request, int timeoutMs)
    {
        Send(request, timeoutMs);
        return Await();
    }

    /// <summary>Gives up on any reply, and takes in what came unasked. Returns whether anything had come.</summary>
    public bool Listen()
    {
        _expected = Opcode.None;
        _chunkBytes = 0;
        bool hasInput = Uart.Available > 0;
        TakeReply();
        return hasInput;
    }

    private Status TakeChunk(bool isLate)
    {
        // The chunk stays in the UART until it is whole: reading during a burst can lose or repeat a byte.
        int bodyBytes = _chunkBytes + HeaderBytes;
        if (!_hasChunkHeader)
        {
            Status status = isLate || Uart.Available >= HeaderBytes + bodyBytes ? TakeReply() : Status.Busy;
            if (_isDamaged || status != Status.Ok)
            {
                return _isDamaged ? Status.Corrupt : status;
            }

            _hasChunkHeader = true;
        }

        if (Uart.Available < bodyBytes)
        {
            return Status.Busy;
        }

        int count = Uart.Read(Buffer, _chunkAt, bodyBytes);
        Diagnostics.Received(Buffer, _chunkAt, count);
        int trailerAt = _chunkAt + _chunkBytes;
        SawMotion |= IsEmptyReply(trailerAt, Opcode.MotionNotice);
        return count == bodyBytes && DataBytes == 0 && IsEmptyReply(trailerAt, Opcode.ReadFrame) ? Status.Ok : Status.Corrupt;
    }

    private bool IsEmptyReply(int at, Opcode opcode)
    {
        byte[] chunk = Buffer;
        return chunk[at] == Sign && chunk[at + SerialAt] == SerialNumber && chunk[at + OpcodeAt] == (int)opcode
            && chunk[at + StatusAt] == 0 && chunk[at + LengthAt] == 0;
    }

    // Reads no further than the end of the expected reply.
    private Status TakeReply()
    {
        if (_chunkBytes == 0)
        {
            Noise.Skip(Uart, MaxBacklogBytes);
        }

        byte[] reply = Reply;
        for (int budget = 2 * MaxBacklogBytes; budget > 0;)
        {
            if (!CouldBeReply())
            {
                _isDamaged = true;
                Noise.Add(reply[0]);
                Array.Copy(reply, 1, reply, 0, --_count);
                continue;
            }

            // Refusals and the answer to an exposure setting can claim a data byte that never comes.
            bool hasData = _count >= HeaderBytes && reply[StatusAt] == 0 && reply[OpcodeAt] != (int)Opcode.SetExposure;
            int length = hasData ? HeaderBytes + reply[LengthAt] : HeaderBytes;
            if (_count < length)
            {
                int count = Uart.Read(reply, _count, length - _count);
                if (count == 0)
                {
                    break;
                }

                _count += count;
                budget -= count;
                continue;
            }

            _count = 0;
            Noise.Flush();
            Diagnostics.Received(reply, 0, length);
            if (reply[OpcodeAt] == (int)Opcode.MotionNotice)
            {
                SawMotion = true;
                Noise.WasHeard = true;
                continue;
            }

            Noise.WasHeard = false;
            DataBytes = length - HeaderBytes;
            VendorCode = reply[StatusAt];
            return VendorCode == 0 ? Status.Ok : Status.Device;
        }

        return Status.Busy;
    }

    private bool CouldBeReply()
    {
        byte[] reply = Reply;
        int count = _count;
        bool isNotice = reply[OpcodeAt] == (int)Opcode.MotionNotice;
        return (count == 0 || reply[0] == Sign)
            && (count <= SerialAt || reply[SerialAt] == SerialNumber)
            && (count <= OpcodeAt || isNotice || (_expected != Opcode.None && reply[OpcodeAt] == (int)_expected))
            && (count <= StatusAt || reply[StatusAt] <= (isNotice ? 0 : HighestStatus))
            && (count <= LengthAt || reply[LengthAt] <= (isNotice ? 0 : Request.MaxDataBytes));
    }
}
