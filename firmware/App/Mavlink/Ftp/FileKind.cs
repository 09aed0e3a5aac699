namespace ThermalBridge.App.Mavlink;

/// <summary>What a path names. With a picture's number it stands for the name, which would cost more to keep.</summary>
internal enum FileKind
{
    None,
    Folder,
    Definition,
    Jpeg,
    Tiff,
}
