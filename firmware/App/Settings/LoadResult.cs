namespace ThermalBridge.App;

internal enum LoadResult
{
    Missing,
    Sound,
    Damaged,

    /// <summary>Intact, but written in a later format.</summary>
    Newer,
}
