namespace ThermalBridge.App;

/// <summary>A volume that knows why a call failed.</summary>
public interface IExplainingVolume : IVolume
{
    /// <summary>The cause of the latest fault, in a few ASCII words, or null.</summary>
    string? LastFault { get; }
}
