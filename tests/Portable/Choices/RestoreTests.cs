using ThermalBridge.Simulation;

namespace ThermalBridge.Tests.Choices;

/// <summary>What the user chose is in force after a restart, and nothing that they replaced.</summary>
[TestClass]
public class RestoreTests
{
    [TestMethod]
    public void AZoomWindowReplacesTheZoomAndComesBackWhole()
    {
        foreach (string core in new[] { "astir2", "astir2-spi" })
        {
            var bench = new Bench(core);
            bench.Check("zoom 4", "ok zoom=4.0");
            bench.CheckStart("set zoom-window 1600 1600 6400 4800", "ok");
            bench.Check("config zoom", "ok zoom=keep");
            int hash = bench.Core.SettingsHash;

            PowerCycle(bench);

            Assert.AreEqual(hash, bench.Core.SettingsHash, core);
            Assert.AreEqual(160, bench.Core.ZoomHundredths, core);
            Assert.AreEqual(0, bench.Core.Violations, core);
        }
    }

    [TestMethod]
    public void AChoiceWaitsForTheOneThatItNeeds()
    {
        var bench = new Bench("vdcmd-256");
        foreach (string command in new[] { "set gain low", "set air-temperature 600", "set gain low" })
        {
            bench.CheckStart(command, "ok");
        }

        PowerCycle(bench);

        bench.Check("get air-temperature", "ok air-temperature=600");
    }

    [TestMethod]
    public void ABusyHostDoesNotPutTheCheckOff()
    {
        foreach (int periodMs in new[] { 200, 0 })
        {
            foreach (bool hidesLoading in new[] { false, true })
            {
                var bench = new Bench("tm5x");
                bench.Core.Adopt(Quirk.Tm5xStartsSilently, Quirk.Tm5xReadsWhileLoading);
                bench.Check("palette black-hot", "ok palette=black-hot");
                bench.Core.PowerOff();
                bench.Core.PowerOn();
                bench.Clock.AdvanceMs(hidesLoading ? 10_000 : 0);

                for (long startUs = bench.Clock.NowUs; !bench.Core.ShowsBlackHot && bench.MsSince(startUs) < 8000;)
                {
                    bench.Ask("brightness");
                    bench.RunFor(periodMs);
                }

                Expect.That(bench.Core.ShowsBlackHot, "every " + periodMs.ToString() + " ms");
            }
        }
    }

    [TestMethod]
    public void ARestartThatShowsNoSignIsFoundByWhatItLost()
    {
        foreach (string core in SimulatedRig.CoreNames())
        {
            var bench = new Bench(core);
            bench.Check("palette black-hot", "ok palette=black-hot");
            bench.Check("brightness 80", "ok brightness=80");
            bench.RunFor(2000);
            int hash = bench.Core.SettingsHash;

            // The firmware is not running while the core restarts.
            bench.Core.PowerOff();
            bench.Core.PowerOn();
            bench.Clock.AdvanceMs(20_000);
            bench.AwaitEvent("! core restored", 5000);

            Assert.AreEqual(hash, bench.Core.SettingsHash, core);
        }
    }

    [TestMethod]
    public void RestoringWritesOnlyWhatDiffers()
    {
        var bench = new Bench("tm5x");
        var core = (SimulatedTm5x)bench.Core;
        bench.Check("flip h", "ok flip=h");
        bench.Check("save", "ok");
        bench.Check("palette black-hot", "ok palette=black-hot");
        int writes = core.WriteCount;

        PowerCycle(bench);

        Assert.AreEqual(writes + 1, core.WriteCount);
        Assert.IsTrue(core.ShowsBlackHot && core.SwapsLeftAndRight);
    }

    [TestMethod]
    public void WhatRawBytesHaveChangedIsLeftAlone()
    {
        var bench = new Bench("tm5x");
        bench.Check("palette black-hot", "ok palette=black-hot");
        bench.RunFor(1000);

        bench.CheckStart("raw F0 05 36 78 20 00 00 CE FF", "ok");
        bench.RunFor(30_000);

        Assert.IsTrue(bench.Core.ShowsWhiteHot);
        Assert.AreEqual("", bench.Host.Events);
    }

    [TestMethod]
    public void AKeyThatTheVideoDependsOnStartsItAnew()
    {
        var bench = new Bench("vdcmd-640");
        bench.CheckStart("spot 600 500", "ok");
        int hash = bench.Core.SettingsHash;

        bench.Check("config write-gap-ms 100", "ok write-gap-ms=100");
        Assert.AreEqual(hash, bench.Core.SettingsHash);
        bench.Check("config sensor-width 384", "ok sensor-width=384");

        Assert.AreNotEqual(hash, bench.Core.SettingsHash);
        bench.CheckStart("spot 600 500", "err range");
    }

    [TestMethod]
    public void WhatIsOnlyRememberedOfALostCoreIsUnknown()
    {
        var bench = new Bench("vdcmd-256");
        bench.Check("zoom 2", "ok zoom=2.0");
        bench.Check("set vignetting on", "ok vignetting=on");

        bench.Core.PowerOff();
        bench.AwaitEvent("! core lost", 3000);

        bench.Check("zoom", "ok zoom=unknown");
        bench.Check("get vignetting", "ok vignetting=unknown");
    }

    [TestMethod]
    public void ACoreIsSoonLostAtWhateverPointOfItsChecksItFallsSilent()
    {
        for (int afterMs = 0; afterMs < 500; afterMs += 40)
        {
            var bench = new Bench("vdcmd-640");
            foreach (string line in new[] { "brightness 20", "contrast 30", "flip h", "zoom 2", "palette black-hot" })
            {
                bench.CheckStart(line, "ok");
            }

            bench.RunFor(1000 + afterMs);
            bench.Core.PowerOff();

            Expect.Between(0, 2000, bench.AwaitEvent("! core lost", 10_000), "ms until lost");
        }
    }

    [TestMethod]
    public void AMeasurementThatMeetsARestartIsRepeated()
    {
        var bench = new Bench("vdcmd-256");
        bench.Check("spot 160 48", "ok spot=60.10");
        bench.Core.PowerOff();
        bench.Core.PowerOn();
        bench.Clock.AdvanceMs(3000);

        bench.Check("spot 160 48", "ok spot=60.10");
    }

    [TestMethod]
    public void ForgetDropsTheVendorsChoicesAndLeavesTheDevice()
    {
        var bench = new Bench("vdcmd-256", true);
        foreach (string command in new[] { "palette black-hot", "set emissivity 64", "set gain low", "camera set mirror on" })
        {
            bench.CheckStart(command, "ok");
        }

        bench.Check("choices", "ok choices=2");
        Assert.AreEqual("  set emissivity 64\n  set gain low\n", bench.Host.Details);
        Assert.AreEqual("ok forgotten=2", bench.AskSilently("forget"));
        bench.Check("get emissivity", "ok emissivity=64");
        bench.Check("camera choices", "ok choices=1");
        Assert.AreEqual("  camera set mirror on\n", bench.Host.Details);
        bench.Check("camera forget", "ok forgotten=1");

        PowerCycle(bench);

        bench.Check("get emissivity", "ok emissivity=128");
        Assert.IsTrue(bench.Core.ShowsBlackHot);
        new Bench().Check("camera forget", "ok forgotten=0");
    }

    [TestMethod]
    public void AnotherDriverKeepsTheNeutralChoicesOnly()
    {
        var bench = new Bench("vdcmd-256");
        bench.Check("palette black-hot", "ok palette=black-hot");
        bench.Check("set emissivity 64", "ok emissivity=64");

        bench.Rig.Attach("tm5x");
        bench.Check("core tm5x", "ok core=tm5x");
        bench.AwaitEvent("! core restored", 3000);

        Assert.IsTrue(bench.Core.ShowsBlackHot);
        bench.Check("choices", "ok choices=0");
    }

    private static void PowerCycle(Bench bench)
    {
        bench.Host.Events = "";
        bench.Core.PowerOff();
        bench.RunFor(2000);
        bench.Core.PowerOn();
        bench.AwaitEvent("! core restored", 15000);
    }
}
