namespace ThermalBridge.Tests.Mavlink;

[TestClass]
public class IdentityTests
{
    [TestMethod]
    public void NothingIsSentUnderAnotherIdWhileAnAutopilotMayStillSpeak()
    {
        var vehicle = new Vehicle("none", true);
        vehicle.Bench.Buttons[3].Press(700, 100);
        vehicle.Send(Frames.GroundStationHeartbeat + " " + Frames.GimbalHeartbeat);
        Assert.AreEqual(0, (int)vehicle.Run(2800).Bench.Host.Uart.Written.Count);

        Heard first = vehicle.WithAutopilot().Await(0);
        Assert.AreEqual(7, first.System);
        Expect.Between(2800, 2900, first.AtMs, "the first heartbeat");
        Assert.AreEqual(7, vehicle.Await(263).System);
    }

    [TestMethod]
    public void WithoutAnAutopilotWeAreSystemOne()
    {
        Heard first = new Vehicle("none").Await(0);
        Assert.AreEqual(1, first.System);
        Expect.Between(3000, 3100, first.AtMs, "the first heartbeat");
    }

    [TestMethod]
    public void AnAutopilotThatStartsLateIsAnsweredUnderTheIdThatItFirstHeard()
    {
        var vehicle = new Vehicle { SenderSystem = 7, SenderComponent = 1 };
        vehicle.Core.PowerOff();
        vehicle.Run(4500).Send(Frames.AutopilotHeartbeat);
        vehicle.Run(100).Take(0);
        Assert.AreEqual(7, vehicle.Await(0).System);

        // ArduPilot takes the information only from the id that it asks.
        vehicle.Send(vehicle.Command(512, 259));
        Assert.AreEqual(1, vehicle.Await(77).System);
        vehicle.Core.PowerOn();
        Heard[] told = vehicle.Run(4000).Take(259);
        Assert.AreEqual(2, told.Length);
        Assert.AreEqual(7 + 1, told[0].System + told[1].System);
        Assert.AreEqual(1, vehicle.Request(259).System);
        Assert.AreEqual(1, vehicle.Request(260).System);

        // It keeps that id when we restart, too.
        vehicle.Restart().Send(Frames.AutopilotHeartbeat);
        Assert.AreEqual(1, vehicle.Started().Request(259).System);
    }

    [TestMethod]
    public void AnIdThatWeNeverUsedIsNotAnswered()
    {
        Vehicle vehicle = new Vehicle("none").WithAutopilot().Run(100);
        vehicle.Send(Frames.SetImageMode + " " + Frames.SetImageModeForOtherSystem);
        Assert.AreEqual("", vehicle.Run(200).TakeResults());
        Assert.AreEqual(Vehicle.Accepted, vehicle.Ask(530));
    }

    [TestMethod]
    public void AnotherVehicleIsFollowedOnlyOnceOursIsSilent()
    {
        Vehicle vehicle = new Vehicle("none").WithAutopilot();
        vehicle.Run(100).Send(Frames.OtherAutopilotHeartbeat);
        Assert.AreEqual(7, vehicle.Run(5100).Take(0)[5].System);
        vehicle.Send(Frames.OtherAutopilotHeartbeat);
        Assert.AreEqual(9, vehicle.Await(0).System);
    }

    [TestMethod]
    public void TheSettingChoosesBetweenVehiclesThatShareARadio()
    {
        var vehicle = new Vehicle("none", true, "mavlink-system 7") { Target = 0, SenderSystem = 9, SenderComponent = 1 };
        vehicle.Send(Frames.OtherAutopilotHeartbeat);
        Expect.Between(0, 600, vehicle.Await(0).AtMs, "the first heartbeat");
        vehicle.Run(6000).Send(Frames.OtherAutopilotHeartbeat);
        vehicle.Send(vehicle.Command(2000, 0, 0, 1, 1, component: 0));
        foreach (Heard beat in vehicle.Run(2000).Take(0))
        {
            Assert.AreEqual(7, beat.System);
        }

        Assert.AreEqual("", vehicle.TakeResults() + vehicle.Bench.Images.Names);
        vehicle.SenderSystem = 7;
        vehicle.Send(vehicle.Command(2000, 0, 0, 1, 1, component: 0));
        Assert.AreEqual("0:IMG_0001.JPG ", vehicle.Run(2000).TakePictures());
    }

    [TestMethod]
    public void TheComponentIdIsASetting()
    {
        var vehicle = new Vehicle("none", settings: "mavlink-component 102");
        vehicle.Send(vehicle.Command(530));
        vehicle.Send(vehicle.Command(400, component: 102));
        Assert.AreEqual("400:3 ", vehicle.Run(100).TakeResults());
        Assert.AreEqual(102, (int)vehicle.Await(0).Frame[6]);
    }

    [TestMethod]
    public void BadSettingsAreRefused()
    {
        var bench = new Bench();
        bench.Check("config mavlink-system", "ok mavlink-system=auto");
        bench.CheckStart("config mavlink-system 0", "err ");
        bench.CheckStart("config mavlink-system 256", "err ");
        bench.Check("config mavlink-system 255", "ok mavlink-system=255");
        bench.CheckStart("config mavlink-uri camera.xml", "err ");
        bench.Check("config mavlink-uri", "ok mavlink-uri=none");
        bench.Check("config mavlink-uri https://127.0.0.1/A.xml save", "ok mavlink-uri=https://127.0.0.1/A.xml");
        bench.Restart();
        bench.Check("config mavlink-uri", "ok mavlink-uri=https://127.0.0.1/A.xml");
    }
}
