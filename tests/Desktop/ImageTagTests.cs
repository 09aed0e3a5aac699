using System.Globalization;
using System.Numerics;
using StbImageSharp;
using ThermalBridge.App.Storage;
using ThermalBridge.App.Text;

namespace ThermalBridge.Tests;

/// <summary>Our EXIF and TIFF headers, read by exiftool and libtiff.</summary>
[TestClass]
public sealed class ImageTagTests : IDisposable
{
    private const long Noon = 1_797_775_500_042;

    private readonly TemporaryFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [TestMethod]
    [DataRow(473977419, 85455938, 488_123, "47.3977419 8.5455938 488.123")]
    [DataRow(-338688197, -706692655, -12_500, "-33.8688197 -70.6692655 -12.5")]
    [DataRow(-1, 1800000000, 0, "-0.0000001 180 0")]
    public void ExiftoolReadsPlaceTimeAndAttitude(int latitudeE7, int longitudeE7, int altitudeMm, string place)
    {
        var tag = new Geotag();
        tag.SetTime(Noon);
        tag.SetPlace(latitudeE7, longitudeE7, altitudeMm, 30_000);
        tag.SetAttitude(QuaternionOf(yaw: -100.25, pitch: -15.5, roll: -170), 0);

        string path = Jpeg(tag);
        Dictionary<string, string> tags = ImagePeers.ExifTags(path);

        string Number(string name) => double.Parse(tags[name], null).ToString("0.#######", CultureInfo.InvariantCulture);
        Assert.AreEqual(place, $"{Number("GPSLatitude")} {Number("GPSLongitude")} {Number("GPSAltitude")}");
        Assert.AreEqual("2026:12:20 14:05:00.042+00:00", tags["SubSecDateTimeOriginal"]);
        Assert.AreEqual("2026:12:20 14:05:00.042Z", tags["GPSDateTime"]);
        Assert.AreEqual(("259.75", "yaw=259.75 pitch=-15.50 roll=-170.00"), (tags["GPSImgDirection"], tags["UserComment"]));
        Assert.AreEqual("", string.Join('\n', ImagePeers.ExifComplaints(path)));
        Assert.AreEqual(640, ImageResult.FromMemory(File.ReadAllBytes(path)).Width);
    }

    [TestMethod]
    public void OnlyWhatIsKnownIsWritten()
    {
        var dated = new Geotag();
        dated.SetTime(Noon);
        dated.SetPlace(0, 0, 5000, 0);
        dated.SetAttitude(new byte[16], 0);
        var placed = new Geotag();
        placed.SetPlace(1, 1, 0, 0);

        Assert.DoesNotContain(name => name.StartsWith("GPS", StringComparison.Ordinal), ImagePeers.ExifTags(Jpeg(dated)).Keys);
        Assert.DoesNotContain(name => name.Contains("Time"), ImagePeers.ExifTags(Jpeg(placed)).Keys);
    }

    [TestMethod]
    public void LibtiffReadsAStillWithEveryTag()
    {
        var tag = new Geotag();
        tag.SetTime(Noon);
        tag.SetPlace(-338688197, -706692655, 520_000, 0);
        tag.SetAttitude(QuaternionOf(yaw: 200, pitch: -45, roll: -120), 0);
        ushort[] pixels = [.. Enumerable.Range(0, 256 * 192).Select(index => (ushort)index)];
        var tiff = new ThermalTiff(256, 192, 64);
        tiff.Write(8, isHighGain: false, new Geotag());
        tiff.Write(953, isHighGain: true, tag);
        string path = _folder.PathOf("A.TIF");
        File.WriteAllBytes(path, [.. tiff.Bytes, .. pixels.SelectMany(BitConverter.GetBytes)]);

        Tool.Result info = ImagePeers.TiffInfo(path);

        Expect.Contains("Image Width: 256 Image Length: 192", info.Output);
        Expect.Contains("Bits/Sample: 16", info.Output);
        Expect.Contains("role=\"scale\">0.015625</Item><Item name=\"OFFSET\" sample=\"0\" role=\"offset\">-273.15<", info.Output);
        Expect.Contains("<Item name=\"EMISSIVITY\">0.953</Item><Item name=\"GAIN\">high</Item></GDALMetadata>", info.Output);

        // Older versions of libtiff know GDAL's tag only by its number.
        Assert.DoesNotContain(line => line.Length > 0 && !line.Contains("42112"), info.Errors.Split('\n'), info.Errors);
        CollectionAssert.AreEqual(pixels, ImagePeers.TiffPixels(path));
        Assert.AreEqual("-33.8688197 -70.6692655", ImagePeers.ExifTags(path)["GPSPosition"]);
        Assert.DoesNotContain(complaint => !complaint.Contains("GDALMetadata"), ImagePeers.ExifComplaints(path));
    }

    [TestMethod]
    public void AnglesComeBackFromTheirQuaternion()
    {
        var tag = new Geotag();
        for (int step = 0; step < 5000; step++)
        {
            (double yaw, double pitch, double roll) = (step * 7.31 % 359.9, (step * 3.17 % 176) - 88, (step * 11.53 % 358) - 179);
            tag.SetAttitude(QuaternionOf(yaw, pitch, roll), 0);

            EulerAngles.Of(tag, out int yawHundredths, out int pitchHundredths, out int rollHundredths);

            Assert.AreEqual(yaw, yawHundredths / 100.0, 0.011);
            Assert.AreEqual(pitch, pitchHundredths / 100.0, 0.011);
            Assert.AreEqual(roll, rollHundredths / 100.0, 0.011);
        }

        tag.SetAttitude(QuaternionOf(yaw: 300, pitch: -90, roll: 0), 0);
        EulerAngles.Of(tag, out int downYaw, out int downPitch, out int downRoll);
        Assert.AreEqual((30000, -9000, 0), (downYaw, downPitch, downRoll));
    }

    [TestMethod]
    public void EveryDayOfFourCenturiesAgreesWithDotNet()
    {
        var text = new TextBuffer(32);
        for (DateTimeOffset day = DateTimeOffset.UnixEpoch; day.Year < 2402; day = day.AddSeconds(86_399))
        {
            UtcCalendar.AddIso(text.Clear(), day.ToUnixTimeMilliseconds());

            Assert.AreEqual($"{day:s}Z", Ascii.Text(text.Bytes, 0, text.Length));
            Assert.IsTrue(UtcCalendar.TryParseIso(text.Bytes, text.Length, out long unixMs));
            Assert.AreEqual(day.ToUnixTimeMilliseconds(), unixMs);
        }
    }

    /// <summary>Yaw about z, then pitch about y, then roll about x, as MAVLink has it.</summary>
    private static byte[] QuaternionOf(double yaw, double pitch, double roll)
    {
        static Quaternion Turn(Vector3 axis, double degrees) =>
            Quaternion.CreateFromAxisAngle(axis, (float)double.DegreesToRadians(degrees));

        Quaternion turn = Turn(Vector3.UnitZ, yaw) * Turn(Vector3.UnitY, pitch) * Turn(Vector3.UnitX, roll);
        return [.. new[] { turn.W, turn.X, turn.Y, turn.Z }.SelectMany(BitConverter.GetBytes)];
    }

    private string Jpeg(Geotag tag)
    {
        var bench = new Bench("none", true);
        bench.CheckStart("snap", "ok ");
        byte[] header = [.. Enumerable.Repeat((byte)0xEE, ExifHeader.MostBytes)];
        int headerBytes = new ExifHeader(header).Write(tag);
        string path = _folder.PathOf("A.JPG");
        File.WriteAllBytes(path, [.. header[..headerBytes], .. bench.Images.Content("IMG_0001.JPG")[2..]]);
        return path;
    }
}
