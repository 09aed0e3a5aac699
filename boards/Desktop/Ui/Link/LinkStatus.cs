namespace ThermalBridge.Desktop.Ui;

/// <summary>What is at the other end of a port, and at which rate it was asked.</summary>
internal sealed record LinkStatus(LinkState State, string Port, int BaudRate);

internal enum LinkState
{
    Connecting,
    Connected,

    /// <summary>The port is open, and nothing answers.</summary>
    Silent,
    Unplugged,

    /// <summary>Every usual rate is being tried.</summary>
    Searching,

    /// <summary>A board is there, and its host port speaks MAVLink.</summary>
    Mavlink,

    /// <summary>The heartbeat of some other MAVLink component is heard, so this is the wrong port.</summary>
    Autopilot,
}
