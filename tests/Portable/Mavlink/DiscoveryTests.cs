namespace ThermalBridge.Tests.Mavlink;

[TestClass]
public class DiscoveryTests
{
    [TestMethod]
    public void TheConsoleRepliesAndThenFallsSilent()
    {
        var bench = new Bench("tm5x");
        bench.Check("config host mavlink", "ok host=mavlink");
        bench.Host.IsBinary = true;
        bench.Host.Type("palette black-hot\r\n");
        bench.RunFor(900);
        Assert.AreEqual(Frames.FirstHeartbeat, Hex.Of(bench.Host.TakeData()));
        Assert.IsFalse(bench.Core.ShowsBlackHot);
    }

    [TestMethod]
    public void ARunningConsoleCommandGetsItsReplyBeforeTheSwitch()
    {
        var bench = new Bench(hasCamera: true);
        bench.Camera.ImageBytes = 3000;
        bench.Host.Type("snap\r\nconfig host mavlink\r\n");
        Assert.AreEqual("ok host=mavlink", bench.AwaitReply());
        while (bench.Host.FinalCount == 0 && bench.Clock.NowMs < 10_000)
        {
            bench.Bridge.Turn();
        }

        Expect.StartsWith("ok file=IMG_0001.JPG", bench.Host.TakeFinal());
        bench.Host.IsBinary = true;
        bench.Host.Data.Clear();
        bench.RunFor(5000);
        Assert.AreEqual(0xFD, (int)bench.Host.TakeData()[0]);
    }

    [TestMethod]
    public void TheSystemIdIsTheAutopilots()
    {
        var vehicle = new Vehicle("none");
        vehicle.Send(Frames.GroundStationHeartbeat + " " + Frames.GimbalHeartbeat);
        Assert.AreEqual(1, vehicle.Run(1100).Take(0)[1].System);
        vehicle.Send(Frames.AutopilotHeartbeat + " " + Frames.OtherAutopilotHeartbeat + " " + Frames.SetImageMode);
        Assert.AreEqual(7, vehicle.Await(0).System);
        Assert.AreEqual("", vehicle.TakeResults());
        vehicle.Target = 7;
        Assert.AreEqual(Vehicle.Accepted, vehicle.Ask(530));

        vehicle.Run(5000).Take(0);
        vehicle.Send(Frames.OtherAutopilotHeartbeat);
        Assert.AreEqual(9, vehicle.Await(0).System);
    }

    [TestMethod]
    public void TheComponentIdIsASetting()
    {
        var vehicle = new Vehicle("none", settings: "mavlink-component 102");
        Assert.AreEqual(102, (int)vehicle.Await(0).Frame[6]);
        vehicle.Send(vehicle.Command(530));
        vehicle.Send(vehicle.Command(400, component: 102));
        Assert.AreEqual("400:3 ", vehicle.Run(100).TakeResults());
    }

    [TestMethod]
    public void OldAndNewRequestsGetTheSameMessagesAfterTheirAcknowledgements()
    {
        Vehicle vehicle = new Vehicle(hasCamera: true).Started();
        vehicle.Send(Frames.ZoomAsCommandInt);
        Assert.AreEqual("531:0 ", vehicle.Run(2000).TakeResults());
        int[] ids = { 259, 260, 261, 262 };
        int[] oldCommands = { 521, 522, 525, 527 };
        string[] payloads = { Frames.Information, Frames.FullZoom, Frames.EmptyStorage, Frames.IdleCaptureStatus };
        for (int index = 0; index < ids.Length; index++)
        {
            Assert.AreEqual(payloads[index], vehicle.Request(ids[index]).HexFrom(4));
            vehicle.Send(vehicle.Command(oldCommands[index], 1));
            Heard message = vehicle.Await(ids[index]);
            Assert.AreEqual(payloads[index], message.HexFrom(4));
            Assert.AreEqual(message.Frame[4] - 1, (int)vehicle.Take(77)[0].Frame[4]);
        }
    }

    [TestMethod]
    public void FlagsFollowTheCoreTheCameraAndTheStorage()
    {
        Assert.AreEqual(0, new Vehicle("tm5x").Started().Request(259).Int(20));
        Assert.AreEqual(64 + 2, new Vehicle("lgc6122", true).Started().Request(259).Int(20));
        var withoutStorage = new Vehicle("astir2", true);
        withoutStorage.Bench.Board.Images = null;
        Assert.AreEqual(64, withoutStorage.Started().Request(259).Int(20));
        Assert.AreEqual(Vehicle.Unsupported, withoutStorage.Ask(2000, 0, 0, 1));
        Assert.AreEqual(0, withoutStorage.Request(261)[25]);
    }

    [TestMethod]
    public void ACoreThatStartsLateIsAnnounced()
    {
        var vehicle = new Vehicle();
        vehicle.Core.PowerOff();
        Assert.AreEqual(Vehicle.TemporarilyRejected, vehicle.Ask(512, 259));
        Assert.AreEqual(0, vehicle.Run(5000).Request(259).Int(20));
        vehicle.Core.PowerOn();
        Assert.AreEqual(4096 + 64, vehicle.Await(259).Int(20));
    }

    [TestMethod]
    public void ADefinitionFileIsNamedOnRequest()
    {
        Heard information = new Vehicle("none", settings: "mavlink-definition on").Request(259);
        Assert.AreEqual("file:camera-definition.xml", information.Text(95));
        Assert.AreEqual(1, information.Short(28));
    }

    [TestMethod]
    public void WhatWeCannotDoIsRefusedUnlessItWasSentToEverybody()
    {
        Vehicle vehicle = new Vehicle("tm5x").Started();
        Assert.AreEqual(Vehicle.Unsupported, vehicle.Ask(2500));
        Assert.AreEqual(Vehicle.Unsupported, vehicle.Ask(531, 2, 50));
        Assert.AreEqual(Vehicle.Unsupported, vehicle.Ask(512, 277));
        Assert.AreEqual(Vehicle.Unsupported, vehicle.Ask(511, 277, 500_000));
        Assert.AreEqual(Vehicle.Denied, vehicle.Ask(512, 269));
        Assert.AreEqual(Vehicle.Denied, vehicle.Ask(530, 0, 1));
        vehicle.Send(vehicle.Command(400, 1, component: 0));
        vehicle.Send(vehicle.Command(512, 148, component: 0));
        Assert.AreEqual("", vehicle.Run(200).TakeResults());
    }

    [TestMethod]
    public void PlusesBetweenSilencesBringTheConsoleBack()
    {
        var vehicle = new Vehicle("tm5x");
        Bench bench = vehicle.Bench;
        foreach (string text in new[] { "++", "++++", "x+++", "+++x" })
        {
            vehicle.Run(1100).Send(Ascii.Bytes(text));
        }

        vehicle.Run(1100).Send(Frames.Attitude);
        vehicle.Run(500).Send(Ascii.Bytes("+++"));
        vehicle.Run(1100).Send(Ascii.Bytes("+++"));
        Assert.AreEqual(Vehicle.Accepted, vehicle.Run(500).Ask(530));
        for (int plus = 0; plus < 3; plus++)
        {
            vehicle.Run(plus == 0 ? 1000 : 300).Send(Ascii.Bytes("+"));
        }

        AwaitConsole(vehicle.Run(900));
        bench.Check("config host mavlink", "ok host=mavlink");
        bench.Host.Uart.Device = vehicle;
        Assert.AreEqual(Vehicle.Accepted, vehicle.Run(2000).Ask(530));
    }

    [TestMethod]
    public void AParameterBringsTheConsoleBack()
    {
        Vehicle vehicle = new Vehicle("none").Run(100);
        Assert.AreEqual("0 0", vehicle.Set("CONSOLE", 0));
        vehicle.Send(vehicle.ParameterChange("CONSOLE", 1));
        vehicle.Bench.Clock.AdvanceMs(20);
        vehicle.Bench.Bridge.Turn();
        Assert.AreEqual(0, vehicle.Take(324)[0][145]);
        AwaitConsole(vehicle);
    }

    [TestMethod]
    public void TheChoiceIsSavedFromTheConsoleThatWasCalledBack()
    {
        var bench = new Bench();
        bench.Check("config host mavlink", "ok host=mavlink");
        bench.Host.IsBinary = true;
        bench.RunFor(1100);
        bench.Host.Type("+++");
        bench.RunFor(1100);
        bench.Host.IsBinary = false;
        bench.Check("config save", "ok");

        bench.Restart();
        bench.Host.TakeData();
        bench.Host.IsBinary = true;
        bench.RunFor(500);
        Assert.AreEqual(Frames.FirstHeartbeat, Hex.Of(bench.Host.TakeData()));
    }

    [TestMethod]
    public void AButtonHeldAtPowerUpOutranksEvenTheBoardsDefaults()
    {
        var bench = new Bench();
        bench.Board.Defaults += "\nhost mavlink";
        bench.Buttons[0].Press(0, 500);
        bench.Check("config host", "ok host=console");
    }

    private static void AwaitConsole(Vehicle vehicle)
    {
        Bench bench = vehicle.Bench;
        bench.Host.Uart.Device = bench.Host;
        bench.AwaitEvent("! host console", 200);
        bench.Host.Strays = "";
        bench.Check("config host", "ok host=mavlink");
    }
}
