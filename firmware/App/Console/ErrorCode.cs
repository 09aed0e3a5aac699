namespace ThermalBridge.App.Console;

/// <summary>The words that can follow "err".</summary>
internal static class ErrorCode
{
    public static readonly string Syntax = "syntax";
    public static readonly string Unknown = "unknown";
    public static readonly string Range = "range";
    public static readonly string Unsupported = "unsupported";
    public static readonly string Confirm = "confirm";
    public static readonly string Busy = "busy";
    public static readonly string Timeout = "timeout";
    public static readonly string Corrupt = "corrupt";
    public static readonly string Device = "device";
    public static readonly string Storage = "storage";
    public static readonly string Cancelled = "cancelled";
}
