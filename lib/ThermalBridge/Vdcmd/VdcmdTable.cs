using static ThermalBridge.Vdcmd.VdcmdCommand;

namespace ThermalBridge.Vdcmd;

/// <summary>The command table. An opcode is a header's first four bytes: type, sub-command and two parameter bytes.</summary>
internal static class VdcmdTable
{
    public const int FirmwareOpcode = 0x0584_0400;
    public const int DetectorTemperatureOpcode = 0x0D8B_0000;
    public const int SensorInfoOpcode = 0x0584_0300;
    public const int SensorInfoBytes = 26;

    public const string VideoKey = "video";
    public const string Palettes =
        "white-hot=1|iron-red=3|rainbow-1|rainbow-2|rainbow-3|red-hot|hot-red|rainbow-4|rainbow-5|black-hot";

    public const int SmallWidth = 256;
    public const int SmallHeight = 192;
    public const int MaxWidth = 1280;
    public const int MaxHeight = 1024;
    public const int MaxKelvin = 900;
    public const int MinKelvin = 230;

    /// <summary>The time that the slowest command may take.</summary>
    public const int CalibrationMs = 25_000;

    public const int ShutterMs = 3000;

    private const int FlashMs = 5000;
    private const int FullResetMs = 10_000;
    private const int MaxFramesPerSecond = 60;

    private const Traits Query = Traits.Get | Traits.Structured;
    private const Traits Action = Traits.Do | Traits.Structured;
    private const Traits DoOnce = Traits.Do | Traits.Once;
    private const Traits Overwrite = DoOnce | Traits.Confirm;
    private const Traits Reset = Overwrite | Traits.Resets;

    [StartUp]
    public static string DriverName(VdcmdFamily family) => family == VdcmdFamily.Asic2121W ? "vdcmd-256" : "vdcmd-640";

    [StartUp]
    public static CommandTable Build(VdcmdFamily family)
    {
        bool is2121W = family == VdcmdFamily.Asic2121W;
        Traits only256 = is2121W ? Traits.None : Traits.Unsupported;
        Traits only640 = is2121W ? Traits.Unsupported : Traits.None;
        string step = "step";
        var table = new CommandTable((int)LoadMeasurementDefaults + 1, VdcmdLink.OrdinaryMs)
            .Sensor(is2121W ? SmallWidth : 640, is2121W ? SmallHeight : 512);

        table
            .Add((int)Chip, "chip", 0, Query, "check signature and rom mode")
            .Add((int)LastResult, "last-result", 0, Traits.Get, "status byte")
            .Add((int)Firmware, "firmware", FirmwareOpcode, Query, "version number")
            .Add((int)PartNumber, "part-number", 0x0584_0600, Query, "identity text")
            .Add((int)SerialNumber, "serial-number", 0x0584_0700, Query, "identity text")
            .Add((int)SensorInfo, "sensor-info", SensorInfoOpcode, Query | only256, "identity text")
            .Add((int)DetectorTemperature, "detector-temperature", DetectorTemperatureOpcode, Traits.Get | only256,
                "raw counts, 35 to 39 per K");

        AddVideo(table, StartVideo, "start-video", "start image output");
        AddVideo(table, StartTestVideo, "start-test-video", "start a test image");
        table
            .Add((int)StopVideo, "stop-video", 0x0F02_0000, Traits.Do | Traits.Lasting, "stop image output")
                .Writes(VdcmdPart.Video)
            .Add((int)DataSource, "data-source", 0x0A01_0000, Traits.Set, "output stage; 3-5, 7, 9, 10 need vdcmd-256")
                .Choice("temperature|ir|kbc|hbc-dpc|vbc|tnr|snr|agc|dde|gamma|mirror|yuv")
            .Add((int)YuvOrder, "yuv-order", 0x0F85_0000, Traits.Set | only640, "byte order").Choice("uyvy|vyuy|yuyv|yvyu");

        table
            .Add((int)Ffc, "ffc", 0x0DC1_0000, DoOnce, "flat-field correction").Timeout(ShutterMs)
            .Add((int)AutoFfc, "auto-ffc", 0x14C2_0000, Traits.GetSet, "automatic shutter").OffOn().In(VdcmdPart.AutoShutter)
            .Add((int)FfcMinInterval, "ffc-min-interval", 0x14C2_0001, Traits.GetSet, "between automatic ffcs, s")
                .Number(0, 655).In(VdcmdPart.AutoShutter)
            .Add((int)FfcMaxInterval, "ffc-max-interval", 0x14C2_0002, Traits.GetSet, "between automatic ffcs, s")
                .Number(0, 655).In(VdcmdPart.AutoShutter)
            .Add((int)FfcThreshold, "ffc-threshold", 0x14C2_0004, Traits.GetSet, "detector drift, counts")
                .Number(0, 65535).In(VdcmdPart.AutoShutter)
            .Add((int)FfcManualGap, "ffc-manual-gap", 0x14C2_0006, Traits.GetSet | only256, "manual to automatic ffc, s")
                .Number(0, 655).In(VdcmdPart.AutoShutter)
            .Add((int)Shutter, "shutter", 0x0C42_0000, Traits.GetSet | Traits.Transient | only256, "shutter position")
                .Choice("open|closed").Timeout(ShutterMs)
            .Add((int)ShutterControl, "shutter-control", 0, Traits.Get | only256, "shutter can move").OffOn();

        table
            .Add((int)Palette, "palette", 0x09C4_0000, Traits.GetSet, "colour scheme").Number(1, 12).In(VdcmdPart.Image)
            .Add((int)Detail, "detail", 0x14C3_0002, Traits.GetSet, "detail enhancement").Number(0, 3).In(VdcmdPart.Image)
            .Add((int)Brightness, "brightness", 0x14C3_0003, Traits.GetSet, "level").Byte().In(VdcmdPart.Image)
            .Add((int)Contrast, "contrast", 0x14C3_0004, Traits.GetSet, "level").Byte().In(VdcmdPart.Image)
            .Add((int)AgcLevel, "agc-level", 0x14C3_0005, Traits.GetSet, "level").Number(0, 5).In(VdcmdPart.Image)
            .Add((int)AgcMaxGain, "agc-max-gain", 0x14C3_0006, Traits.GetSet | only256, "limit of automatic gain")
                .Byte().In(VdcmdPart.Image)
            .Add((int)VdcmdCommand.Flip, "flip", 0x14C3_0009, Traits.GetSet, "mirroring")
                .Choice("none|h|v|hv").In(VdcmdPart.Image)
            .Add((int)TemporalDenoise, "temporal-denoise", 0x14C3_0000, Traits.GetSet | only256, "noise reduction")
                .Number(0, 3).In(VdcmdPart.Image)
            .Add((int)SpatialDenoise, "spatial-denoise", 0x14C3_0001, Traits.GetSet | only256, "noise reduction")
                .Number(0, 3).In(VdcmdPart.Image)
            .Add((int)BirdMode, "bird-mode", 0x14C3_000A, Traits.GetSet | only256, "bird mode").OffOn().In(VdcmdPart.Image);

        table
            .Add((int)ZoomLevel, "zoom-level", 0x1206_0000, Traits.Set | only640, "tenths above 1.0")
                .Number(0, 10).Writes(VdcmdPart.Zoom)
            .Add((int)ZoomIn, "zoom-in", 0x1201_0000, DoOnce | only256, "enlarge by 1/2^step")
                .Number(1, 4, step).Replaces(VdcmdPart.Zoom)
            .Add((int)ZoomOut, "zoom-out", 0x1202_0000, DoOnce | only256, "reduce by 1/2^step")
                .Number(1, 4, step).Replaces(VdcmdPart.Zoom)
            .Add((int)ZoomInAt, "zoom-in-at", 0x1203_0000, Action | Traits.Once | only256, "enlarge about a pixel")
                .Number(1, 4, step).Pixel().Replaces(VdcmdPart.Zoom)
            .Add((int)ZoomOutAt, "zoom-out-at", 0x1204_0000, Action | Traits.Once | only256, "reduce about a pixel")
                .Number(1, 4, step).Pixel().Replaces(VdcmdPart.Zoom);

        table
            .Add((int)Point, "point", 0x1186_0000, Query, "temperature, C").Pixel()
            .Add((int)Line, "line", 0x1189_0000, Query, "extremes and mean, C").Pixel().Pixel()
            .Add((int)Box, "box", 0x118C_0000, Query, "extremes and mean, C").Pixel().Pixel()
            .Add((int)Frame, "frame", 0x1183_0000, Query, "extremes, C")
            .Add((int)FrameMax, "frame-max", 0x1181_0000, Traits.Get | only256, "temperature, 1/16 K")
            .Add((int)FrameMin, "frame-min", 0x1182_0000, Traits.Get | only256, "temperature, 1/16 K")
            .Add((int)Gain, "gain", 0x14C5_0005, Traits.GetSet, "low measures hotter scenes")
                .Choice("low|high").Timeout(FlashMs).In(VdcmdPart.Measurement | VdcmdPart.Gain)
            .Add((int)ReflectedTemperature, "reflected-temperature", 0x14C5_0001, Traits.GetSet | only256,
                "kelvin; up to 500 at high gain").Number(MinKelvin, MaxKelvin).In(VdcmdPart.Measurement).Needs(VdcmdPart.Gain)
            .Add((int)AirTemperature, "air-temperature", 0x14C5_0002, Traits.GetSet | only256, "kelvin; up to 500 at high gain")
                .Number(MinKelvin, MaxKelvin).In(VdcmdPart.Measurement).Needs(VdcmdPart.Gain)
            .Add((int)Emissivity, "emissivity", 0x14C5_0003, Traits.GetSet | only256, "of the target, 1/128")
                .Number(1, 128).In(VdcmdPart.Measurement)
            .Add((int)Transmittance, "transmittance", 0x14C5_0004, Traits.GetSet | only256, "of the air, 1/128")
                .Number(1, 128).In(VdcmdPart.Measurement);

        table
            .Add((int)AddDeadPixel, "add-dead-pixel", 0x1301_0000, Action | Overwrite, "mark a pixel").Pixel()
            .Add((int)RemoveDeadPixel, "remove-dead-pixel", 0x1302_0000, Action | Overwrite, "unmark a pixel").Pixel()
            .Add((int)Vignetting, "vignetting", 0x0D05_0000, Traits.Set | only256, "apply the correction").OffOn();

        int vignettingOpcode = is2121W ? 0x0D0E_0000 : 0x0DD1_0100;
        table.DefaultTimeout(CalibrationMs);
        table
            .Add((int)CalibrateOnePoint, "calibrate-one-point", 0x0EC4_0000, Overwrite, "on one black body, K")
                .Number(MinKelvin, MaxKelvin)
            .Add((int)CalibrateLow, "calibrate-low", 0x0EC5_0000, Overwrite, "first of two, K").Number(MinKelvin, MaxKelvin)
            .Add((int)CalibrateHigh, "calibrate-high", 0x0EC5_0100, Overwrite, "second of two, K").Number(MinKelvin, MaxKelvin)
            .Add((int)CalibrateVignetting, "calibrate-vignetting", vignettingOpcode, Overwrite, "needs a uniform scene");
        if (is2121W)
        {
            table.Choice("x1=1|x2=2|x4=4");
        }

        table.DefaultTimeout(FlashMs);
        return table
            .Add((int)SaveDeadPixels, "save-dead-pixels", 0x010B_0500, Overwrite, "store the pixel list")
            .Add((int)ResetDeadPixels, "reset-dead-pixels", 0x010E_0500, Overwrite, "factory pixel list")
            .Add((int)ClearDeadPixels, "clear-dead-pixels", 0x010F_0000, Overwrite | only640, "erase the pixel list")
            .Add((int)ClearLowGainVignetting, "clear-low-gain-vignetting", 0x0190_0000, Overwrite | only640,
                "erase that calibration")
            .Add((int)ClearHighGainVignetting, "clear-high-gain-vignetting", 0x0191_0000, Overwrite | only640,
                "erase that calibration")
            .Add((int)Save, "save", 0x010B_0C00, DoOnce, "store the settings")
            .Add((int)ResetSettings, "reset-settings", 0x010E_0300, Reset, "reset what save stores")
            .Add((int)ResetMeasurement, "reset-measurement", 0x010E_0200, Overwrite, "factory calibration")
            .Add((int)ResetKCalibration, "reset-k-calibration", 0x010E_0100, Overwrite | only256, "factory pixel gains")
            .Add((int)ResetUserConfig, "reset-user-config", 0x010E_0400, Reset | only256, "factory image processing")
                .Timeout(FullResetMs)
            .Add((int)ResetAll, "reset-all", 0x010E_0000, Reset | only256, "factory reset").Timeout(FullResetMs)
            .Add((int)LoadShutterDefaults, "load-shutter-defaults", 0x1401_0000, Overwrite | only256, "reset that group")
                .Replaces(VdcmdPart.AutoShutter)
            .Add((int)LoadImageDefaults, "load-image-defaults", 0x1401_0001, Overwrite | only256, "reset that group")
                .Replaces(VdcmdPart.Image | VdcmdPart.Zoom)
            .Add((int)LoadMeasurementDefaults, "load-measurement-defaults", 0x1401_0003, Overwrite | only256, "reset that group")
                .Replaces(VdcmdPart.Measurement);
    }

    [StartUp]
    private static void AddVideo(CommandTable table, VdcmdCommand command, string name, string summary) =>
        table.Add((int)command, name, 0x0FC1_0000, Action | Traits.Lasting, summary).Timeout(FlashMs).Writes(VdcmdPart.Video)
            .Number(1, MaxWidth, "width").Number(1, MaxHeight, "height").Number(1, MaxFramesPerSecond, "fps").Choice("dvp|spi=8");
}
