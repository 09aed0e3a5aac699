using ThermalBridge.Simulation;

namespace ThermalBridge.Tests.Mavlink;

/// <summary>Each trigger gives a picture or a word, and only a true repeat gives neither.</summary>
[TestClass]
public class TriggerTests
{
    [TestMethod]
    public void EachOfASurveysTriggersGivesAPictureOrAWord()
    {
        Vehicle vehicle = Surveying();
        vehicle.Bench.Camera.ImageBytes = 48_000;
        vehicle.Target = 0;
        for (int number = 1; number <= 10; number++)
        {
            vehicle.Send(vehicle.Command(2000, 0, 0, 1, number, component: 0));
            vehicle.Run(2000);
        }

        Assert.AreEqual(
            "-1:failed -1:failed 0:IMG_0001.JPG -1:failed -1:failed 1:IMG_0002.JPG -1:failed -1:failed 2:IMG_0003.JPG "
            + "3:IMG_0004.JPG ",
            vehicle.Run(3000).TakePictures());
        Heard[] texts = vehicle.Take(253);
        Assert.AreEqual(6, texts.Length);
        Assert.AreEqual(Frames.TriggerDropped, texts[5].HexFrom(0));
    }

    [TestMethod]
    public void Px4sTwoCommandsAreOneTrigger()
    {
        Vehicle vehicle = Surveying();
        vehicle.Bench.Camera.ImageBytes = 15_000;
        vehicle.Send(Frames.Px4Capture + " " + Frames.Px4Digicam);
        Assert.AreEqual("2000:0 203:0 ", vehicle.Run(600).TakeResults());

        // Dropped together, and with the second a little late.
        vehicle.Send(vehicle.Command(2000, 0, 0, 1, 2));
        vehicle.Run(100).Send(Frames.Px4Digicam);
        Assert.AreEqual("2000:1 203:1 ", vehicle.Run(3000).TakeResults());
        Assert.AreEqual("-1:failed 0:IMG_0001.JPG ", vehicle.TakePictures());
        Assert.AreEqual(1, vehicle.Take(253).Length);

        vehicle.Send(Frames.Px4Digicam);
        Assert.AreEqual("1:IMG_0002.JPG ", vehicle.Run(3000).TakePictures());
    }

    [TestMethod]
    public void ANumberThatWasUsedBeforeStillTakesAPicture()
    {
        Vehicle vehicle = Surveying();
        foreach (int number in new[] { 1, 2, 1 })
        {
            Assert.AreEqual(Vehicle.Accepted, vehicle.Run(800).Ask(2000, 0, 0, 1, number));
        }

        // A program that is run again, and another program.
        Assert.AreEqual(Vehicle.Accepted, vehicle.Run(2600).Ask(2000, 0, 0, 1, 1));
        vehicle.SenderComponent = 191;
        Assert.AreEqual(Vehicle.Accepted, vehicle.Run(800).Ask(2000, 0, 0, 1, 1));
        Assert.AreEqual(5, vehicle.Run(1000).Take(263).Length);
        Assert.AreEqual("", vehicle.TakeTexts());
    }

    [TestMethod]
    public void ARetransmissionWhoseOriginalWasLostIsNoRepeatOfAnEarlierCommand()
    {
        Vehicle vehicle = Surveying();
        Assert.AreEqual(Vehicle.Accepted, vehicle.Ask(2000, 0, 0, 1));
        Assert.AreEqual(Vehicle.Accepted, vehicle.Run(4000).Ask(2000, 0, 0, 1, confirmation: 1));
        Assert.AreEqual(Vehicle.Accepted, vehicle.Run(1000).Ask(2000, 0, 0, 1, confirmation: 1));
        Assert.AreEqual(3, vehicle.Run(1000).Take(263).Length);
    }

    [TestMethod]
    public void ARepeatIsKnownAmongOtherClientsRequests()
    {
        Vehicle vehicle = Surveying("lgc6122");
        Assert.AreEqual(Vehicle.Accepted, vehicle.Ask(2000, 0, 0, 1, 5));
        vehicle.SenderSystem = 255;
        for (int percent = 0; percent < 10; percent++)
        {
            Assert.AreEqual(Vehicle.Accepted, vehicle.Ask(531, 2, percent * 10));
        }

        vehicle.SenderSystem = 7;
        Assert.AreEqual(Vehicle.Accepted, vehicle.Run(600).Ask(2000, 0, 0, 1, 5));
        Assert.AreEqual("0:IMG_0001.JPG ", vehicle.Run(1000).TakePictures());
    }

    [TestMethod]
    public void ADroppedTriggerCanBeSentAgain()
    {
        Vehicle vehicle = Surveying();
        vehicle.Ask(2000, 0, 0, 1, 1);
        Assert.AreEqual(Vehicle.TemporarilyRejected, vehicle.Ask(2000, 0, 0, 1, 2));
        Assert.AreEqual(Vehicle.Accepted, vehicle.Run(1000).Ask(2000, 0, 0, 1, 2));
        Assert.AreEqual("-1:failed 0:IMG_0001.JPG 1:IMG_0002.JPG ", vehicle.Run(1000).TakePictures());
    }

    [TestMethod]
    public void ATriggerThatACoreHoldsUpIsDroppedInTime()
    {
        Vehicle vehicle = Surveying("vdcmd-256");
        ((SimulatedVdcmd)vehicle.Core).NextDurationMs = 2500;
        vehicle.Send(vehicle.ParameterChange("FFC", 1));
        vehicle.SendLater(200, vehicle.Command(2000, 0, 0, 1, 1));
        int startMs = vehicle.Bench.Clock.NowMs;
        Expect.Between(1500, 2000, vehicle.Await(253).AtMs - startMs, "the word");
        Assert.AreEqual("2000:1 -1:failed ", vehicle.Run(2000).TakeResults() + vehicle.TakePictures());
    }

    [TestMethod]
    public void ATriggerPassesWaitingRequestsAndAFullQueueDropsItAloud()
    {
        Vehicle vehicle = Surveying("lgc6122");
        var burst = new byte[8][];
        for (int index = 0; index < burst.Length; index++)
        {
            burst[index] = index is 5 or 7 ? vehicle.Command(2000, 0, 0, 1, index) : vehicle.Command(531, 0, 1);
            vehicle.Send(burst[index]);
        }

        vehicle.Bench.Clock.AdvanceMs(100);
        Expect.StartsWith("531:1 2000:1 2000:0 531:0 ", vehicle.Run(2000).TakeResults());
        Assert.AreEqual("-1:failed 0:IMG_0001.JPG ", vehicle.TakePictures());
    }

    [TestMethod]
    public void AButtonWhoseCameraIsGoneIsToldOfToo()
    {
        Vehicle vehicle = Surveying();
        vehicle.Bench.Camera.PowerOff();
        vehicle.Run(5000).Bench.Buttons[3].Press(0, 400);
        Assert.AreEqual("-1:failed ", vehicle.Run(8000).TakePictures());
        Assert.AreEqual("Camera: picture lost, no good answer\n", vehicle.TakeTexts());
    }

    [TestMethod]
    public void AFrameThatTheCameraGivesTwiceIsNotPassedOffAsNew()
    {
        Vehicle vehicle = Surveying();
        vehicle.Bench.Camera.HasStillScene = true;
        vehicle.Ask(2000, 0, 2, 2);
        Assert.AreEqual("Camera: same picture as the last one\n", vehicle.Run(6000).TakeTexts());
    }

    private static Vehicle Surveying(string core = "none") =>
        new Vehicle(core, true) { SenderSystem = 7, SenderComponent = 1 }.WithAutopilot().Started();
}
