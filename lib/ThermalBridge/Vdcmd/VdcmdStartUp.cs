namespace ThermalBridge.Vdcmd;

/// <summary>Who starts the video of a core that has just booted. The first three are the values of the settings key.</summary>
internal enum VdcmdStartUp
{
    Dvp = 0,
    Spi = 1,

    /// <summary>The driver's user, or another host.</summary>
    Keep = 2,

    /// <summary>For a program that says nothing of video: the driver, on DVP, once the core refuses to work without it.</summary>
    OnDemand,
}
