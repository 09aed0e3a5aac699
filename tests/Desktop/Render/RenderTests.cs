using StbImageSharp;
using ThermalBridge.Desktop.Thermal;

namespace ThermalBridge.Tests.Render;

/// <summary>"thermalbridge render". An independent decoder opens its PNGs.</summary>
[TestClass]
public sealed class RenderTests : IDisposable
{
    private readonly TemporaryFolder _folder = new();

    public RenderTests() => File.WriteAllBytes(Still, SampleStill.Bytes());

    private string Still => _folder.PathOf("IMG_0001.TIF");

    private string Png => _folder.PathOf("IMG_0001.png");

    private string Names => string.Join(' ', _folder.Names);

    public void Dispose() => _folder.Dispose();

    [TestMethod]
    public void AStillBecomesAPictureWithAScaleBesideIt()
    {
        Tool.Result result = Tool.Run("", "render", Still, "--palette", "white-hot");

        Assert.AreEqual(new Tool.Result(0, $"{Png}: 4x3, -10.15 to 60.10 C{Environment.NewLine}", ""), result);
        Assert.AreEqual("IMG_0001.TIF IMG_0001.png", Names);
        ImageResult image = Open(Png);
        Assert.AreEqual(480, image.Height);

        // 20.10 is 30.25 above the coldest, in a span of 70.25: 110 of 255.
        Assert.AreEqual((0, 110, 255), (Red(image, 0, 0), Red(image, 320, 240), Red(image, 639, 479)));
        Assert.AreEqual((255, 0), (Red(image, 674, 24), Red(image, 674, 455)));
        Assert.IsTrue(Enumerable.Range(700, 60).Any(x => Red(image, x, 24) > 200), "the hot end has no label");
    }

    [TestMethod]
    public void TheCsvHasEachPixelsTemperature()
    {
        Tool.Run("", "render", Still, "--csv", "--output", _folder.PathOf("new/roof.png"));

        Assert.AreEqual(
            "-10.15,20.10,20.10,20.10\r\n20.10,20.10,20.10,20.10\r\n20.10,20.10,20.10,60.10\r\n",
            File.ReadAllText(_folder.PathOf("new/roof.csv")));
    }

    [TestMethod]
    public void AStillFromTheFirmwareAgreesWithSpot()
    {
        Tool.Result board = Tool.Run("snap thermal\nspot 160 48\nspot 30 150\n", "--storage", _folder.Path);

        Tool.Result result = Tool.Run("", "render", _folder.PathOf("IMG_0002.TIF"), "--csv");

        Assert.EndsWith("256x192, 20.10 to 60.10 C", result.Output.TrimEnd());
        string[][] rows = [.. File.ReadLines(_folder.PathOf("IMG_0002.csv")).Select(line => line.Split(','))];
        Assert.EndsWith($"ok spot={rows[48][160]}\r\nok spot={rows[150][30]}\r\n", board.Output);
    }

    [TestMethod]
    public void AFixedScaleClipsWhatLiesOutsideIt()
    {
        Tool.Run("", "render", Still, "--palette", "black-hot", "--min", "-4.9", "--max", "45.1");

        ImageResult image = Open(Png);
        Assert.AreEqual((255, 0), (Red(image, 0, 0), Red(image, 639, 479)));
        Assert.AreEqual(127.5, Red(image, 320, 240), 0.5);
    }

    [TestMethod]
    public void ASceneOfOneTemperatureIsMidGrey()
    {
        File.WriteAllBytes(Still, SampleStill.Bytes([.. Enumerable.Repeat((ushort)18768, 12)]));

        Tool.Run("", "render", Still, "--palette", "white-hot");

        Assert.AreEqual(128, Red(Open(Png), 0, 0));
    }

    [TestMethod]
    public void AnotherFileIsReplacedOnlyByForce()
    {
        File.WriteAllText(_folder.PathOf("IMG_0001.csv"), "my notes");

        Tool.Result refused = Tool.Run("", "render", Still, "--csv");

        Assert.Contains("IMG_0001.csv exists; add --force", refused.Errors);
        Assert.AreEqual((1, "IMG_0001.TIF IMG_0001.csv"), (refused.ExitCode, Names));
        Assert.AreEqual("my notes", File.ReadAllText(_folder.PathOf("IMG_0001.csv")));
        Assert.AreEqual(0, Tool.Run("", "render", Still, "--csv", "--force").ExitCode);
        Assert.AreEqual(0, Tool.Run("", "render", Still, "--csv").ExitCode, "the same output again is no conflict");
        Assert.AreEqual(1, Tool.Run("", "render", Still, "--palette", "rainbow").ExitCode);
    }

    [TestMethod]
    public void EachFileThatIsNotOursGetsOneLineAndTheOthersAreRendered()
    {
        (string Name, byte[] Bytes, string Reason)[] files =
        [
            ("empty", [], "it is not a TIFF"),
            ("photo", Hex.Parse("FF D8 FF E0"), "it is a JPEG, which holds no temperatures"),
            ("scan", SampleStill.Bytes(bits: 8), "its pixels are not rows of 16-bit counts"),
            ("plain", SampleStill.Bytes(metadata: null), "it has no temperature scale"),
            ("terrain", SampleStill.Bytes(metadata: SampleStill.Celsius.Replace("degC", "metre")), "it has no temperature scale"),
            ("short", SampleStill.Bytes()[..^2], "it is damaged or cut short"),
            ("header", SampleStill.Bytes()[..40], "it is damaged or cut short"),
            ("vast", SampleStill.Bytes(width: 1 << 28), "it is damaged or cut short"),
            ("nan", SampleStill.Bytes(metadata: SampleStill.Celsius.Replace("0.015625", "NaN")), "it is damaged or cut short"),
        ];
        Array.ForEach(files, file => File.WriteAllBytes(_folder.PathOf(file.Name), file.Bytes));

        Tool.Result result = Tool.Run("", ["render", .. files.Select(file => _folder.PathOf(file.Name)), Still]);

        IEnumerable<string> lines = files.Select(file =>
            $"thermalbridge: {_folder.PathOf(file.Name)} is not a still from 'snap thermal': {file.Reason}{Environment.NewLine}");
        Assert.AreEqual(string.Concat(lines), result.Errors);
        Assert.AreEqual(1, result.ExitCode);
        Assert.AreEqual("IMG_0001.png", _folder.Names.Single(name => name.EndsWith(".png", StringComparison.Ordinal)));
    }

    [TestMethod]
    [DataRow("there is no palette 'lava'; choose from iron,", "--palette", "lava")]
    [DataRow("--min is the lower", "--min", "30", "--max", "20")]
    [DataRow("lies outside that scale", "--min", "100")]
    [DataRow("--output is a .png file or a folder", "--output", "STILL", "--force")]
    [DataRow("several stills would become", "STILL")]
    [DataRow("cannot render", "--output", "STILL/below.png")]
    public void ABadOptionIsOneClearLineAndWritesNothing(string message, params string[] arguments)
    {
        Tool.Result result = Tool.Run("", ["render", Still, .. arguments.Select(argument => argument.Replace("STILL", Still))]);

        Assert.Contains(message, result.Errors);
        Assert.DoesNotContain("\n", result.Errors.TrimEnd());
        Assert.AreEqual((1, "IMG_0001.TIF"), (result.ExitCode, Names));
    }

    [TestMethod]
    public void NoDamageToTheHeaderGivesAnythingButAPictureOrAReason()
    {
        int refused = 0;
        for (int position = 0; position < 480; position++)
        {
            foreach (byte value in (byte[])[0x00, 0x39, 0x7F, 0xFF])
            {
                byte[] file = SampleStill.Bytes();
                file[position] = value;
                long bytesBefore = GC.GetAllocatedBytesForCurrentThread();
                try
                {
                    ThermalStill still = ThermalTiffReader.Read(file);
                    Assert.HasCount(still.Width * still.Height, still.Celsius);
                }
                catch (InvalidDataException)
                {
                    refused++;
                }

                Assert.IsLessThan(20 << 20, GC.GetAllocatedBytesForCurrentThread() - bytesBefore, $"{value:X2} at {position}");
            }
        }

        Assert.IsGreaterThan(100, refused);
    }

    private static ImageResult Open(string path) => ImageResult.FromMemory(File.ReadAllBytes(path), ColorComponents.RedGreenBlue);

    private static int Red(ImageResult image, int x, int y) => image.Data[((y * image.Width) + x) * 3];
}
