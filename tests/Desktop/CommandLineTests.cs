using System.Globalization;
using System.Text;
using StbImageSharp;

namespace ThermalBridge.Tests;

/// <summary>The built program with simulated devices.</summary>
[TestClass]
[DoNotParallelize]
public class CommandLineTests
{
    [TestMethod]
    public void WithoutOptionsACoreAndACameraAreSimulated()
    {
        Tool.Result result = Tool.Run("core\ncamera\npalette black-hot");

        Assert.AreEqual(new Tool.Result(0, "ok core=vdcmd-256\r\nok camera=vc0706\r\nok palette=black-hot\r\n", ""), result);
    }

    [TestMethod]
    public void OneErrorMakesTheExitCodeOneAndTheScriptGoesOn()
    {
        Tool.Result result = Tool.Run("zoom 9\nzoom 2\nsync 45\ncamera\n", "--core", "LGC6122");

        Assert.AreEqual(new Tool.Result(1, "err range zoom is 1.0..4.0\r\nok zoom=2.0\r\nok sync=external hz=45\r\nok camera=none\r\n", ""), result);
    }

    [TestMethod]
    [DataRow("utf-8", true)]
    [DataRow("utf-16", true)]
    [DataRow("utf-16", false)]
    [DataRow("utf-16BE", true)]
    [DataRow("utf-32", true)]
    public void ScriptsAreReadAsEditorsSaveThem(string encodingName, bool hasMark)
    {
        var encoding = Encoding.GetEncoding(encodingName);

        Tool.Result result = Tool.Run([.. hasMark ? encoding.GetPreamble() : [], .. encoding.GetBytes("zoom 2,5\r\n# 20 °C\r\nflip h")], "--core", "lgc6122");

        Assert.AreEqual(new Tool.Result(0, "ok zoom=2.5\r\nok flip=h\r\n", ""), result);
    }

    [TestMethod]
    public void ALongScriptLosesNothing()
    {
        Tool.Result result = Tool.Run(string.Concat(Enumerable.Repeat("echo off\n", 20_000)), "--core", "none");

        Assert.AreEqual(string.Concat(Enumerable.Repeat("ok echo=off\r\n", 20_000)), result.Output);
    }

    [TestMethod]
    [DataRow("serial port /dev/no-such-port does not exist", "--core", "tm5x:/dev/no-such-port")]
    [DataRow("serial port COM99 does not exist", "--console", "COM99")]
    [DataRow("serial port COM99 does not exist", "remote", "COM99", "info")]
    [DataRow("--core has no 'flir'; choose from tm5x, lgc6122,", "--core", "flir")]
    [DataRow("--core takes a driver before the port, as in --core auto:/dev/ttyUSB0", "--core", "/dev/ttyUSB0")]
    [DataRow("--camera takes a driver before the port, as in --camera vc0706:COM3", "--camera", "COM3")]
    [DataRow("vdcmd-256 is not on a UART", "--core", "vdcmd-256:COM1")]
    [DataRow("--camera vc0706: lacks its port", "--camera", "vc0706:")]
    [DataRow("COM7 is named twice", "--core", "tm5x:COM7", "--camera", "vc0706:COM7")]
    [DataRow("cannot use '' as a folder", "--storage", "")]
    public void ABadOptionIsOneClearLine(string message, params string[] arguments)
    {
        Tool.Result result = Tool.Run("info\n", arguments);

        Expect.StartsWith("thermalbridge: " + message, result.Errors);
        Assert.DoesNotContain("\n", result.Errors.TrimEnd());
        Assert.AreEqual((1, ""), (result.ExitCode, result.Output));
    }

    [TestMethod]
    public void ImagesAndSettingsOutliveTheProgramAndAnIndependentDecoderOpensTheImages()
    {
        using var folder = new TemporaryFolder();
        Assert.AreEqual(0, Tool.Run("palette black-hot\nconfig save\nsnap\n", "--storage", folder.Path).ExitCode);

        Tool.Result result = Tool.Run("palette\ncamera set resolution qvga\nsnap\nrm ../SETTINGS.CFG\n", "--storage", folder.Path);

        byte[] file = File.ReadAllBytes(folder.PathOf("IMG_0002.JPG"));
        Expect.Contains("ok palette=black-hot\r\n", result.Output);
        Expect.Contains(string.Create(CultureInfo.InvariantCulture, $"ok file=IMG_0002.JPG bytes={file.Length} crc32={System.IO.Hashing.Crc32.HashToUInt32(file):X8}\r\n"), result.Output);
        Assert.AreEqual("IMG_0001.JPG IMG_0002.JPG SETTINGS.CFG", string.Join(' ', folder.Names));
        ImageResult image = ImageResult.FromMemory(file);
        Assert.AreEqual((320, 240), (image.Width, image.Height));
        Assert.AreEqual(640, ImageResult.FromMemory(File.ReadAllBytes(folder.PathOf("IMG_0001.JPG"))).Width);
    }

    [TestMethod]
    public void InfoGivesThePackagesVersion() =>
        Expect.StartsWith($"ok bridge={typeof(Status).Assembly.GetName().Version.ToString(3)} board=Desktop ", Tool.Run("info\n", "--core", "tm5x").Output);
}
