namespace ThermalBridge;

/// <summary>The values of <see cref="Setting.Flip"/>.</summary>
public enum Flip
{
    /// <summary>The picture as the sensor sees it.</summary>
    None,

    /// <summary>Left and right swapped.</summary>
    Horizontal,

    /// <summary>Top and bottom swapped.</summary>
    Vertical,

    /// <summary>Turned by 180 degrees.</summary>
    Both,
}
