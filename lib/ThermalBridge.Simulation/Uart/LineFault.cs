namespace ThermalBridge.Simulation;

/// <summary>What can happen to one byte on its way from a device.</summary>
internal enum LineFault
{
    Drop,
    Repeat,

    /// <summary>The bits given by the fault's amount are inverted.</summary>
    Flip,

    /// <summary>It and all after it are late by the fault's amount, in milliseconds.</summary>
    Delay,
}
