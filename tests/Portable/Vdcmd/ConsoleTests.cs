using ThermalBridge.Simulation;

namespace ThermalBridge.Tests.Vdcmd;

/// <summary>The faults that users of these cores meet, through the whole firmware.</summary>
[TestClass]
public class ConsoleTests
{
    private const string Spot = "ok spot=21.85";

    [TestMethod]
    public void SpotWorksOnAFreshBoardAndAfterTheCoreRestarts()
    {
        foreach (string driver in new[] { "vdcmd-256", "vdcmd-640" })
        {
            var bench = new Bench(driver);
            bench.Check("spot 128 96", Spot);
            Restart(bench);
            Assert.IsTrue(Core(bench).IsStreaming);
            bench.Check("spot 128 96", Spot);
            Assert.AreEqual(0, bench.Core.Violations);
        }
    }

    [TestMethod]
    public void AnUnattendedBoardStartsTheVideoWhereTheStoredKeySays()
    {
        var bench = new Bench("vdcmd-256");
        bench.RunFor(1500);
        Assert.IsTrue(Core(bench).IsStreaming && !Core(bench).StreamsOnSpi);
        bench.Check("config video spi", "ok video=spi");
        bench.CheckStart("config save", "ok");
        bench.RunFor(1000);
        Assert.IsTrue(Core(bench).StreamsOnSpi);
        bench.Restart();
        Restart(bench);
        Assert.IsTrue(Core(bench).StreamsOnSpi);

        bench.Check("config video keep", "ok video=keep");
        Restart(bench);
        Expect.Contains("the video is off, so do start-video", bench.Ask("spot 128 96"));
        Assert.IsFalse(Core(bench).IsStreaming);
    }

    [TestMethod]
    public void AStoppedVideoStaysStoppedUntilTheKeyIsSetAgain()
    {
        var bench = new Bench("vdcmd-256");
        bench.Check("do stop-video", "ok");
        bench.CheckStart("config save", "ok");
        bench.Restart();
        Restart(bench);
        Expect.Contains("the video is off", bench.Ask("ffc"));
        Expect.Contains("the video is off", bench.Ask("do calibrate-one-point 310 confirm"));
        Assert.AreEqual(0, bench.Core.FlashWrites);
        bench.Check("config video dvp", "ok video=dvp");
        bench.Check("spot 128 96", Spot);
    }

    [TestMethod]
    public void TheSizeFollowsTheVideoThroughARestartAndAnotherKey()
    {
        var bench = new Bench("vdcmd-640");
        bench.Check("do start-video 384 288 30 dvp", "ok");
        bench.Check("spot 600 500", "err range x is 0..383");
        bench.CheckStart("config write-gap-ms 100", "ok");
        Restart(bench);
        bench.Check("spot 600 500", "err range x is 0..383");
    }

    [TestMethod]
    public void LoadedDefaultsVoidTheirOwnGroupAlone()
    {
        var bench = new Bench("vdcmd-256");
        bench.Check("set emissivity 64", "ok emissivity=64");
        bench.Check("palette black-hot", "ok palette=black-hot");
        bench.Check("do load-measurement-defaults confirm", "ok");
        Restart(bench);
        bench.Check("get emissivity", "ok emissivity=128");
        Assert.IsTrue(bench.Core.ShowsBlackHot);

        bench.Check("set emissivity 64", "ok emissivity=64");
        bench.Check("zoom 2", "ok zoom=2.0");
        bench.Check("do load-image-defaults confirm", "ok");
        Restart(bench);
        bench.Check("get emissivity", "ok emissivity=64");
        Assert.IsTrue(bench.Core.ShowsWhiteHot && bench.Core.ZoomHundredths == 100);
    }

    [TestMethod]
    public void APauseBetweenTwoPointsSendsNoZoomStep()
    {
        foreach (string choice in new[] { "vdcmd-256", "auto" })
        {
            for (int pauseMs = 1200; pauseMs <= 2400; pauseMs += 200)
            {
                Bench bench = AtTheLowPoint(choice, out BusLog bus);
                Core(bench).Pause(pauseMs);
                bench.RunFor(4000);
                FinishesWithoutAZoomStep(bench, bus);
            }
        }
    }

    [TestMethod]
    public void FirmwareThatRebootsAfterTheRestoreCanBeCalibratedOnTwoPoints()
    {
        var bench = new Bench("vdcmd-256");
        Core(bench).RebootsAfterRestore = true;
        bench.Check("palette black-hot", "ok palette=black-hot");
        bench.Check("autoffc on", "ok autoffc=on");
        bench.Check("do calibrate-low 293 confirm", "ok");
        bench.RunFor(3000);
        bench.Check("do calibrate-high 373 confirm", "ok");
        Assert.IsTrue(bench.Core.ShowsBlackHot && Core(bench).HasAutomaticShutter);
        Assert.AreEqual(0, bench.Core.Violations);
    }

    [TestMethod]
    public void TheManualsLinesCanBeTypedRawAtLeisure()
    {
        var bench = new Bench("vdcmd-256");
        bench.Check("palette black-hot", "ok palette=black-hot");
        bench.CheckStart("raw 9D 00 14 85 00 01 00 00 00 00", "ok");
        bench.RunFor(5000);
        bench.Check("raw 1D 08 00 00 00 00 00 00 00 02", "ok reply=00");
        bench.RunFor(5000);
        bench.Check("raw 1D 10", "ok reply=012C");
        Assert.AreEqual(0, bench.Core.Violations);
    }

    [TestMethod]
    public void SpotAtAnyMomentOfABootIsATemperature()
    {
        foreach (bool isFresh in new[] { true, false })
        {
            for (int delayMs = 200; delayMs <= 1400; delayMs += 200)
            {
                var bench = new Bench("vdcmd-256");
                if (!isFresh)
                {
                    bench.Check("set emissivity 64", "ok emissivity=64");
                }

                bench.Core.PowerOn();
                bench.RunFor(delayMs);
                bench.Check("spot 128 96", Spot);
                bench.Check("get emissivity", isFresh ? "ok emissivity=128" : "ok emissivity=64");
            }
        }
    }

    [TestMethod]
    public void TheSecondPointMayBeAskedForDuringThePause()
    {
        Bench bench = AtTheLowPoint("vdcmd-256", out BusLog bus);
        Core(bench).Pause(1200);
        bench.RunFor(1000);
        Expect.Contains("core lost", bench.Host.Events);
        bench.CheckStart("spot 128 96", "ok");
        FinishesWithoutAZoomStep(bench, bus);
    }

    [TestMethod]
    public void AGuessedFamilyIsSaidToBeAGuess()
    {
        var bench = new Bench("vdcmd-256");
        bench.Check("core none", "ok core=none");
        Core(bench).FailsFamilyProbe = true;
        bench.Check("core auto", "ok core=vdcmd-256 guessed=1");
        Expect.Contains("core found name=vdcmd-256 port=simulated guessed=1", bench.Host.Events);
        Expect.Contains(" core=vdcmd-256 guessed=1 ", bench.Ask("info"));
        bench.Check("spot 128 96", Spot);
        bench.Check("core vdcmd-256", "ok core=vdcmd-256");
    }

    private static SimulatedVdcmd Core(Bench bench) => (SimulatedVdcmd)bench.Core;

    private static void Restart(Bench bench)
    {
        bench.Core.PowerOff();
        bench.Core.PowerOn();
        bench.RunFor(4000);
    }

    private static Bench AtTheLowPoint(string choice, out BusLog bus)
    {
        var bench = new Bench("vdcmd-256");
        bench.Clock.IdleUs = 10_000;
        bench.Board.I2c = bus = new BusLog(bench.Rig);
        bench.Check("core " + choice, "ok core=vdcmd-256");
        bench.Check("zoom 1.5", "ok zoom=1.5");
        bench.Check("autoffc on", "ok autoffc=on");
        bench.Check("do calibrate-low 293 confirm", "ok");
        bus.Take();
        return bench;
    }

    private static void FinishesWithoutAZoomStep(Bench bench, BusLog bus)
    {
        bench.Check("do calibrate-high 373 confirm", "ok");
        bench.RunFor(1000);
        Expect.Lacks("9D 00 12", bus.Take());
        Expect.Lacks("restored", bench.Host.Events);
        Assert.AreEqual(2, Core(bench).Calibrations);
        Assert.AreEqual(0, bench.Core.Violations);
    }
}
