namespace ThermalBridge.Tests.Vc0706;

/// <summary>The camera's quirks and choices as a user of the console meets them.</summary>
[TestClass]
public class ConsoleTests
{
    [TestMethod]
    public void ASavedRateAndCompressionOutlastAPowerCutOfBoardAndCamera()
    {
        var bench = new Bench("none", true);
        bench.Check("camera set baud 38400", "ok baud=38400");
        bench.Check("camera set compression 80", "ok compression=80");
        bench.CheckStart("config save", "ok");

        CutAllPower(bench);
        bench.AwaitEvent("camera restored", 5000);
        bench.CheckStart("snap", "ok file=");

        Assert.AreEqual(80, bench.Camera.Compression);
        Assert.AreEqual(38400, bench.Camera.BaudRate);
        Assert.AreEqual(0, bench.Camera.CountOf(0x24));
    }

    [TestMethod]
    public void AnAddressInTheCamerasEepromIsSavedAndFound()
    {
        var bench = new Bench("none", true);
        bench.Camera.StoredSerialNumber = 2;
        bench.CameraUart.EchoesWrites = true;
        bench.RunFor(3000);
        Expect.Contains("serial-number", bench.Ask("snap"));
        bench.Check("camera set serial-number 2", "ok serial-number=2");
        bench.CheckStart("config save", "ok");

        CutAllPower(bench);

        bench.CheckStart("snap", "ok file=");
        Assert.AreEqual(0, bench.Camera.CountOf(0x21));
    }

    [TestMethod]
    public void TheClonesSizesGoByNumberAndByName()
    {
        var bench = new Bench("none", true);
        bench.Camera.IsClone = true;

        bench.Check("camera set resolution 0x66", "ok resolution=1920x1080");
        bench.Check("camera set downsize 0x21", "ok downsize=1600x1200");
        bench.Check("camera set resolution 1280x720", "ok resolution=1280x720");

        string written = Hex.Drain(bench.CameraUart.Written);
        Expect.Contains("56 00 31 05 05 01 00 19 66", written);
        Expect.Contains("56 00 54 01 21", written);
        Expect.Contains("56 00 31 05 05 01 00 19 44", written);
    }

    [TestMethod]
    public void TheSelfTestLeavesTheCameraAsItWas()
    {
        var bench = new Bench("none", true);
        bench.Check("camera set compression 80", "ok compression=80");
        int before = bench.Camera.SettingsHash;

        bench.Check("camera selftest", "ok passed=10 skipped=0");

        Expect.Contains("56 00 54 01 11", bench.Host.Details + bench.Host.Events);
        Assert.AreEqual(before, bench.Camera.SettingsHash);
        Assert.AreEqual(0, bench.Camera.LastingWrites + bench.Camera.Violations);
    }

    [TestMethod]
    public void TheMotionKeyAndAChosenDetectorDoNotUndoEachOther()
    {
        var bench = new Bench("none", true);
        bench.Check("camera set motion-detector off", "ok motion-detector=off");
        bench.Check("config motion on", "ok motion=on");
        bench.RunFor(3000);
        bench.Check("camera get motion-detector", "ok motion-detector=on");

        bench.Check("camera set motion-detector gpio", "ok motion-detector=gpio");
        int before = bench.Camera.SettingsHash;
        bench.Camera.PowerOff();
        bench.Camera.PowerOn();
        bench.RunFor(5000);

        Assert.AreEqual(before, bench.Camera.SettingsHash);
        Assert.IsTrue(bench.Camera.SendsNotices);
    }

    private static void CutAllPower(Bench bench)
    {
        bench.Camera.PowerOff();
        bench.Restart();
        bench.Camera.PowerOn();
    }
}
