namespace ThermalBridge.Astir2;

/// <summary>
/// The registers and values that code names. A value of several bytes has its lowest byte at its lowest address.
/// </summary>
internal static class Register
{
    public const int SensorId = 0x04;
    public const int TemperatureCode = 0x06;
    public const int Save = 0x08;
    public const int FlashControl = 0x25;
    public const int FlashData = 0x26;
    public const int FlashSelect = 0x27;
    public const int Overlay = 0x45;
    public const int OverlayClearColor = 0x46;
    public const int Sync = 0x63;
    public const int ContrastBias = 0x74;
    public const int ExtraContrast = 0x7A;
    public const int VideoOutput = 0x7D;
    public const int BadPixelList = 0x9C;
    public const int BadPixelMode = 0x9D;
    public const int BadPixelSensitivity = 0x9E;
    public const int ListSensitivity = 0x9F;
    public const int Restart = 0xA0;
    public const int CoreSerial = 0xA2;
    public const int SensorSerial = 0xA6;
    public const int ImageSize = 0xB0;
    public const int HistogramCrop = 0xD2;
    public const int Palette = 0xD5;
    public const int Zoom = 0xD6;
    public const int WindowY = 0xD8;
    public const int WindowHeight = 0xDA;
    public const int WindowX = 0xDC;
    public const int WindowWidth = 0xDE;
    public const int WindowBytes = 8;
    public const int ZoomMargin = 0xE2;

    public const int LargeSensor = 5;
    public const int SmallSensor = 6;
    public const int ContinuousZoom = 0xFE;
    public const int WindowZoom = 0xFF;
    public const int OverlayShow = 1;
    public const int OverlaySwitch = 16;
    public const int SyncTrigger = 0x80;
    public const int DetectBadPixels = 1;
    public const int EraseBadPixels = 2;

    /// <summary>Whether writing it keeps the core at its flash for seconds.</summary>
    public static bool IsSlow(int address) => address is Save or Restart or BadPixelList;

    /// <summary>How many bytes the value of a row has that starts here.</summary>
    public static int WidthAt(int address) => address switch
    {
        0x00 or 0x02 or 0x0E or 0x49 or 0x4B or ContrastBias or ExtraContrast or HistogramCrop or ZoomMargin => 2,
        TemperatureCode => 3,
        WindowY => WindowBytes,
        _ => 1,
    };
}
