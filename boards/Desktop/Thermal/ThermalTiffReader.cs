using System.Buffers.Binary;
using System.Globalization;
using System.Text;
using System.Xml;
using System.Xml.Linq;
using BitMiracle.LibTiff.Classic;

namespace ThermalBridge.Desktop.Thermal;

/// <summary>Reads what "snap thermal" writes: 16-bit counts, with their scale and offset in GDAL's tag.</summary>
internal static class ThermalTiffReader
{
    private const TiffTag GdalMetadata = (TiffTag)42112;

    // Far above any core's sensor, and small enough to allocate on a file's word.
    private const int LongestSidePixels = 4096;

    static ThermalTiffReader() => Tiff.SetErrorHandler(new SilentErrors());

    public static bool IsTiff(ReadOnlySpan<byte> file) => file.StartsWith("II*\0"u8) || file.StartsWith("MM\0*"u8);

    /// <exception cref="InvalidDataException">The message says why this is not a still, as the end of a sentence.</exception>
    public static ThermalStill Read(byte[] file)
    {
        if (!IsTiff(file))
        {
            bool isJpeg = file is [0xFF, 0xD8, ..];
            throw new InvalidDataException(isJpeg ? "it is a JPEG, which holds no temperatures" : "it is not a TIFF");
        }

        try
        {
            CheckSizes(file);
            using Tiff tiff = Tiff.ClientOpen("still", "r", new MemoryStream(file), new TiffStream()) ?? throw Damaged();
            return Read(tiff, file.Length);
        }
        catch (Exception exception) when (exception is not InvalidDataException)
        {
            // LibTiff.NET meets a damaged directory with whichever exception it happens to run into.
            throw Damaged(exception);
        }
    }

    /// <summary>The library allocates what the directory claims as it opens a file, be it gigabytes.</summary>
    private static void CheckSizes(ReadOnlySpan<byte> file)
    {
        const int EntryBytes = 12;
        if (file[0] != 'I')
        {
            throw new InvalidDataException("it is big-endian");
        }

        ReadOnlySpan<byte> directory = file[BinaryPrimitives.ReadInt32LittleEndian(file[4..])..];
        for (int index = 0; index < BinaryPrimitives.ReadUInt16LittleEndian(directory); index++)
        {
            ReadOnlySpan<byte> entry = directory.Slice(2 + (index * EntryBytes), EntryBytes);
            var tag = (TiffTag)BinaryPrimitives.ReadUInt16LittleEndian(entry);
            uint count = BinaryPrimitives.ReadUInt32LittleEndian(entry[4..]);
            uint value = BinaryPrimitives.ReadUInt32LittleEndian(entry[8..]);
            bool isSide = tag is TiffTag.IMAGEWIDTH or TiffTag.IMAGELENGTH;
            if (count > file.Length || (isSide && (count != 1 || value is 0 or > LongestSidePixels)))
            {
                throw Damaged();
            }
        }
    }

    private static ThermalStill Read(Tiff tiff, int fileBytes)
    {
        int width = Number(tiff, TiffTag.IMAGEWIDTH);
        int height = Number(tiff, TiffTag.IMAGELENGTH);
        bool isUnsigned = Number(tiff, TiffTag.SAMPLEFORMAT) == (int)SampleFormat.UINT;
        bool isOneWord = Number(tiff, TiffTag.BITSPERSAMPLE) == 16 && Number(tiff, TiffTag.SAMPLESPERPIXEL) == 1;
        if (!isOneWord || !isUnsigned || tiff.IsTiled())
        {
            throw new InvalidDataException("its pixels are not rows of 16-bit counts");
        }

        Dictionary<string, string> items = MetadataItems(tiff);
        if (!TryItem(items, "SCALE", out double scale) || !TryItem(items, "OFFSET", out double offset)
            || items.GetValueOrDefault("UNITTYPE") != "degC")
        {
            throw new InvalidDataException("it has no temperature scale");
        }

        // It would also allocate a strip's claimed length.
        if (width * height == 0 || Enumerable.Range(0, tiff.NumberOfStrips()).Any(strip => tiff.RawStripSize(strip) > fileBytes))
        {
            throw Damaged();
        }

        float[] celsius = new float[width * height];
        byte[] row = new byte[tiff.ScanlineSize()];
        for (int y = 0; y < height; y++)
        {
            if (!tiff.ReadScanline(row, y))
            {
                throw Damaged();
            }

            for (int x = 0; x < width; x++)
            {
                celsius[(y * width) + x] = (float)((BitConverter.ToUInt16(row, x * 2) * scale) + offset);
            }
        }

        bool isPlausible = celsius.All(value => TemperatureSpan.IsTemperature(value));
        return isPlausible ? new ThermalStill(width, height, celsius, [.. Facts(tiff, items)]) : throw Damaged();
    }

    private static IEnumerable<StillFact> Facts(Tiff tiff, Dictionary<string, string> items)
    {
        string? time = tiff.GetField(TiffTag.DATETIME)?[0].ToString();
        if (DateTime.TryParseExact(time, "yyyy:MM:dd HH:mm:ss", CultureInfo.InvariantCulture, default, out DateTime taken))
        {
            yield return new StillFact("Taken", taken.ToString("yyyy-MM-dd HH:mm:ss 'UTC'", CultureInfo.InvariantCulture));
        }

        foreach (string name in (string[])["Emissivity", "Gain"])
        {
            if (items.TryGetValue(name.ToUpperInvariant(), out string? value))
            {
                yield return new StillFact(name, value);
            }
        }
    }

    private static Dictionary<string, string> MetadataItems(Tiff tiff)
    {
        // A tag that the library does not know comes as a count and its bytes.
        if (tiff.GetField(GdalMetadata) is not [.., FieldValue text])
        {
            return [];
        }

        using var xml = XmlReader.Create(new StringReader(Encoding.UTF8.GetString(text.GetBytes()).TrimEnd('\0')));
        return XElement.Load(xml).Elements("Item")
            .Select(item => (Name: item.Attribute("name")?.Value ?? "", item.Value))
            .DistinctBy(item => item.Name)
            .ToDictionary();
    }

    private static bool TryItem(Dictionary<string, string> items, string name, out double value) =>
        double.TryParse(items.GetValueOrDefault(name), NumberStyles.Float, CultureInfo.InvariantCulture, out value);

    private static int Number(Tiff tiff, TiffTag tag) => tiff.GetFieldDefaulted(tag)?[0].ToInt() ?? 0;

    private static InvalidDataException Damaged(Exception? cause = null) => new("it is damaged or cut short", cause);

    /// <summary>The library would print its own lines, also about the GDAL tag.</summary>
    private sealed class SilentErrors : TiffErrorHandler
    {
        public override void ErrorHandler(Tiff tif, string method, string format, params object[] args)
        {
        }

        public override void WarningHandler(Tiff tif, string method, string format, params object[] args)
        {
        }
    }
}
