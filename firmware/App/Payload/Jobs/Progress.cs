namespace ThermalBridge.App.Payload;

internal enum Progress
{
    /// <summary>There is nothing to do until time passes.</summary>
    Waiting,
    Advanced,
    Finished,
}
