using ThermalBridge.App.Text;

namespace ThermalBridge.App.Storage;

/// <summary>
/// The volume as the parts of the image store share it: files by number, and whether its one open file is taken.
/// </summary>
internal sealed class ImageFolder
{
    public ImageFolder(IVolume volume) => Volume = volume;

    public IVolume Volume { get; }

    /// <summary>Holds a name for the length of one call.</summary>
    public TextBuffer Scratch { get; } = new(ImageName.MaxBytes);

    /// <summary>Whether a picture is being written or sent, so that no other file can be opened.</summary>
    public bool IsInUse { get; private set; }

    public bool Create(TextBuffer name) => IsInUse = Volume.Create(name.Bytes, name.Length);

    public bool Open(byte[] name, int length) => IsInUse = Volume.Open(name, length);

    public bool Close()
    {
        IsInUse = false;
        return Volume.Close();
    }

    public TextBuffer Named(string name) => Scratch.Clear().Add(name);

    public TextBuffer Numbered(int number, string extension) => ImageName.Write(Scratch, number, extension);

    public int SizeOf(TextBuffer name) => Volume.SizeOf(name.Bytes, name.Length);

    public bool Delete(TextBuffer name) => Volume.Delete(name.Bytes, name.Length);

    public bool Has(int number, string extension) => SizeOf(Numbered(number, extension)) >= 0;

    public bool HasImage(int number) => Has(number, ImageName.Jpeg) || Has(number, ImageName.Tiff);

    /// <summary>Writes a whole file, which holds the first bytes of the content.</summary>
    public bool Put(TextBuffer name, byte[] content, int count)
    {
        if (IsInUse)
        {
            return false;
        }

        bool isWritten = Create(name) && (count == 0 || Volume.Write(content, 0, count));
        return Close() && isWritten;
    }

    /// <inheritdoc cref="ImageStore.Read"/>
    public int Read(byte[] name, int length, int position, byte[] buffer, int offset, int count)
    {
        if (Volume is IRandomAccessVolume volume)
        {
            return volume.ReadAt(name, length, position, buffer, offset, count);
        }

        if (IsInUse)
        {
            return ImageStore.ReadBusy;
        }

        // A plain volume cannot seek, so what comes before the position is read and dropped.
        int readBytes = Open(name, length) ? count : ImageStore.ReadFailed;
        for (; position > 0 && readBytes > 0; position -= readBytes)
        {
            readBytes = Volume.Read(buffer, offset, position < count ? position : count);
        }

        readBytes = readBytes > 0 ? Volume.Read(buffer, offset, count) : readBytes;
        Close();
        return readBytes;
    }
}
