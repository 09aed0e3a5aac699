using ThermalBridge.App.Storage;
using ThermalBridge.App.Text;

namespace ThermalBridge.App.Mavlink;

/// <summary>All that can be downloaded: the definition, and pictures under the names that we announce.</summary>
internal sealed class ServedFiles
{
    public const int NoFile = -1;

    private readonly string _definitionName = CameraDefinition.FileName;
    private readonly TextBuffer _name = new(ImageName.MaxBytes);
    private readonly CameraDefinition _definition;
    private readonly ImageStore? _store;

    public ServedFiles(CameraDefinition definition, ImageStore? store)
    {
        _definition = definition;
        _store = store;
    }

    /// <summary>Whether a name is one that we could have announced.</summary>
    public static bool IsPicture(TextBuffer name) =>
        ImageName.IsImage(name.Bytes, name.Length) && ImageName.IsRegular(name.Bytes, name.Length);

    public static FileKind KindOfPicture(TextBuffer name) =>
        ImageName.HasExtension(name.Bytes, name.Length, ImageName.Tiff) ? FileKind.Tiff : FileKind.Jpeg;

    /// <summary>Reads a path, without asking the storage. It may start with "/" or "./".</summary>
    public FileKind Parse(byte[] path, int offset, int length, out int number)
    {
        number = 0;
        int end = offset + length;
        if (offset < end && path[offset] == '.' && (length == 1 || path[offset + 1] == '/'))
        {
            offset++;
        }

        while (offset < end && path[offset] == '/')
        {
            offset++;
        }

        if (offset == end || end - offset > ImageName.MaxBytes)
        {
            return offset == end ? FileKind.Folder : FileKind.None;
        }

        TextBuffer name = _name.Clear().Add(path, offset, end - offset);
        if (IsDefinition(name))
        {
            return FileKind.Definition;
        }

        ImageName.ToUpperCase(name.Bytes, name.Length);
        number = ImageName.NumberOf(name.Bytes, name.Length);
        return IsPicture(name) ? KindOfPicture(name) : FileKind.None;
    }

    /// <summary>A picture's name. It holds until the next call of any method here.</summary>
    public TextBuffer NameOf(FileKind kind, int number) =>
        ImageName.Write(_name, number, kind == FileKind.Tiff ? ImageName.Tiff : ImageName.Jpeg);

    /// <summary>A file's size, or <see cref="NoFile"/>. For a picture this asks the storage.</summary>
    public int SizeOf(FileKind kind, int number)
    {
        if (kind == FileKind.Definition)
        {
            return _definition.MeasureBytes();
        }

        if (_store == null || kind is FileKind.None or FileKind.Folder)
        {
            return NoFile;
        }

        TextBuffer name = NameOf(kind, number);
        return _store.SizeOf(name.Bytes, name.Length);
    }

    /// <summary>Reads from a file that <see cref="SizeOf"/> has found, as <see cref="ImageStore.Read"/> does.</summary>
    public int Read(FileKind kind, int number, int position, byte[] buffer, int offset, int count)
    {
        if (kind == FileKind.Definition)
        {
            return _definition.Read(position, buffer, offset, count);
        }

        TextBuffer name = NameOf(kind, number);
        return _store!.Read(name.Bytes, name.Length, position, buffer, offset, count);
    }

    private bool IsDefinition(TextBuffer name)
    {
        bool isSame = name.Length == _definitionName.Length;
        for (int index = 0; isSame && index < name.Length; index++)
        {
            isSame = name.Bytes[index] == _definitionName[index];
        }

        return isSame;
    }
}
