namespace ThermalBridge.Vdcmd;

/// <summary>The interface on which a core sends its picture.</summary>
public enum VdcmdVideoPort
{
    /// <summary>The parallel port.</summary>
    Dvp = 0,

    /// <summary>Video over SPI.</summary>
    Spi = 8,
}
