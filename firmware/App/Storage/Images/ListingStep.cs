namespace ThermalBridge.App.Storage;

internal enum ListingStep
{
    /// <summary>The listing holds the next image's name and size.</summary>
    Found,

    /// <summary>Nothing yet; ask again.</summary>
    Searching,

    Ended,

    /// <summary>The folder cannot be read.</summary>
    Failed,
}
