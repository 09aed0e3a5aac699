namespace ThermalBridge.Tests.Mavlink;

[TestClass]
public class RcTests
{
    private const int Throttle = 3;
    private const int Palette = 5;
    private const int Zoom = 6;
    private const int Ffc = 7;
    private const int Snap = 8;

    [TestMethod]
    public void ChannelsAreAskedForOnlyWhileBoundAndMissing()
    {
        var unbound = new Vehicle("none");
        unbound.Send(Frames.AutopilotHeartbeat);
        Assert.AreEqual(0, unbound.Run(4000).Take(76).Length);

        var vehicle = new Vehicle("none", settings: "rc-ffc 18");
        Assert.AreEqual(0, vehicle.Run(2000).Take(76).Length);
        vehicle.Send(Frames.AutopilotHeartbeat);
        Assert.AreEqual(Frames.AskForChannels, vehicle.Await(76).HexFrom(0));
        vehicle.StreamsChannels = vehicle.StreamsStatus = true;
        Assert.IsTrue(vehicle.Await(76).Float(0) == 1);
        Assert.AreEqual(0, vehicle.Run(7000).Take(76).Length);
        vehicle.StreamsChannels = false;
        Assert.AreEqual(Frames.AskForChannels, vehicle.Await(76).HexFrom(0));
    }

    [TestMethod]
    public void NothingFiresAtPowerUpWhereverTheSwitchesAre()
    {
        Vehicle vehicle = Flying(2000);
        ExpectUntouched(vehicle.Run(2000));
    }

    [TestMethod]
    public void EachBindingActsOnAMovement()
    {
        Vehicle vehicle = Flying(1000);
        MoveAll(vehicle, 1900).Run(3000);
        Assert.IsTrue(vehicle.Core.ShowsBlackHot);
        Assert.AreEqual(vehicle.Bench.Bridge.Payload.Core.Core.Maximum(Setting.Zoom), vehicle.Core.ZoomHundredths);
        MoveAll(vehicle, 1100).Run(2000);
        Assert.IsTrue(vehicle.Core.ShowsWhiteHot);
        Assert.AreEqual(100, vehicle.Core.ZoomHundredths);
        Assert.AreEqual(1, vehicle.Core.FfcCount);
        Assert.AreEqual(1, vehicle.Take(263).Length);
    }

    [TestMethod]
    public void TheMiddleOfThePaletteChannelHasTheColours()
    {
        Vehicle vehicle = Flying(1000, "vdcmd-256");
        vehicle.Channels[Palette] = 1210;
        vehicle.Run(800).Take(322);
        vehicle.Send(Frames.ListParameters);
        Assert.AreEqual(2, vehicle.Run(500).Take(322)[0][20]);
        vehicle.Channels[Palette] = 1790;
        vehicle.Run(800).Take(322);
        vehicle.Send(Frames.ListParameters);
        Assert.AreEqual(9, vehicle.Run(500).Take(322)[0][20]);
    }

    [TestMethod]
    public void JitterAtAThresholdFiresOnce()
    {
        Vehicle vehicle = Flying(1000);
        for (int wobble = 0; wobble < 10; wobble++)
        {
            vehicle.Channels[Ffc] = wobble % 2 == 0 ? 1810 : 1650;
            vehicle.Channels[Zoom] = wobble % 2 == 0 ? 1510 : 1490;
            vehicle.Run(400);
        }

        Assert.AreEqual(1, vehicle.Core.FfcCount);
        Assert.AreEqual(1, vehicle.Take(260).Length);
        vehicle.Channels[Ffc] = 1500;
        vehicle.Run(200).Channels[Ffc] = 1900;
        Assert.AreEqual(2, vehicle.Run(1000).Core.FfcCount);
    }

    [TestMethod]
    public void AKnobCannotFloodTheCoreAndItsLastValueWins()
    {
        Vehicle vehicle = Flying(1000);
        vehicle.StreamsStatus = false;
        vehicle.Run(2000);
        for (int pulseUs = 1000; pulseUs <= 1900; pulseUs += 30)
        {
            vehicle.Channels[Zoom] = pulseUs;
            vehicle.Run(100);
        }

        Heard[] zooms = vehicle.Run(1000).Take(260);
        Expect.Between(5, 13, zooms.Length, "zooms");
        Assert.AreEqual(Frames.FullZoom, zooms[zooms.Length - 1].HexFrom(4));
    }

    [TestMethod]
    public void NothingFiresWhenTheLinkIsLostOrComesBack()
    {
        for (int sign = 0; sign < 5; sign++)
        {
            Vehicle vehicle = Flying(1000);
            vehicle.StreamsStatus = sign == 0;
            vehicle.Run(sign == 0 ? 0 : 1600);
            vehicle.IsReceiverHealthy = sign != 0;
            vehicle.ChannelCount = sign == 1 ? 0 : 8;
            vehicle.Channels[Throttle] = sign == 2 ? 900 : 1000;
            vehicle.StreamsChannels = sign != 3;
            MoveAll(vehicle, sign == 4 ? 65535 : 2000).Run(2000);

            vehicle.IsReceiverHealthy = vehicle.StreamsChannels = true;
            vehicle.ChannelCount = 8;
            vehicle.Channels[Throttle] = 1000;
            ExpectUntouched(MoveAll(vehicle, 1950).Run(2000));
            vehicle.Channels[Zoom] = 1500;
            Assert.AreEqual(1, vehicle.Run(600).Take(260).Length, "after sign " + sign.ToString());
        }
    }

    [TestMethod]
    public void ChannelsThatComeOverMavlinkHaveNoCountAndWork()
    {
        Vehicle vehicle = Flying(1000);
        vehicle.ChannelCount = 0;
        vehicle.Run(1000).Channels[Palette] = 2000;
        Assert.IsTrue(vehicle.Run(1000).Core.ShowsBlackHot);
        Assert.AreEqual(1, vehicle.Await(322)[20], "the ground station's menu follows");
        vehicle.IsReceiverHealthy = false;
        vehicle.Run(300).Channels[Palette] = 1000;
        Assert.IsTrue(vehicle.Run(1000).Core.ShowsBlackHot);
    }

    [TestMethod]
    public void TheSnapSwitchWaitsForThePictureInProgress()
    {
        Vehicle vehicle = Flying(1000);
        vehicle.Bench.Camera.ImageBytes = 30_000;
        for (int flick = 0; flick < 3; flick++)
        {
            vehicle.Channels[Snap] = 2000;
            vehicle.Run(400).Channels[Snap] = 1000;
            vehicle.Run(400);
        }

        Assert.AreEqual("-1:failed 0:IMG_0001.JPG 1:IMG_0002.JPG ", vehicle.Run(5000).TakePictures());
    }

    [TestMethod]
    public void OnlyOurAutopilotsChannelsCount()
    {
        var vehicle = new Vehicle("lgc6122", true, "rc-ffc 7\nrc-zoom 6") { StreamsChannels = true };
        vehicle.Send(Frames.OtherAutopilotHeartbeat);
        ExpectUntouched(MoveAll(vehicle.Run(2500), 2000).Run(1000));
    }

    private static Vehicle Flying(int pulseUs, string core = "lgc6122")
    {
        var vehicle = new Vehicle(core, true, "rc-palette 5\nrc-zoom 6\nrc-ffc 7\nrc-snap 8").WithAutopilot();
        vehicle.StreamsChannels = vehicle.StreamsStatus = true;
        return MoveAll(vehicle, pulseUs).Run(2200);
    }

    private static Vehicle MoveAll(Vehicle vehicle, int pulseUs)
    {
        vehicle.Channels[Palette] = vehicle.Channels[Zoom] = vehicle.Channels[Ffc] = vehicle.Channels[Snap] = pulseUs;
        return vehicle;
    }

    private static void ExpectUntouched(Vehicle vehicle)
    {
        Assert.IsTrue(vehicle.Core.ShowsWhiteHot);
        Assert.AreEqual(100, vehicle.Core.ZoomHundredths);
        Assert.AreEqual(0, vehicle.Core.FfcCount);
        Assert.AreEqual("", vehicle.Bench.Images.Names);
    }
}
