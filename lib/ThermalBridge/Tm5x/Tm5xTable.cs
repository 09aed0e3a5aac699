using C = ThermalBridge.Tm5x.Tm5xCommand;

namespace ThermalBridge.Tm5x;

/// <summary>
/// The HM-TM5X's rows. <see cref="Tm5xLink"/> explains the opcodes. A row's timeout is how long it may take to apply.
/// No setting overlaps or needs another, so no row declares parts.
/// </summary>
internal static class Tm5xTable
{
    public const string Palettes = "white-hot|black-hot|fusion-1|rainbow|fusion-2|iron-red-1|iron-red-2|dark-brown|"
        + "color-1|color-2|ice-fire|rain|green-hot|red-hot|deep-blue";

    /// <summary>The reply's hex digits are decimal digits.</summary>
    public const Traits Date = Traits.Vendor;

    /// <summary>The opcode's data byte is a direction, and the argument a distance.</summary>
    public const Traits Move = (Traits)((int)Traits.Vendor << 1);

    private const Traits Query = Traits.Get | Traits.Structured;
    private const Traits Action = Traits.Do | Traits.Once;
    private const Traits Guarded = Action | Traits.Confirm;
    private const int ApplyMs = 400;
    private const int PaletteApplyMs = 1000;

    [StartUp]
    public static CommandTable Build() => new CommandTable((int)C.Zoom + 1, ApplyMs)
        .Add((int)C.Model, "model", 0x0_7402_00, Query, "identity text")
        .Add((int)C.FpgaVersion, "fpga-version", 0x3_7403_00, Query, "version number")
        .Add((int)C.FpgaDate, "fpga-date", 0x4_7404_00, Traits.Get | Date, "date, yyyymmdd")
        .Add((int)C.SoftwareVersion, "software-version", 0x3_7405_00, Query, "version number")
        .Add((int)C.SoftwareDate, "software-date", 0x4_7406_00, Traits.Get | Date, "date, yyyymmdd")
        .Add((int)C.CalibrationDate, "calibration-date", 0x4_740B_00, Traits.Get | Date, "date, yyyymmdd")
        .Add((int)C.IspVersion, "isp-version", 0x4_740C_00, Traits.Get, "version number")
        .Add((int)C.Ready, "ready", 0x1_7C14_00, Traits.Get, "1 once video is running")
        .Add((int)C.Save, "save", 0x1_7410_00, Action, "store the settings")
        .Add((int)C.Defaults, "defaults", 0x1_740F_00, Guarded | Traits.Resets, "factory reset")
        .Add((int)C.Ffc, "ffc", 0x1_7C02_00, Action, "flat-field correction")
        .Add((int)C.BackgroundCorrection, "background-correction", 0x1_7C03_00, Action, "correct against the scene")
        .Add((int)C.VignettingCorrection, "vignetting-correction", 0x1_7C0C_02, Guarded, "needs a uniform scene")
        .Add((int)C.AutoShutter, "auto-shutter", 0x1_7C04_00, Traits.GetSet, "what triggers the shutter")
            .Choice("off|timed|temperature|both")
        .Add((int)C.ShutterInterval, "shutter-interval", 0x2_7C05_00, Traits.GetSet, "timed shutter, minutes").Number(1, 65535)
        .Add((int)C.Brightness, "brightness", 0x1_7802_00, Traits.GetSet, "level, percent").Number(0, 100)
        .Add((int)C.Contrast, "contrast", 0x1_7803_00, Traits.GetSet, "level, percent").Number(0, 100)
        .Add((int)C.Detail, "detail", 0x1_7810_00, Traits.GetSet, "level, percent").Number(0, 100)
        .Add((int)C.StaticDenoise, "static-denoise", 0x1_7815_00, Traits.GetSet, "level, percent").Number(0, 100)
        .Add((int)C.DynamicDenoise, "dynamic-denoise", 0x1_7816_00, Traits.GetSet, "level, percent").Number(0, 100)
        .Add((int)C.Palette, "palette", 0x1_7820_00, Traits.GetSet, "colour scheme").Choice(Palettes).Timeout(PaletteApplyMs)
        .Add((int)C.Mirror, "mirror", 0x1_7011_00, Traits.GetSet, "mirroring").Choice("none|central|left-right|up-down")
        .Add((int)C.Cursor, "cursor", 0x1_781A_0F, Traits.Set | Traits.Transient, "defective-pixel cursor").OffOn()
        .Add((int)C.CursorUp, "cursor-up", 0x1_781A_02, Action | Move, "move the cursor").Number(1, 15, "pixels")
        .Add((int)C.CursorDown, "cursor-down", 0x1_781A_03, Action | Move, "move the cursor").Number(1, 15, "pixels")
        .Add((int)C.CursorLeft, "cursor-left", 0x1_781A_04, Action | Move, "move the cursor").Number(1, 15, "pixels")
        .Add((int)C.CursorRight, "cursor-right", 0x1_781A_05, Action | Move, "move the cursor").Number(1, 15, "pixels")
        .Add((int)C.CursorCenter, "cursor-center", 0x1_781A_06, Traits.Do, "center the cursor")
        .Add((int)C.PixelAdd, "pixel-add", 0x1_781A_0D, Guarded, "mark the cursor's pixel")
        .Add((int)C.PixelRemove, "pixel-remove", 0x1_781A_0E, Guarded, "unmark the cursor's pixel")
        .Add((int)C.Zoom, "zoom", 0x1_7012_00, Traits.GetSet | Traits.Unsupported, "digital zoom").Choice("x1|x2|x4|x8");
}
