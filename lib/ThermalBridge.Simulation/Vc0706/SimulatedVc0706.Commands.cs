using System;

namespace ThermalBridge.Simulation;

// Settings and memories. Each command returns the status byte of its reply.
internal sealed partial class SimulatedVc0706
{
    private const int Answered = -1;
    private const int Done = 0;
    private const int Unknown = 1;
    private const int SizeStored = 1;
    private const int WrongLength = 2;
    private const int WrongFormat = 3;
    private const int NotNow = 4;

    // Places in _settings. A command with a selector has a slot for each of its values.
    private const int SlotBytes = 3;
    private const int NoticesAt = 0;
    private const int TvOutAt = 1;
    private const int DownsizeAt = 2;
    private const int MirrorAt = 3;
    private const int ColourAt = 5;
    private const int PowerSaveAt = 7;
    private const int ExposureAt = PowerSaveAt + (2 * SlotBytes);
    private const int MotionAt = ExposureAt + (3 * SlotBytes);

    private const int CompressionRegister = 0x1204;
    private const int ResolutionAddress = 0x19;
    private const int SerialNumberAddress = 6;
    private const int BaudRateAddress = 8;
    private const int FirstCloneSize = 0x33;
    private const int PictureSettleUs = 70_000;
    private const int SectorBytes = 4096;
    private const int SectorEraseUs = 300_000;
    private const int FlashEraseUs = 4_000_000;

    private readonly byte[] _settings = new byte[MotionAt + (4 * SlotBytes)];

    // By device type, less one. Addresses wrap. The flash is kept inverted, so that it starts out erased.
    private readonly byte[][] _memories =
    {
        new byte[0x2000], new byte[0x300], new byte[0x300], new byte[0x800], new byte[0x1000], new byte[0x8000],
    };

    private int _resolution;
    private bool _showsBitmap;

    public int SerialNumber { get; private set; }

    public bool SendsNotices => _settings[NoticesAt] == 1;

    public int Compression => _memories[0][CompressionRegister];

    /// <summary>A digest of all that a restart undoes, but for the frame.</summary>
    public int SettingsHash
    {
        get
        {
            int hash = (((BaudRate * 31) + SerialNumber) * 31) + Compression;
            foreach (byte setting in _settings)
            {
                hash = (hash * 31) + setting;
            }

            return hash;
        }
    }

    private bool IsSavingPower => _settings[PowerSaveAt] == 1 && _settings[PowerSaveAt + 1] == 1;

    private void LoadDefaults()
    {
        int storedBaudRate = RateOf((_memories[3][BaudRateAddress] << 8) | _memories[3][BaudRateAddress + 1]);
        BaudRate = storedBaudRate != 0 ? storedBaudRate : BootBaudRate;
        SerialNumber = StoredSerialNumber;
        IsStopped = _showsBitmap = false;
        _received = _writeBytesLeft = 0;
        _freshAtUs = _encodedAtUs = 0;
        _frame.Length = 0;
        Array.Clear(_settings, 0, _settings.Length);
        _settings[TvOutAt] = 1;
        _memories[0][CompressionRegister] = 0x35;
        _resolution = _memories[3][ResolutionAddress];
    }

    private int Execute(int opcode, int length)
    {
        int fixedLength = opcode switch
        {
            0x11 or 0x26 or 0x38 or 0x3B or 0x3D or 0x55 or 0x60 or 0x62 => 0,
            0x21 or 0x34 or 0x36 or 0x37 or 0x3F or 0x41 or 0x43 or 0x44 or 0x54 => 1,
            0x3A or 0x3C => 2,
            0x24 or 0x40 => 3,
            0x35 or 0x61 => 4,
            0x70 => 6,
            0x33 => 11,
            0x32 => 12,
            _ => length,
        };
        int first = Argument(0);
        if (length != fixedLength)
        {
            return WrongLength;
        }

        _settledAtUs = opcode is 0x3A or 0x54 ? _replyAtUs + PictureSettleUs : _settledAtUs;
        return opcode switch
        {
            0x11 => IsClone ? Answer(_cloneVersion, 0, _cloneVersion.Length) : Answer(_version, 0, _version.Length),
            0x21 => SetSerialNumber(first),
            0x24 => first == 1 ? SetPort(Argument(1, 2)) : WrongFormat,
            0x26 => Reset(),
            0x30 or 0x31 => AccessMemory(first, length, isWrite: opcode == 0x31),
            0x32 => ReadFrame(),
            0x33 => BeginFrameWrite(),
            0x34 => first > 1 ? WrongFormat : AnswerFrameLength(),
            0x35 => SetFrameLength(Argument(0, 4)),
            0x36 => ControlFrame(first),
            0x37 => Store(NoticesAt, 0, 1, 1),
            0x38 => Answer(_settings[NoticesAt]),
            0x3A => Store(MirrorAt, 0, 2, 1),
            0x3B => Answer(_settings, MirrorAt, 2),
            0x3C => first > 1 ? WrongFormat : Store(ColourAt, 0, 2, 2),
            0x3D => AnswerColour(),
            0x3E or 0x3F => first > 1 ? WrongFormat : AccessSlot(PowerSaveAt, first + 2, length, 7),
            0x40 or 0x41 => first > 2 ? WrongFormat : AccessSlot(ExposureAt, 2, length, 1),
            0x42 or 0x43 => first > 3 ? WrongFormat : AccessMotion(first, length),
            0x44 => Store(TvOutAt, 0, 1, 1),
            0x45 => CheckText(length),
            0x54 => IsDownsize(first) ? Store(DownsizeAt, 0, 1, 0x22) : WrongFormat,
            0x55 => Answer(_settings[DownsizeAt]),
            0x60 => Answer(_memories[5].Length, 4),
            0x61 => Erase(Argument(0, 4) & (_memories[5].Length - SectorBytes), SectorBytes, SectorEraseUs),
            0x62 => Erase(0, _memories[5].Length, FlashEraseUs),
            0x70 => Done,
            0x71 => SetBitmap(first, length),
            _ => Unknown,
        };
    }

    private int SetSerialNumber(int number)
    {
        SerialNumber = number;
        return Done;
    }

    private int AnswerFrameLength() => Answer(_replyAtUs < _encodedAtUs ? 0 : _frame.Length, 4);

    private int AccessMotion(int selector, int length) => AccessSlot(MotionAt, selector < 2 ? selector + 2 : 1, length, 3);

    private int AnswerColour()
    {
        Answer(_settings, ColourAt, 2);
        return Answer(_settings[ColourAt + 1] == 2 ? 2 : 1);
    }

    private bool IsDownsize(int code) =>
        (IsClone && CloneSizeOfDownsize(code) != 0) || ((code & ~0x33) == 0 && (code & 3) != 3 && code >> 4 <= (code & 3));

    private int RateOf(int divisor) => divisor switch
    {
        0xAEC8 => 9600,
        0x56E4 => 19200,
        0x2AF2 => 38400,
        0x1C4C => 57600,
        0x0DA6 => 115200,
        0xEEA1 when IsClone => 230400,
        0xEEA2 when IsClone => 460800,
        0xEEA3 when IsClone => 921600,
        _ => 0,
    };

    private int SetPort(int divisor)
    {
        int baudRate = RateOf(divisor);
        if (baudRate == 0)
        {
            return WrongFormat;
        }

        Reply(Done);
        BaudRate = baudRate;
        HighestBaudRate = baudRate > HighestBaudRate ? baudRate : HighestBaudRate;
        return Answered;
    }

    private int Reset()
    {
        if (AcknowledgesReset)
        {
            Reply(Done);
        }

        Boot(_replyAtUs);
        return Answered;
    }

    private int SetFrameLength(int length)
    {
        if (length < 0 || length > ushort.MaxValue)
        {
            return WrongFormat;
        }

        _frame.Length = length;
        return Done;
    }

    private int Store(int at, int from, int count, int maximum)
    {
        // The last two of three bytes are a time, which has no limit.
        if (Argument(from) > maximum || (count == 2 && Argument(from + 1) > maximum))
        {
            return WrongFormat;
        }

        Array.Copy(_request, RequestHeaderBytes + from, _settings, at, count);
        return Done;
    }

    // Even opcodes write and odd ones read. Only the power-save reply leaves the selector out.
    private int AccessSlot(int groupAt, int count, int length, int maxFlags)
    {
        int at = groupAt + (Argument(0) * SlotBytes);
        if ((_request[2] & 1) == 0)
        {
            return length == count + 1 ? Store(at, 1, count, count == SlotBytes ? maxFlags : 1) : WrongLength;
        }

        Answer(Argument(0), groupAt == PowerSaveAt ? 0 : 1);
        return Answer(_settings, at, count);
    }

    private int AccessMemory(int type, int length, bool isWrite)
    {
        bool isFlash = type == 6;
        int addressAt = type is 2 or 3 ? 3 : 2;
        int width = addressAt == 3 ? Argument(2) : 1;
        int dataAt = addressAt + (isFlash ? 4 : 2);
        int count = Argument(1) * width;
        if (type < 1 || type > 6 || width > 3 || count < 1 || count > MaxDataBytes)
        {
            return WrongFormat;
        }

        if (length != dataAt + (isWrite ? count : 0) || (type >= 5 && _showsBitmap))
        {
            return type >= 5 && _showsBitmap ? NotNow : WrongLength;
        }

        // A clone has one store, which either EEPROM type reaches.
        byte[] memory = _memories[IsClone && type == 5 ? 3 : type - 1];
        LastingWrites += isWrite && type >= 4 ? 1 : 0;
        int start = (Argument(addressAt, dataAt - addressAt) & 0xFFFFFF) * width;
        for (int index = 0; index < count; index++)
        {
            int at = (start + index) % memory.Length;
            if (isWrite)
            {
                memory[at] = (byte)(isFlash ? memory[at] | ~Argument(dataAt + index) : Argument(dataAt + index));
            }
            else
            {
                Answer(isFlash ? ~memory[at] : memory[at]);
            }
        }

        if (IsClone && isWrite && type is 4 or 5 && start == ResolutionAddress)
        {
            Reply(SizeStored);
            return Answered;
        }

        return Done;
    }

    private int Erase(int address, int count, int durationUs)
    {
        if (_showsBitmap)
        {
            return NotNow;
        }

        LastingWrites++;
        Array.Clear(_memories[5], address, count);
        _replyAtUs += durationUs;
        return Done;
    }

    private int CheckText(int length)
    {
        bool isValid = length > 2 && Argument(0) == length - 2;
        for (int index = 2; index < length; index++)
        {
            isValid &= Argument(index) < 80;
        }

        return isValid ? Done : WrongFormat;
    }

    private int SetBitmap(int control, int length)
    {
        bool isValid = (control == 1 && length == 1) || (control == 2 && length == 7);
        _showsBitmap = isValid ? control == 2 : _showsBitmap;
        return isValid ? Done : WrongFormat;
    }
}
