using C = ThermalBridge.Astir2.Astir2Command;

namespace ThermalBridge.Astir2;

/// <summary>The register map as commands. What a row allows follows from what the link can reach.</summary>
internal sealed class Astir2Table
{
    public const int MaxMemory = 12;
    public const int ImageWidthUnitPixels = 8;
    public const int ImageHeightUnitPixels = 4;

    /// <summary>An opcode is a register's address, its width and, from this bit on, its <see cref="UartWord"/>.</summary>
    public const int WordShift = 12;

    private const int WidthShift = 8;

    // Added to an address to give a register's width in bytes, less one.
    private const int TwoBytes = 1 << WidthShift;
    private const int ThreeBytes = 2 << WidthShift;

    private const int MaxByte = 0xFF;
    private const int MaxWord = 0xFFFF;
    private const int MaxConsoleBytes = Arguments.MaxDataBytes;
    private const int SixteenthsWide = Astir2Core.LargeWidth * 16;
    private const int SixteenthsHigh = Astir2Core.LargeHeight * 16;

    private const Traits Query = Traits.Get | Traits.Structured;
    private const Traits Action = Traits.Do | Traits.Structured;
    private const Traits Flash = Traits.Do | Traits.Confirm | Traits.Once;

    public readonly CommandTable Commands = new((int)C.EraseSector + 1, RegisterLink.ReplyMs);

    private readonly RegisterLink _link;

    public Astir2Table(RegisterLink link)
    {
        _link = link;
        Traits spi = link is SpiLink ? Traits.None : Traits.Unsupported;
        Traits uart = spi ^ Traits.Unsupported;
        var sensors = new NameList("640x480=5|384x288");
        var pixelModes = new NameList("off|black|white|blink-fastest|blink-fast|blink|blink-slow|fix");

        Add(C.FirmwareVersion, "firmware-version", 0x00 | TwoBytes, Traits.Get | spi, "version number");
        Add(C.FirmwareRevision, "firmware-revision", 0x02 | TwoBytes, Traits.Get | spi, "revision number");
        Add(C.FirmwareVariant, "firmware-variant", 0x0E | TwoBytes, Traits.Get | spi, "hardware code");
        Add(C.Sensor, "sensor", Register.SensorId, Traits.Get, "size, pixels").Choice(sensors);
        Add(C.FallbackSensor, "fallback-sensor", 0, Traits.Set | uart, "size if info names none").Choice(sensors);
        Add(C.TemperatureCode, "temperature-code", 0x06 | ThreeBytes, Traits.Get | spi, "raw sensor temperature");
        Add(C.Serial, "serial", 0, Query | spi, "identity text");

        Setting(C.AgcMode, "agc-mode", 0x78, UartWord.BcMode, "how levels are found").Choice("mean|median|linear|advanced|manual");
        Setting(C.Brightness, "brightness", 0x77, UartWord.Bright, "level").Byte();
        Setting(C.Contrast, "contrast", 0x76, UartWord.Contrast, "level").Byte();
        Setting(C.ContrastBias, "contrast-bias", Register.ContrastBias | TwoBytes, UartWord.ContrastBias, "raw mid level in manual mode").Number(0, MaxWord);
        Setting(C.ExtraContrast, "extra-contrast", Register.ExtraContrast | TwoBytes, UartWord.ExtraContrast, "gain in advanced mode").Number(1, MaxWord);
        Setting(C.MaxGain, "max-gain", 0x7C, UartWord.MinWindow, "limit of automatic gain").Byte();
        Setting(C.Division, "division", 0x79, UartWord.Division, "scene blocks in advanced mode").Number(0, 2);
        Setting(C.HistogramCrop, "histogram-crop", Register.HistogramCrop | TwoBytes, UartWord.DismissLevels, "extreme pixels to ignore").Number(0, MaxWord);
        Setting(C.Gamma, "gamma", 0x80, UartWord.Gamma, "stored, but unused").Byte();
        Setting(C.TemporalFilter, "temporal-filter", 0x7F, UartWord.NoiseFilter, "level; 0..3 documented").Number(0, 7);
        Setting(C.Destripe, "destripe", 0x82, UartWord.Destripe, "level").Number(0, 15);
        Setting(C.Sharpen, "sharpen", 0x83, UartWord.Sharpen, "level").Byte();
        Setting(C.Flip, "flip", 0x86, UartWord.Flip, "mirroring").Choice("none|v|h|hv");
        Setting(C.Palette, "palette", 0xD5, UartWord.Palette, "2 * id, + 1 for negative").Number(0, 51);
        Setting(C.ZoomMode, "zoom-mode", Register.Zoom, UartWord.Zoom, "factor or kind").Choice("off|x1|x2|x4=4|x8=8|continuous=254|window");
        Add(C.ContinuousZoom, "continuous-zoom", 0xE2 | TwoBytes, Traits.Set, "left margin, 1/8 pixel").Number(0, (Astir2Core.LargeWidth - 1) * 4);
        Add(C.ZoomWindow, "zoom-window", 0, Traits.GetSet | Traits.Structured, "crop, 1/16 pixel")
            .Number(0, SixteenthsWide - 16, "x").Number(0, SixteenthsHigh - 16, "y").Number(16, SixteenthsWide, "width").Number(16, SixteenthsHigh, "height");

        Setting(C.VideoOutput, "video-output", Register.VideoOutput, UartWord.VideoOutput, "1 analog + 2 digital + 4 * format").Number(0, 19);
        Setting(C.ClockPhase, "clock-phase", 0x44, UartWord.WriteRegister, "digital video output").Number(0, 3);
        Setting(C.ImageSize, "image-size", 0xB0, UartWord.WriteRegister, "digital video output").Choice("full|custom|sensor|640x480|720x576|768x576");
        Setting(C.ImageWidth, "image-width", 0xB1, UartWord.WriteRegister, "custom size / 8").Number(Astir2Core.SmallWidth / ImageWidthUnitPixels, MaxByte);
        Setting(C.ImageHeight, "image-height", 0xB2, UartWord.WriteRegister, "custom size / 4").Number(Astir2Core.SmallHeight / ImageHeightUnitPixels, MaxByte);
        Add(C.ImageX, "image-x", 0x49 | TwoBytes, Traits.Set, "custom-1 offset, pixels").Number(0, 1023);
        Add(C.ImageY, "image-y", 0x4B | TwoBytes, Traits.Set, "custom-1 offset, pixels").Number(0, 1023);
        Setting(C.SyncMode, "sync-mode", Register.Sync, UartWord.Sync, "640x480 only").Choice("off|external|single-frame=3");
        Add(C.Trigger, "trigger", 0, Traits.Do | Traits.Once, "take one frame");

        Add(C.SuspendPixelLists, "suspend-pixel-lists", 0x20, Traits.Set, "show listed bad pixels").OffOn();
        Add(C.BadPixelMode, "bad-pixel-mode", Register.BadPixelMode, Traits.Set, "real-time detection").Choice(pixelModes);
        Add(C.BadPixelSensitivity, "bad-pixel-sensitivity", Register.BadPixelSensitivity, Traits.Set, "lower marks more").Byte();
        Add(C.RealTimeBadPixels, "real-time-bad-pixels", 0, Action, "set both at once").Number(0, MaxByte, "sensitivity").Choice(pixelModes);
        Slow(C.DetectBadPixels, "detect-bad-pixels", 0x9F, UartWord.AbpDetect, Flash, "fill the auto list; cover the lens").Number(0, MaxByte, "sensitivity");
        Slow(C.EraseBadPixels, "erase-bad-pixels", Register.BadPixelList, UartWord.AbpErase, Flash, "empty the auto list");

        Add(C.Overlay, "overlay", Register.Overlay, Traits.Set | Traits.Transient, "show graphics").OffOn();
        Add(C.SwitchOverlay, "switch-overlay", Register.Overlay, Traits.Do | Traits.Once, "swap buffers and set overlay").OffOn();
        Add(C.OverlayClearColor, "overlay-clear-color", Register.OverlayClearColor, Traits.Set, "255 is transparent").Byte();
        Add(C.OverlayInvertArea, "overlay-invert-area", 0x47, Traits.Set, "half side, pixels").Byte();
        Add(C.OverlayInvertHysteresis, "overlay-invert-hysteresis", 0x48, Traits.Set, "margin, pixels").Byte();
        Window(Add(C.DrawOverlay, "draw-overlay", 0, Action | spi, "draw in the hidden buffer"), Overlay.MaxWidth, Overlay.MaxHeight);

        Slow(C.Save, "save", Register.Save, UartWord.ConfigSave, Traits.Do | Traits.Once, "store the settings");
        Slow(C.Restart, "restart", Register.Restart, UartWord.Restart, Traits.Do | Traits.Once | Traits.Resets, "reload from flash");
        Add(C.Info, "info", 0, Query | uart, "identity text");
        Add(C.Config, "config", 0, Query | uart, "main settings");
        Add(C.Status, "status", 0, Query | uart, "reserved");
        Add(C.Shift, "shift", 0, Flash | Traits.Structured | uart, "reserved")
            .Number(0, MaxWord, "p1").Number(0, MaxWord, "p2").Number(0, MaxWord, "p3").Number(0, MaxWord, "p4");

        // Undocumented registers and memories may reach the flash, so each of these writes wants confirmation.
        Add(C.Registers, "registers", 0, Query, "values at addresses").Bytes(1, RegisterWrite.MaxRegisters);
        Add(C.WriteRegisters, "write-registers", 0, Flash | Action, "address and value pairs").Bytes(2, MaxConsoleBytes);
        Memory(C.Memory, "memory", Query | spi, "read bytes").Number(1, SpiLink.BodyBytes, "count");
        Memory(C.WriteMemory, "write-memory", Flash | Action | spi, "write bytes, in eights").Bytes(CoreMemory.Alignment, MaxConsoleBytes);
        Window(Memory(C.WriteWindow, "write-window", Flash | Action | spi, "write rows, in eights").Number(CoreMemory.Alignment, MaxWord, "frame-width"), MaxWord, MaxWord);
        Add(C.EraseSector, "erase-sector", 0, Flash | spi, "64 KB of flash").Number(0, MaxByte, "sector").Timeout(Astir2Core.SlowMs);
    }

    public static int AddressOf(int opcode) => opcode & MaxByte;

    public static int WidthOf(int opcode) => ((opcode >> WidthShift) & 3) + 1;

    [StartUp]
    private static void Window(CommandTable row, int width, int height) =>
        row.Number(0, width - CoreMemory.Alignment, "x").Number(0, height - 1, "y").Number(CoreMemory.Alignment, width, "width").Bytes(CoreMemory.Alignment, MaxConsoleBytes);

    [StartUp]
    private CommandTable Add(C command, string name, int opcode, Traits traits, string summary) => Commands.Add((int)command, name, opcode, traits, summary);

    [StartUp]
    private CommandTable Setting(C command, string name, int register, UartWord word, string summary) =>
        Add(command, name, register | ((int)word << WordShift), _link.CanRead(AddressOf(register)) ? Traits.GetSet : Traits.Set, summary);

    [StartUp]
    private CommandTable Slow(C command, string name, int register, UartWord word, Traits traits, string summary) =>
        Add(command, name, register | ((int)word << WordShift), traits, summary).Timeout(Astir2Core.SlowMs);

    [StartUp]
    private CommandTable Memory(C command, string name, Traits traits, string summary) =>
        Add(command, name, 0, traits, summary).Number(1, MaxMemory, "memory").Number(0, int.MaxValue, "offset");
}
