namespace ThermalBridge.Tests.Images;

internal static class Pictures
{
    public static void AssertIsLastShot(Bench bench, byte[] received) => AssertSame(bench.Camera.Picture, bench.Camera.PictureLength, received);

    public static void AssertSame(byte[] expected, int length, byte[] received)
    {
        Assert.AreEqual(length, received.Length, "length");
        int same = 0;
        while (same < length && received[same] == expected[same])
        {
            same++;
        }

        Assert.AreEqual(length, same, "equal bytes");
    }

    /// <summary>The printable characters among an image's first bytes.</summary>
    public static string TextIn(byte[] image, int count)
    {
        var letters = new char[count];
        for (int index = 0; index < count; index++)
        {
            letters[index] = image[index] is >= (byte)' ' and <= (byte)'~' ? (char)image[index] : '.';
        }

        return new string(letters);
    }

    public static string Summary(byte[] image) =>
        "bytes=" + image.Length.ToString() + " crc32=" + Crc32.Append(0, image, 0, image.Length).ToString("X8");

    public static string Summary(Bench bench) =>
        "bytes=" + bench.Camera.PictureLength.ToString() + " crc32=" + Crc32.Append(0, bench.Camera.Picture, 0, bench.Camera.PictureLength).ToString("X8");
}
