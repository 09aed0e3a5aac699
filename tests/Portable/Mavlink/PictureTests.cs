using ThermalBridge.App.Mavlink;

namespace ThermalBridge.Tests.Mavlink;

[TestClass]
public class PictureTests
{
    [TestMethod]
    public void ZoomByPercentSpansTheCoresRange()
    {
        foreach (string core in new[] { "lgc6122", "astir2", "astir2-spi", "vdcmd-640" })
        {
            Vehicle vehicle = new Vehicle(core).Started();
            Assert.AreEqual(Vehicle.Accepted, vehicle.Ask(531, 2, 100), core);
            Assert.AreEqual(vehicle.Bench.Bridge.Payload.Core.Core.Maximum(Setting.Zoom), vehicle.Core.ZoomHundredths, core);
            Assert.AreEqual(Frames.FullZoom, vehicle.Await(260).HexFrom(4), core);
            Assert.AreEqual(Vehicle.Accepted, vehicle.Ask(531, 2, 0), core);
            Assert.AreEqual(100, vehicle.Core.ZoomHundredths, core);
        }
    }

    [TestMethod]
    public void BadZoomsAreDenied()
    {
        Vehicle vehicle = new Vehicle("lgc6122").Started();
        foreach (float percent in new[] { -1, 100.5f, float.NaN, float.PositiveInfinity, -1e30f })
        {
            Assert.AreEqual(Vehicle.Denied, vehicle.Ask(531, 2, percent));
        }

        Assert.AreEqual(Vehicle.Denied, vehicle.Ask(531, 1, float.NaN));
        Assert.AreEqual(Vehicle.Denied, vehicle.Ask(531, 3, 20));
        Assert.AreEqual(100, vehicle.Core.ZoomHundredths);
    }

    [TestMethod]
    public void ARetriedStepMovesOnce()
    {
        Vehicle vehicle = new Vehicle("lgc6122").Started();
        Assert.AreEqual(Vehicle.Accepted, vehicle.Ask(531, 0, 1));
        Assert.AreEqual(Vehicle.Accepted, vehicle.Ask(531, 0, 1, confirmation: 1));
        Assert.AreEqual(150, vehicle.Core.ZoomHundredths);
        vehicle.Ask(531, 0, 1);
        Assert.AreEqual(200, vehicle.Core.ZoomHundredths);
        vehicle.Ask(531, 0, -1);
        Assert.AreEqual(150, vehicle.Core.ZoomHundredths);
    }

    [TestMethod]
    public void ARateZoomsUntilStoppedOrAtTheEnd()
    {
        Vehicle vehicle = new Vehicle("lgc6122").Started();
        Assert.AreEqual(Vehicle.Accepted, vehicle.Ask(531, 1, 1));
        Assert.AreEqual(Vehicle.Accepted, vehicle.Run(700).Ask(531, 1, 0));
        Assert.AreEqual(250, vehicle.Run(1000).Core.ZoomHundredths);
        vehicle.Ask(531, 1, -1);
        Assert.AreEqual(100, vehicle.Run(1500).Core.ZoomHundredths);
        vehicle.Take(260);
        Assert.AreEqual(0, vehicle.Run(1000).Take(260).Length);
    }

    [TestMethod]
    public void TheLastOfAFloodOfZoomsWinsAndEachIsAnswered()
    {
        Vehicle vehicle = new Vehicle().Started();
        for (int percent = 5; percent <= 100; percent += 5)
        {
            vehicle.Send(vehicle.Command(531, 2, percent));
        }

        string results = vehicle.Run(3000).TakeResults();
        Assert.AreEqual(200, vehicle.Core.ZoomHundredths);
        Assert.AreEqual(20 * 6, results.Length);
        Expect.Contains("531:6", results);
    }

    [TestMethod]
    public void ASilentCoreFailsAndGetsItsSettingsBackLater()
    {
        Vehicle vehicle = new Vehicle("lgc6122").Started();
        Assert.AreEqual("0 1", vehicle.Set("PALETTE", 1));
        vehicle.Ask(531, 0, 1);
        vehicle.Core.PowerOff();
        Assert.AreEqual(Vehicle.Failed, vehicle.Ask(531, 2, 80));
        Assert.AreEqual("2 1", vehicle.Set("PALETTE", 0));
        vehicle.Core.PowerOn();
        Assert.IsTrue(vehicle.Run(15_000).Core.ShowsBlackHot);
        Assert.AreEqual(150, vehicle.Core.ZoomHundredths);
    }

    [TestMethod]
    public void ParametersMeanTheSameOnEveryCore()
    {
        foreach (string core in Simulation.SimulatedRig.CoreNames())
        {
            Vehicle vehicle = new Vehicle(core).Started();
            Assert.AreEqual("0 1", vehicle.Set("PALETTE", 1), core);
            Assert.IsTrue(vehicle.Core.ShowsBlackHot, core);
            Assert.AreEqual("0 0", vehicle.Set("PALETTE", 0), core);
            Assert.IsTrue(vehicle.Core.ShowsWhiteHot, core);
            Assert.AreEqual("0 100", vehicle.Set("BRIGHTNESS", 100), core);
            Assert.AreEqual("0 0", vehicle.Set("CONTRAST", 0), core);
            Assert.AreEqual("0 1", vehicle.Set("FLIP", 1), core);
            Assert.AreEqual(100, vehicle.Core.BrightnessPercent - vehicle.Core.ContrastPercent, core);
            Assert.IsTrue(vehicle.Core.SwapsLeftAndRight && !vehicle.Core.SwapsTopAndBottom, core);
            bool hasFfc = core.IndexOf("astir2") < 0;
            Assert.AreEqual(hasFfc ? "0 1" : "1 0", vehicle.Set("FFC", 1), core);
            Assert.AreEqual(hasFfc ? 1 : 0, vehicle.Core.FfcCount, core);
            Assert.AreEqual(0, vehicle.Core.Violations, core);
        }
    }

    [TestMethod]
    public void ParametersAreListedAndRead()
    {
        Vehicle vehicle = new Vehicle().Started();
        vehicle.Set("PALETTE", 9);
        vehicle.Set("FLIP", 3);
        vehicle.Send(Frames.ReadFlip + " " + Frames.ReadFirstParameter);
        Assert.AreEqual(9, vehicle.Await(322)[20]);
        Assert.AreEqual(Frames.FlipIsBoth, vehicle.Await(322).HexFrom(0));
        Assert.AreEqual("0/7 PALETTE 1/7 BRIGHTNESS 2/7 CONTRAST 3/7 FLIP 4/7 AUTO_FFC 5/7 FFC 6/7 CONSOLE ", List(vehicle));
        Assert.AreEqual("0/1 CONSOLE ", List(new Vehicle("none")));
    }

    [TestMethod]
    public void BadParameterChangesAreRefusedWithTheValueInForce()
    {
        Vehicle vehicle = new Vehicle().Started();
        vehicle.Set("FLIP", 2);
        vehicle.Set("PALETTE", 1);
        int settings = vehicle.Core.SettingsHash;
        Assert.AreEqual("1 2", vehicle.Set("FLIP", 4));
        Assert.AreEqual("1 2", vehicle.Set("FLIP", 0, 9));
        Assert.AreEqual("1 1", vehicle.Set("PALETTE", 10));
        Assert.AreEqual("1 0", vehicle.Set("CONSOLE", 2));
        Assert.AreEqual("1 0", vehicle.Set("SIXTEEN_LETTERS_", 1));
        Assert.AreEqual(settings, vehicle.Core.SettingsHash);
    }

    [TestMethod]
    public void AResetGivesTheFactorysSettings()
    {
        Vehicle vehicle = new Vehicle("tm5x").Started();
        vehicle.Set("PALETTE", 1);
        Assert.AreEqual(Vehicle.Denied, vehicle.Ask(529, 0));
        Assert.IsTrue(vehicle.Core.ShowsBlackHot);
        Assert.AreEqual(Vehicle.Accepted, vehicle.Ask(529, 1));
        Assert.IsTrue(vehicle.Run(3000).Core.ShowsWhiteHot);
    }

    [TestMethod]
    public void AResetGetsOneFinalResultAndNothingElse()
    {
        foreach (string core in Simulation.SimulatedRig.CoreNames())
        {
            Vehicle vehicle = new Vehicle(core).Started();
            Assert.AreEqual(core.IndexOf("astir2") < 0 ? "0" : "4", Reset(vehicle), core);
            vehicle.Core.PowerOff();
            Assert.AreEqual("4", Reset(vehicle), core);
        }

        Assert.AreEqual("4", Reset(new Vehicle("none")));
    }

    [TestMethod]
    public void ASlowResetIsDoneOnceHoweverOftenItIsSent()
    {
        Vehicle vehicle = new Vehicle().Started();
        ((Simulation.SimulatedVdcmd)vehicle.Core).NextDurationMs = 1200;
        vehicle.SendLater(500, vehicle.Command(529, 1));
        Assert.AreEqual("0", Reset(vehicle));
    }

    [TestMethod]
    public void AFlatFieldCorrectionIsFollowedByItsRestingValue()
    {
        Vehicle vehicle = new Vehicle().Started();
        Assert.AreEqual("0 1", vehicle.Set("FFC", 1));
        Heard value = vehicle.Await(322);
        Assert.AreEqual("FFC 0", value.Text(4) + " " + value[20].ToString());
    }

    [TestMethod]
    public void PreflightStorageSavesTheSettings()
    {
        Vehicle vehicle = new Vehicle("vdcmd-256").Started();
        vehicle.Set("PALETTE", 1);
        Assert.AreEqual(Vehicle.Denied, vehicle.Ask(245, 2));
        vehicle.Send(vehicle.Command(245, 1, component: 0));
        Assert.AreEqual("", vehicle.Run(300).Bench.Settings.Names);
        Assert.AreEqual(Vehicle.Accepted, vehicle.Ask(245, 1));

        vehicle.Core.PowerOff();
        vehicle.Restart().Core.PowerOn();
        Assert.IsTrue(vehicle.Run(5000).Core.ShowsBlackHot);
        vehicle.Bench.Settings.TotalBytes = 0;
        Assert.AreEqual("0 0", vehicle.Set("PALETTE", 0));
        Assert.AreEqual(Vehicle.Failed, vehicle.Ask(245, 1));
    }

    [TestMethod]
    public void TheThermalRangeIsTheCoresMeasurement()
    {
        Vehicle vehicle = new Vehicle().Started();
        Heard range = vehicle.Request(277);
        var scene = new SceneRange();
        Expect.Ok(vehicle.Bench.Bridge.Payload.Core.Core.MeasureFrame(scene));
        Expect.Between(60_099, 60_101, (int)(range.Float(4) * 1000), "the hot spot");
        double[] expected =
        {
            scene.MaxX / 255.0, scene.MaxY / 191.0, scene.MinCentiCelsius / 100.0, scene.MinX / 255.0, scene.MinY / 191.0,
        };
        for (int index = 0; index < expected.Length; index++)
        {
            Expect.Between(-2, 2, (int)((range.Float(8 + (index * 4)) - expected[index]) * 100_000), "field " + index.ToString());
        }

        Assert.AreEqual(Vehicle.Denied, vehicle.Ask(511, 277, 1000));
        Assert.AreEqual(Vehicle.Accepted, vehicle.Ask(511, 277, 500_000));
        Assert.AreEqual(6, vehicle.Run(2800).Take(277).Length);
        Assert.AreEqual(Vehicle.Accepted, vehicle.Ask(511, 277, -1));
        Assert.AreEqual(0, vehicle.Run(1200).Take(277).Length);
    }

    [TestMethod]
    public void FloatsAreWrittenAsIeee754()
    {
        var bench = new Bench();
        bench.Host.IsBinary = true;
        new MavlinkWriter(bench.Host.Uart, new Identity(0), new byte[SharedBuffer.Bytes]).Begin(MessageId.ThermalRange)
            .PutFloat(0, -1234, 100).PutFloat(4, 1, 3).PutFloat(8, 0).PutFloat(12, 1L << 40, 1 << 20)
            .PutFloat(16, 33_554_431).PutFloat(20, 1, 0).Send();
        Assert.AreEqual(
            "A4 70 45 C1 AB AA AA 3E 00 00 00 00 00 00 80 49 00 00 00 4C 00 00 C0 7F", Hex.Of(bench.Host.TakeData(), 10, 24));
    }

    /// <summary>Gives the results of all acknowledgements.</summary>
    private static string Reset(Vehicle vehicle)
    {
        string results = "";
        int startMs = vehicle.Bench.Clock.NowMs;
        vehicle.Send(vehicle.Command(529, 1));
        foreach (Heard ack in vehicle.Run(6000).Take(77))
        {
            results += ack[2].ToString();
            Assert.IsTrue(ack[2] != Vehicle.Accepted || ack.AtMs - startMs < 2000, "MAVSDK waits for 2 s");
        }

        return results;
    }

    private static string List(Vehicle vehicle)
    {
        string list = "";
        vehicle.Send(Frames.ListParameters);
        foreach (Heard value in vehicle.Run(900).Take(322))
        {
            list += value.Short(2).ToString() + "/" + value.Short(0).ToString() + " " + value.Text(4) + " ";
        }

        return list;
    }
}
