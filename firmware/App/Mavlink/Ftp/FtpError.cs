namespace ThermalBridge.App.Mavlink;

/// <summary>The one byte of a NAK.</summary>
internal enum FtpError
{
    Failed = 1,
    BadSession = 4,
    EndOfFile = 6,
    UnknownCommand = 7,
    Protected = 9,
    NotFound = 10,
}
