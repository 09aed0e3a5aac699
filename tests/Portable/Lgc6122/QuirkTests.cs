using ThermalBridge.Lgc6122;
using ThermalBridge.Simulation;

namespace ThermalBridge.Tests.Lgc6122;

[TestClass]
public class QuirkTests
{
    private const string ReadUptime = "AA 04 01 79 00 28 EB AA";

    [TestMethod]
    public void ARunningTimeThatGoesBackIsEvidenceOfOneRestart()
    {
        var bench = new Lgc6122Bench();
        ScriptedUartDevice script = bench.Script().On(ReadUptime, "55 07 79 33 10 27 00 00 3F EB AA")
            .On(ReadUptime, "55 07 79 33 2C 01 00 00 35 EB AA").On(ReadUptime, "55 07 79 33 20 03 00 00 2B EB AA");
        foreach (bool hasRestarted in new[] { false, true, false })
        {
            Expect.Ok(bench.Core.Ping());
            Assert.AreEqual(hasRestarted, bench.Core.Diagnostics.TakeRestart());
        }

        script.AssertDone();
    }

    [TestMethod]
    public void ARunningTimeInTheOtherByteOrderIsNoEvidence()
    {
        var bench = new Lgc6122Bench(Quirk.Lgc6122UptimeHighByteFirst);
        for (int ping = 0; ping < 50; ping++)
        {
            bench.Clock.AdvanceMs(500);
            Expect.Ok(bench.Core.Ping());
        }

        Assert.IsFalse(bench.Core.Diagnostics.TakeRestart());
    }

    [TestMethod]
    public void ACoreWithoutThatQueryStillAnswersAPing()
    {
        var bench = new Lgc6122Bench();
        bench.Script().On(ReadUptime, "55 04 FF 33 FB 86 EB AA").On("AA 04 01 C3 00 72 EB AA", "55 05 C3 33 60 F0 A0 EB AA");

        Expect.Ok(bench.Core.Ping());
    }

    [TestMethod]
    public void ARunningTimeWithItsTopBitSetIsShownWhole()
    {
        var bench = new Lgc6122Bench();
        bench.Script().On(ReadUptime, "55 07 79 33 05 00 00 80 8D EB AA").On(ReadUptime, "55 07 79 33 05 00 00 80 8D EB AA");

        Assert.AreEqual("uptime=2147483653 ", Transcript.Of(bench.Core, (int)Lgc6122Command.Uptime, Traits.Get));
        Assert.AreEqual(5, bench.Read(Lgc6122Command.Uptime));
    }

    [TestMethod]
    public void ACoreThatIsNeverHeardStillGetsEachCommandOnce()
    {
        var bench = new Lgc6122Bench();
        bench.Uart.HearsDevice = false;
        for (int round = 1; round <= 3; round++)
        {
            Expect.Is(Status.Timeout, bench.Core.Set(Setting.Palette, round % 2, out _));
            Expect.Is(Status.Timeout, bench.Core.RunFfc());
            int startMs = bench.ElapsedMs;
            Expect.Is(Status.Timeout, bench.Core.Save());

            Expect.Between(0, 1500, bench.ElapsedMs - startMs, "time");
            Assert.AreEqual(round % 2, bench.Model.Value(Lgc6122Slot.Polarity));
            Assert.IsTrue(bench.Model.FfcCount == round && bench.Model.FlashWrites == round);
        }
    }

    [TestMethod]
    public void ASlowCoreFollowsAChangeOfRate()
    {
        var bench = new Lgc6122Bench(Quirk.SlowReplies);

        Expect.Ok(bench.Core.Set(Lgc6122Command.Baud, 9600));

        Assert.AreEqual(9600, bench.Read(Lgc6122Command.Baud));
    }
}
