namespace ThermalBridge.App.Storage;

internal enum LoadResult
{
    Missing,
    Sound,
    Damaged,

    /// <summary>The volume failed, so the file may be sound.</summary>
    Unreadable,

    /// <summary>Intact, but written in a later format.</summary>
    Newer,
}
