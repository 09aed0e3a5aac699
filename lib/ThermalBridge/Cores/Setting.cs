namespace ThermalBridge;

/// <summary>A picture setting that means the same on every core.</summary>
public enum Setting
{
    /// <summary>
    /// The vendor's palette number. See <see cref="ThermalCore.WhiteHot"/> and <see cref="ThermalCore.BlackHot"/>.
    /// </summary>
    Palette,

    /// <summary>Digital zoom in hundredths: 250 is 2.5 times.</summary>
    Zoom,

    /// <summary>0 to 100.</summary>
    Brightness,

    /// <summary>0 to 100.</summary>
    Contrast,

    /// <summary>Detail enhancement, 0 to 100.</summary>
    Detail,

    /// <summary>Noise reduction, 0 to 100.</summary>
    Denoise,

    /// <summary>A <see cref="ThermalBridge.Flip"/>.</summary>
    Flip,

    /// <summary>Automatic flat-field correction: 0 off, 1 on.</summary>
    AutoFfc,

    /// <summary>The crosshair: 0 hidden, 1 shown.</summary>
    Reticle,
}
