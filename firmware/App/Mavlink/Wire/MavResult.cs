namespace ThermalBridge.App.Mavlink;

/// <summary>MAV_RESULT.</summary>
internal enum MavResult
{
    /// <summary>Not on the wire: there is nothing to acknowledge now.</summary>
    None = -1,
    Accepted,
    TemporarilyRejected,
    Denied,
    Unsupported,
    Failed,
    InProgress,
    Cancelled,
}
