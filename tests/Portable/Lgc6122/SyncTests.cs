using ThermalBridge.Lgc6122;
using ThermalBridge.Simulation;

namespace ThermalBridge.Tests.Lgc6122;

/// <summary>
/// On the line, W and R are our wave and release; O, E and F are the core driving, needing the wave, and neither.
/// </summary>
[TestClass]
public class SyncTests
{
    // Off, Output, External at 50 Hz, External at 40 Hz, Adaptive at 50 Hz, Adaptive without our wave.
    private const int StateCount = 6;
    private const int Off = 0;
    private const int Output = 1;
    private const int External = 2;

    [TestMethod]
    public void OrderOfChangesForEveryPairOfModes()
    {
        string[] expected =
        {
            "F O WE WE WF F",
            "F O FWE FWE FWF FF",
            "FR FRO E FRWE F FRF",
            "FR FRO FRWE E FRWF FRF",
            "FR FRO E FRWE F FRF",
            "F O FWE FWE FWF F",
        };
        var bench = new Lgc6122Bench();
        for (int from = 0; from < StateCount; from++)
        {
            string changes = "";
            for (int to = 0; to < StateCount; to++)
            {
                Expect.Ok(Select(bench, from));
                bench.Changes();
                Expect.Ok(Select(bench, to));
                AssertState(bench, to);
                changes += " " + bench.Changes();
            }

            Assert.AreEqual(" " + expected[from], changes);
        }
    }

    [TestMethod]
    public void LostRequestsAtAnyStepAreSafe() => SweepFailures(0);

    [TestMethod]
    public void LostRepliesAtAnyStepAreSafe() => SweepFailures(1);

    [TestMethod]
    public void LateRepliesAtAnyStepAreSafe() => SweepFailures(2);

    [TestMethod]
    public void RefusedWritesAtAnyStepAreSafe() => SweepFailures(3);

    [TestMethod]
    public void IgnoredWritesAtAnyStepAreSafe() => SweepFailures(4);

    [TestMethod]
    public void RefusedWaveLeavesTheCoreOnItsOwnClock()
    {
        var bench = new Lgc6122Bench();
        for (int from = 0; from < StateCount; from++)
        {
            bench.Line.RefusesWave = false;
            Expect.Ok(Select(bench, from));
            bench.Line.RefusesWave = true;
            Expect.Is(Status.Device, bench.Core.Sync.Select(SyncMode.External, 45));
            AssertState(bench, Off);
        }
    }

    [TestMethod]
    public void WaveStopsIfTheCoreRefusesExternalMode()
    {
        var bench = new Lgc6122Bench();
        bench.Model.WritesToRefuse = 1;
        Expect.Is(Status.Device, Select(bench, External));
        Expect.Contains("refused", bench.Core.Diagnostics.Problem);
        Assert.AreEqual("WR", bench.Changes());
    }

    [TestMethod]
    public void PinIsAnInputUntilTheModeIsKnown()
    {
        var bench = new Lgc6122Bench();
        bench.Model.Preset(Lgc6122Slot.SyncMode, Output);
        bench.Uart.HearsDevice = false;
        Expect.Is(Status.Timeout, Select(bench, External));
        bench.Uart.HearsDevice = true;
        Assert.AreEqual("O", bench.Changes());
        Expect.Ok(Select(bench, External));
        Assert.AreEqual("FWE", bench.Changes());
    }

    [TestMethod]
    public void FollowerLeavesTheLineToTheOtherCore()
    {
        var bench = new Lgc6122Bench();
        bench.Model.HasOtherSyncSource = true;
        Expect.Ok(Select(bench, Output));
        Expect.Ok(bench.Core.Sync.Select(SyncMode.External, 0));
        Expect.Ok(bench.Core.Set(Lgc6122Command.SyncMode, (int)SyncMode.External));
        Assert.AreEqual("OFFF", bench.Changes());
        Assert.AreEqual((int)SyncMode.External, bench.Read(Lgc6122Command.SyncMode));
    }

    [TestMethod]
    public void BadInputTouchesNeitherPinNorCore()
    {
        var bench = new Lgc6122Bench();
        ExternalSync sync = bench.Core.Sync;
        Expect.Is(Status.Range, sync.Select(SyncMode.External, 39));
        Expect.Is(Status.Range, sync.Select(SyncMode.Adaptive, 51));
        Expect.Is(Status.Range, sync.Select(SyncMode.Output, 50));
        Expect.Is(Status.Unsupported, sync.Select(SyncMode.SingleFrame, 0));
        Expect.Is(Status.Unsupported, sync.Pulse());
        sync.Pin = null;
        Expect.Is(Status.Unsupported, sync.Select(SyncMode.External, 50));
        Assert.AreEqual("", bench.Written() + bench.Changes());
    }

    [TestMethod]
    public void VendorCommandAndFactoryResetKeepTheOrder()
    {
        var bench = new Lgc6122Bench();
        foreach (SyncMode mode in new[] { SyncMode.External, SyncMode.Adaptive, SyncMode.Output, SyncMode.External })
        {
            Expect.Ok(bench.Core.Set(Lgc6122Command.SyncMode, (int)mode));
        }

        Assert.AreEqual("WEFFROFWE", bench.Changes());
        Expect.Ok(bench.Core.RestoreDefaults());
        Assert.AreEqual("FRF", bench.Changes());
    }

    [TestMethod]
    public void FactoryResetIsNotSentWhileTheCoreNeedsTheWave()
    {
        var bench = new Lgc6122Bench();
        bench.Model.Preset(Lgc6122Slot.SyncMode, Output);
        Expect.Ok(Select(bench, External));
        bench.Model.WritesToRefuse = 1;
        Expect.Is(Status.Device, bench.Core.RestoreDefaults());
        Assert.AreEqual(0, bench.Model.FlashWrites);
        AssertState(bench, External);
    }

    [TestMethod]
    public void LostCoreKeepsTheWaveOnlyIfItCannotRestartAsOutput()
    {
        // Adaptive at first sight may not be the stored mode.
        AssertWaveAfterLoss(SyncMode.Off, false, 50);
        AssertWaveAfterLoss(SyncMode.Output, false, 0);
        AssertWaveAfterLoss(SyncMode.Adaptive, false, 0);
        AssertWaveAfterLoss(SyncMode.Output, true, 50);
    }

    [TestMethod]
    public void UnconfirmedSaveOfOutputCountsAsStored()
    {
        var bench = new Lgc6122Bench();
        Expect.Ok(Select(bench, Output));
        bench.Model.RepliesToLose = 1;
        Expect.Is(Status.Timeout, bench.Core.Save());
        Expect.Ok(Select(bench, External));
        bench.Core.Sync.CoreLost();
        bench.PowerCycle();
        Assert.AreEqual(Output, bench.Model.Value(Lgc6122Slot.SyncMode));
        Assert.AreEqual(0, bench.Line.Collisions);
    }

    [TestMethod]
    public void ReadingOutputOrAbandoningReleasesThePin()
    {
        var bench = new Lgc6122Bench();
        Expect.Ok(Select(bench, External));
        bench.Model.Preset(Lgc6122Slot.SyncMode, Output);
        Assert.AreEqual(Output, bench.Read(Lgc6122Command.SyncMode));
        Assert.IsFalse(bench.Line.BridgeDrives);
        Expect.Ok(Select(bench, External));
        bench.Core.Sync.Abandon();
        Assert.IsFalse(bench.Line.BridgeDrives);
        Assert.AreEqual(0, bench.Core.Sync.RateHz);
    }

    private static SyncMode ModeOf(int state) => state < 2 ? (SyncMode)state : state < 4 ? SyncMode.External : SyncMode.Adaptive;

    private static int RateOf(int state) => state is 2 or 4 ? 50 : state == 3 ? 40 : 0;

    private static Status Select(Lgc6122Bench bench, int state) => bench.Core.Sync.Select(ModeOf(state), RateOf(state));

    private static void AssertState(Lgc6122Bench bench, int state)
    {
        Assert.AreEqual((int)ModeOf(state), bench.Model.Value(Lgc6122Slot.SyncMode));
        Assert.AreEqual(RateOf(state), bench.Line.WaveHz);
        AssertSafe(bench);
    }

    private static void AssertSafe(Lgc6122Bench bench)
    {
        Assert.AreEqual(0, bench.Line.Collisions, "collisions");
        Assert.AreEqual(0, bench.Line.Starvations, "starvations");
        Assert.AreEqual(bench.Line.WaveHz, bench.Core.Sync.RateHz);
    }

    // A change takes up to five requests. Each in turn meets the fault, once and then for as long as it is retried.
    private static void SweepFailures(int fault)
    {
        var bench = new Lgc6122Bench();
        SimulatedLgc6122 model = bench.Model;
        bench.Clock.IdleUs = 20_000;
        int failures = 0;
        for (int run = 0; run < StateCount * StateCount * 10; run++)
        {
            int to = run / 10 % StateCount;
            int count = run % 2 == 0 ? 1 : 3;
            Expect.Ok(Select(bench, run / 10 / StateCount));
            model.RequestsBeforeFault = run % 10 / 2;
            Arm(model, fault, count);
            if (Select(bench, to) == Status.Ok)
            {
                AssertState(bench, to);
            }
            else
            {
                failures++;
                AssertSafe(bench);
            }

            Arm(model, fault, 0);
        }

        Expect.Between(StateCount * StateCount, 300, failures, "failures");
    }

    private static void Arm(SimulatedLgc6122 model, int fault, int count)
    {
        model.RequestsToMiss = fault == 0 ? count : 0;
        model.RepliesToLose = fault == 1 ? count : 0;
        model.NextReplyDelayMs = fault == 2 ? count * 500 : 0;
        model.WritesToRefuse = fault == 3 ? count : 0;
        model.WritesToIgnore = fault == 4 ? count : 0;
    }

    private static void AssertWaveAfterLoss(SyncMode stored, bool savesExternal, int expectedHz)
    {
        var bench = new Lgc6122Bench();
        bench.Model.Preset(Lgc6122Slot.SyncMode, (int)stored);
        Expect.Ok(Select(bench, External));
        Expect.Ok(savesExternal ? bench.Core.Save() : Status.Ok);
        bench.Model.PowerOff();
        bench.Core.Sync.CoreLost();
        bench.PowerCycle();
        bench.Core.Forget();
        Assert.AreEqual(expectedHz, bench.Line.WaveHz);
        AssertSafe(bench);
    }
}
