namespace ThermalBridge.App.Mavlink;

/// <summary>Our PARAM_EXT parameters, in the order of their list. Each is a uint8.</summary>
internal enum Parameter
{
    None = -1,
    Palette,
    Brightness,
    Contrast,
    Flip,
    AutoFfc,

    /// <summary>This and the next are push buttons: 1 acts, and they read as 0.</summary>
    Ffc,
    Console,
    Count,
}
