namespace ThermalBridge.Vc0706;

/// <summary>What the camera can read and write by address.</summary>
public enum Vc0706Memory
{
    /// <summary>No memory. Using it is a range error.</summary>
    None,

    /// <summary>The VC0706's own registers.</summary>
    Chip,

    /// <summary>The image sensor's registers, 1 to 3 bytes wide.</summary>
    Sensor,

    /// <summary>The video decoder's registers, 1 to 3 bytes wide.</summary>
    Ccir656,

    /// <summary>The I2C EEPROM.</summary>
    I2cEeprom,

    /// <summary>The SPI EEPROM.</summary>
    SpiEeprom,

    /// <summary>The SPI flash.</summary>
    SpiFlash,
}
