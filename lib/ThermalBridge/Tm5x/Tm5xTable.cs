namespace ThermalBridge.Tm5x;

/// <summary>The HM-TM5X's rows. <see cref="Tm5xLink"/> explains the opcodes. A row's timeout is how long it may take to apply.</summary>
internal static class Tm5xTable
{
    /// <summary>The reply's hex digits are decimal digits.</summary>
    public const Traits Date = Traits.Vendor;

    /// <summary>The opcode's data byte is a direction, and the argument a distance.</summary>
    public const Traits Move = (Traits)((int)Traits.Vendor << 1);

    private const Traits Action = Traits.Do | Traits.Once;
    private const int ApplyMs = 400;
    private const int PaletteApplyMs = 1000;

    [StartUp]
    public static CommandTable Build()
    {
        var palettes = new NameList("white-hot|black-hot|fusion-1|rainbow|fusion-2|iron-red-1|iron-red-2|dark-brown|color-1|color-2|ice-fire|rain|green-hot|red-hot|deep-blue");
        var table = new CommandTable((int)Tm5xCommand.PixelRemove + 1, ApplyMs);
        table.Add((int)Tm5xCommand.Model, "model", 0x0_7402_00, Traits.Get | Traits.Structured, "model name");
        table.Add((int)Tm5xCommand.FpgaVersion, "fpga-version", 0x3_7403_00, Traits.Get | Traits.Structured, "FPGA version");
        table.Add((int)Tm5xCommand.FpgaDate, "fpga-date", 0x4_7404_00, Traits.Get | Date, "FPGA build date, yyyymmdd");
        table.Add((int)Tm5xCommand.SoftwareVersion, "software-version", 0x3_7405_00, Traits.Get | Traits.Structured, "software version");
        table.Add((int)Tm5xCommand.SoftwareDate, "software-date", 0x4_7406_00, Traits.Get | Date, "software build date, yyyymmdd");
        table.Add((int)Tm5xCommand.CalibrationDate, "calibration-date", 0x4_740B_00, Traits.Get | Date, "calibration date, yyyymmdd");
        table.Add((int)Tm5xCommand.IspVersion, "isp-version", 0x4_740C_00, Traits.Get, "ISP parameter version");
        table.Add((int)Tm5xCommand.Ready, "ready", 0x1_7C14_00, Traits.Get, "1 once video is running");
        table.Add((int)Tm5xCommand.Save, "save", 0x1_7410_00, Action, "store the settings");
        table.Add((int)Tm5xCommand.Defaults, "defaults", 0x1_740F_00, Action | Traits.Confirm | Traits.Resets, "factory reset");
        table.Add((int)Tm5xCommand.Ffc, "ffc", 0x1_7C02_00, Action, "shutter correction");
        table.Add((int)Tm5xCommand.BackgroundCorrection, "background-correction", 0x1_7C03_00, Action, "correct against the scene");
        table.Add((int)Tm5xCommand.VignettingCorrection, "vignetting-correction", 0x1_7C0C_02, Action | Traits.Confirm, "needs a uniform scene");
        table.Add((int)Tm5xCommand.AutoShutter, "auto-shutter", 0x1_7C04_00, Traits.GetSet, "what triggers the shutter").Choice("off|timed|temperature|both");
        table.Add((int)Tm5xCommand.ShutterInterval, "shutter-interval", 0x2_7C05_00, Traits.GetSet, "timed shutter, minutes").Number(1, 65535);
        table.Add((int)Tm5xCommand.Brightness, "brightness", 0x1_7802_00, Traits.GetSet, "brightness, percent").Number(0, 100);
        table.Add((int)Tm5xCommand.Contrast, "contrast", 0x1_7803_00, Traits.GetSet, "contrast, percent").Number(0, 100);
        table.Add((int)Tm5xCommand.Detail, "detail", 0x1_7810_00, Traits.GetSet, "detail enhancement, percent").Number(0, 100);
        table.Add((int)Tm5xCommand.StaticDenoise, "static-denoise", 0x1_7815_00, Traits.GetSet, "static denoising, percent").Number(0, 100);
        table.Add((int)Tm5xCommand.DynamicDenoise, "dynamic-denoise", 0x1_7816_00, Traits.GetSet, "dynamic denoising, percent").Number(0, 100);
        table.Add((int)Tm5xCommand.Palette, "palette", 0x1_7820_00, Traits.GetSet, "palette").Choice(palettes).Timeout(PaletteApplyMs);
        table.Add((int)Tm5xCommand.Mirror, "mirror", 0x1_7011_00, Traits.GetSet, "mirroring").Choice("none|central|left-right|up-down");
        table.Add((int)Tm5xCommand.Cursor, "cursor", 0x1_781A_0F, Traits.Set | Traits.Transient, "defective-pixel cursor").Choice(NameList.OffOn);
        table.Add((int)Tm5xCommand.CursorUp, "cursor-up", 0x1_781A_02, Action | Move, "move the cursor").Number(1, 15, "pixels");
        table.Add((int)Tm5xCommand.CursorDown, "cursor-down", 0x1_781A_03, Action | Move, "move the cursor").Number(1, 15, "pixels");
        table.Add((int)Tm5xCommand.CursorLeft, "cursor-left", 0x1_781A_04, Action | Move, "move the cursor").Number(1, 15, "pixels");
        table.Add((int)Tm5xCommand.CursorRight, "cursor-right", 0x1_781A_05, Action | Move, "move the cursor").Number(1, 15, "pixels");
        table.Add((int)Tm5xCommand.CursorCenter, "cursor-center", 0x1_781A_06, Traits.Do, "center the cursor");
        table.Add((int)Tm5xCommand.PixelAdd, "pixel-add", 0x1_781A_0D, Action | Traits.Confirm, "mark the cursor's pixel defective");
        table.Add((int)Tm5xCommand.PixelRemove, "pixel-remove", 0x1_781A_0E, Action | Traits.Confirm, "unmark the cursor's pixel");
        return table;
    }
}
