namespace ThermalBridge.App.Storage;

internal enum Press
{
    Short,
    Long,

    /// <summary>Repeats while the button is down.</summary>
    Hold,
}
