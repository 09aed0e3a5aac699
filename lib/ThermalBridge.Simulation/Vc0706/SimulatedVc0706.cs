using System;

namespace ThermalBridge.Simulation;

/// <summary>A VC0706 camera. It starts out running; <see cref="PowerOn"/> and a reset send its boot text first.</summary>
internal sealed partial class SimulatedVc0706 : IUartDevice
{
    private const int RequestHeaderBytes = 4;
    private const int ReplyHeaderBytes = 5;
    private const int MaxDataBytes = 16;
    private const int LatencyUs = 260;
    private const int RequestGapUs = 50_000;
    private const int BootTextMs = 480;
    private const int BootTextPieces = 8;

    private readonly ISimulationTime _time;
    private readonly SimulatedUart _uart;
    private readonly SimulatedFrameBuffer _frame = new();
    private readonly byte[] _request = new byte[RequestHeaderBytes + byte.MaxValue];
    private readonly byte[] _reply = new byte[ReplyHeaderBytes + MaxDataBytes];
    private readonly byte[] _notice = { 0x76, 0x00, 0x39, 0x00, 0x00 };
    private readonly int[] _commandCounts = new int[256];
    private int _received;
    private int _replyBytes;
    private long _lastByteUs;
    private long _replyAtUs;
    private long _busyUntilUs;
    private long _bootedAtUs;

    public SimulatedVc0706(ISimulationTime time, SimulatedUart uart)
    {
        _time = time;
        _uart = uart;
        uart.Device = this;
        LoadDefaults();
    }

    public int BaudRate { get; private set; }

    public bool IsPowered { get; private set; } = true;

    /// <summary>Requests that were malformed, out of range, out of order or too early.</summary>
    public int Violations { get; private set; }

    /// <summary>
    /// The size of the next pictures, up to 480,000. With 0, or less than the scene needs, they have their natural size.
    /// </summary>
    public int ImageBytes
    {
        get => _frame.ImageBytes;
        set => _frame.ImageBytes = value;
    }

    /// <summary>Holds the picture that was frozen last, in its first <see cref="PictureLength"/> bytes.</summary>
    public byte[] Picture => _frame.Bytes;

    public int PictureLength => _frame.Length;

    /// <summary>How many requests with this opcode the camera has taken up.</summary>
    public int CountOf(int opcode) => _commandCounts[opcode];

    /// <summary>How many writes and erases its EEPROMs and flash have had.</summary>
    public int LastingWrites { get; private set; }

    /// <summary>The highest rate that it has been set to by command.</summary>
    public int HighestBaudRate { get; private set; }

    /// <summary>Something moves. The camera reports it if its detector and its notices are on.</summary>
    public void TriggerMotion()
    {
        if (IsPowered && SendsNotices && _settings[MotionAt] == 1 && _settings[MotionAt + 1] == 1)
        {
            SendNotice(_time.NowUs);
        }
    }

    public void PowerOff()
    {
        IsPowered = false;
        IsStopped = false;
        _uart.CutTransmission();
    }

    public void PowerOn()
    {
        if (!IsPowered)
        {
            IsPowered = true;
            Boot(_time.NowUs);
        }
    }

    public void Advance(long nowUs)
    {
    }

    public void Receive(byte value, long atUs)
    {
        if (!IsPowered || atUs < _bootedAtUs)
        {
            return;
        }

        _received = atUs - _lastByteUs > RequestGapUs ? 0 : _received;
        _lastByteUs = atUs;
        if (_writeBytesLeft > 0)
        {
            TakeFrameByte(value, atUs);
        }
        else if (_received > 0 || value == 0x56)
        {
            _request[_received++] = value;
            if (_received >= RequestHeaderBytes && _received == RequestHeaderBytes + _request[3])
            {
                _received = 0;
                TakeRequest(atUs);
            }
        }
    }

    private static byte[] ToBytes(string text)
    {
        var bytes = new byte[text.Length];
        for (int index = 0; index < bytes.Length; index++)
        {
            bytes[index] = (byte)text[index];
        }

        return bytes;
    }

    private void TakeRequest(long atUs)
    {
        if (_request[1] != SerialNumber)
        {
            return;
        }

        if (atUs < _busyUntilUs)
        {
            Violations++;
            return;
        }

        int opcode = _request[2];
        _commandCounts[opcode]++;
        _replyAtUs = atUs + (ReplyDelayMs * 1000L) + (opcode == 0x32 ? 0 : LatencyUs);
        _reply[0] = 0x76;
        _reply[1] = _request[1];
        _reply[2] = _request[2];
        _replyBytes = 0;
        if (NoticesBeforeReplies > 0)
        {
            NoticesBeforeReplies--;
            SendNotice(atUs);
        }

        if (AnswersByQuirk(opcode))
        {
            return;
        }

        int status = _request[3] > MaxDataBytes ? WrongLength : Execute(opcode, _request[3]);
        if (status != Answered)
        {
            Violations += status == Done ? 0 : 1;
            Reply(status);
        }
    }

    private void Reply(int status)
    {
        Transmit(NoiseBeforeReplies, 0, NoiseBeforeReplies.Length);
        SendFrame(status);
    }

    private void SendFrame(int status)
    {
        // As the manual prints them, these two claim a data byte that does not follow.
        bool claimsByte = status == Done ? _reply[2] == 0x40 : _reply[2] == 0x32;
        _reply[3] = (byte)status;
        _reply[4] = (byte)(claimsByte ? 1 : _replyBytes);
        Transmit(_reply, 0, ReplyHeaderBytes + _replyBytes);
    }

    private void Transmit(byte[] bytes, int offset, int count)
    {
        if (count == 0)
        {
            return;
        }

        _uart.Send(bytes, offset, count, _replyAtUs);
        _replyAtUs += Wire.DurationUs(count, BaudRate);
        _busyUntilUs = _replyAtUs;
    }

    private void SendNotice(long atUs)
    {
        _notice[1] = (byte)SerialNumber;
        _uart.Send(_notice, 0, _notice.Length, atUs);
    }

    private void Boot(long atUs)
    {
        LoadDefaults();
        _bootedAtUs = atUs + (BootMs * 1000L);
        long textUs = (BootMs < BootTextMs ? BootMs : BootTextMs) * 1000L;
        for (int piece = 0; piece < BootTextPieces; piece++)
        {
            int from = _bootText.Length * piece / BootTextPieces;
            _replyAtUs = _bootedAtUs - (textUs * (BootTextPieces - 1 - piece) / BootTextPieces);
            Transmit(_bootText, from, (_bootText.Length * (piece + 1) / BootTextPieces) - from);
        }

        _bootedAtUs = _bootText.Length > 0 ? _busyUntilUs : _bootedAtUs;
        _busyUntilUs = _bootedAtUs;
    }

    private int Argument(int offset, int byteCount = 1)
    {
        int value = 0;
        for (int index = 0; index < byteCount; index++)
        {
            value = (value << 8) | _request[RequestHeaderBytes + offset + index];
        }

        return value;
    }

    private int Answer(int value, int byteCount = 1)
    {
        while (byteCount-- > 0)
        {
            _reply[ReplyHeaderBytes + _replyBytes++] = (byte)(value >> (byteCount * 8));
        }

        return Done;
    }

    private int Answer(byte[] source, int offset, int count)
    {
        Array.Copy(source, offset, _reply, ReplyHeaderBytes + _replyBytes, count);
        _replyBytes += count;
        return Done;
    }
}
