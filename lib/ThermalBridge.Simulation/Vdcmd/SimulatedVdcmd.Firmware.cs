using System;

namespace ThermalBridge.Simulation;

// The firmware's state, and the commands with a standard header.
internal sealed partial class SimulatedVdcmd
{
    public const int YuvSource = -1;

    // Each status has the "failed" bit and an error code.
    private const int Done = 0;
    private const int LengthError = 0x06;
    private const int UnknownCommand = 0x0A;
    private const int UnknownSubCommand = 0x12;
    private const int ParameterError = 0x16;

    private const int QuickMs = 2;
    private const int ShutterMs = 400;
    private const int FlashMs = 800;
    private const int CalibrationMs = 4000;

    private const int DetectorCounts = 7340;

    private readonly bool _is2121W;
    private readonly VdcmdSettings _settings;
    private readonly string _partNumber;
    private readonly string _serialNumber = "SIM0000001";
    private readonly string _sensorInfo = "SIMULATED DETECTOR";
    private int _durationMs;
    private int _lowPointKelvin;

    public SyntheticScene Scene { get; }

    public override bool ShowsWhiteHot => _settings[VdcmdSettings.Palette] == 1;

    public override bool ShowsBlackHot => _settings[VdcmdSettings.Palette] == 11;

    public override bool SwapsLeftAndRight => (_settings[VdcmdSettings.MirrorFlip] & 1) != 0;

    public override bool SwapsTopAndBottom => (_settings[VdcmdSettings.MirrorFlip] & 2) != 0;

    public override int ZoomHundredths => (_settings[VdcmdSettings.Zoom] + 2) / 4;

    public override int BrightnessPercent => ((_settings[VdcmdSettings.Brightness] * 100) + 127) / 255;

    public override int ContrastPercent => ((_settings[VdcmdSettings.Contrast] * 100) + 127) / 255;

    public override int SettingsHash => (((_settings.Hash * 31) + DataSource) * 4) + (IsShutterClosed ? 2 : 0) + (IsStreaming ? 1 : 0);

    public bool IsStreaming { get; private set; }

    public bool IsShutterClosed { get; private set; }

    /// <summary>The intermediate stage being output, or <see cref="YuvSource"/>.</summary>
    public int DataSource { get; private set; } = YuvSource;

    /// <summary>Temperature and vignetting calibrations completed.</summary>
    public int Calibrations { get; private set; }

    /// <summary>The core answers 0 when asked for its palette.</summary>
    public bool HidesPalette { get; set; }

    public int DeadPixelCount => _settings.DeadPixelCount;

    private bool IsLong => _buffer[0] >= 0x10 && _buffer[0] <= 0x14;

    private int ReplyStart => IsLong ? 2 * HeaderBytes : HeaderBytes;

    private void LoadFirmwareState()
    {
        _settings.LoadFromFlash();
        IsStreaming = false;
        IsShutterClosed = false;
        DataSource = YuvSource;
        _lowPointKelvin = 0;
    }

    private int Execute(int tailBytes)
    {
        int command = At(0);
        int length = IsLong ? (At(12) << 16) | At(14) : At(6);
        int status = !IsLong ? ExecuteStandard(command, length, tailBytes) : tailBytes == HeaderBytes ? ExecuteLong(command, length) : LengthError;

        // Asking a chip for something that it may not have is how a host finds out; telling it to do such a thing is a mistake.
        bool isQuestion = (command & 0xC0) == 0x80 && length > 0 && status != LengthError && status != ParameterError;
        Violations += status == Done || isQuestion ? 0 : 1;
        return status;
    }

    private int ExecuteStandard(int command, int length, int tailBytes)
    {
        int parameter = _buffer[2];
        bool isRead = command == 0x0584 || command == 0x0984 || command == 0x0D8B || command == 0x0C83;
        int dataBytes = command == 0x0FC1 ? 8 : command == 0x0EC4 || command == 0x0EC5 ? 2 : command == 0x09C4 || command == 0x0DD1 ? 1 : 0;
        if (tailBytes != dataBytes || (!isRead && length != dataBytes))
        {
            return LengthError;
        }

        return command switch
        {
            0x010B => SaveToFlash(parameter),
            0x010E => RestoreFactory(parameter),
            0x0584 => AnswerIdentity(parameter, length),
            0x0984 => Answer(length, 1, HidesPalette ? 0 : _settings[VdcmdSettings.Palette]),
            0x09C4 => Store(VdcmdSettings.Palette, _buffer[8]),
            0x0A01 => SelectSource(_buffer[5]),
            0x0A02 => SelectSource(YuvSource),
            0x0DC1 => CorrectFlatField(),
            0x0EC4 or 0x0EC5 => CalibrateTemperature(command == 0x0EC5, parameter, At(8)),
            0x0F02 or 0x0FC1 => SwitchVideo(command == 0x0FC1),
            0x0C42 when _is2121W => MoveShutter(parameter),
            0x0C83 when _is2121W => Answer(length, 2, IsShutterClosed ? 0x0100 : 0x0101),
            0x0D05 or 0x0D0D when _is2121W => Store(VdcmdSettings.Vignetting, command == 0x0D0D ? 1 : 0),
            0x0D0E when _is2121W => Calibrate(parameter == 1 || parameter == 2 || parameter == 4),
            0x0D8B when _is2121W => Answer(length, 2, DetectorCounts),
            0x010F or 0x0190 or 0x0191 when !_is2121W => Erase(command == 0x010F),
            0x0DD1 when !_is2121W => Calibrate(parameter == 1 && _buffer[8] == 0),
            0x0F85 when !_is2121W => Store(VdcmdSettings.YuvOrder, parameter),
            _ => _buffer[0] is 0x01 or 0x05 or 0x09 or 0x0A or (>= 0x0C and <= 0x0F) ? UnknownSubCommand : UnknownCommand,
        };
    }

    private int AnswerIdentity(int item, int length)
    {
        if (item == 4)
        {
            // Version 2.7, with the minor number first.
            return Answer(length, 4, 0x0702_0000);
        }

        string? text = item == 6 ? _partNumber : item == 7 ? _serialNumber : item == 3 && _is2121W ? _sensorInfo : null;
        if (text == null)
        {
            return UnknownSubCommand;
        }

        int status = Answer(length, item == 6 ? 48 : item == 7 ? 16 : 26, 0);
        for (int index = 0; index < text.Length; index++)
        {
            _buffer[HeaderBytes + index] = (byte)text[index];
        }

        return status;
    }

    private int SaveToFlash(int area)
    {
        if (area != 0x0C && area != 0x05)
        {
            return ParameterError;
        }

        if (area == 0x0C)
        {
            _settings.Save();
        }
        else
        {
            _settings.SaveDeadPixels();
        }

        return WriteFlash();
    }

    private int RestoreFactory(int area)
    {
        if (area > 5 || (!_is2121W && area != 2 && area != 3 && area != 5))
        {
            return ParameterError;
        }

        if (area == 0 || area == 3 || area == 4)
        {
            _settings.RestoreFactory();
        }

        return Erase(area == 0 || area == 5);
    }

    private int Erase(bool deadPixels)
    {
        if (deadPixels)
        {
            _settings.EraseDeadPixels();
        }

        return WriteFlash();
    }

    private int WriteFlash()
    {
        FlashWrites++;
        _durationMs = FlashMs;
        return Done;
    }

    private int SelectSource(int source)
    {
        if (source > 10 || (!_is2121W && source > 2 && source != 6 && source != 8))
        {
            return ParameterError;
        }

        DataSource = source;
        return Done;
    }

    private int CorrectFlatField()
    {
        FfcCount++;
        _durationMs = ShutterMs;
        return Done;
    }

    private int MoveShutter(int position)
    {
        if (position > 1)
        {
            return ParameterError;
        }

        IsShutterClosed = position == 1;
        _durationMs = ShutterMs;
        return Done;
    }

    private int SwitchVideo(bool on)
    {
        if (on && ((At(8) & ~0x80) != 0 || At(10) == 0 || At(12) == 0 || _buffer[14] == 0 || (_buffer[15] & ~0x08) != 0))
        {
            return ParameterError;
        }

        IsStreaming = on;
        _durationMs = on ? ShutterMs : QuickMs;
        return Done;
    }

    private int CalibrateTemperature(bool hasTwoPoints, int point, int kelvin)
    {
        bool isValid = kelvin > 0 && (point == 0 || (hasTwoPoints && point == 1 && _lowPointKelvin > 0 && kelvin > _lowPointKelvin));
        if (hasTwoPoints)
        {
            _lowPointKelvin = point == 0 ? kelvin : 0;
        }

        return Calibrate(isValid);
    }

    private int Calibrate(bool isValid)
    {
        if (!isValid)
        {
            return ParameterError;
        }

        Calibrations++;
        FlashWrites++;
        _durationMs = CalibrationMs;
        return Done;
    }

    private int Store(int slot, int value) => _settings.TrySet(slot, value) ? Done : ParameterError;

    /// <summary>Makes a reply of <paramref name="size"/> bytes that ends in the value, if the host asked for that many.</summary>
    private int Answer(int length, int size, int value)
    {
        if (length != size)
        {
            return LengthError;
        }

        Array.Clear(_buffer, ReplyStart, size);
        _replyEnd = ReplyStart + size;
        for (int index = _replyEnd - 1; value != 0; index--, value >>= 8)
        {
            _buffer[index] = (byte)value;
        }

        return Done;
    }

    private int At(int offset) => (_buffer[offset] << 8) | _buffer[offset + 1];
}
