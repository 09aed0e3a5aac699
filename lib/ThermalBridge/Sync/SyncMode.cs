namespace ThermalBridge;

/// <summary>Where a core takes its frame timing from.</summary>
public enum SyncMode
{
    /// <summary>The core runs on its own clock, and nobody drives the sync line.</summary>
    Off,

    /// <summary>The core runs on its own clock and drives the sync line.</summary>
    Output,

    /// <summary>The core makes a frame for each pulse. One that can hold a frame shows it until the next pulse.</summary>
    External,

    /// <summary>The core follows pulses while there are any, and its own clock otherwise.</summary>
    Adaptive,

    /// <summary>The core outputs one frame for each pulse, and nothing in between.</summary>
    SingleFrame,
}
