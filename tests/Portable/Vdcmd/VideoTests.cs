using ThermalBridge.Simulation;
using ThermalBridge.Vdcmd;

namespace ThermalBridge.Tests.Vdcmd;

[TestClass]
public class VideoTests
{
    private const string Start = "9D 00 0F C1 00 00 00 00 00 08|1D 08 00 00 ";
    private const string SmallOnDvp = Start + "01 00 00 C0 19 00";
    private const string AskSpot = "9D 00 11 86 00 00 00 A0 00 30|1D 08 00 00 00 00 00 00 00 02";

    [TestMethod]
    public void TheKeyChoosesWhereEitherFamilyIsStarted()
    {
        var rig = Rig.Large();
        CoreWiring wiring = Kinds.Wiring(rig.Clock, i2c: rig.Bus);
        var small = new VdcmdKind(wiring, VdcmdFamily.Asic2121W);
        small.DeclareOptions();
        CoreKind large = new VdcmdKind(wiring, VdcmdFamily.Asic640, small).Declared();
        Assert.AreEqual(3, wiring.Options.Count);

        Expect.Ok(small.Driver().BringUp());
        Assert.AreEqual(SmallOnDvp, rig.Bus.Take());
        wiring.Set("video", 1);
        Expect.Ok(large.Driver().BringUp());
        Assert.AreEqual(Start + "02 80 02 00 1E 08", rig.Bus.Take());
        wiring.Set("sensor-width", 384);
        wiring.Set("sensor-height", 288);
        Expect.Ok(large.Driver().BringUp());
        Assert.AreEqual(Start + "01 80 01 20 1E 08", rig.Bus.Take());
        wiring.Set("video", 2);
        Expect.Ok(large.Driver().BringUp());
        Assert.AreEqual("", rig.Bus.Take());
    }

    [TestMethod]
    public void AProgramThatNeverStartsTheVideoGetsItsTemperatureAndItsFfc()
    {
        var rig = Rig.Small();
        rig.Reports("get point 160 48", "temp=6010e-2");
        Assert.AreEqual(AskSpot + "|" + SmallOnDvp + "|" + AskSpot + "|1D 10 r2", rig.Bus.Take());

        rig.PowerCycle();
        Expect.Ok(rig.Core.RunFfc());
        Assert.AreEqual(1, rig.Simulator.FfcCount);

        rig.PowerCycle();
        rig.Clock.AdvanceMs(2000);
        rig.Simulator.MeasuresZeroWithoutVideo = true;
        rig.Reports("get frame-max", "frame-max=5332");
        rig.StillWorks();
    }

    [TestMethod]
    public void AVideoThatAnotherHostHasStartedIsLeftAlone()
    {
        var rig = Rig.Small();
        Expect.Ok(new VdcmdCore(rig.Simulator, rig.Clock, VdcmdFamily.Asic2121W).StartVideo(256, 192, 25, VdcmdVideoPort.Spi));
        rig.Reports("get point 160 48", "temp=6010e-2");
        Assert.AreEqual(AskSpot + "|1D 10 r2", rig.Bus.Take());
    }

    [TestMethod]
    public void WhatNeedsTheDetectorIsRefusedWithTheCureWhileTheVideoIsOff()
    {
        string[] lines = { "get point 1 1", "get line 0 0 5 5", "get box 0 0 5 5", "get frame", "get frame-min", "do ffc" };
        Rig stopped = Rig.Small().Does("do stop-video");
        Rig kept = Rig.Small().Supervised(VdcmdStartUp.Keep);
        stopped.Bus.Take();
        foreach (string line in lines)
        {
            stopped.Fails(Status.Device, "the video is off, and the detector with it; do start-video", stopped.Run(line));
            kept.Fails(Status.Device, "most likely the video is off, so do start-video", kept.Run(line));
            Assert.AreEqual(0x0E, kept.Core.Diagnostics.VendorCode);
        }

        Assert.AreEqual("", stopped.Bus.Take());
        kept.Simulator.MeasuresZeroWithoutVideo = true;
        kept.Fails(Status.Corrupt, "do start-video", kept.Run("get point 1 1"));
        Assert.IsFalse(kept.Simulator.IsStreaming);
    }

    [TestMethod]
    public void TheFirstMeasurementWaitsForTheDetectorButNotForEver()
    {
        var rig = Rig.Small();
        rig.Simulator.WarmUpMs = 1500;
        rig.Streaming().Reports("get point 160 48", "temp=6010e-2");

        rig.Simulator.WarmUpMs = 60_000;
        long startMs = rig.Streaming().ElapsedMs;
        Expect.Is(Status.Corrupt, rig.Run("get point 160 48"));
        Expect.Between(2000, 2100, rig.ElapsedMs - startMs, "time");
    }

    [TestMethod]
    public void CoordinatesFollowTheVideoUntilTheSensorsSizeChanges()
    {
        var rig = Rig.Large().Does("do start-video 384 288 30 0");
        rig.Refuses("get point 600 500", 0, 383);
        rig.Refuses("get box 0 0 383 288", 0, 287);
        rig.Does("get frame|do start-test-video 640 512 30 0|get point 600 500");

        CoreWiring wiring = Kinds.Wiring(rig.Clock, i2c: rig.Bus);
        CoreKind kind = new VdcmdKind(wiring, VdcmdFamily.Asic640).Declared();
        var core = (VdcmdCore)kind.Driver();
        Expect.Ok(core.StartVideo(384, 288, 30, VdcmdVideoPort.Dvp));
        kind.Configure(core);
        Assert.AreEqual(384, core.SensorWidth);
        Expect.Ok(core.BringUp());
        Assert.AreEqual(640, core.SensorWidth);
    }

    [TestMethod]
    public void ARefusedFormatLosesNeitherTheVideoNorItsSize()
    {
        var rig = Rig.Large().Streaming();
        rig.Simulator.RefusesOtherFormats = true;
        rig.Fails(Status.Device, "check the sensor's width and height", rig.Run("do start-video 384 288 30 0"));
        rig.Does("get point 600 500");
    }

    [TestMethod]
    public void ACoreThatRefusesASecondStartIsStoppedFirst()
    {
        var rig = Rig.Small().Streaming(VdcmdVideoPort.Spi);
        rig.Simulator.RefusesSecondStart = true;
        rig.Does("do start-video 256 192 25 0");
        Assert.AreEqual(SmallOnDvp + "|1D 00 0F 02 00 00 00 00 00 00|" + SmallOnDvp, rig.Bus.Take());
        Assert.IsTrue(rig.Simulator.IsStreaming && !rig.Simulator.StreamsOnSpi);
    }

    [TestMethod]
    public void TheDataSourceOutlivesANewStartButNotAFactoryReset()
    {
        var rig = Rig.Small().Does("set data-source 1|do start-video 256 192 25 8");
        Assert.AreEqual(1, rig.Simulator.DataSource);
        rig.Does("do reset-settings");
        Assert.AreEqual(SimulatedVdcmd.YuvSource, rig.Simulator.DataSource);
    }

    [TestMethod]
    public void ALockedShutterIsUnlockedForAnFfcAndForAMove()
    {
        var rig = Rig.Small();
        rig.Simulator.BootsWithShutterLocked = true;
        rig.Reports("get shutter-control", "shutter-control=off");
        rig.Does("set shutter 1");
        Assert.IsTrue(rig.Simulator.IsShutterClosed);
        rig.PowerCycle();
        rig.Streaming().Does("do ffc");
        Assert.AreEqual(1, rig.Simulator.FfcCount);

        // A core that does not know the command still gets its FFC.
        rig.Simulator.NextCommand = 0x0C41;
        rig.Simulator.NextStatus = 0x12;
        rig.Does("do ffc");
        Assert.AreEqual(2, rig.Simulator.FfcCount);
    }
}
