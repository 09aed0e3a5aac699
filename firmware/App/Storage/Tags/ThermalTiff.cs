using ThermalBridge.App.Text;

namespace ThermalBridge.App.Storage;

/// <summary>
/// The header of a radiometric TIFF. The core's 16-bit little-endian counts follow it as they come, in one strip.
/// </summary>
internal sealed class ThermalTiff
{
    public const int HeaderBytes = 1024;

    private const int OwnTags = 13;
    private const int Uncompressed = 1;
    private const int BlackIsZero = 1;
    private const int NoUnit = 1;

    // Instance fields, so that they cost no heap on a board that takes no stills.
    private readonly string _conditionsTemplate = "%</Item><Item name=\"GAIN\">%</Item></GDALMetadata>";
    private readonly string _highGain = "high";
    private readonly string _lowGain = "low";
    private readonly TextBuffer _metadata = new(288);
    private readonly int _width;
    private readonly int _height;
    private readonly int _fixedMetadataBytes;
    private readonly TagWriter _tags;
    private readonly GeotagWriter _geotags;

    public ThermalTiff(int width, int height, int countsPerKelvin)
    {
        _width = width;
        _height = height;

        // Text costs a board 0.1 ms a character, so what never changes is put together once.
        _metadata.Add("<GDALMetadata><Item name=\"SCALE\" sample=\"0\" role=\"scale\">").AddNumber(1_000_000 / countsPerKelvin, 6)
            .Add("</Item><Item name=\"OFFSET\" sample=\"0\" role=\"offset\">-273.15</Item>")
            .Add("<Item name=\"UNITTYPE\" sample=\"0\" role=\"unittype\">degC</Item><Item name=\"EMISSIVITY\">");
        _fixedMetadataBytes = _metadata.Length;
        _tags = new TagWriter(Bytes, 0);
        _geotags = new GeotagWriter(_tags);
    }

    public byte[] Bytes { get; } = new byte[HeaderBytes];

    /// <summary>Fills <see cref="Bytes"/>.</summary>
    public void Write(int emissivityThousandths, bool isHighGain, Geotag tag)
    {
        _tags.Begin(OwnTags + GeotagWriter.MostFirstTags, HeaderBytes);
        _tags.AddShort(Tag.ImageWidth, _width);
        _tags.AddShort(Tag.ImageLength, _height);
        _tags.AddShort(Tag.BitsPerSample, 16);
        _tags.AddShort(Tag.Compression, Uncompressed);
        _tags.AddShort(Tag.PhotometricInterpretation, BlackIsZero);
        _tags.Add(Tag.StripOffsets, TagType.Long, 1, HeaderBytes);
        _tags.AddShort(Tag.SamplesPerPixel, 1);
        _tags.AddShort(Tag.RowsPerStrip, _height);
        _tags.Add(Tag.StripByteCounts, TagType.Long, 1, _width * _height * 2);
        _tags.AddFractions(Tag.XResolution, 1).Fraction(1, 1);
        _tags.AddFractions(Tag.YResolution, 1).Fraction(1, 1);
        _tags.AddShort(Tag.ResolutionUnit, NoUnit);
        _geotags.AddToFirstDirectory(tag);

        _metadata.SetLength(_fixedMetadataBytes).Format(_conditionsTemplate);
        _metadata.AddNumber(emissivityThousandths, 3).Resume().With(isHighGain ? _highGain : _lowGain);
        _tags.AddText(Tag.GdalMetadata, _metadata);
        _geotags.AddDirectories(tag);
    }
}
