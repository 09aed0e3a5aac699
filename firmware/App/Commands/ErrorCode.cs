namespace ThermalBridge.App;

/// <summary>The word after "err", in the order of the names in <see cref="Reply"/>.</summary>
internal enum ErrorCode
{
    Syntax,
    Unknown,
    Range,
    Unsupported,
    Confirm,
    Busy,
    Timeout,
    Corrupt,
    Device,
    Storage,
    Cancelled,
}
