using C = ThermalBridge.Lgc6122.Lgc6122Command;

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

    // The parts of the core's state that more than one choice reaches.
    public const int SyncPart = 1;
    public const int FiltersPart = 2;
    public const int PositionPart = 4;

    /// <summary>The crosshair and the pixel cursor are two forms of one command.</summary>
    private const int MarkerPart = 8;

    private const Traits Query = Traits.Get | Traits.Structured;
    private const Traits Momentary = Traits.Set | Traits.Transient;
    private const Traits Action = Traits.Do | Traits.Once;
    private const Traits Guarded = Action | Traits.Confirm;

    // The manual gives 1 s for a correction and 6 s for the self-test. The other two are generous guesses.
    private const int FfcMs = 1400;
    private const int SelfTestMs = 7000;
    private const int FlashMs = 5000;
    private const int CalibrateMs = 30_000;

    [StartUp]
    public static CommandTable Build()
    {
        CommandTable table = new CommandTable((int)C.PixelSave + 1, Lgc6122Link.ReplyTimeoutMs).Sensor(Width, Height)
            .Add((int)C.Baud, "baud", 0x02_7702_00, Traits.Get | Momentary, "uart rate, bit/s").Number(9600, 921600)
            .Add((int)C.AutoFfc, "auto-ffc", 0x01_0101_00, Traits.Set, "automatic shutter").OffOn()
            .Add((int)C.Ffc, "ffc", 0x01_0202_01, Action, "with a bistable shutter").Timeout(FfcMs)
            .Add((int)C.FfcMonostable, "ffc-monostable", 0x01_0202_04, Action, "with a monostable shutter").Timeout(FfcMs)
            .Add((int)C.BackgroundCorrection, "background-correction", 0x01_0202_00, Action, "correct against the scene")
                .Timeout(FfcMs)
            .Add((int)C.Freeze, "freeze", 0x01_3E02_00, Momentary, "freeze the analog video").OffOn()
            .Add((int)C.CoreTemperature, "core-temp", 0x20_7C00_00, Traits.Get | Signed, "electronics, 0.01 C")
            .Add((int)C.SensorTemperature, "fpa-temp", 0x20_C300_00, Traits.Get | Signed, "sensor, 0.01 C")
            .Add((int)C.SyncMode, "sync-mode", SyncModeOpcode, Traits.Get | Momentary, "the sync pin follows")
                .Choice("off|output|external|adaptive").Replaces(SyncPart)
            .Add((int)C.SyncRate, "sync-rate", 0x10_A300_02, Traits.Get, "sync frequency byte")
            .Add((int)C.TemporalFilter, "temporal-filter", 0x04_0A01_00, Traits.Set, "noise reduction").OffOn().In(FiltersPart)
            .Add((int)C.SpatialFilter, "spatial-filter", 0x01_1B02_00, Traits.Set, "noise reduction").OffOn().In(FiltersPart)
            .Add((int)C.ShutterClosed, "shutter-closed", 0x00_1100_00, Momentary, "hold the shutter closed").OffOn()
            .Add((int)C.SelfTest, "self-test", 0x10_DC00_00, Traits.Get, "faults: 1 ddr, 4 sensor, 16 flash, 64 thermometer")
                .Timeout(SelfTestMs)
            .Add((int)C.Dde, "dde", 0x01_1E02_00, Traits.Set, "detail enhancement").Number(0, 7)
            .Add((int)C.Contrast, "contrast", 0x11_2102_00, Traits.GetSet, "level").Byte()
            .Add((int)C.Brightness, "brightness", 0x11_2601_00, Traits.GetSet, "level").Byte()
            .Add((int)C.VideoSource, "video-source", 0x01_5C01_00, Traits.Set, "digital video data").Choice("org|nuc|drc|osd=5")
            .Add((int)C.VideoInterface, "video-interface", 0x02_5D02_00, Traits.Set, "digital video output")
                .Choice("off|cmos=2|lvds-h|bt1120|bt656-interlaced|lvds-f|bt656-progressive")
            .Add((int)C.Zoom, "zoom", 0x08_4002_00, Traits.Set, "digital zoom, tenths").Number(10, 40)
            .Add((int)C.Reticle, "reticle", 0x01_4302_00, Traits.Set, "crosshair").OffOn().Writes(MarkerPart)
            .Add((int)C.ReticlePosition, "reticle-position", 0x45_4402_00, Query | Traits.Set, "crosshair, pixels")
                .Pixel().Writes(PositionPart)
            .Add((int)C.ReticleMove, "reticle-move", 0x05_4402_00, Action, "move a step")
                .Choice("up=6|down|left|right").Replaces(PositionPart)
            .Add((int)C.Polarity, "polarity", 0x01_4202_00, Traits.Set, "colour scheme").Choice(Palettes)
            .Add((int)C.Flip, "flip", 0x01_4C01_00, Traits.Set, "mirroring").Choice("none=1|left-right|up-down=4|diagonal=8")
            .Add((int)C.DetectorSerial, "detector-serial", 0x00_6F00_00, Query, "identity text")
            .Add((int)C.PartNumber, "part-number", 0x00_7000_00, Query, "identity text")
            .Add((int)C.Serial, "serial", 0x00_7100_00, Query, "identity text")
            .Add((int)C.Uptime, "uptime", 0x40_7900_00, Traits.Get, "running time, raw count")
            .Add((int)C.ArrayMean, "array-mean", 0x20_C400_00, Traits.Get, "mean pixel, counts")
            .Add((int)C.Cursor, "cursor", 0x01_4302_00, Momentary, "defective-pixel cursor").OffOn().Replaces(MarkerPart)
            .Add((int)C.CursorMove, "cursor-move", 0x01_4402_00, Action, "move a step").Choice("center|up|down|left|right")
            .Add((int)C.PixelAdd, "pixel-add", 0x01_9001_01, Guarded, "mark the cursor's pixel")
            .Add((int)C.PixelCalibrate, "pixel-calibrate", 0x05_9F02_00, Guarded | Traits.Structured, "find defects, 20 passes")
                .Timeout(CalibrateMs);

        table.DefaultTimeout(FlashMs);
        return table
            .Add((int)C.Save, "save", 0x00_7F02_00, Action, "store the settings")
            .Add((int)C.Defaults, "defaults", 0x01_8202_00, Guarded | Traits.Resets, "factory reset")
            .Add((int)C.VignettingAcquire, "vignetting-acquire", 0x01_A101_00, Guarded, "needs a uniform scene")
            .Add((int)C.VignettingSave, "vignetting-save", 0x01_A101_01, Guarded, "store that calibration")
            .Add((int)C.VignettingClear, "vignetting-clear", 0x01_A101_02, Guarded, "erase that calibration")
            .Add((int)C.PixelScan, "pixel-scan", 0x00_9302_00, Guarded, "find defects, one pass")
            .Add((int)C.PixelSave, "pixel-save", 0x00_9102_00, Guarded, "store the pixel list");
    }
}
