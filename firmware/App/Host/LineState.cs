namespace ThermalBridge.App;

internal enum LineState
{
    Incomplete,
    Complete,
    TooLong,
    LostBytes,
}
