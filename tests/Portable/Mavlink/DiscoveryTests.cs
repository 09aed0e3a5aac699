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
        bench.RunFor(3900);
        Expect.StartsWith(Frames.FirstHeartbeat, Hex.Of(bench.Host.TakeData()));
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
    public void TheFirstInformationIsTheTrueOneHoweverLateTheCoreStarts()
    {
        foreach (string settings in new[] { "", "core auto" })
        {
            ExpectFoundLate("lgc6122", settings, 2000, 64 + 2);
            ExpectFoundLate("vdcmd-256", settings, 8000, 4096 + 64 + 2);
        }
    }

    [TestMethod]
    public void ACoreThatMissesItsTimeIsToldOfWhenItComes()
    {
        var vehicle = new Vehicle();
        vehicle.Core.PowerOff();
        Assert.AreEqual(Vehicle.TemporarilyRejected, vehicle.Ask(512, 259));
        Heard information = vehicle.Await(259);
        Expect.Between(12_000, 14_000, information.AtMs, "the wait");
        Assert.AreEqual(0, information.Int(20));
        vehicle.Core.PowerOn();
        Assert.AreEqual(4096 + 64, vehicle.Await(259).Int(20));
    }

    [TestMethod]
    public void AClientThatAsksDuringALossGetsTheSameCapabilities()
    {
        Vehicle vehicle = new Vehicle("lgc6122", true).WithAutopilot().Started();
        vehicle.Core.PowerOff();
        vehicle.Bench.Camera.PowerOff();
        Assert.AreEqual(64 + 2, vehicle.Run(8000).Request(259).Int(20));
    }

    [TestMethod]
    public void TheResolutionIsThatOfThePictures()
    {
        Assert.AreEqual("256x192", Resolution(new Vehicle().Started()));
        Assert.AreEqual("640x480", Resolution(new Vehicle(hasCamera: true).Started()));
        Vehicle vehicle = new Vehicle(hasCamera: true, settings: "button1-short camera set downsize half").Started();
        vehicle.Bench.Buttons[0].Press(0, 100);
        Assert.AreEqual("320x240", Resolution(vehicle.Run(6000)));
    }

    [TestMethod]
    public void TheDefinitionIsOursUnlessTheSettingsSayOtherwise()
    {
        Heard ours = new Vehicle("none").Request(259);
        Assert.AreEqual("mftp://camera.xml 2", ours.Text(95) + " " + ours.Short(28).ToString());
        Assert.AreEqual("mftp://camera.xml", new Vehicle("none", settings: "mavlink-definition on").Request(259).Text(95));
        Assert.AreEqual("", new Vehicle("none", settings: "mavlink-definition off").Request(259).Text(95));
        Heard hosted = new Vehicle("none", settings: "mavlink-uri http://127.0.0.1/Thermal.xml").Request(259);
        Assert.AreEqual("http://127.0.0.1/Thermal.xml", hosted.Text(95));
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
        bench.RunFor(3500);
        Expect.StartsWith(Frames.FirstHeartbeat, Hex.Of(bench.Host.TakeData()));
    }

    [TestMethod]
    public void AButtonHeldAtPowerUpOutranksEvenTheBoardsDefaults()
    {
        var bench = new Bench();
        bench.Board.Defaults += "\nhost mavlink";
        bench.Buttons[0].Press(0, 500);
        bench.Check("config host", "ok host=console");
    }

    private static string Resolution(Vehicle vehicle)
    {
        Heard information = vehicle.Request(259);
        return information.Short(24).ToString() + "x" + information.Short(26).ToString();
    }

    private static void ExpectFoundLate(string core, string settings, int delayMs, int flags)
    {
        Vehicle vehicle = new Vehicle(core, true, settings).WithAutopilot();
        vehicle.Core.PowerOff();

        // MAVSDK gives up after five requests in quick succession.
        for (int request = 0; request < 5; request++)
        {
            Assert.AreEqual(Vehicle.TemporarilyRejected, vehicle.Ask(request % 2 == 0 ? 512 : 521, request % 2 == 0 ? 259 : 1));
        }

        vehicle.Run(delayMs - vehicle.Bench.Clock.NowMs).Core.PowerOn();
        Heard information = vehicle.Await(259);
        Assert.AreEqual(flags, information.Int(20), core);
        Assert.AreEqual(core, information.Text(62));
    }

    private static void AwaitConsole(Vehicle vehicle)
    {
        Bench bench = vehicle.Bench;
        bench.Host.Uart.Device = bench.Host;
        bench.AwaitEvent("! host console", 200);
        bench.Host.Strays = "";
        bench.Check("config host", "ok host=mavlink");
        Assert.IsNull(bench.Bridge.Payload.Snapshot.Listener, "the payload keeps the front end alive");
    }
}
