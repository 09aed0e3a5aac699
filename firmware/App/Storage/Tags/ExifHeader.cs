using ThermalBridge.App.Text;

namespace ThermalBridge.App.Storage;

/// <summary>The start of a geotagged JPEG: its first marker, then an APP1 segment of EXIF.</summary>
internal sealed class ExifHeader
{
    /// <summary>The header stands in for this many of the picture's first bytes, FF D8.</summary>
    public const int ReplacedBytes = 2;

    private const int MostBytes = 528;
    private const int SegmentLengthOffset = 4;
    private const int TiffOffset = 12;

    private readonly TagWriter _tags;
    private readonly GeotagWriter _geotags;

    public ExifHeader()
    {
        const char Marker = '\xFF';
        const char StartOfImage = '\xD8';
        const char App1 = '\xE1';
        Bytes = new TextBuffer(MostBytes).Add(Marker).Add(StartOfImage).Add(Marker).Add(App1).Add("..Exif").Bytes;
        _tags = new TagWriter(Bytes, TiffOffset);
        _geotags = new GeotagWriter(_tags);
    }

    public byte[] Bytes { get; }

    /// <summary>Fills <see cref="Bytes"/>, and returns how many there are.</summary>
    public int Write(Geotag tag)
    {
        _tags.Begin(GeotagWriter.MostFirstTags);
        _geotags.AddToFirstDirectory(tag);
        _geotags.AddDirectories(tag);
        int segmentBytes = _tags.End - SegmentLengthOffset;
        Bytes[SegmentLengthOffset] = (byte)(segmentBytes >> 8);
        Bytes[SegmentLengthOffset + 1] = (byte)segmentBytes;
        return _tags.End;
    }
}
