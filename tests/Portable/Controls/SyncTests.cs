using ThermalBridge.Simulation;

namespace ThermalBridge.Tests.Controls;

[TestClass]
public class SyncTests
{
    [TestMethod]
    public void EveryPairOfModesIsSafeFromTheConsole()
    {
        string[] modes = { "off", "output", "external 45", "adaptive 40" };
        foreach (string from in modes)
        {
            foreach (string to in modes)
            {
                var bench = new Bench("lgc6122");
                bench.CheckStart("sync " + from, "ok ");

                string[] words = to.Split(' ');
                string reply = "ok sync=" + words[0] + (words.Length > 1 ? " hz=" + words[1] : "");
                bench.Check("sync " + to, reply);

                bench.Check("sync", reply);
                Assert.AreEqual(words.Length > 1 ? int.Parse(words[1]) : 0, bench.Rig.SyncLine.WaveHz);
                AssertSafe(bench);
            }
        }
    }

    [TestMethod]
    public void ARateOutOfRangeChangesNothing()
    {
        var bench = new Bench("lgc6122");
        bench.Check("sync 50", "ok sync=external hz=50");

        Assert.AreEqual("err range the rate in Hz is 40..50", bench.AskSilently("sync 39"));
        Assert.AreEqual("err range the rate in Hz is 40..50", bench.AskSilently("sync adaptive 51"));
        Expect.StartsWith("err syntax", bench.AskSilently("sync output 45"));
        Expect.StartsWith("err unsupported", bench.AskSilently("sync pulse"));
        Expect.StartsWith("err unknown sync has no on; choose from off|", bench.AskSilently("sync on"));
        Assert.AreEqual(50, bench.Rig.SyncLine.WaveHz);
    }

    [TestMethod]
    public void SavedSyncWaitsForTheCoreEvenIfItBootsDrivingTheLine()
    {
        var bench = new Bench("lgc6122");
        bench.Check("sync output", "ok sync=output");
        bench.Check("save", "ok");
        bench.Check("sync 42", "ok sync=external hz=42");
        bench.Check("config save", "ok");

        bench.Core.PowerOff();
        bench.Restart();
        bench.Core.PowerOn();
        bench.RunFor(7000);
        Assert.IsFalse(bench.Rig.SyncLine.BridgeDrives);
        bench.AwaitEvent("! core restored", 5000);

        Assert.AreEqual(42, bench.Rig.SyncLine.WaveHz);
        AssertSafe(bench);
    }

    [TestMethod]
    public void SyncComesBackAfterTheCoreRestarts()
    {
        var bench = new Bench("lgc6122");
        bench.Check("sync 45", "ok sync=external hz=45");

        bench.Core.PowerOff();
        bench.Core.PowerOn();
        bench.AwaitEvent("! core restored", 15000);

        bench.Check("sync", "ok sync=external hz=45");
        AssertSafe(bench);
    }

    [TestMethod]
    public void TheVendorsOwnCommandChangesWhatIsSavedToo()
    {
        foreach (string core in new[] { "lgc6122", "astir2", "astir2-spi" })
        {
            var bench = new Bench(core);
            bench.CheckStart(core == "lgc6122" ? "sync 50" : "sync 5", "ok");

            bench.Check("set sync-mode off", "ok sync-mode=off");

            bench.Check("config sync", "ok sync=off");
            bench.Check("config sync-hz", "ok sync-hz=0");
        }
    }

    [TestMethod]
    public void GivingUpACoreTakesItOutOfExternalModeFirst()
    {
        foreach (string command in new[] { "core none", "defaults confirm" })
        {
            var bench = new Bench("lgc6122");
            bench.Check("sync 45", "ok sync=external hz=45");

            bench.CheckStart(command, "ok");

            Assert.IsFalse(bench.Rig.SyncLine.BridgeDrives);
            AssertSafe(bench);
        }
    }

    [TestMethod]
    public void AnAstir2TakesSinglePulsesSoftwareTriggersAndASlowRate()
    {
        var bench = new Bench("astir2");

        bench.Check("sync pulse", "ok sync=external");
        Assert.AreEqual(1, bench.Rig.SyncLine.PulseCount);
        bench.Check("sync trigger", "ok sync=external");
        Assert.AreEqual(1, ((SimulatedAstir2)bench.Core).SoftwareTriggers);
        bench.Check("sync 7", "err range the rate in Hz is 1..6");
        bench.Check("sync single-frame 6", "ok sync=single-frame hz=6");
        bench.RunFor(10_000);

        Expect.Between(60, 62, bench.Rig.SyncLine.PulseCount, "pulses");
        Assert.AreEqual(0, bench.Core.Violations);
    }

    [TestMethod]
    public void OnSpiTheModeIsUnknownThenCached()
    {
        var bench = new Bench("astir2-spi");

        bench.Check("sync", "ok sync=unknown");
        bench.Check("sync 2", "ok sync=external hz=2");
        bench.Check("sync", "ok sync=external hz=2 cached=1");
    }

    [TestMethod]
    public void TheSmallAstir2HasNoSync()
    {
        var bench = new Bench();
        bench.Rig.Attach(new SimulatedAstir2Uart(bench.Clock, bench.Rig.Uart, false));
        bench.Check("core astir2", "ok core=astir2");

        bench.CheckStart("sync 5", "err unsupported astir2 has no sync");
        bench.CheckStart("sync pulse", "err unsupported astir2 has no sync");
        Expect.Lacks("sync", bench.Ask("caps"));
    }

    [TestMethod]
    public void WithoutAPinOnlyTheCoresOwnModesWork()
    {
        var bench = new Bench("lgc6122");
        bench.Board.SyncPin = null;

        Assert.AreEqual("err unsupported Bench has no sync pin for this core", bench.AskSilently("sync 45"));
        bench.Check("sync output", "ok sync=output");
    }

    private static void AssertSafe(Bench bench)
    {
        Assert.AreEqual(0, bench.Rig.SyncLine.Collisions, "moments with both ends driving");
        Assert.AreEqual(0, bench.Rig.SyncLine.Starvations, "moments in external mode without pulses");
    }
}
