using System.Text;

namespace ThermalBridge.Tests.Render;

/// <summary>A thermal TIFF, laid out here from TIFF 6.0 and GDAL's tag, and not by our writer.</summary>
internal static class SampleStill
{
    public const string Celsius = """
        <GDALMetadata><Item name="SCALE" sample="0" role="scale">0.015625</Item>
        <Item name="OFFSET" sample="0" role="offset">-273.15</Item>
        <Item name="UNITTYPE" sample="0" role="unittype">degC</Item></GDALMetadata>
        """;

    /// <summary>4 by 3 pixels: -10.15 °C at the top left, 60.10 °C at the bottom right, 20.10 °C elsewhere.</summary>
    public static ushort[] Counts => [16832, .. Enumerable.Repeat((ushort)18768, 10), 21328];

    public static byte[] Bytes(ushort[] counts = null, string metadata = Celsius, int bits = 16, int width = 4)
    {
        const int Short = 3, Long = 4, Ascii = 2, TextAt = 256, PixelsAt = 1024;
        counts ??= Counts;
        (int Tag, int Type, int Count, int Value)[] entries =
        [
            (256, Long, 1, width), (257, Long, 1, 3), (258, Short, 1, bits), (259, Short, 1, 1), (262, Short, 1, 1),
            (273, Long, 1, PixelsAt), (277, Short, 1, 1), (278, Long, 1, 3), (279, Long, 1, counts.Length * 2),
            (metadata == null ? 42113 : 42112, Ascii, (metadata ?? "no data").Length + 1, TextAt),
        ];
        using var stream = new MemoryStream();
        using var file = new BinaryWriter(stream);
        file.Write(Hex.Parse("49 49 2A 00 08 00 00 00"));
        file.Write((ushort)entries.Length);
        foreach ((int tag, int type, int count, int value) in entries)
        {
            file.Write((ushort)tag);
            file.Write((ushort)type);
            file.Write(count);
            file.Write(value);
        }

        stream.Position = TextAt;
        file.Write(Encoding.ASCII.GetBytes(metadata ?? "no data"));
        stream.Position = PixelsAt;
        Array.ForEach(counts, file.Write);
        return stream.ToArray();
    }
}
