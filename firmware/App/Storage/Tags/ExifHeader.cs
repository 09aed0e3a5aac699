namespace ThermalBridge.App.Storage;

/// <summary>The start of a geotagged JPEG: its first marker, then an APP1 segment of EXIF.</summary>
internal sealed class ExifHeader
{
    /// <summary>The header stands in for this many of the picture's first bytes, FF D8.</summary>
    public const int ReplacedBytes = 2;

    public const int MostBytes = 528;

    // FF D8 FF E1 and "Exif", the first byte lowest.
    private const int StartOfImageAndApp1 = unchecked((int)0xE1FFD8FF);
    private const int ExifName = 0x66697845;
    private const int SegmentLengthOffset = 4;
    private const int NameOffset = 6;
    private const int TiffOffset = 12;

    private readonly byte[] _bytes;
    private readonly TagWriter _tags;
    private readonly GeotagWriter _geotags;

    /// <param name="target">
    /// At least <see cref="MostBytes"/> long. Others may use the rest, and all of it between two headers.
    /// </param>
    public ExifHeader(byte[] target)
    {
        _bytes = target;
        _tags = new TagWriter(target, TiffOffset);
        _geotags = new GeotagWriter(_tags);
    }

    /// <summary>Writes the header at the target's start, and returns its length.</summary>
    public int Write(Geotag tag)
    {
        _tags.Begin(GeotagWriter.MostFirstTags, MostBytes);
        _geotags.AddToFirstDirectory(tag);
        _geotags.AddDirectories(tag);
        int segmentBytes = _tags.End - SegmentLengthOffset;
        LittleEndian.Write32(_bytes, 0, StartOfImageAndApp1);
        _bytes[SegmentLengthOffset] = (byte)(segmentBytes >> 8);
        _bytes[SegmentLengthOffset + 1] = (byte)segmentBytes;
        LittleEndian.Write32(_bytes, NameOffset, ExifName);
        return _tags.End;
    }
}
