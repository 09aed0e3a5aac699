namespace ThermalBridge;

/// <summary>Where a device is attached.</summary>
public enum Bus
{
    /// <summary>The UART for a thermal core.</summary>
    CoreUart,

    /// <summary>The UART for a snapshot camera.</summary>
    CameraUart,

    /// <summary>The I2C bus.</summary>
    I2c,

    /// <summary>The SPI bus.</summary>
    Spi,
}
