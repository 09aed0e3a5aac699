namespace ThermalBridge.Vc0706;

/// <summary>
/// What a VC0706 offers. The settings up to <see cref="PowerSave"/> are made again when the camera returns from a power cut.
/// </summary>
public enum Vc0706Command
{
    /// <summary>JPEG compression, 0 to 255. Higher gives smaller files.</summary>
    Compression,

    /// <summary>
    /// 0 full size, 0x11 half, 0x22 quarter. Bits 1:0 shrink the width and bits 5:4 the height.
    /// A LinkSprite 2 MP camera also takes 0x1D for 800x600, 0x1C for 1024x768, 0x1B for 1280x960 and 0x21 for 1600x1200.
    /// </summary>
    Downsize,

    /// <summary>0 off, 1 on, or <see cref="Vc0706Camera.ByGpio"/>.</summary>
    Mirror,

    /// <summary>0 automatic, 1 colour, 2 black and white, or <see cref="Vc0706Camera.ByGpio"/>.</summary>
    Colour,

    /// <summary>0 for 50 Hz, 1 for 60 Hz, or <see cref="Vc0706Camera.ByGpio"/>.</summary>
    MainsFrequency,

    /// <summary>0 automatic, 1 indoor, or <see cref="Vc0706Camera.ByGpio"/>.</summary>
    Exposure,

    /// <summary>Backlight compensation: 0 off, 1 on, or <see cref="Vc0706Camera.ByGpio"/>.</summary>
    Backlight,

    /// <summary>0 off, 1 on, or <see cref="Vc0706Camera.ByGpio"/>.</summary>
    MotionDetector,

    /// <summary>See <see cref="Vc0706Camera.SetTiming"/>.</summary>
    AlarmTiming,

    /// <summary>Whether motion drives the alarm pin: 0 or 1.</summary>
    AlarmEnable,

    /// <summary>Analogue video output: 0 or 1.</summary>
    TvOut,

    /// <summary>See <see cref="Vc0706Camera.SetTiming"/>.</summary>
    PowerSaveTiming,

    /// <summary>0 off, 1 on, or <see cref="Vc0706Camera.ByGpio"/>.</summary>
    PowerSave,

    /// <summary>The alarm pin, driven by hand: 0 or 1.</summary>
    Alarm,

    /// <summary>Whether the camera reports motion on the UART: 0 or 1. See <see cref="Vc0706Camera.WatchMotion"/>.</summary>
    MotionNotices,

    /// <summary>The colour mode in force, as the camera numbers it. Read-only.</summary>
    CurrentColour,

    /// <summary>
    /// 0 VGA, 0x11 QVGA, 0x22 QQVGA. Setting it writes the EEPROM and restarts the camera. Putal and Spinel clones also take
    /// 0x33 for 1024x768, 0x44 1280x720, 0x55 1280x960, 0x66 1920x1080, 0x77 1600x1200 and 0x88 2304x1296.
    /// </summary>
    Resolution,

    /// <summary>See <see cref="Vc0706Camera.ReadVersion"/>.</summary>
    Version,

    /// <summary>
    /// The camera's address on the UART, 0 to 255. One that has it is found there; another gets it until it restarts.
    /// </summary>
    SerialNumber,

    /// <summary>9600, 19200, 38400, 57600 or 115200; on a clone also 230400, 460800 or 921600.</summary>
    Baud,

    /// <summary>Restarts the camera with its stored settings.</summary>
    Reset,

    /// <summary>See <see cref="Vc0706Camera.ReadMemory"/>.</summary>
    Memory,

    /// <summary>See <see cref="Vc0706Camera.WriteMemory"/>.</summary>
    WriteMemory,

    /// <summary>See <see cref="Vc0706Camera.ReadMemory"/>.</summary>
    Registers,

    /// <summary>See <see cref="Vc0706Camera.WriteMemory"/>.</summary>
    WriteRegisters,

    /// <summary>0 stops the current frame, 1 stops the next, 2 resumes, 3 steps. A step is not retried.</summary>
    FrameControl,

    /// <summary>Bytes in the current frame.</summary>
    FrameLength,

    /// <summary>Bytes in the next frame. Read-only.</summary>
    NextFrameLength,

    /// <summary>See <see cref="Vc0706Camera.ReadFrame"/>.</summary>
    FrameData,

    /// <summary>See <see cref="Vc0706Camera.WriteFrame"/>.</summary>
    WriteFrame,

    /// <summary>See <see cref="Vc0706Camera.ShowText"/>.</summary>
    OsdText,

    /// <summary>See <see cref="Vc0706Camera.ShowLogo"/>.</summary>
    ShowLogo,

    /// <summary>See <see cref="Vc0706Camera.ShowBitmap"/>.</summary>
    ShowBitmap,

    /// <summary>Stops showing the bitmap.</summary>
    HideBitmap,

    /// <summary>Bytes of SPI flash. Read-only.</summary>
    FlashSize,

    /// <summary>Erases the sector of SPI flash at an address.</summary>
    EraseFlashSector,

    /// <summary>Erases the whole SPI flash.</summary>
    EraseFlash,
}
