namespace ThermalBridge.Vc0706;

/// <summary>Whether the camera's picture is live, as far as the camera has confirmed.</summary>
internal enum FrameState
{
    /// <summary>An earlier run of the firmware may have left it stopped, with a code that does not resume this camera.</summary>
    Unknown,

    ResumeDue,

    /// <summary>It may be stopped on purpose, by a snapshot or by the user.</summary>
    Held,

    Running,
}
