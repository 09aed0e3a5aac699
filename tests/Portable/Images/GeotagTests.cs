using System;
using ThermalBridge.App.Payload;
using ThermalBridge.App.Storage;

namespace ThermalBridge.Tests.Images;

[TestClass]
public class GeotagTests
{
    // A quarter turn to the east, as four floats.
    private const string FacingEast = "F3 04 35 3F 00 00 00 00 00 00 00 00 F3 04 35 3F";

    [TestMethod]
    public void TheClockIsUnknownUntilItIsSetAndThenRuns()
    {
        var bench = new Bench("none", false, int.MaxValue - 5000);
        bench.Check("time", "ok time=unknown");

        bench.Check("time 2026-12-31t23:59:50z", "ok time=2026-12-31T23:59:50Z");
        bench.RunFor(12_100);

        bench.Check("time", "ok time=2027-01-01T00:00:02Z");
    }

    [TestMethod]
    public void TheClockKeepsTimeThroughTwoMonthsOfSilence()
    {
        var bench = new Bench();
        bench.CheckStart("time 2026-12-20T14:05:00Z", "ok ");
        for (int day = 0; day < 60; day++)
        {
            bench.Clock.AdvanceMs(86_400_000 - 200);
            bench.RunFor(200);
        }

        bench.CheckStart("time", "ok time=2027-02-18T14:05:0");
    }

    [TestMethod]
    public void ABadTimeIsRefusedAndLeavesTheClock()
    {
        var bench = new Bench();
        bench.CheckStart("time 2026-12-20T14:05:00Z", "ok ");

        bench.CheckStart("time 2026-12-20", "err syntax time takes a date and time in UTC");
        bench.CheckStart("time 2026-12-20T14:05:00+01:00", "err syntax time takes");
        bench.CheckStart("time " + new string('2', 200), "err syntax time takes");
        bench.CheckStart("time 2026-12-20 14:05:00", "err syntax usage: time [");
        bench.CheckStart("time 2026-02-30T14:05:00Z", "err range time takes");
        bench.CheckStart("time 1970-01-01T00:00:00Z", "err range time takes");

        bench.Check("time", "ok time=2026-12-20T14:05:00Z");
    }

    [TestMethod]
    public void ADatedPictureGainsExifAndItsFiguresDescribeWhatWasStoredOrSent()
    {
        var bench = new Bench("none", true);
        bench.Camera.ImageBytes = 7003;
        bench.CheckStart("time 2026-12-20T14:05:00Z", "ok ");

        string reply = bench.Ask("snap");
        byte[] stored = bench.Images.Content("IMG_0001.JPG");
        Assert.AreEqual("ok file=IMG_0001.JPG " + Pictures.Summary(stored), reply);
        AssertIsTaggedShot(bench, stored);

        reply = bench.Ask("snap send");
        byte[] sent = bench.Host.TakeData();
        Assert.AreEqual("ok " + Pictures.Summary(sent), reply);
        Assert.AreEqual("  bytes=" + sent.Length.ToString() + "\n", bench.Host.Details);
        AssertIsTaggedShot(bench, sent);
    }

    [TestMethod]
    public void AButtonsPictureHasThePlaceOfItsFreezeEvenIfTheCameraConfirmsThatLate()
    {
        var bench = new Bench("none", true);
        bench.Camera.StopReplyMs = 900;
        bench.CheckStart("bind 1 short snap", "ok ");
        bench.RunFor(2000);
        Geotagger geotagger = bench.Bridge.Payload.Geotagger;
        geotagger.SetPlace(-10, -20, 30, 40);
        geotagger.SetAttitude(Hex.Parse(FacingEast), 0);

        bench.Buttons[0].Press(10, 80);
        bench.RunFor(600);
        Assert.IsTrue(bench.Camera.IsStopped);
        geotagger.SetPlace(5, 6, 7, 8);
        bench.AwaitEvent("! button 1 short ok file=IMG_0001.JPG", 5000);

        Geotag tag = geotagger.AtFreeze;
        Assert.IsTrue(tag.LatitudeE7 == -10 && tag.LongitudeE7 == -20 && tag.AltitudeMm == 30 && tag.RelativeAltitudeMm == 40);
        Expect.Contains("yaw=90.00 pitch=0.00 roll=0.00", Pictures.TextIn(bench.Images.Content("IMG_0001.JPG"), 500));
    }

    [TestMethod]
    public void AStalePlaceIsNoPlaceAndThePictureStaysTheCameras()
    {
        var bench = new Bench("none", true);
        Geotagger geotagger = bench.Bridge.Payload.Geotagger;
        geotagger.SetPlace(10, 20, 30, 40);
        geotagger.SetAttitude(Hex.Parse(FacingEast), 0);
        bench.RunFor(2100);

        string reply = bench.Ask("snap");

        Pictures.AssertIsLastShot(bench, bench.Images.Content("IMG_0001.JPG"));
        Assert.AreEqual("ok file=IMG_0001.JPG " + Pictures.Summary(bench), reply);
        var quaternion = new byte[16];
        geotagger.AtFreeze.CopyAttitude(quaternion, 0);
        Assert.IsTrue(float.IsNaN(BitConverter.ToSingle(quaternion, 12)));
    }

    [TestMethod]
    public void AQuaternionOfNansIsNoAttitude()
    {
        var tag = new Geotag();

        tag.SetAttitude(Hex.Parse("00 00 C0 7F 00 00 00 00 00 00 00 00 00 00 80 3F"), 0);

        Assert.IsTrue(tag.IsEmpty);
    }

    private static void AssertIsTaggedShot(Bench bench, byte[] image)
    {
        Assert.AreEqual("FF D8 FF E1", Hex.Of(image, 0, 4));
        Assert.AreEqual("45 78 69 66 00 00 49 49 2A 00", Hex.Of(image, 6, 10));
        int segmentBytes = 2 + (image[4] << 8) + image[5];
        Expect.Contains("2026:12:20 14:05:0", Pictures.TextIn(image, segmentBytes));
        var rest = new byte[image.Length - segmentBytes];
        Array.Copy(image, rest, 2);
        Array.Copy(image, 2 + segmentBytes, rest, 2, rest.Length - 2);
        Pictures.AssertIsLastShot(bench, rest);
    }
}
