namespace ThermalBridge.Vc0706;

/// <summary>The rates of the camera and its clones.</summary>
internal static class BaudRates
{
    public const int Count = 8;
    public const int Boot = 38400;

    /// <summary>The highest of a real VC0706, and the one that the driver goes to unless the user chooses another.</summary>
    public const int Default = 115200;

    public const int Lowest = 9600;
    public const int Highest = 921600;

    /// <summary>The rates from the likeliest on.</summary>
    public static int At(int index) => index switch
    {
        0 => Boot,
        1 => Default,
        2 => 57600,
        3 => 19200,
        4 => Lowest,
        5 => Highest,
        6 => 460800,
        _ => 230400,
    };

    /// <summary>What the set-port command takes for a rate, or 0 if there is no such rate.</summary>
    public static int CodeOf(int baudRate) => baudRate switch
    {
        Lowest => 0xAEC8,
        19200 => 0x56E4,
        Boot => 0x2AF2,

        // The manual also gives 1C1C, which is a misprint.
        57600 => 0x1C4C,
        Default => 0x0DA6,
        230400 => 0xEEA1,
        460800 => 0xEEA2,
        Highest => 0xEEA3,
        _ => 0,
    };
}
