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

    public static string Summary(Bench bench) =>
        "bytes=" + bench.Camera.PictureLength.ToString() + " crc32=" + Crc32.Append(0, bench.Camera.Picture, 0, bench.Camera.PictureLength).ToString("X8");
}
