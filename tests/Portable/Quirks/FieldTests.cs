using ThermalBridge.Simulation;

namespace ThermalBridge.Tests.Quirks;

/// <summary>The cores' faults from the field, as the console's user meets them.</summary>
[TestClass]
public class FieldTests
{
    [TestMethod]
    public void ANamedTm5xZoomsAtOnceIfItCan()
    {
        Bench bench = With("tm5x", Quirk.Tm5xHasZoom);
        bench.Check("zoom 2", "ok zoom=2.0");
        Expect.Contains("F0 05 36 70 12 00 01 B9 FF", Hex.Drain(bench.Rig.Uart.Written));
        bench.Check("zoom in", "ok zoom=4.0");

        new Bench("tm5x").Check("zoom 2", "err unsupported tm5x has no zoom");
    }

    [TestMethod]
    public void ANamedTm5xHasItsZoomRowAtOnce()
    {
        Bench bench = With("tm5x", Quirk.Tm5xHasZoom);
        bench.Check("set brightness 100", "ok brightness=100");
        bench.Check("set zoom x2", "ok zoom=x2");
        Expect.Contains("F0 05 36 70 12 00 01 B9 FF", Hex.Drain(bench.Rig.Uart.Written));

        With("tm5x", Quirk.Tm5xHasZoom).Check("get zoom", "ok zoom=x1");
        With("tm5x", Quirk.Tm5xHasZoom).Check("list", "ok commands=31");
        new Bench("tm5x").Check("list", "ok commands=30");
        new Bench("tm5x").Check("set zoom x2", "err unsupported tm5x has no zoom");
    }

    [TestMethod]
    public void ATm5xThatRestartsUnderABusyHostGetsItsPaletteBack()
    {
        foreach (Quirk other in new[] { Quirk.Tm5xStartsSilently, Quirk.Tm5xReadsWhileLoading, Quirk.Tm5xAnswersOnlyReads })
        {
            Bench bench = With("tm5x", Quirk.Tm5xStartsSilently, other);
            bench.Check("palette black-hot", "ok palette=black-hot");
            bench.Core.PowerOff();
            bench.Core.PowerOn();

            for (int read = 0; read < 30; read++)
            {
                bench.Ask("brightness");
                bench.RunFor(200);
            }

            Assert.IsTrue(bench.Core.ShowsBlackHot);
        }
    }

    [TestMethod]
    public void ASlowCoreIsFoundByTheCommandThatSearches()
    {
        foreach (string core in new[] { "tm5x", "lgc6122", "astir2" })
        {
            Bench bench = With(core, Quirk.SlowReplies);
            bench.Check("core none", "ok core=none");

            bench.Check("core auto", "ok core=" + core);
            bench.Check("flip h", "ok flip=h");
        }
    }

    [TestMethod]
    public void AnLgc6122IsFoundByThatCommandAtItsLastRateAndInTimeIfItIsSlowToo()
    {
        var bench = new Bench("lgc6122");
        ((SimulatedLgc6122)bench.Core).Preset(Lgc6122Slot.BaudRate, 9600);
        bench.Check("core none", "ok core=none");
        bench.Check("core auto", "ok core=lgc6122");

        bench = With("lgc6122", Quirk.SlowReplies);
        ((SimulatedLgc6122)bench.Core).Preset(Lgc6122Slot.BaudRate, 57600);
        bench.Board.Defaults = "core auto";
        bench.AwaitEvent("! core found name=lgc6122", 6000);
    }

    [TestMethod]
    public void ANamedCoreThatIsNeverHeardGetsEachCommandAndTimesOutWithinTwoSeconds()
    {
        foreach (string core in new[] { "tm5x", "lgc6122", "astir2" })
        {
            foreach (bool echoes in new[] { false, true })
            {
                var bench = new Bench(core);
                bench.Check("contrast 20", "ok contrast=20");
                bench.Rig.Uart.HearsDevice = false;
                bench.Rig.Uart.EchoesWrites = echoes;
                for (int round = 0; round < 12; round++)
                {
                    bench.RunFor(round * 170);
                    long startUs = bench.Clock.NowUs;

                    string reply = bench.Ask(round % 2 == 0 ? "palette black-hot" : "palette white-hot");

                    Expect.StartsWith("err timeout", reply);
                    Expect.Contains(echoes ? "echo" : "check power", reply);
                    Expect.Between(0, 2000, bench.MsSince(startUs), core + " ms");
                    bench.RunFor(100);
                    Assert.AreEqual(round % 2 == 0, bench.Core.ShowsBlackHot, core);
                }
            }
        }
    }

    [TestMethod]
    public void TheSelfTestPassesAndLeavesEveryQuirkyAstir2AsItWas()
    {
        foreach (Quirk quirk in new[] { Quirk.Astir2PairsInOtherOrder, Quirk.Astir2ConfigEndsInCrLf,
            Quirk.Astir2WantsSpaceBeforeCr })
        {
            Bench bench = With("astir2", quirk);
            int hash = bench.Core.SettingsHash;

            bench.CheckStart("selftest", "ok passed=");

            Assert.AreEqual(hash, bench.Core.SettingsHash);
            bench.Check("get histogram-crop", "ok histogram-crop=2328");
        }
    }

    [TestMethod]
    public void AnAstir2DoesNotBootWaitingForATriggerThatWasFollowedByASave()
    {
        foreach (string core in new[] { "astir2", "astir2-spi" })
        {
            var bench = new Bench(core);
            foreach (string line in new[] { "sync off", "do trigger", "save" })
            {
                bench.CheckStart(line, "ok");
                bench.RunFor(1500);
                Assert.AreEqual(line == "do trigger" ? 1 : 0, ((SimulatedAstir2)bench.Core).Register(0x63));
            }

            Assert.AreEqual(0, ((SimulatedAstir2)bench.Core).Stored(0x63));
        }
    }

    [TestMethod]
    public void AnAstir2ZoomModeKeepsItsRegistersOverARestartOfTheBoard()
    {
        foreach (string zoom in new[] { "continuous-zoom 1536", "zoom-window 1600 1600 4096 3072" })
        {
            var bench = new Bench("astir2-spi");
            bench.CheckStart("set " + zoom, "ok");
            bench.CheckStart("zoom 2", "ok");
            bench.CheckStart(zoom[0] == 'c' ? "set zoom-mode continuous" : "set zoom-mode window", "ok");
            bench.Check("config save", "ok");

            bench.Core.PowerOff();
            bench.Core.PowerOn();
            bench.Restart();
            bench.RunFor(8000);

            Assert.AreEqual(250, bench.Core.ZoomHundredths, zoom);
        }
    }

    private static Bench With(string core, params Quirk[] quirks)
    {
        var bench = new Bench(core);
        bench.Rig.Adopt(quirks);
        return bench;
    }
}
