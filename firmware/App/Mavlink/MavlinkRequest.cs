namespace ThermalBridge.App.Mavlink;

/// <summary>A command or a parameter change that needs a driver.</summary>
internal sealed class MavlinkRequest
{
    public MavCommand Command;
    public int Sender;

    /// <summary>The same for a request and its retransmissions.</summary>
    public int Key;

    /// <summary>A zoom type, a message id, a parameter, or a number of pictures.</summary>
    public int Subject;
    public int Value;

    /// <summary>When the sender is next told that this is in progress.</summary>
    public int DueMs;
}
