using ThermalBridge.Simulation;

namespace ThermalBridge.Tests.Mavlink;

[TestClass]
public class CaptureTests
{
    [TestMethod]
    public void APictureIsStoredAndAnnounced()
    {
        Vehicle vehicle = WithCamera();
        Assert.AreEqual(Vehicle.Denied, vehicle.Ask(512, 263));
        vehicle.Send(Frames.ArduPilotCapture);
        Assert.AreEqual(Vehicle.Accepted, vehicle.Await(77)[2]);
        Assert.AreEqual(1, vehicle.Request(262)[16]);
        Heard picture = vehicle.Await(263);
        Assert.AreEqual("0 1 IMG_0001.JPG", Describe(picture));
        Assert.AreEqual(vehicle.Bench.Camera.PictureLength, vehicle.Bench.Images.Content("IMG_0001.JPG").Length);
        Assert.AreEqual(picture.HexFrom(0), vehicle.Request(263).HexFrom(0));
        Assert.AreEqual(1, vehicle.Request(262).Int(18));
        Assert.IsTrue(vehicle.Request(261).Float(8) > 0);
    }

    [TestMethod]
    public void ARetriedCaptureTakesNoSecondPicture()
    {
        Vehicle vehicle = WithCamera();

        // By its number: while it waits, while it runs, and afterwards.
        vehicle.Send(Frames.ArduPilotCapture + " " + Frames.ArduPilotCapture);
        vehicle.Run(60).Send(Frames.ArduPilotCapture);
        vehicle.Run(2000).Send(Frames.ArduPilotCapture);
        Expect.Lacks("2000:1", vehicle.Run(2000).TakeResults());
        Assert.AreEqual(1, vehicle.Take(263).Length);

        // By its confirmation count, unless the first transmission never came.
        Assert.AreEqual(Vehicle.Accepted, vehicle.Ask(2000, 0, 0, 1, confirmation: 1));
        Assert.AreEqual(Vehicle.Accepted, vehicle.Run(2000).Ask(2000, 0, 0, 1, confirmation: 2));
        Assert.AreEqual(1, vehicle.Run(2000).Take(263).Length);
        Assert.AreEqual(Vehicle.Accepted, vehicle.Ask(2000, 0, 0, 1));
        Assert.AreEqual("2 1 IMG_0003.JPG", Describe(vehicle.Await(263)));

        // An autopilot that has restarted counts from 1 again.
        vehicle.Run(3000).Send(Frames.ArduPilotCapture);
        Assert.AreEqual("3 1 IMG_0004.JPG", Describe(vehicle.Await(263)));
    }

    [TestMethod]
    public void ASeriesKeepsItsBeatAndEnds()
    {
        Vehicle vehicle = WithCamera();
        Assert.AreEqual(Vehicle.Accepted, vehicle.Ask(2000, 0, 1.5f, 3));
        Heard status = vehicle.Request(262);
        Assert.IsTrue(status[16] == 3 && status.Float(4) == 1.5f);
        Heard[] pictures = vehicle.Run(7000).Take(263);
        Assert.AreEqual(3, pictures.Length);
        Expect.Between(1450, 1550, pictures[2].Int(8) - pictures[1].Int(8), "interval");

        Assert.AreEqual(Vehicle.Accepted, vehicle.Ask(2000, 0, 2, 0));
        Assert.AreEqual(Vehicle.Accepted, vehicle.Run(3500).Ask(2001));
        Assert.AreEqual(2, vehicle.Run(4000).Take(263).Length);
        Assert.AreEqual(0, vehicle.Request(262)[16]);
    }

    [TestMethod]
    public void EachChangeOfTheCaptureStatusIsTold()
    {
        Vehicle vehicle = WithCamera();
        vehicle.Take(262);
        Assert.AreEqual(Vehicle.Accepted, vehicle.Ask(2000, 0, 2, 2));
        string changes = "";
        foreach (Heard status in vehicle.Run(6000).Take(262))
        {
            changes += status[16].ToString() + "/" + status.Int(18).ToString() + " ";
        }

        Assert.AreEqual("3/0 2/1 1/1 0/2 ", changes);
    }

    [TestMethod]
    public void TheCaptureStatusCanBeStreamed()
    {
        Vehicle vehicle = WithCamera();
        Assert.AreEqual(Vehicle.Accepted, vehicle.Ask(511, 262, 500_000));
        vehicle.Run(200).Take(262);
        Assert.AreEqual(6, vehicle.Run(3000).Take(262).Length);
        Assert.AreEqual(Vehicle.Accepted, vehicle.Ask(511, 262, -1));
        Assert.AreEqual(0, vehicle.Run(2000).Take(262).Length);
    }

    [TestMethod]
    public void ASeriesThatCannotKeepItsBeatSaysSoOnce()
    {
        Vehicle vehicle = WithCamera();
        vehicle.Bench.Camera.ImageBytes = 15_000;
        Assert.AreEqual(Vehicle.Accepted, vehicle.Ask(2000, 0, 0.5f, 3));
        Assert.AreEqual(3, vehicle.Run(7000).Take(263).Length);
        Assert.AreEqual("Camera: pictures take longer than the interval\n", vehicle.TakeTexts());
    }

    [TestMethod]
    public void AThermalStillIsAnnouncedAndServedAsAPictureIs()
    {
        Vehicle vehicle = WithStills(false, "");
        Heard information = vehicle.Request(259);
        Assert.IsTrue(information.Int(20) == 4096 + 64 + 2 && information.Short(24) == 256 && information.Short(26) == 192);
        vehicle.Send(Frames.Px4Capture + " " + Frames.Px4Digicam);
        Heard still = vehicle.Await(263);
        Assert.AreEqual("0 1 IMG_0001.TIF", Describe(still));
        Assert.AreEqual(-338567844, still.Int(12));
        Assert.AreEqual("2000:0 203:0 ", vehicle.Run(1000).TakeResults() + vehicle.TakePictures());

        var client = new FtpClient(vehicle);
        Assert.AreEqual(vehicle.Bench.Images.Content("IMG_0001.TIF").Length, client.Ask(FtpClient.Open, still.Text(50)).Int(15));
        Assert.AreEqual("49 49 2A", client.Ask(FtpClient.Read, "", 0, 3).HexFrom(15));
        vehicle.Core.PowerOff();
        vehicle.Run(5000).Ask(2000, 0, 0, 1);
        Assert.AreEqual("-1:failed ", vehicle.Run(8000).TakePictures());
    }

    [TestMethod]
    public void OneTriggerForBothSourcesIsTwoAnnouncements()
    {
        Vehicle vehicle = WithStills(true, "snap-source both");
        Assert.AreEqual(640, vehicle.Request(259).Short(24));
        Assert.AreEqual(Vehicle.Accepted, vehicle.Ask(2000, 0, 0, 1));
        Assert.AreEqual("0:IMG_0001.JPG 1:IMG_0002.TIF ", vehicle.Run(4000).TakePictures());
        Assert.AreEqual(2, vehicle.Request(262).Int(18));
    }

    [TestMethod]
    public void ATriggerBeforeTheCoreIsFoundIsDroppedAloud()
    {
        var vehicle = new Vehicle(settings: "core auto");
        vehicle.Core.PowerOff();
        Assert.AreEqual(Vehicle.TemporarilyRejected, vehicle.Ask(2000, 0, 0, 1));
        Assert.AreEqual("-1:failed ", vehicle.Run(100).TakePictures());
    }

    [TestMethod]
    public void BadCapturesAreDenied()
    {
        Vehicle vehicle = WithCamera();
        Assert.AreEqual(Vehicle.Denied, vehicle.Ask(2000));
        Assert.AreEqual(Vehicle.Denied, vehicle.Ask(2000, 101, 0, 1));
        Assert.AreEqual(Vehicle.Denied, vehicle.Ask(2000, 0, -1, 2));
        Assert.AreEqual(Vehicle.Denied, vehicle.Ask(2000, 0, 1, -2));
        Assert.AreEqual(Vehicle.Denied, vehicle.Ask(203));
        Assert.AreEqual("", vehicle.Run(1500).Bench.Images.Names);
    }

    [TestMethod]
    public void EveryPictureIsAnnouncedWhoeverAskedForIt()
    {
        Vehicle vehicle = new Vehicle("none", true, "trigger snap\ninterval 9").Started();
        Assert.AreEqual(Vehicle.Accepted, vehicle.Ask(203, fifth: 1));
        vehicle.Bench.Buttons[3].Press(100, 100);
        vehicle.Bench.Trigger.Press(200, 100);
        Heard[] pictures = vehicle.Run(9500).Take(263);
        Assert.AreEqual(4, pictures.Length);
        Assert.AreEqual("3 1 IMG_0004.JPG", Describe(pictures[3]));
    }

    [TestMethod]
    public void FailuresAreToldAsFailures()
    {
        Vehicle vehicle = WithCamera();
        vehicle.Bench.Images.TotalBytes = 100;
        Assert.AreEqual(Vehicle.Accepted, vehicle.Ask(2000, 0, 1, 0));
        Assert.AreEqual("-1 0 ", Describe(vehicle.Await(263)));
        Assert.AreEqual(0, vehicle.Request(262)[16]);
        vehicle.Bench.Camera.PowerOff();
        Assert.AreEqual(Vehicle.Failed, vehicle.Run(3000).Ask(2000, 0, 0, 1));
        Assert.AreEqual("-1:failed ", vehicle.Run(100).TakePictures());
        Assert.AreEqual(
            "Camera: picture lost, storage full or missing\nCamera: picture lost, no good answer\n", vehicle.TakeTexts());
    }

    [TestMethod]
    public void TheHeartbeatKeepsTimeDuringASnapshot()
    {
        Vehicle vehicle = new Vehicle(hasCamera: true, startMs: int.MaxValue - 4000).WithAutopilot().Started();
        vehicle.Bench.Camera.ImageBytes = 48_000;
        vehicle.Bench.Clock.IdleUs = 10_000;
        Assert.AreEqual(Vehicle.Accepted, vehicle.Ask(2000, 0, 0, 1));
        vehicle.Send(Frames.ListParameters);
        Assert.AreEqual(1, vehicle.Await(263)[49]);
        ExpectSteadyHeartbeat(vehicle.Run(1000), 7);
    }

    [TestMethod]
    public void TheLinkStaysAliveDuringALongCalibration()
    {
        string settings = "button1-short do calibrate-one-point 300 confirm\nmavlink-system 1";
        Vehicle vehicle = new Vehicle("vdcmd-256", true, settings).Started();
        var core = (SimulatedVdcmd)vehicle.Core;
        vehicle.Bench.Clock.IdleUs = 10_000;
        vehicle.Bench.Buttons[0].Press(0, 100);
        vehicle.Run(100);
        core.NextCommand = 0x0EC4;
        core.NextDurationMs = 24_900;

        // This would fill the UART's buffer many times over.
        vehicle.Telemetry = Hex.Parse(Frames.Attitude + " " + Frames.DialectMessage + " " + Frames.AttitudeV1);
        vehicle.Take(259);
        byte[] palette = vehicle.ParameterChange("PALETTE", 1);
        vehicle.SendLater(5000, vehicle.Command(531, 2, 100), vehicle.Command(2000, 0, 0, 1), vehicle.Command(512, 259), palette);
        int startMs = vehicle.Bench.Clock.NowMs;
        vehicle.Run(27_000);

        Assert.AreEqual(1, core.Calibrations);
        ExpectSteadyHeartbeat(vehicle, 28);
        Heard[] acks = vehicle.Take(77);
        int lastToldMs = acks[0].AtMs;
        string results = "";
        foreach (Heard ack in acks)
        {
            results += ack[2] == Vehicle.InProgress ? "" : ack.Short(0).ToString() + ":" + ack[2].ToString() + " ";
            Expect.Between(0, 1200, ack.AtMs - lastToldMs, "silence");
            lastToldMs = ack.AtMs;
        }

        Assert.AreEqual("512:0 2000:1 531:0 ", results);
        Expect.Between(24_900, 27_000, lastToldMs - startMs, "the zoom's acceptance");
        Expect.Between(0, 7000, vehicle.Await(259).AtMs - startMs, "the information");
        Assert.AreEqual(3, vehicle.Await(324)[145]);
        Assert.IsTrue(core.ShowsBlackHot && core.ZoomHundredths == 200);
    }

    [TestMethod]
    public void AFullQueueRejectsForNow()
    {
        Vehicle vehicle = new Vehicle().Started();
        ((SimulatedVdcmd)vehicle.Core).NextDurationMs = 2000;
        vehicle.Send(vehicle.ParameterChange("FFC", 1));
        for (int step = 0; step < 6; step++)
        {
            vehicle.Send(vehicle.Command(531, 0, 1));
        }

        Assert.AreEqual("531:1 531:0 531:0 531:0 531:0 531:0 ", vehicle.Run(4000).TakeResults());
    }

    private static Vehicle WithCamera() => new Vehicle("none", true, "mavlink-system 1").Started();

    private static Vehicle WithStills(bool hasCamera, string settings)
    {
        var vehicle = new Vehicle("vdcmd-256", hasCamera, "video spi\n" + settings) { Telemetry = Hex.Parse(Frames.Place) };
        return vehicle.WithAutopilot().Run(4000);
    }

    private static string Describe(Heard picture) =>
        picture.Int(44).ToString() + " " + picture[49].ToString() + " " + picture.Text(50);

    private static void ExpectSteadyHeartbeat(Vehicle vehicle, int fewest)
    {
        Heard[] beats = vehicle.Take(0);
        Expect.Between(fewest, 100, beats.Length, "heartbeats");
        for (int index = 1; index < beats.Length; index++)
        {
            Expect.Between(800, 1200, beats[index].AtMs - beats[index - 1].AtMs, "the gap before heartbeat " + index.ToString());
        }
    }
}
