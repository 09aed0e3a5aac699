namespace ThermalBridge.App.Console;

internal enum LineState
{
    Incomplete,
    Complete,
    TooLong,
    LostBytes,
}
