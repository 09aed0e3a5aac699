namespace ThermalBridge.App.Payload;

internal enum LinkState
{
    /// <summary>No device is wanted.</summary>
    None,

    /// <summary>It has not answered yet.</summary>
    Searching,
    Ready,

    /// <summary>It answered once, and has stopped.</summary>
    Lost,
}
