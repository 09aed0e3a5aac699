namespace ThermalBridge.Simulation;

internal sealed partial class SimulatedLgc6122
{
    // Only the limit of 1 s for a correction is from the manual.
    private const int FfcMs = 600;
    private const int FlashMs = 300;
    private const int CalibrationMs = 4000;
    private const int PixelsFound = 12;

    private int _workMs;

    /// <summary>How often a cursor or the crosshair was moved by a step.</summary>
    public int RelativeMoves { get; private set; }

    /// <summary>How many background, vignetting and defective-pixel calibrations have run.</summary>
    public int Calibrations { get; private set; }

    private static int RateOf(int code) => code switch
    {
        0x02 => 9600,
        0x04 => 19200,
        0x08 => 38400,
        0x10 => 115200,
        0x20 => 921600,
        0x40 => 57600,
        0x80 => 230400,
        _ => 0,
    };

    private bool Write(int command, int dataCount)
    {
        // Command, operation and the number of data bytes.
        int form = (command << 16) | (Request[4] << 8) | dataCount;
        int replyCommand = command == 0x21 && !Has(Quirk.Lgc6122AcknowledgesContrastAs21) ? 0x20 : command;
        if (SkipsWrite(out int acknowledgement))
        {
            SendReply(Seal(replyCommand, PutNumber(acknowledgement, 1)), 0);
            return true;
        }

        int oldRate = BaudRate;
        _workMs = 0;
        bool isDone = Execute(form, Request[DataAt], out bool isKnown);
        if (!isKnown)
        {
            return false;
        }

        // The reply still leaves at the old rate.
        int newRate = BaudRate;
        Violations += isDone ? 0 : 1;
        Settings[(int)Lgc6122Slot.BaudRate] = oldRate;
        int result = isDone ? 1 : 0;
        SendReply(Seal(replyCommand, isDone && command == 0x9F ? PutNumber(PixelsFound, 4) : PutNumber(result, 1)), _workMs);
        Settings[(int)Lgc6122Slot.BaudRate] = newRate;
        return true;
    }

    private bool Execute(int form, int first, out bool isKnown)
    {
        isKnown = true;
        return form switch
        {
            0x77_02_02 => Store(Lgc6122Slot.BaudRate, RateOf(Word(0)), RateOf(Word(0)) != 0),
            0x01_01_01 => Store(Lgc6122Slot.AutoFfc, first, first <= 1),
            0x3E_02_01 => Store(Lgc6122Slot.Frozen, first, first <= 1),
            0x0A_01_04 => Store(Lgc6122Slot.TemporalFilter, Word(2) >> 8, Word(0) == 0 && Word(2) is 0 or 0x0200),
            0x1B_02_01 => Store(Lgc6122Slot.SpatialFilter, first, first <= 1),
            0x11_00_00 or 0x11_01_00 => Store(Lgc6122Slot.ShutterClosed, Request[4], true),
            0x1E_02_01 => Store(Lgc6122Slot.Dde, first, first is 0 or 10 or 20 or 30 or 40 or 50 or 70 or 90),
            0x21_02_01 => Store(Lgc6122Slot.Contrast, first, true),
            0x26_01_01 => Store(Lgc6122Slot.Brightness, first, true),
            0x5C_01_01 => Store(Lgc6122Slot.VideoSource, first, first is <= 2 or 5),
            0x5D_02_02 => Store(Lgc6122Slot.VideoInterface, first, Word(0) is 0 or 2 or 3 or 4 or 5 or 7 or 0x1006),
            0x40_02_08 => SetWindow(Word(0), Word(2), Word(4), Word(6)),
            0x43_02_01 => SetMarker(first),
            0x42_02_01 => Store(Lgc6122Slot.Polarity, first, first <= 1),
            0x4C_01_01 => Store(Lgc6122Slot.Flip, first, first is 1 or 2 or 4 or 8),
            0xA3_01_02 => SetSyncMode(first, Request[DataAt + 1]),
            0x44_02_05 => first == 5 ? PlaceReticle(Word(1), Word(3)) : Word(1) == 0 && Word(3) == 0 && StepReticle(first),
            0x44_02_01 => first <= 4 && Moved(),
            0x02_02_01 => first == 0 ? Calibrated(FfcMs) : first is 1 or 4 && Corrected(),
            0x7F_02_00 => SaveSettings(),
            0x82_02_01 => first == 0 && ResetSettings(),
            0xA1_01_01 => first == 1 ? Flashed() : first <= 2 && Calibrated(FfcMs),
            0x90_01_01 => first == 1 && Calibrated(0),
            0x93_02_00 => Calibrated(FfcMs),
            0x9F_02_05 => first == 1 && Word(1) == 8 && Word(3) == 20 && Calibrated(CalibrationMs),
            0x91_02_00 => Flashed(),
            _ => isKnown = false,
        };
    }

    // Centred to within a pixel, and at most four times.
    private static bool IsWindow(int near, int far, int size) =>
        far < size && far - near + 1 >= size / 4 && size - 1 - far - near is >= -1 and <= 1;

    private int Word(int offset) => Request[DataAt + offset] | (Request[DataAt + offset + 1] << 8);

    private bool Store(Lgc6122Slot slot, int value, bool isValid)
    {
        if (isValid)
        {
            Settings[(int)slot] = value;
        }

        return isValid;
    }

    private bool SetWindow(int left, int top, int right, int bottom) =>
        Store(Lgc6122Slot.WindowWidth, right - left + 1, IsWindow(left, right, Width) && IsWindow(top, bottom, Height))
        && Store(Lgc6122Slot.WindowHeight, bottom - top + 1, true);

    private bool SetMarker(int code)
    {
        _wasCursorLast = code is 0x40 or 0xC1;
        return Store(Lgc6122Slot.Overlay, code, _wasCursorLast || code is 0x00 or 0x80);
    }

    private bool SetSyncMode(int mode, int frequency)
    {
        if (!Store(Lgc6122Slot.SyncMode, mode, mode <= 3))
        {
            return false;
        }

        ApplySyncMode();
        return Store(Lgc6122Slot.SyncFrequency, frequency, true);
    }

    private bool PlaceReticle(int x, int y) =>
        Store(Lgc6122Slot.ReticleX, x, x >= 0 && x < Width && y >= 0 && y < Height) && Store(Lgc6122Slot.ReticleY, y, true);

    private bool StepReticle(int direction)
    {
        if (direction is < 6 or > 9)
        {
            return false;
        }

        // Up, down, left, right. At an edge it stays where it is.
        int step = direction % 2 == 0 ? -1 : 1;
        int x = Value(Lgc6122Slot.ReticleX) + (direction >= 8 ? step : 0);
        PlaceReticle(x, Value(Lgc6122Slot.ReticleY) + (direction < 8 ? step : 0));
        return Moved();
    }

    private bool Moved()
    {
        RelativeMoves++;
        return true;
    }

    private bool Corrected()
    {
        FfcCount++;
        _workMs = FfcMs;
        return true;
    }

    private bool Calibrated(int workMs)
    {
        Calibrations++;
        _workMs = workMs;
        return true;
    }

    private bool Flashed()
    {
        FlashWrites++;
        _workMs = FlashMs;
        return true;
    }

    private bool SaveSettings()
    {
        Copy(Settings, Flash);
        return Flashed();
    }

    private bool ResetSettings()
    {
        int rate = BaudRate;
        Copy(Factory, Settings);
        Store(Lgc6122Slot.BaudRate, rate, Has(Quirk.Lgc6122ResetKeepsRate));
        ApplySyncMode();
        return SaveSettings();
    }
}
