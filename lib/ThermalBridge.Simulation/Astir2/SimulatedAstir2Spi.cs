using System;

namespace ThermalBridge.Simulation;

/// <summary>
/// An Astir2 on SPI at 8 MHz, with the bus and its READY pin. It counts bytes, as a core without chip select must.
/// The manual does not say which memory is the flash: here it is memory 1.
/// </summary>
internal sealed class SimulatedAstir2Spi : SimulatedAstir2, ISpiBus, IInputPin
{
    public const int FlashMemory = 1;

    private const int OverlayMemory = 5;
    private const int HeaderBytes = 64;
    private const int BodyBytes = 1024;
    private const int StrayBytes = 4;
    private const long TimeoutUs = 10_000;
    private const long FrameUs = 40_000;
    private const long SlowUs = 150_000;

    private readonly byte[] _request = new byte[HeaderBytes + BodyBytes];
    private readonly byte[] _response = new byte[HeaderBytes + BodyBytes];
    private bool _isOpen;
    private int _received;
    private long _requestUs;
    private int _responseBytes;
    private int _responseSent;
    private long _readyUs;
    private int _windowX;
    private int _windowY;
    private int _windowWidth;
    private int _windowFilled;

    public SimulatedAstir2Spi(ISimulationTime time, bool isLarge = true, SimulatedSyncLine? syncLine = null, string name = "SIM")
        : base(time, isLarge, syncLine) => Name = name;

    public string Name { get; }

    public IInputPin Ready => this;

    public bool ReadyIsActiveHigh { get; set; } = true;

    /// <summary>Holds the READY wire at <see cref="StuckLevelIsHigh"/>, whatever the core does.</summary>
    public bool IsReadyStuck { get; set; }

    public bool StuckLevelIsHigh { get; set; }

    /// <summary>The time from a request to READY.</summary>
    public int ExecutionUs { get; set; } = 200;

    /// <summary>How many requests pass before the two faults below apply.</summary>
    public int RequestsBeforeFault { get; set; }

    /// <summary>How many requests arrive with a bit flipped in their body.</summary>
    public int RequestsToDamage { get; set; }

    /// <summary>How many requests are carried out without READY ever rising.</summary>
    public int ResponsesToDrop { get; set; }

    /// <summary>Whole requests received.</summary>
    public int Requests { get; private set; }

    /// <summary>The overlay is 720x576 when BT.656 is the only output, and otherwise 640x480.</summary>
    public int OverlayWidth => Register(0x7D) == 0x02 || Register(0x7D) == 0x0E ? 720 : 640;

    public int OverlayHeight => OverlayWidth == 720 ? 576 : 480;

    public bool IsHigh => IsReadyStuck ? StuckLevelIsHigh : (HasResponse && Time.NowUs >= _readyUs) == ReadyIsActiveHigh;

    private bool HasResponse => _responseSent < _responseBytes && Time.NowUs - _readyUs <= TimeoutUs;

    /// <summary>The first call puts 32 stray clocks on the bus, as opening a real one does.</summary>
    public bool Open()
    {
        if (_isOpen)
        {
            return false;
        }

        _isOpen = true;
        Array.Clear(_request, 0, StrayBytes);
        _received = StrayBytes;
        _requestUs = Time.NowUs;
        return true;
    }

    public Status Transfer(byte[] send, byte[] receive, int count)
    {
        Require(_isOpen && send != receive);
        Array.Clear(receive, 0, count);
        long startUs = Time.NowUs;
        bool hasResponse = HasResponse;
        Time.BlockUntil(startUs + count);
        if (hasResponse && startUs >= _readyUs)
        {
            int given = Smaller(count, _responseBytes - _responseSent);
            Array.Copy(_response, _responseSent, receive, 0, given);
            _responseSent += given;
        }
        else if (!hasResponse && IsRunningAt(startUs))
        {
            _responseBytes = 0;
            Take(send, count, startUs);
        }

        return Status.Ok;
    }

    public override void PowerOff()
    {
        base.PowerOff();
        _responseBytes = _received = 0;
    }

    private static int Smaller(int first, int second) => first < second ? first : second;

    private int Field(int offset, int width = 2)
    {
        int value = 0;
        for (int index = 0; index < width; index++)
        {
            value = (value << 8) | _request[offset + (Has(Quirk.Astir2SpiBigEndianFields) ? index : width - 1 - index)];
        }

        return value;
    }

    private int StatusOf(int bodyBytes)
    {
        byte[] request = _request;
        int highByteAt = Has(Quirk.Astir2SpiBigEndianWords) ? 0 : 1;
        int sum = 0;
        for (int offset = HeaderBytes + bodyBytes - 2; offset >= HeaderBytes; offset -= 2)
        {
            sum += request[offset + 1 - highByteAt] | (request[offset + highByteAt] << 8);
        }

        if (request[0] != 'T' || request[1] != 'U' || request[2] != 'S' || request[3] != 'B')
        {
            return 1;
        }

        if (Field(0x04, 4) != (Has(Quirk.Astir2SpiShortChecksum) ? sum & 0xFFFF : sum))
        {
            return 2;
        }

        return Field(0x08) > 3 ? 3 : 0;
    }

    private long ReadyTimeUs()
    {
        // From the clock, not the request: in real time, our own work must not eat into the host's 10 ms.
        long readyUs = Time.NowUs + (Has(Quirk.SlowReplies) ? SlowUs : ExecutionUs);
        readyUs += Has(Quirk.Astir2SpiAnswersAtFrameStart) ? FrameUs - (readyUs % FrameUs) : 0;
        return readyUs > AnswerDueUs ? readyUs : AnswerDueUs;
    }

    private void Take(byte[] send, int count, long startUs)
    {
        if (_received == 0 || startUs - _requestUs > TimeoutUs)
        {
            _received = 0;
            _requestUs = startUs;
        }

        // Each 32 bits must come within 10 us, so a request cannot be spread over transfers.
        Require(_received <= StrayBytes || count == 0);
        int taken = Smaller(count, _request.Length - _received);
        Array.Copy(send, 0, _request, _received, taken);
        _received += taken;
        int bodyBytes = (_request[0x12] & 0x0C) == 0x0C ? 0 : BodyBytes;
        if (_received >= HeaderBytes + bodyBytes)
        {
            _received = 0;
            if (Accepts(Time.NowUs))
            {
                Respond(bodyBytes, Time.NowUs);
            }
        }
    }

    private void Respond(int bodyBytes, long atUs)
    {
        Requests++;
        bool isFaulty = RequestsBeforeFault == 0;
        RequestsBeforeFault -= isFaulty ? 0 : 1;
        if (isFaulty && RequestsToDamage > 0)
        {
            RequestsToDamage--;
            _request[bodyBytes > 0 ? HeaderBytes + 1 : 0] ^= 0x10;
        }

        int command = Field(0x08);
        int headerBytes = ((_request[0x12] >> 4) & 3) switch { 0 => 64, 1 => 16, 2 => 4, _ => 0 };
        int bodyChoice = _request[0x12] >> 6;
        int status = StatusOf(bodyBytes);
        Array.Clear(_response, 0, _response.Length);
        for (int offset = 1; Has(Quirk.Astir2SpiFillsUnusedBytes) && offset < 2 * HeaderBytes; offset++)
        {
            _response[offset] = 0xA5;
        }

        int restarts = Restarts;
        _response[0] = (byte)status;
        _responseBytes = headerBytes + (bodyChoice == 1 || (bodyChoice == 0 && command < 2) ? BodyBytes : 0);
        _responseSent = 0;
        if (status == 0)
        {
            Execute(command, bodyBytes, headerBytes, atUs);
        }

        _readyUs = ReadyTimeUs();
        _responseBytes = Restarts != restarts && Has(Quirk.Astir2RestartsWithoutReply) ? 0 : _responseBytes;
        if (isFaulty && ResponsesToDrop > 0)
        {
            ResponsesToDrop--;
            _responseBytes = 0;
        }
    }

    private void Execute(int command, int bodyBytes, int replyAt, long atUs)
    {
        int size = Field(0x0A);
        int largestSize = command switch { 1 => BodyBytes, 3 => bodyBytes, _ => bodyBytes / 2 };
        bool isWellFormed = (_request[0x12] & 3) == 0 && _request[0x13] == 0 && size <= largestSize;
        for (int offset = 0x1D; offset < HeaderBytes; offset++)
        {
            isWellFormed &= _request[offset] == 0;
        }

        Require(isWellFormed);
        if (!isWellFormed)
        {
            return;
        }

        if (command == 1)
        {
            ReadMemory(size, replyAt, atUs);
        }
        else if (command == 3)
        {
            WriteMemory(size, atUs);
        }

        for (int pair = 0; command % 2 == 0 && pair < size * 2; pair += 2)
        {
            if (command == 0)
            {
                _response[replyAt + pair] = (byte)Read(_request[HeaderBytes + pair], atUs);
            }
            else
            {
                Write(_request[HeaderBytes + pair], _request[HeaderBytes + pair + 1], atUs);
            }
        }
    }

    private int Address() => Field(0x0E, 4);

    private void ReadMemory(int size, int replyAt, long atUs)
    {
        int memory = Field(0x0C);
        Require(_request[0x1C] == 0 && memory >= 1 && memory <= 12 && (memory != FlashMemory || !Flash.IsBusy(atUs)));
        for (int index = 0; index < size; index++)
        {
            long address = (long)Address() + index;
            int value = memory switch
            {
                OverlayMemory => Overlay.HiddenPixel(index % OverlayWidth, index / OverlayWidth),
                FlashMemory => address >= 0 && address < Flash.Bytes.Length ? Flash.Bytes[(int)address] : 0xFF,
                _ => 0,
            };
            _response[replyAt + index] = (byte)value;
        }
    }

    private void WriteMemory(int size, long atUs)
    {
        bool isOverlay = Field(0x0C) == OverlayMemory;
        int mode = _request[0x1C];
        int namedWidth = mode == 0 ? BodyBytes : Field(0x1A);
        int frameWidth = isOverlay ? OverlayWidth : namedWidth;
        if (mode != 2)
        {
            _windowX = mode == 1 ? Field(0x14) : 0;
            _windowY = mode == 1 ? Field(0x16) : 0;
            _windowWidth = mode == 1 ? Field(0x18) : frameWidth;
            _windowFilled = 0;
        }

        int width = _windowWidth;
        bool fits = mode <= 2 && width > 0 && (size | _windowX | width | frameWidth) % 8 == 0 && _windowX + width <= frameWidth
            && (!isOverlay || _windowY + ((_windowFilled + size - 1) / width) < OverlayHeight);
        bool isAllowed = fits && (isOverlay ? Overlay.IsSettled(atUs) : Field(0x0C) == FlashMemory && Flash.BeginWrite(atUs));
        Require(isAllowed);
        FlashWrites += isAllowed && !isOverlay ? 1 : 0;
        for (int index = 0; isAllowed && index < size; index++, _windowFilled++)
        {
            int x = _windowX + (_windowFilled % width);
            int y = _windowY + (_windowFilled / width);
            if (isOverlay)
            {
                Overlay.Draw(x, y, _request[HeaderBytes + index]);
            }
            else
            {
                Flash.Program(Address() + (y * frameWidth) + x, _request[HeaderBytes + index]);
            }
        }
    }
}
