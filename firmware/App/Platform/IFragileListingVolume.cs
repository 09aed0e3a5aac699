namespace ThermalBridge.App;

/// <summary>
/// A volume that cannot list a large folder without harm. The firmware keeps an index of the images on it instead.
/// </summary>
public interface IFragileListingVolume : IRandomAccessVolume
{
    /// <summary>False until the first file has been created, and while the medium cannot be read.</summary>
    bool FolderExists { get; }
}
