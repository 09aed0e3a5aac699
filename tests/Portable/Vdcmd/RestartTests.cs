using ThermalBridge.Vdcmd;

namespace ThermalBridge.Tests.Vdcmd;

/// <summary>Telling a restart from a pause, and what comes back after one.</summary>
[TestClass]
public class RestartTests
{
    [TestMethod]
    public void APauseIsNoRestartButABootIsThoughNoPingFellIntoIt()
    {
        var rig = Rig.Small().Supervised();
        Assert.IsTrue(rig.Core.TellsPauseFromRestart);
        rig.Simulator.Pause(1200);
        Expect.Is(Status.Timeout, rig.Core.Ping());
        rig.Clock.AdvanceMs(1200);
        Assert.IsFalse(rig.Check());

        rig.PowerCycle();
        Assert.IsTrue(rig.Check());
        Assert.IsTrue(rig.Simulator.IsStreaming);
        Assert.IsFalse(rig.Check());
    }

    [TestMethod]
    public void ACommandLooksAtTheEvidenceBeforeItOverwritesIt()
    {
        var rig = Rig.Small().Supervised();
        rig.PowerCycle();
        rig.Does("get palette");
        Assert.AreEqual("1D 00 r4|1D 00 r4|1D 00 09 84 00 00 00 00 00 01|1D 08 r1", rig.Bus.Take());
        Assert.IsTrue(rig.Core.Diagnostics.TakeRestart());
    }

    [TestMethod]
    public void AProbeNeitherHidesARestartNorFeignsOne()
    {
        var rig = Rig.Small();
        CoreWiring wiring = Kinds.Wiring(rig.Clock, i2c: rig.Bus);
        var small = new VdcmdKind(wiring, VdcmdFamily.Asic2121W);
        var large = new VdcmdKind(wiring, VdcmdFamily.Asic640, small);
        ThermalCore core = small.Declared().Driver();
        Expect.Ok(core.Ping());
        foreach (bool restarts in new[] { false, true, false })
        {
            Expect.Ok(core.BringUp());
            rig.Clock.AdvanceMs(1200);
            if (restarts)
            {
                rig.PowerCycle();
            }

            Assert.IsTrue(!large.Probe(null) && small.Probe(null));
            Expect.Ok(core.Ping());
            Assert.AreEqual(restarts, core.Diagnostics.TakeRestart());
        }
    }

    [TestMethod]
    public void NoSingleFailedTransferPassesForARestart()
    {
        var rig = Rig.Small().Supervised();
        for (int transfer = 1; transfer < 14; transfer++)
        {
            rig.Simulator.TransfersUntilLostAck = transfer;
            rig.Does("set brightness 7|get palette");
            rig.Simulator.TransfersUntilNack = transfer;
            rig.Does("set contrast 7|get palette");
            Assert.IsFalse(rig.Check());
        }
    }

    [TestMethod]
    public void SilenceAndThenTheFailedBitAloneIsNoRestart()
    {
        var rig = Rig.Small();
        rig.Simulator.IsDeafWhileBusy = true;
        rig.Simulator.InterimFailureMs = 30;
        rig.Supervised().Does("set flip 1|do save").StillWorks();
        Assert.IsFalse(rig.Check());
        rig.PowerCycle();
        Assert.IsTrue(rig.Check());
    }

    [TestMethod]
    public void ACoreThatHidesItsBufferLeavesTheJudgementToSilence()
    {
        var rig = Rig.Small();
        rig.Simulator.HidesCommandBuffer = true;
        rig.Simulator.IsDeafWhileBusy = true;
        rig.Supervised().Does("do save|do calibrate-one-point 300");
        Assert.IsFalse(rig.Core.TellsPauseFromRestart);
        Assert.IsFalse(rig.Check());
    }

    [TestMethod]
    public void ARestartInsideASlowCommandIsNoSuccess()
    {
        var rig = Rig.Small().Supervised();
        rig.Simulator.RestartsDuring = 0x010B;
        rig.Fails(Status.Device, "restarted during the command", rig.Core.Save());
        Assert.AreEqual(1, rig.Simulator.FlashWrites);
        Assert.IsTrue(rig.Check());
    }

    [TestMethod]
    public void WhatBuildsOnTheLostStateIsNotSentAfterARestart()
    {
        var rig = Rig.Small().Supervised();
        rig.Zoom(150);
        foreach (string line in new[] { "do save", "do zoom-in 1", "get point 1 1", "do calibrate-one-point 300" })
        {
            rig.PowerCycle();
            rig.Fails(Status.Busy, "just restarted", rig.Run(line));
            Assert.IsTrue(rig.Check());
            Assert.AreEqual(150, rig.Simulator.ZoomHundredths);
        }

        rig.PowerCycle();
        Expect.Is(Status.Busy, rig.Core.Set(Setting.Zoom, 150, out _));
        Assert.AreEqual(0, rig.Simulator.FlashWrites);
    }

    [TestMethod]
    public void ARebootAfterARestoreCommandIsWaitedOutAndNoted()
    {
        var rig = Rig.Small().Supervised().Does("set emissivity 64");
        rig.Simulator.RebootsAfterRestore = true;
        rig.Does("do reset-dead-pixels");
        Assert.IsTrue(rig.Check());
        rig.Reports("get emissivity", "emissivity=64");

        rig.Simulator.RebootsAfterRestore = false;
        rig.Simulator.RestartsDuring = 0x010E;
        rig.Does("do reset-measurement");
        Assert.IsTrue(rig.Check());
        Assert.AreEqual(2, rig.Simulator.FlashWrites);
    }

    [TestMethod]
    public void TheVideoComesBackBeforeAnyOtherChoice()
    {
        foreach (string lines in new[] { "set palette 3", "set palette 3|do start-video 256 192 25 8" })
        {
            var rig = Rig.Small().Supervised().Does(lines);
            rig.PowerCycle();
            Expect.Ok(rig.Core.Ping());
            rig.Bus.Take();
            Assert.IsTrue(rig.Check());
            Expect.StartsWith("1D 00 r4|9D 00 0F C1 00 00 00 00 00 08|", rig.Bus.Take());
        }
    }

    [TestMethod]
    public void EveryChoiceComesBackAndNoneThatWasReplaced()
    {
        string[] histories =
        {
            "set emissivity 64|do load-measurement-defaults",
            "set gain 0|set air-temperature 800|set palette 3|do load-measurement-defaults|set transmittance 9",
            "set palette 3|set bird-mode 1|set emissivity 64|set auto-ffc 0|set vignetting 0|do load-image-defaults",
            "set auto-ffc 0|set ffc-threshold 99|set contrast 3|do load-shutter-defaults",
            "set gain 0|set reflected-temperature 800|set gain 0",
            "set gain 0|set air-temperature 800|set gain 1",
            "do start-video 256 192 9 8|set data-source 2|do stop-video",
            "do stop-video|do start-test-video 128 96 25 8",
            "set data-source 0|do start-test-video 256 192 25 0|do start-video 256 192 25 8",
            "set data-source 6|set vignetting 0|set flip 3|do reset-all",
        };
        foreach (string history in histories)
        {
            var rig = Rig.Small().Supervised();
            rig.Zoom(175);
            ComesBack(rig.Does(history), history);
        }

        Rig large = Rig.Large().Supervised();
        large.Zoom(170);
        ComesBack(large.Does("set zoom-level 3|set yuv-order 2|do start-video 384 288 30 8"), "large");
        large.Zoom(120);
        ComesBack(large, "large, zoomed again");
        Assert.AreEqual(384, large.Core.SensorWidth);
    }

    [TestMethod]
    public void TheSimulatorsHashMovesWithEveryChoice()
    {
        var rig = Rig.Small();
        const string Lines = "do start-video 256 192 25 0|do start-video 256 192 25 8|do start-video 256 192 9 8"
            + "|do start-video 256 96 9 8|do start-test-video 256 96 9 8|do stop-video|set data-source 3|set vignetting 0"
            + "|set shutter 1|set ffc-manual-gap 1|set agc-max-gain 1|do add-dead-pixel 0 0|do zoom-in 4";
        foreach (string line in Lines.Split('|'))
        {
            int hash = rig.Simulator.SettingsHash;
            Expect.That(rig.Does(line).Simulator.SettingsHash != hash, line);
        }
    }

    private static void ComesBack(Rig rig, string history)
    {
        Assert.IsFalse(rig.Check(), history);
        int hash = rig.Simulator.SettingsHash;
        rig.PowerCycle();
        Assert.IsTrue(rig.Check(), history);
        Assert.AreEqual(hash, rig.Simulator.SettingsHash, history);
        Assert.AreEqual(0, rig.Simulator.Violations, history);
    }
}
