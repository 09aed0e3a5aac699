using C = ThermalBridge.Astir2.Astir2Command;

namespace ThermalBridge.Astir2;

/// <summary>
/// The register map as commands. A row's opcode is its first register. What it allows follows from the link.
/// It is the largest table on the heap, where each use of a literal or const makes a string. So rows share theirs.
/// </summary>
internal sealed class Astir2Table
{
    public const int MaxMemory = 12;
    public const int ImageWidthUnitPixels = 8;
    public const int ImageHeightUnitPixels = 4;
    public const int NoRegister = -1;

    // The parts of the core's state that more than one choice reaches.
    public const int ZoomPart = 1;
    public const int SyncPart = 2;
    public const int OverlayPart = 4;
    private const int BadPixelPart = 8;
    private const int AgcPart = 16;

    private const int MaxByte = 0xFF;
    private const int MaxWord = 0xFFFF;
    private const int MaxConsoleBytes = Arguments.MaxDataBytes;
    private const int SixteenthsWide = Astir2Core.LargeWidth * 16;
    private const int SixteenthsHigh = Astir2Core.LargeHeight * 16;

    private const Traits Query = Traits.Get | Traits.Structured;
    private const Traits Action = Traits.Do | Traits.Structured;
    private const Traits Once = Traits.Do | Traits.Once;
    private const Traits Flash = Once | Traits.Confirm;

    private readonly RegisterLink _link;
    private readonly Traits _spi;
    private readonly Traits _uart;

    public Astir2Table(RegisterLink link)
    {
        _link = link;
        _spi = link is SpiLink ? Traits.None : Traits.Unsupported;
        _uart = _spi ^ Traits.Unsupported;
        Commands = new CommandTable((int)C.EraseSector + 1, link.ReplyMs);
        AddIdentity();
        AddPicture();
        AddOutput();
        AddBadPixels();
        AddOverlay();
        AddAccess();
    }

    public CommandTable Commands { get; }

    [StartUp]
    private static void Window(CommandTable row, int width, int height) => row
        .Number(0, width - CoreMemory.Alignment, "x").Number(0, height - 1, "y").Number(CoreMemory.Alignment, width, "width")
        .Bytes(CoreMemory.Alignment, MaxConsoleBytes);

    [StartUp]
    private void AddIdentity()
    {
        string identity = "identity text";
        var sensors = new NameList("640x480=5|384x288");
        Add(C.FirmwareVersion, "firmware-version", 0x00, Traits.Get | _spi, "version number");
        Add(C.FirmwareRevision, "firmware-revision", 0x02, Traits.Get | _spi, "revision number");
        Add(C.FirmwareVariant, "firmware-variant", 0x0E, Traits.Get | _spi, "hardware code");
        Add(C.Sensor, "sensor", Register.SensorId, Traits.Get, "size, pixels").Choice(sensors);
        Add(C.FallbackSensor, "fallback-sensor", NoRegister, Traits.Set | _uart, "size if info names none")
            .Choice(sensors).In(CommandTable.Foundation);
        Add(C.TemperatureCode, "temperature-code", Register.TemperatureCode, Traits.Get | _spi, "raw sensor temperature");
        Add(C.Serial, "serial", NoRegister, Query | _spi, identity);
        Add(C.Info, "info", NoRegister, Query | _uart, identity);
        Add(C.Config, "config", NoRegister, Query | _uart, "main settings");
        Add(C.Status, "status", NoRegister, Query | _uart, "reserved");
    }

    [StartUp]
    private void AddPicture()
    {
        string level = "level";
        Setting(C.AgcMode, "agc-mode", 0x78, "how levels are found").Choice("mean|median|linear|advanced|manual").In(AgcPart);
        Setting(C.Brightness, "brightness", 0x77, level).Byte();
        Setting(C.Contrast, "contrast", 0x76, level).Byte();
        Setting(C.ContrastBias, "contrast-bias", Register.ContrastBias, "raw mid level in manual mode")
            .Number(0, MaxWord).Needs(AgcPart);
        Setting(C.ExtraContrast, "extra-contrast", Register.ExtraContrast, "gain in advanced mode").Number(1, MaxWord);
        Setting(C.MaxGain, "max-gain", 0x7C, "limit of automatic gain").Byte();
        Setting(C.Division, "division", 0x79, "scene blocks in advanced mode").Number(0, 2);
        Setting(C.HistogramCrop, "histogram-crop", Register.HistogramCrop, "extreme pixels to ignore").Number(0, MaxWord);
        Setting(C.Gamma, "gamma", 0x80, "stored, but unused").Byte();
        Setting(C.TemporalFilter, "temporal-filter", 0x7F, "level; 0..3 documented").Number(0, 7);
        Setting(C.Destripe, "destripe", 0x82, level).Number(0, 15);
        Setting(C.Sharpen, "sharpen", 0x83, level).Byte().Needs(AgcPart);
        Setting(C.Flip, "flip", 0x86, "mirroring").Choice("none|v|h|hv");
        Setting(C.Palette, "palette", Register.Palette, "2 * id, + 1 for negative").Number(0, 51);
        Setting(C.ZoomMode, "zoom-mode", Register.Zoom, "factor or kind")
            .Choice("off|x1|x2|x4=4|x8=8|continuous=254|window").Writes(ZoomPart);
        Add(C.ContinuousZoom, "continuous-zoom", Register.ZoomMargin, Traits.Set, "left margin, 1/8 pixel")
            .Number(0, (Astir2Core.LargeWidth - 1) * 4).Writes(ZoomPart);
        Add(C.ZoomWindow, "zoom-window", Register.WindowY, Query | Traits.Set, "crop, 1/16 pixel")
            .Number(0, SixteenthsWide - 16, "x").Number(0, SixteenthsHigh - 16, "y")
            .Number(16, SixteenthsWide, "width").Number(16, SixteenthsHigh, "height").Writes(ZoomPart);
    }

    [StartUp]
    private void AddOutput()
    {
        string digital = "digital video output";
        Setting(C.VideoOutput, "video-output", Register.VideoOutput, "1 analog + 2 digital + 4 * format").Number(0, 19);
        Setting(C.ClockPhase, "clock-phase", 0x44, digital).Number(0, 3);
        Setting(C.ImageSize, "image-size", Register.ImageSize, digital)
            .Choice("full|custom|sensor|640x480|720x576|768x576");
        Setting(C.ImageWidth, "image-width", 0xB1, "custom size / 8")
            .Number(Astir2Core.SmallWidth / ImageWidthUnitPixels, MaxByte);
        Setting(C.ImageHeight, "image-height", 0xB2, "custom size / 4")
            .Number(Astir2Core.SmallHeight / ImageHeightUnitPixels, MaxByte);
        Add(C.ImageX, "image-x", 0x49, Traits.Set, "custom-1 offset, pixels").Number(0, 1023);
        Add(C.ImageY, "image-y", 0x4B, Traits.Set, "custom-1 offset, pixels").Number(0, 1023);
        Setting(C.SyncMode, "sync-mode", Register.Sync, "640x480 only", Traits.Transient)
            .Choice("off|external|single-frame=3").Replaces(SyncPart);
        Add(C.Trigger, "trigger", NoRegister, Once, "take one frame");
    }

    [StartUp]
    private void AddBadPixels()
    {
        var modes = new NameList("off|black|white|blink-fastest|blink-fast|blink|blink-slow|fix");
        Add(C.SuspendPixelLists, "suspend-pixel-lists", 0x20, Traits.Set, "show listed bad pixels").OffOn();
        Add(C.BadPixelMode, "bad-pixel-mode", Register.BadPixelMode, Traits.Set, "real-time detection")
            .Choice(modes).In(BadPixelPart);
        Add(C.BadPixelSensitivity, "bad-pixel-sensitivity", Register.BadPixelSensitivity, Traits.Set, "lower marks more")
            .Byte().In(BadPixelPart);
        Add(C.RealTimeBadPixels, "real-time-bad-pixels", NoRegister, Action | Traits.Lasting, "set both at once")
            .Number(0, MaxByte, "sensitivity").Choice(modes).Replaces(BadPixelPart);
        Slow(C.DetectBadPixels, "detect-bad-pixels", Register.ListSensitivity, Flash, "fill the auto list; cover the lens")
            .Number(0, MaxByte, "sensitivity");
        Slow(C.EraseBadPixels, "erase-bad-pixels", Register.BadPixelList, Flash, "empty the auto list");
    }

    [StartUp]
    private void AddOverlay()
    {
        Add(C.Overlay, "overlay", Register.Overlay, Traits.Set | Traits.Transient, "show graphics").OffOn().Replaces(OverlayPart);
        Add(C.SwitchOverlay, "switch-overlay", Register.Overlay, Once, "swap buffers and set overlay")
            .OffOn().Replaces(OverlayPart);
        Add(C.OverlayClearColor, "overlay-clear-color", Register.OverlayClearColor, Traits.Set, "255 is transparent").Byte();
        Add(C.OverlayInvertArea, "overlay-invert-area", 0x47, Traits.Set, "half side, pixels").Byte();
        Add(C.OverlayInvertHysteresis, "overlay-invert-hysteresis", 0x48, Traits.Set, "margin, pixels").Byte();
        CommandTable draw = Add(C.DrawOverlay, "draw-overlay", NoRegister, Action | _spi, "draw in the hidden buffer");
        Window(draw, Overlay.MaxWidth, Overlay.MaxHeight);
    }

    // Undocumented registers and memories may reach the flash, so each write to one wants confirmation.
    [StartUp]
    private void AddAccess()
    {
        Slow(C.Save, "save", Register.Save, Once, "store the settings");
        Slow(C.Restart, "restart", Register.Restart, Once | Traits.Resets, "reload from flash");
        CommandTable shift = Add(C.Shift, "shift", NoRegister, Flash | Action | _uart, "reserved");
        if (_link is UartLink)
        {
            // The SPI driver is the largest on the heap, and needs no more of this row than its name.
            shift.Number(0, MaxWord, "p1").Number(0, MaxWord, "p2").Number(0, MaxWord, "p3").Number(0, MaxWord, "p4");
        }

        Add(C.Registers, "registers", NoRegister, Query, "values at addresses").Bytes(1, RegisterWrite.MaxRegisters);
        Add(C.WriteRegisters, "write-registers", NoRegister, Flash | Action, "address and value pairs").Bytes(2, MaxConsoleBytes);
        Memory(C.Memory, "memory", Query, "read bytes").Number(1, SpiLink.BodyBytes, "count");
        Memory(C.WriteMemory, "write-memory", Flash | Action, "write bytes, in eights")
            .Bytes(CoreMemory.Alignment, MaxConsoleBytes);
        CommandTable window = Memory(C.WriteWindow, "write-window", Flash | Action, "write rows, in eights");
        Window(window.Number(CoreMemory.Alignment, MaxWord, "frame-width"), MaxWord, MaxWord);
        Slow(C.EraseSector, "erase-sector", NoRegister, Flash | _spi, "64 KB of flash").Number(0, MaxByte, "sector");
    }

    // Nothing shows the summary of a row that the link lacks.
    [StartUp]
    private CommandTable Add(C command, string name, int register, Traits traits, string summary) =>
        Commands.Add((int)command, name, register, traits, (traits & Traits.Unsupported) == 0 ? summary : name);

    [StartUp]
    private CommandTable Setting(C command, string name, int register, string summary, Traits traits = Traits.None) =>
        Add(command, name, register, traits | (_link.CanRead(register) ? Traits.GetSet : Traits.Set), summary);

    [StartUp]
    private CommandTable Slow(C command, string name, int register, Traits traits, string summary) =>
        Add(command, name, register, traits, summary).Timeout(RegisterLink.SlowMs);

    [StartUp]
    private CommandTable Memory(C command, string name, Traits traits, string summary) =>
        Add(command, name, NoRegister, traits | _spi, summary).Number(1, MaxMemory, "memory").Number(0, int.MaxValue, "offset");
}
