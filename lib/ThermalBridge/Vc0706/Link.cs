using System;

namespace ThermalBridge.Vc0706;

/// <summary>
/// One request and its reply at a time, without waiting and without retries. A reply is 76, address, opcode, status,
/// data length, data. A chunk of a frame comes between two empty replies, and is all that goes into the buffer.
/// Noise, motion notices and an adapter's echo of the request may come before any reply.
/// </summary>
internal sealed class Link : DeviceLink
{
    public const int HeaderBytes = 5;
    public const int DefaultChunkBytes = 2048;
    public const int MaxChunkBytes = 4096;
    public const int ReplyTimeoutMs = 200;

    /// <summary>What a sleeping clone gives, in the place of a length, for any command that does not wake it.</summary>
    public const int AsleepCode = 0x0E;

    private const byte Sign = 0x76;
    private const int AddressAt = 1;
    private const int OpcodeAt = 2;
    private const int StatusAt = 3;
    private const int LengthAt = 4;
    private const int HighestStatus = 5;
    private const int MsPerByteAtOneBaud = 10 * 1000;

    // Bounds the time that one call spends on interpreting noise.
    private const int MaxBacklogBytes = 192;

    private readonly byte[] _reply = new byte[HeaderBytes + Request.MaxDataBytes];
    private int _replyBytes;
    private Opcode _expected;
    private int _timeoutMs;
    private int _chunkBytes;
    private int _chunkDueMs;
    private bool _hasChunkHeader;
    private bool _sawMotion;

    // What was sent last, and how far its echo has come.
    private byte[] _sent;
    private int _echoAt;
    private int _echoEnd;

    public Link(ISerialPort port, IClock clock)
        : base(port.Name, port, clock, DefaultChunkBytes + HeaderBytes)
    {
        Noise = new Noise(Diagnostics);
        _sent = _reply;
    }

    public Noise Noise { get; }

    /// <summary>What the manual calls the serial number: the camera that requests go to.</summary>
    public int Address { get; set; }

    /// <summary>How much later than usual this camera answers. Every timeout grows by it.</summary>
    public int LagMs { get; set; }

    /// <summary>Whether the last request came back, as it does from a two-wire RS-485 adapter.</summary>
    public bool Echoes { get; private set; }

    /// <summary>
    /// How long before a chunk is due <see cref="Poll"/> stays for it, rather than leaving the line idle for a turn.
    /// </summary>
    public int LingerMs { get; set; }

    public int SentAtMs { get; private set; }

    /// <summary>How much data the last reply had.</summary>
    public int DataBytes { get; private set; }

    /// <summary>The status byte of the last reply, or <see cref="Diagnostics.NoVendorCode"/> if it was only "error".</summary>
    public int VendorCode { get; private set; }

    /// <summary>A number in the last reply's data, high byte first.</summary>
    public int Number(int offset, int byteCount = 1)
    {
        int value = 0;
        for (int end = offset + byteCount; offset < end; offset++)
        {
            value = (value << 8) | _reply[HeaderBytes + offset];
        }

        return value;
    }

    public void CopyData(byte[] target, int offset, int count) => Array.Copy(_reply, HeaderBytes, target, offset, count);

    /// <summary>True once after a motion notice.</summary>
    public bool TakeMotion()
    {
        bool sawMotion = _sawMotion;
        _sawMotion = false;
        return sawMotion;
    }

    public int WireMs(int byteCount) => byteCount * MsPerByteAtOneBaud / Uart.BaudRate;

    /// <summary>Whether an exchange that ended so shows a camera at this rate and address.</summary>
    public bool WasAnswered(Status status) =>
        status == Status.Ok || (status == Status.Device && VendorCode != Diagnostics.NoVendorCode);

    public void Send(Request request, int timeoutMs = ReplyTimeoutMs) =>
        Send(request.For(Address), 0, request.Length, request.Opcode, timeoutMs);

    /// <summary>Sends a <see cref="Request.ReadFrame"/>. The chunk's time on the wire is added to the timeout.</summary>
    public void SendRead(Request request, int timeoutMs)
    {
        Send(request.For(Address), 0, Request.ReadFrameBytes, Opcode.ReadFrame, timeoutMs);
        _chunkBytes = request.ChunkBytes;
        _chunkDueMs = WireMs(Request.ReadFrameBytes + _chunkBytes + (2 * HeaderBytes));
        _timeoutMs += _chunkDueMs;
    }

    public void Send(byte[] bytes, int offset, int count, Opcode expected, int timeoutMs)
    {
        Listen();
        Noise.Reset();
        Transmit(bytes, offset, count);
        SentAtMs = Clock.NowMs;
        _expected = expected;
        _timeoutMs = timeoutMs + LagMs;
        _hasChunkHeader = false;

        // Bytes that are no request could start as the reply does, so they are expected back only if the last ones came.
        _sent = bytes;
        _echoAt = offset;
        _echoEnd = bytes[offset] == Request.Sign || Echoes ? offset + count : offset;
    }

    /// <summary>Busy until the request ends in Ok, Device, Corrupt or Timeout.</summary>
    public Status Poll()
    {
        // The clock is read first, so that a reply that came in time is never declared late.
        // A camera that has restarted will never answer.
        int elapsedMs = Clock.MsSince(SentAtMs);
        bool isLate = elapsedMs > _timeoutMs || Noise.HasBootText;
        Status status = _chunkBytes == 0 ? TakeReply() : TakeChunk(elapsedMs, isLate);
        if (status == Status.Busy && isLate)
        {
            Noise.Flush();
            status = _hasChunkHeader || Noise.Count + _replyBytes >= Noise.MessageBytes ? Status.Corrupt : Status.Timeout;
        }

        if (status == Status.Corrupt)
        {
            Diagnostics.CountCorruptFrame();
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

    public Status Exchange(Request request, int timeoutMs = ReplyTimeoutMs)
    {
        if (request.Opcode == Opcode.ReadFrame)
        {
            SendRead(request, timeoutMs);
        }
        else
        {
            Send(request, timeoutMs);
        }

        return Await();
    }

    /// <summary>Sends bytes as they are, and returns how many the buffer then holds, less their echo.</summary>
    public int ExchangeRaw(byte[] bytes, int count)
    {
        if (count > OpcodeAt && bytes[OpcodeAt] == (int)Opcode.ReadFrame)
        {
            Reserve(MaxChunkBytes + (2 * HeaderBytes));
        }

        Listen();
        Noise.Reset();
        _echoEnd = _echoAt;
        int length = Converse(bytes, count, ReplyTimeoutMs + LagMs);
        int echoed = 0;
        while (Echoes && echoed < count && echoed < length && Buffer[echoed] == bytes[echoed])
        {
            echoed++;
        }

        if (echoed < count)
        {
            return length;
        }

        Array.Copy(Buffer, count, Buffer, 0, length - count);
        return length - count;
    }

    /// <summary>Gives up on any reply, and takes in what came unasked. Returns whether anything had come.</summary>
    public bool Listen()
    {
        _expected = Opcode.None;
        _chunkBytes = 0;
        bool hasInput = Uart.Available > 0;
        if (hasInput || _replyBytes > 0)
        {
            TakeReply();
        }

        return hasInput;
    }

    private Status TakeChunk(int elapsedMs, bool isLate)
    {
        // The chunk stays in the UART until it is whole: reading during a burst can lose or repeat a byte.
        int bodyBytes = _chunkBytes + HeaderBytes;
        if (!_hasChunkHeader)
        {
            int wholeBytes = (Echoes ? _echoEnd - _echoAt : 0) + HeaderBytes + bodyBytes;
            Status status = isLate || HasCome(wholeBytes, elapsedMs) ? TakeReply() : Status.Busy;
            if (status != Status.Ok)
            {
                return status;
            }

            _hasChunkHeader = true;
        }

        if (Uart.Available < bodyBytes)
        {
            return Status.Busy;
        }

        int count = Uart.Read(Buffer, 0, bodyBytes);
        Diagnostics.Received(Buffer, 0, count);
        if (count == bodyBytes && DataBytes == 0 && EndsIn(Opcode.ReadFrame))
        {
            return Status.Ok;
        }

        _sawMotion |= EndsIn(Opcode.MotionNotice);
        return Status.Corrupt;
    }

    private bool HasCome(int byteCount, int elapsedMs)
    {
        int lingerMs = LingerMs;
        bool lingers = lingerMs > 0 && elapsedMs >= _chunkDueMs - lingerMs;
        while (Uart.Available < byteCount)
        {
            if (!lingers || Clock.MsSince(SentAtMs) > _chunkDueMs + lingerMs)
            {
                return false;
            }

            Clock.Spin();
        }

        return true;
    }

    /// <summary>Whether an empty reply with this opcode follows the chunk.</summary>
    private bool EndsIn(Opcode opcode)
    {
        int at = _chunkBytes;
        byte[] chunk = Buffer;
        return chunk[at] == Sign && chunk[at + AddressAt] == Address && chunk[at + OpcodeAt] == (int)opcode
            && chunk[at + StatusAt] == 0 && chunk[at + LengthAt] == 0;
    }

    // Reads no further than the end of the expected reply.
    private Status TakeReply()
    {
        if (_chunkBytes == 0)
        {
            Noise.Skip(Uart, MaxBacklogBytes);
        }

        byte[] reply = _reply;
        for (int budget = 2 * MaxBacklogBytes; budget > 0;)
        {
            if (_replyBytes > 0 && DropFirstUnlessReply())
            {
                if (_expected != Opcode.None && Noise.EndsInError)
                {
                    Noise.Reset();
                    VendorCode = Diagnostics.NoVendorCode;
                    return Status.Device;
                }

                continue;
            }

            int length = _replyBytes >= HeaderBytes && HasData() ? HeaderBytes + reply[LengthAt] : HeaderBytes;
            if (_replyBytes < length)
            {
                int count = Uart.Read(reply, _replyBytes, length - _replyBytes);
                if (count == 0)
                {
                    break;
                }

                _replyBytes += count;
                budget -= count;
                continue;
            }

            _replyBytes = 0;
            Noise.Flush();
            Diagnostics.Received(reply, 0, length);
            if (reply[OpcodeAt] == (int)Opcode.MotionNotice)
            {
                _sawMotion = true;
                continue;
            }

            bool isAsleep = reply[OpcodeAt] == (int)Opcode.SetPowerSave && reply[LengthAt] == AsleepCode;
            if (isAsleep || reply[OpcodeAt] == (int)_expected)
            {
                int code = isAsleep ? AsleepCode : reply[StatusAt];
                Echoes &= _echoAt == _echoEnd;
                DataBytes = length - HeaderBytes;
                VendorCode = code;
                return code == 0 ? Status.Ok : Status.Device;
            }
        }

        return Status.Busy;
    }

    // Refusals and the answer to an exposure setting can claim a data byte that never comes.
    // A clone puts a count or a code in the length of a motion notice and of the answer to power saving.
    private bool HasData() => _reply[StatusAt] == 0
        && (Opcode)_reply[OpcodeAt] is not (Opcode.SetExposure or Opcode.MotionNotice or Opcode.SetPowerSave);

    private bool DropFirstUnlessReply()
    {
        byte[] reply = _reply;
        if (_echoAt < _echoEnd && reply[0] == _sent[_echoAt])
        {
            Noise.Trace(reply[0]);
            Echoes |= ++_echoAt == _echoEnd;
        }
        else if (CouldBeReply())
        {
            return false;
        }
        else
        {
            Noise.Add(reply[0]);
        }

        Array.Copy(reply, 1, reply, 0, --_replyBytes);
        return true;
    }

    private bool CouldBeReply()
    {
        byte[] reply = _reply;
        int count = _replyBytes;
        var opcode = (Opcode)reply[OpcodeAt];
        bool isNotice = opcode == Opcode.MotionNotice;
        bool isAwaited = _expected != Opcode.None && (opcode == _expected || opcode == Opcode.SetPowerSave);
        return reply[0] == Sign
            && (count <= AddressAt || reply[AddressAt] == Address)
            && (count <= OpcodeAt || isNotice || isAwaited)
            && (count <= StatusAt || reply[StatusAt] <= (isNotice ? 0 : HighestStatus))
            && (count <= LengthAt || reply[LengthAt] <= Request.MaxDataBytes);
    }
}
