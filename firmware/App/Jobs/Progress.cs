namespace ThermalBridge.App;

internal enum Progress
{
    /// <summary>There is nothing to do until time passes.</summary>
    Waiting,
    Advanced,
    Finished,
}
