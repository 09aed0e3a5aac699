using System.Globalization;
using System.Text.RegularExpressions;

namespace ThermalBridge.Tests;

/// <summary>What the built program stores, read by libtiff and exiftool.</summary>
[TestClass]
[DoNotParallelize]
public sealed class SnapshotFileTests : IDisposable
{
    private readonly TemporaryFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [TestMethod]
    public void AStillsPixelsAgreeWithSpot()
    {
        using Tool tool = Tool.Start("--storage", _folder.Path);
        string reply = tool.Ask("snap thermal");
        string path = _folder.PathOf("IMG_0001.TIF");

        string tags = ImagePeers.TiffInfo(path).Output;
        (double scale, double offset) = (NumberAfter("\"scale\">", tags), NumberAfter("\"offset\">", tags));
        double[] celsius = [.. ImagePeers.TiffPixels(path).Select(count => (count * scale) + offset)];

        foreach ((int x, int y) in new[] { (0, 0), (255, 0), (0, 191), (255, 191), (160, 48), (161, 48), (128, 96) })
        {
            Assert.AreEqual(NumberAfter("spot=", tool.Ask($"spot {x} {y}")), celsius[(y * 256) + x], 0.1, $"{x}, {y}");
        }

        Assert.AreEqual(celsius.Min(), NumberAfter("min=", reply), 0.1);
        Assert.AreEqual(celsius.Max(), NumberAfter("max=", reply), 0.1);
    }

    [TestMethod]
    public void TheConsolesTimeDatesAPictureAndAStill()
    {
        Tool.Result result = Tool.Run("config snap-source both\ntime 2026-12-20T14:00:00Z\nsnap\n", "--storage", _folder.Path);

        foreach (string name in new[] { "IMG_0001.JPG", "IMG_0002.TIF" })
        {
            Expect.StartsWith("2026:12:20 14:0", ImagePeers.ExifTags(_folder.PathOf(name))["DateTimeOriginal"]);
        }

        byte[] picture = File.ReadAllBytes(_folder.PathOf("IMG_0001.JPG"));
        Expect.Contains($" bytes={picture.Length} crc32={System.IO.Hashing.Crc32.HashToUInt32(picture):X8} ", result.Output);
    }

    private static double NumberAfter(string label, string text) =>
        double.Parse(Regex.Match(text, Regex.Escape(label) + @"(-?[\d.]+)").Groups[1].Value, CultureInfo.InvariantCulture);
}
