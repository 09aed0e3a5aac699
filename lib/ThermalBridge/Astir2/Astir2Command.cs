namespace ThermalBridge.Astir2;

/// <summary>
/// The registers and commands of an Astir2. Those with several values have a method on <see cref="Astir2Core"/>.
/// </summary>
public enum Astir2Command
{
    /// <summary>The firmware's version. SPI only.</summary>
    FirmwareVersion,

    /// <summary>The firmware's revision. SPI only.</summary>
    FirmwareRevision,

    /// <summary>The hardware that the firmware was built for. SPI only.</summary>
    FirmwareVariant,

    /// <summary>5 for the 640x480 sensor, 6 for the 384x288 one.</summary>
    Sensor,

    /// <summary>The sensor id to use if the core's own description names no size. UART only; sends nothing.</summary>
    FallbackSensor,

    /// <summary>The sensor's temperature as a raw code. SPI only.</summary>
    TemperatureCode,

    /// <summary>See <see cref="Astir2Core.ReadSerialNumbers"/>.</summary>
    Serial,

    /// <summary>How brightness and contrast are found: 0 mean, 1 median, 2 linear, 3 advanced, 4 manual.</summary>
    AgcMode,

    /// <summary>0 to 255.</summary>
    Brightness,

    /// <summary>0 to 255.</summary>
    Contrast,

    /// <summary>The raw level about which manual mode stretches the picture, 0 to 65535.</summary>
    ContrastBias,

    /// <summary>The gain in advanced mode, 1 to 65535.</summary>
    ExtraContrast,

    /// <summary>The limit on gain in linear and advanced mode, 0 to 255.</summary>
    MaxGain,

    /// <summary>How finely advanced mode divides the scene, 0 to 2.</summary>
    Division,

    /// <summary>How many of the brightest and darkest pixels the analysis leaves out, 0 to 65535.</summary>
    HistogramCrop,

    /// <summary>0 to 255. The core stores it but does not use it.</summary>
    Gamma,

    /// <summary>0 off, up to 3. The core's default of 7 is accepted too.</summary>
    TemporalFilter,

    /// <summary>0 off, up to 15.</summary>
    Destripe,

    /// <summary>0 off, up to 255. Works in linear and advanced mode.</summary>
    Sharpen,

    /// <summary>0 none, 1 vertical, 2 horizontal, 3 both.</summary>
    Flip,

    /// <summary>Twice the palette's id, plus 1 for its negative: 0 to 51.</summary>
    Palette,

    /// <summary>The factor 1 (or 0), 2, 4 or 8; 254 for continuous zoom; 255 for the window.</summary>
    ZoomMode,

    /// <summary>Turns continuous zoom on, with this left margin in eighths of a pixel.</summary>
    ContinuousZoom,

    /// <summary>See <see cref="Astir2Core.SetZoomWindow"/>.</summary>
    ZoomWindow,

    /// <summary>
    /// 1 for analog, plus 2 for digital, plus 0 BT.656, 4 Custom-1, 8 Camera Link, 12 centred BT.656 or 16 Custom-2.
    /// </summary>
    VideoOutput,

    /// <summary>When digital video data changes against its clock, 0 to 3.</summary>
    ClockPhase,

    /// <summary>
    /// The picture's size in the digital frame: 0 full, 1 custom, 2 the sensor's, 3 640x480, 4 720x576, 5 768x576.
    /// </summary>
    ImageSize,

    /// <summary>The custom width, in units of 8 pixels, and at least the sensor's.</summary>
    ImageWidth,

    /// <summary>The custom height, in units of 4 pixels, and at least the sensor's.</summary>
    ImageHeight,

    /// <summary>The picture's left edge in a Custom-1 frame, 0 to 1023.</summary>
    ImageX,

    /// <summary>The picture's top edge in a Custom-1 frame, 0 to 1023.</summary>
    ImageY,

    /// <summary>0 off, 1 external with the frame held, 3 single frames. 640x480 only.</summary>
    SyncMode,

    /// <summary>See <see cref="ExternalSync.Trigger"/>.</summary>
    Trigger,

    /// <summary>1 suspends the correction of listed bad pixels.</summary>
    SuspendPixelLists,

    /// <summary>Bad pixels found in real time: 0 ignored, 1 black, 2 white, 3 to 6 blinking ever slower, 7 corrected.</summary>
    BadPixelMode,

    /// <summary>For real-time detection, 0 to 255. Lower marks more pixels.</summary>
    BadPixelSensitivity,

    /// <summary>See <see cref="Astir2Core.SetRealTimeBadPixels"/>.</summary>
    RealTimeBadPixels,

    /// <summary>Fills the automatic bad pixel list in flash, at a sensitivity of 0 to 255. Cover the lens first.</summary>
    DetectBadPixels,

    /// <summary>Erases the automatic bad pixel list in flash.</summary>
    EraseBadPixels,

    /// <summary>1 shows the graphics overlay.</summary>
    Overlay,

    /// <summary>
    /// Swaps the overlay's two buffers and clears the hidden one. The argument is the new <see cref="Overlay"/>.
    /// </summary>
    SwitchOverlay,

    /// <summary>The colour that a switch fills the hidden buffer with. 255 is transparent.</summary>
    OverlayClearColor,

    /// <summary>Half the side of the central square that decides the self-inverting colour, in pixels.</summary>
    OverlayInvertArea,

    /// <summary>The self-inverting colour's hysteresis, in pixels.</summary>
    OverlayInvertHysteresis,

    /// <summary>See <see cref="Astir2Core.DrawOverlay"/>.</summary>
    DrawOverlay,

    /// <summary>Stores the settings in flash.</summary>
    Save,

    /// <summary>Restarts the core with the settings in its flash.</summary>
    Restart,

    /// <summary>The core's description of its sensor. See <see cref="Astir2Core.ReadText"/>.</summary>
    Info,

    /// <summary>
    /// The main settings in one reply on the UART. <see cref="Astir2Core.ReadRegisters"/> reads the same block.
    /// </summary>
    Config,

    /// <summary>A query that the vendor reserves. See <see cref="Astir2Core.ReadText"/>.</summary>
    Status,

    /// <summary>A command that the vendor reserves. See <see cref="Astir2Core.Shift"/>.</summary>
    Shift,

    /// <summary>See <see cref="Astir2Core.ReadRegisters"/>.</summary>
    Registers,

    /// <summary>See <see cref="Astir2Core.WriteRegisters"/>.</summary>
    WriteRegisters,

    /// <summary>See <see cref="Astir2Core.ReadMemory"/>.</summary>
    Memory,

    /// <summary>See <see cref="Astir2Core.WriteMemory"/>.</summary>
    WriteMemory,

    /// <summary>See <see cref="Astir2Core.WriteMemoryWindow"/>.</summary>
    WriteWindow,

    /// <summary>Erases a 64 KB sector of flash, 0 to 255. It may hold firmware or calibration. SPI only.</summary>
    EraseSector,
}
