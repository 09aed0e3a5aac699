namespace ThermalBridge.App.Mavlink;

internal enum FtpOpcode
{
    None = 0,
    TerminateSession = 1,
    ResetSessions = 2,
    ListDirectory = 3,
    OpenForReading = 4,
    Read = 5,

    /// <summary>From here to <see cref="Rename"/>, each would change something.</summary>
    Create = 6,
    Rename = 13,
    Checksum = 14,
    BurstRead = 15,
    Ack = 128,
    Nak = 129,
}
