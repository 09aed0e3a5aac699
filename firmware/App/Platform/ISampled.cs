namespace ThermalBridge.App.Platform;

/// <summary>Work that must go on while a driver waits.</summary>
internal interface ISampled
{
    /// <summary>Called about once a millisecond. It must be quick, and must not wait, call a driver or print text.</summary>
    void Sample();
}
