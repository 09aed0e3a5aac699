namespace ThermalBridge.Lgc6122;

/// <summary>The LGC6122's rows. <see cref="Lgc6122Link"/> explains the opcodes.</summary>
internal static class Lgc6122Table
{
    public const string Palettes = "white-hot|black-hot";

    public const int Width = 640;
    public const int Height = 512;
    public const int SyncModeOpcode = 0x12_A301_01;

    /// <summary>The reply is a signed 16-bit number.</summary>
    public const Traits Signed = Traits.Vendor;

    private const Traits Action = Traits.Do | Traits.Once;

    // The manual gives 1 s for a correction and 6 s for the self-test. The other two are generous guesses.
    private const int FfcMs = 1400;
    private const int SelfTestMs = 7000;
    private const int FlashMs = 5000;
    private const int CalibrateMs = 30_000;

    [StartUp]
    public static CommandTable Build()
    {
        var table = new CommandTable((int)Lgc6122Command.PixelSave + 1, Lgc6122Link.ReplyTimeoutMs).Sensor(Width, Height);
        table
            .Add((int)Lgc6122Command.Baud, "baud", 0x02_7702_00, Traits.GetSet | Traits.Transient, "uart rate, bit/s").Number(9600, 921600)
            .Add((int)Lgc6122Command.AutoFfc, "auto-ffc", 0x01_0101_00, Traits.Set, "automatic shutter").OffOn()
            .Add((int)Lgc6122Command.Ffc, "ffc", 0x01_0202_01, Action, "with a bistable shutter").Timeout(FfcMs)
            .Add((int)Lgc6122Command.FfcMonostable, "ffc-monostable", 0x01_0202_04, Action, "with a monostable shutter").Timeout(FfcMs)
            .Add((int)Lgc6122Command.BackgroundCorrection, "background-correction", 0x01_0202_00, Action, "correct against the scene").Timeout(FfcMs)
            .Add((int)Lgc6122Command.Freeze, "freeze", 0x01_3E02_00, Traits.Set | Traits.Transient, "freeze the analog video").OffOn()
            .Add((int)Lgc6122Command.CoreTemperature, "core-temp", 0x20_7C00_00, Traits.Get | Signed, "electronics, 0.01 C")
            .Add((int)Lgc6122Command.SensorTemperature, "fpa-temp", 0x20_C300_00, Traits.Get | Signed, "sensor, 0.01 C")
            .Add((int)Lgc6122Command.SyncMode, "sync-mode", SyncModeOpcode, Traits.GetSet | Traits.Transient, "the sync pin follows").Choice("off|output|external|adaptive")
            .Add((int)Lgc6122Command.SyncRate, "sync-rate", 0x10_A300_02, Traits.Get, "sync frequency byte")
            .Add((int)Lgc6122Command.TemporalFilter, "temporal-filter", 0x04_0A01_00, Traits.Set, "noise reduction").OffOn()
            .Add((int)Lgc6122Command.SpatialFilter, "spatial-filter", 0x01_1B02_00, Traits.Set, "noise reduction").OffOn()
            .Add((int)Lgc6122Command.ShutterClosed, "shutter-closed", 0x00_1100_00, Traits.Set | Traits.Transient, "hold the shutter closed").OffOn()
            .Add((int)Lgc6122Command.SelfTest, "self-test", 0x10_DC00_00, Traits.Get, "faults: 1 ddr, 4 sensor, 16 flash, 64 thermometer").Timeout(SelfTestMs)
            .Add((int)Lgc6122Command.Dde, "dde", 0x01_1E02_00, Traits.Set, "detail enhancement").Number(0, 7)
            .Add((int)Lgc6122Command.Contrast, "contrast", 0x11_2102_00, Traits.GetSet, "level").Byte()
            .Add((int)Lgc6122Command.Brightness, "brightness", 0x11_2601_00, Traits.GetSet, "level").Byte()
            .Add((int)Lgc6122Command.VideoSource, "video-source", 0x01_5C01_00, Traits.Set, "digital video data").Choice("org|nuc|drc|osd=5")
            .Add((int)Lgc6122Command.VideoInterface, "video-interface", 0x02_5D02_00, Traits.Set, "digital video output").Choice("off|cmos=2|lvds-h|bt1120|bt656-interlaced|lvds-f|bt656-progressive")
            .Add((int)Lgc6122Command.Zoom, "zoom", 0x08_4002_00, Traits.Set, "digital zoom, tenths").Number(10, 40)
            .Add((int)Lgc6122Command.Reticle, "reticle", 0x01_4302_00, Traits.Set, "crosshair").OffOn()
            .Add((int)Lgc6122Command.ReticlePosition, "reticle-position", 0x45_4402_00, Traits.GetSet | Traits.Structured, "crosshair, pixels").Pixel()
            .Add((int)Lgc6122Command.ReticleMove, "reticle-move", 0x05_4402_00, Action, "move a step").Choice("up=6|down|left|right")
            .Add((int)Lgc6122Command.Polarity, "polarity", 0x01_4202_00, Traits.Set, "colour scheme").Choice(Palettes)
            .Add((int)Lgc6122Command.Flip, "flip", 0x01_4C01_00, Traits.Set, "mirroring").Choice("none=1|left-right|up-down=4|diagonal=8")
            .Add((int)Lgc6122Command.DetectorSerial, "detector-serial", 0x00_6F00_00, Traits.Get | Traits.Structured, "identity text")
            .Add((int)Lgc6122Command.PartNumber, "part-number", 0x00_7000_00, Traits.Get | Traits.Structured, "identity text")
            .Add((int)Lgc6122Command.Serial, "serial", 0x00_7100_00, Traits.Get | Traits.Structured, "identity text")
            .Add((int)Lgc6122Command.Uptime, "uptime", 0x40_7900_00, Traits.Get, "running time, raw count")
            .Add((int)Lgc6122Command.ArrayMean, "array-mean", 0x20_C400_00, Traits.Get, "mean pixel, counts")
            .Add((int)Lgc6122Command.Cursor, "cursor", 0x01_4302_00, Traits.Set | Traits.Transient, "defective-pixel cursor").OffOn()
            .Add((int)Lgc6122Command.CursorMove, "cursor-move", 0x01_4402_00, Action, "move a step").Choice("center|up|down|left|right")
            .Add((int)Lgc6122Command.PixelAdd, "pixel-add", 0x01_9001_01, Action | Traits.Confirm, "mark the cursor's pixel")
            .Add((int)Lgc6122Command.PixelCalibrate, "pixel-calibrate", 0x05_9F02_00, Action | Traits.Confirm | Traits.Structured, "find defects, 20 passes").Timeout(CalibrateMs);

        table.DefaultTimeout(FlashMs);
        return table
            .Add((int)Lgc6122Command.Save, "save", 0x00_7F02_00, Action, "store the settings")
            .Add((int)Lgc6122Command.Defaults, "defaults", 0x01_8202_00, Action | Traits.Confirm | Traits.Resets, "factory reset")
            .Add((int)Lgc6122Command.VignettingAcquire, "vignetting-acquire", 0x01_A101_00, Action | Traits.Confirm, "needs a uniform scene")
            .Add((int)Lgc6122Command.VignettingSave, "vignetting-save", 0x01_A101_01, Action | Traits.Confirm, "store that calibration")
            .Add((int)Lgc6122Command.VignettingClear, "vignetting-clear", 0x01_A101_02, Action | Traits.Confirm, "erase that calibration")
            .Add((int)Lgc6122Command.PixelScan, "pixel-scan", 0x00_9302_00, Action | Traits.Confirm, "find defects, one pass")
            .Add((int)Lgc6122Command.PixelSave, "pixel-save", 0x00_9102_00, Action | Traits.Confirm, "store the pixel list");
    }
}
