namespace ThermalBridge.Vc0706;

/// <summary>How likely it is that the camera has lost its settings.</summary>
internal enum Suspicion
{
    None,

    /// <summary>It was silent for a while, and then answered where it had before.</summary>
    Pause,

    /// <summary>It sent boot text, or went back to another rate or address.</summary>
    Restart,
}
