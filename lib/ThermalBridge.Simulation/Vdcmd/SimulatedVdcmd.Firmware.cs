using System;

namespace ThermalBridge.Simulation;

// The firmware's state, and the commands with a standard header.
internal sealed partial class SimulatedVdcmd
{
    public const int DetectorCounts = 7340;

    // Each status has the "failed" bit and an error code.
    private const int Done = 0;
    private const int LengthError = 0x06;
    private const int UnknownCommand = 0x0A;
    private const int HardwareError = 0x0E;
    private const int UnknownSubCommand = 0x12;
    private const int ParameterError = 0x16;

    private const int QuickMs = 2;
    private const int ShutterMs = 400;
    private const int FlashMs = 800;
    private const int CalibrationMs = 4000;

    private const int RestoreCommand = 0x010E;
    private const int EnableShutterCommand = 0x0C41;

    private readonly bool _is2121W;
    private readonly VdcmdSettings _settings;
    private readonly string _partNumber;
    private readonly string _serialNumber = "SIM0000001";
    private readonly string _sensorInfo = "SIMULATED DETECTOR";
    private int _durationMs;

    public SyntheticScene Scene { get; }

    public override bool ShowsWhiteHot => _settings[VdcmdSettings.Palette] == 1;

    public override bool ShowsBlackHot => _settings[VdcmdSettings.Palette] == 11;

    public override bool SwapsLeftAndRight => (_settings[VdcmdSettings.MirrorFlip] & 1) != 0;

    public override bool SwapsTopAndBottom => (_settings[VdcmdSettings.MirrorFlip] & 2) != 0;

    public override int ZoomHundredths => (_settings[VdcmdSettings.Zoom] + 2) / 4;

    public override int BrightnessPercent => ((_settings[VdcmdSettings.Brightness] * 100) + 127) / 255;

    public override int ContrastPercent => ((_settings[VdcmdSettings.Contrast] * 100) + 127) / 255;

    public override int SettingsHash =>
        (((((_settings.Hash * 31) + VideoHash) * 31) + DataSource) * 2) + (IsShutterClosed ? 1 : 0);

    public int DeadPixelCount => _settings.DeadPixelCount;

    private bool IsLong => _buffer[0] >= 0x10 && _buffer[0] <= 0x14;

    private int ReplyStart => IsLong ? 2 * HeaderBytes : HeaderBytes;

    /// <summary>How many data bytes follow a standard header.</summary>
    private static int DataBytesOf(int command) => command switch
    {
        0x0FC1 => 8,
        0x0EC4 or 0x0EC5 => 2,
        0x09C4 or 0x0DD1 => 1,
        _ => 0,
    };

    private int Execute(int tailBytes)
    {
        if (IsInRomMode)
        {
            return UnknownCommand;
        }

        int command = At(0);
        int length = IsLong ? (At(12) << 16) | At(14) : At(6);
        int status = IsLong ? ExecuteLong(command, length, tailBytes) : ExecuteStandard(command, length, tailBytes);

        // Asking a chip for what it may not have, or what its state may not allow, is how a host finds out.
        bool isQuestion = (command & 0xC0) == 0x80 && length > 0 && status != LengthError && status != ParameterError;
        Violations += status == Done || status == HardwareError || isQuestion ? 0 : 1;
        return status;
    }

    private int ExecuteStandard(int command, int length, int tailBytes)
    {
        int parameter = _buffer[2];
        bool isRead = command is 0x0584 or 0x0984 or 0x0D8B or 0x0C83;
        int dataBytes = DataBytesOf(command);
        if (tailBytes != dataBytes || (!isRead && length != dataBytes))
        {
            return LengthError;
        }

        // Of the other parameter bytes, only the data source and the test for ROM mode use one.
        if (At(3) != 0 || (_buffer[5] != 0 && command != 0x0A01 && command != 0x0584))
        {
            return ParameterError;
        }

        return command switch
        {
            0x010B => SaveToFlash(parameter),
            RestoreCommand => RestoreFactory(parameter),
            0x0584 => AnswerIdentity(parameter, length),
            0x0984 => Answer(length, 1, HidesPalette ? 0 : _settings[VdcmdSettings.Palette]),
            0x09C4 => Store(VdcmdSettings.Palette, _buffer[8]),
            0x0A01 => SelectSource(_buffer[5]),
            0x0A02 => SelectSource(YuvSource),
            0x0DC1 => CorrectFlatField(),
            0x0EC4 or 0x0EC5 => CalibrateTemperature(command == 0x0EC5, parameter, At(8)),
            0x0F02 => StopVideo(),
            0x0FC1 => StartVideo(),
            0x0D8B when FailsFamilyProbe => HardwareError,
            EnableShutterCommand when _is2121W => EnableShutter(parameter),
            0x0C42 when _is2121W => MoveShutter(parameter),
            0x0C83 when _is2121W => Answer(length, 2, (IsShutterLocked ? 0 : 0x0100) | (IsShutterClosed ? 0 : 1)),
            0x0D05 or 0x0D0D when _is2121W => Store(VdcmdSettings.Vignetting, command == 0x0D0D ? 1 : 0),
            0x0D0E when _is2121W => Calibrate(parameter == 1 || parameter == 2 || parameter == 4),
            0x0D8B when _is2121W => Answer(length, 2, DetectorCounts),
            0x010F or 0x0190 or 0x0191 when !_is2121W => Erase(command == 0x010F),
            0x0DD1 when !_is2121W => Calibrate(parameter == 1 && _buffer[8] == 0),
            0x0F85 when !_is2121W => Store(VdcmdSettings.YuvOrder, parameter),
            _ => _buffer[0] is 0x01 or 0x05 or 0x09 or 0x0A or (>= 0x0C and <= 0x0F) ? UnknownSubCommand : UnknownCommand,
        };
    }

    private int AnswerIdentity(int item, int length) => item switch
    {
        3 when _is2121W => AnswerText(length, 26, _sensorInfo),

        // Version 2.7, with the minor number first.
        4 => Answer(length, 4, 0x0702_0000),
        6 => AnswerText(length, 48, _partNumber),
        7 => AnswerText(length, 16, _serialNumber),
        _ => UnknownSubCommand,
    };

    private int AnswerText(int length, int size, string text)
    {
        int status = Answer(length, size, 0);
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

        if (area == 0 || area == 2)
        {
            HasFactoryCalibration = true;
            _lowPointKelvin = 0;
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
