namespace ThermalBridge.Tests.Mavlink;

[TestClass]
public class GeotagTests
{
    private const string Streams = Frames.Place + " " + Frames.Quaternion;
    private const long NoonUs = 1_797_775_500_000_000;

    [TestMethod]
    public void TheStreamsAreAskedForUntilTheyCome()
    {
        Vehicle vehicle = new Vehicle("none", true).WithAutopilot();
        Assert.AreEqual("33@100000 31@100000 2@1000000 ", Asked(vehicle.Run(2900)));
        vehicle.Telemetry = Hex.Parse(Frames.Place + " " + Frames.Time);
        vehicle.Run(3500).Take(76);
        Assert.AreEqual("31@100000 ", Asked(vehicle.Run(3000)));
    }

    [TestMethod]
    public void APictureHasPlaceTimeAndAttitudeWhoeverTriggeredIt()
    {
        Vehicle vehicle = Flying();
        vehicle.Send(Frames.Time);
        int setMs = vehicle.Bench.Clock.NowMs;
        vehicle.Run(1000).Bench.Buttons[3].Press(0, 100);
        Heard picture = vehicle.Await(263);

        Assert.AreEqual("-338567844 -706482700 612345 40500", PlaceOf(picture));
        Assert.IsTrue(picture.Float(28) == 0.5f && picture.Float(32) == -0.5f && picture.Float(40) == 0.5f);
        Expect.Between(-40, 0, ((picture.Long(0) - NoonUs) / 1000) - (picture.Int(8) - setMs), "the time's error");
        byte[] file = vehicle.Bench.Images.Content("IMG_0001.JPG");
        Assert.AreEqual("FF D8 FF E1", Hex.Of(file, 0, 4));
        Expect.Contains("2026:12:20 14:05:01", Ascii.Text(file, 6, 500).ToUpper());
    }

    [TestMethod]
    public void ThePlaceIsThatOfTheFreezeAndNotOfTheAnnouncement()
    {
        Vehicle vehicle = new Vehicle("none", true) { LatitudeE7 = 470_000_000 }.WithAutopilot().Started();
        vehicle.Bench.Camera.ImageBytes = 48_000;
        int triggeredE7 = vehicle.LatitudeE7;
        vehicle.Ask(2000, 0, 0, 1);
        int droppedE7 = vehicle.Run(2000).LatitudeE7;
        vehicle.Ask(2000, 0, 0, 1);

        // 90 is a metre.
        Expect.Between(-90, 180, vehicle.Await(263).Int(12) - droppedE7, "the dropped trigger's place");
        Expect.Between(-90, 180, vehicle.Await(263).Int(12) - triggeredE7, "the picture's place");
        Expect.Between(3600, 5000, vehicle.LatitudeE7 - triggeredE7, "the flight meanwhile");
    }

    [TestMethod]
    public void WhatIsStaleUnknownOrAnotherVehiclesIsLeftOut()
    {
        Vehicle stale = Flying();
        stale.Telemetry = Hex.Parse(Frames.UnknownTime);
        ExpectUntagged(stale.Run(2500));

        var foreign = new Vehicle("none", true, "mavlink-system 9") { Target = 9 };
        foreign.Telemetry = Hex.Parse(Frames.AutopilotHeartbeat + " " + Streams + " " + Frames.Time);
        ExpectUntagged(foreign.Started());
    }

    private static Vehicle Flying() => new Vehicle("none", true) { Telemetry = Hex.Parse(Streams) }.WithAutopilot().Started();

    private static string PlaceOf(Heard picture) =>
        picture.Int(12).ToString() + " " + picture.Int(16).ToString() + " " + picture.Int(20).ToString() + " "
        + picture.Int(24).ToString();

    private static string Asked(Vehicle vehicle)
    {
        string asked = "";
        foreach (Heard command in vehicle.Take(76))
        {
            Assert.AreEqual(511, command.Short(28));
            asked += ((int)command.Float(0)).ToString() + "@" + ((int)command.Float(4)).ToString() + " ";
        }

        return asked;
    }

    private static void ExpectUntagged(Vehicle vehicle)
    {
        Assert.AreEqual(Vehicle.Accepted, vehicle.Ask(2000, 0, 0, 1));
        Heard picture = vehicle.Await(263);
        Assert.AreEqual("0 0 0 0", PlaceOf(picture));
        Assert.IsTrue(picture.Long(0) == 0 && float.IsNaN(picture.Float(28)) && float.IsNaN(picture.Float(40)));
        Assert.AreEqual(vehicle.Bench.Camera.PictureLength, vehicle.Bench.Images.Content("IMG_0001.JPG").Length);
    }
}
