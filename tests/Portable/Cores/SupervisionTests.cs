using ThermalBridge.Simulation;

namespace ThermalBridge.Tests.Cores;

[TestClass]
public class SupervisionTests
{
    [TestMethod]
    public void ASilentCoreTimesOutWithinTwoSecondsNamingItsPort()
    {
        foreach (string core in SimulatedRig.CoreNames())
        {
            foreach (string command in new[] { "brightness 10", "brightness", "palette next", "info" })
            {
                var bench = new Bench(core);
                bench.Check("contrast 20", "ok contrast=20");
                bench.Core.PowerOff();
                for (int attempt = 0; attempt < 2; attempt++)
                {
                    long startUs = bench.Clock.NowUs;
                    string reply = bench.Ask(command);

                    Expect.StartsWith("err timeout no answer from " + core + " on simulated", reply);
                    Expect.That(bench.Rig.Uart.Device == null || reply.IndexOf(core == "astir2" ? " at 57600 baud" : " at 115200 baud") > 0, reply);
                    Expect.Between(0, 2000, bench.MsSince(startUs), core + " " + command + " ms");
                }
            }
        }
    }

    [TestMethod]
    public void TheConsoleWorksWhileACoreBootsAndItsSettingsFollow()
    {
        foreach (string core in SimulatedRig.CoreNames())
        {
            var bench = new Bench(core);
            bench.Board.Defaults = "core auto\npalette black-hot";
            bench.Core.PowerOff();
            bench.RunFor(500);
            long startUs = bench.Clock.NowUs;

            bench.Check("config flip v", "ok flip=v");
            Expect.Between(0, 450, bench.MsSince(startUs), "ms to the reply, which may wait for one patient probe");
            bench.Core.PowerOn();

            bench.AwaitEvent("! core restored", 15000);
            Expect.That(bench.Core.ShowsBlackHot && bench.Core.SwapsTopAndBottom, core);
        }
    }

    [TestMethod]
    public void ACoreThatLosesPowerIsToldAndGetsTheUsersSettingsBack()
    {
        foreach (string core in SimulatedRig.CoreNames())
        {
            // The clock wraps during the test.
            var bench = new Bench(core, false, int.MaxValue - 6000);
            foreach (string command in new[] { "palette black-hot", "flip h", "brightness 80", "set contrast 33", "zoom 2", "reticle 30 40" })
            {
                bench.Ask(command);
            }

            int hash = bench.Core.SettingsHash;
            bench.Core.PowerOff();
            bench.AwaitEvent("! core lost name=" + core, 3000);
            bench.Core.PowerOn();
            Expect.That(hash != bench.Core.SettingsHash, "a restart loses settings");

            bench.AwaitEvent("! core restored", 15000);

            Assert.AreEqual("! core lost name=" + core + " port=simulated\n! core back name=" + core + " port=simulated\n! core restored\n", bench.Host.Events);
            Assert.AreEqual(hash, bench.Core.SettingsHash, core);
            Assert.AreEqual(0, bench.Core.FlashWrites + bench.Core.Violations, core);
        }
    }

    [TestMethod]
    public void ARestartWithNoPauseIsNoticedAtAnyMoment()
    {
        foreach (string core in SimulatedRig.CoreNames())
        {
            for (int delayMs = 0; delayMs < 1000; delayMs += 240)
            {
                var bench = new Bench(core);
                bench.Check("palette black-hot", "ok palette=black-hot");
                bench.RunFor(delayMs);

                bench.Core.PowerOff();
                bench.Core.PowerOn();

                bench.AwaitEvent("! core restored", 15000);
                Expect.That(bench.Core.ShowsBlackHot, core);
            }
        }
    }

    [TestMethod]
    public void TheLaterOfANeutralAndAVendorCommandWins()
    {
        var bench = new Bench("lgc6122");
        bench.Check("brightness 10", "ok brightness=10");
        bench.Check("set brightness 255", "ok brightness=255");
        bench.Check("set contrast 255", "ok contrast=255");
        bench.Check("contrast 10", "ok contrast=10");

        bench.Core.PowerOff();
        bench.Core.PowerOn();
        bench.AwaitEvent("! core restored", 15000);

        Assert.AreEqual(100, bench.Core.BrightnessPercent);
        Assert.AreEqual(10, bench.Core.ContrastPercent);
    }

    [TestMethod]
    public void ACoreThatRestartsAtItsStoredRateIsFoundThere()
    {
        var bench = new Bench("lgc6122");
        bench.Check("set baud 57600", "ok baud=57600");
        bench.Check("zoom 3", "ok zoom=3.0");

        bench.Core.PowerOff();
        bench.Core.PowerOn();
        bench.AwaitEvent("! core restored", 15000);

        Assert.AreEqual(115200, bench.Rig.Uart.BaudRate);
        Assert.AreEqual(300, bench.Core.ZoomHundredths);
    }

    [TestMethod]
    public void ARestartByCommandKeepsTheUsersSettings()
    {
        var bench = new Bench("astir2", true);
        foreach (string command in new[] { "palette black-hot", "sync 5", "do restart", "camera set mirror on", "camera do reset" })
        {
            bench.CheckStart(command, "ok");
        }

        bench.Check("sync", "ok sync=external hz=5");
        bench.Check("config palette", "ok palette=black-hot");
        bench.Check("camera get mirror", "ok mirror=on");
        Assert.IsTrue(bench.Core.ShowsBlackHot);
    }

    [TestMethod]
    public void SnapshotsWithoutAGapDoNotKeepACoreLost()
    {
        var bench = new Bench("vdcmd-256", true);
        bench.Camera.ImageBytes = 20_000;
        bench.Check("palette black-hot", "ok palette=black-hot");
        bench.Check("config interval 1", "ok interval=1");
        bench.RunFor(3000);

        bench.Core.PowerOff();
        bench.Core.PowerOn();

        bench.AwaitEvent("! core restored", 8000);
        Assert.IsTrue(bench.Core.ShowsBlackHot);
    }

    [TestMethod]
    public void ACoreThatDiesWhileItIsRestoredStillTimesOutWithinTwoSeconds()
    {
        foreach (string core in SimulatedRig.CoreNames())
        {
            var bench = new Bench(core);
            bench.Check("brightness 20", "ok brightness=20");
            bench.Host.Type("contrast 9\n");
            bench.Clock.AdvanceMs(5);
            bench.Bridge.Payload.Core.NoteRestart();
            bench.Core.PowerOff();
            long startUs = bench.Clock.NowUs;

            Expect.StartsWith("err timeout no answer from " + core, bench.AwaitReply());

            Expect.Between(0, 2000, bench.MsSince(startUs), core + " ms");
        }
    }

    [TestMethod]
    public void OneLostPingIsNoEvent()
    {
        var bench = new Bench("tm5x");
        bench.Check("flip h", "ok flip=h");

        bench.Rig.Uart.RepliesToDrop = 1;
        bench.RunFor(5000);

        Assert.AreEqual(0, bench.Rig.Uart.RepliesToDrop);
        Assert.AreEqual("", bench.Host.Events);
    }

    [TestMethod]
    public void ASettingThatThisCoreLacksIsToldAndTheRestIsRestored()
    {
        var bench = new Bench("tm5x");
        bench.Board.Defaults = "core tm5x\nzoom 2\nflip hv";

        bench.RunFor(2000);

        Expect.Contains("! core not-restored setting=zoom\n", bench.Host.Events);
        Expect.Lacks("! core restored", bench.Host.Events);
        Assert.IsTrue(bench.Core.SwapsTopAndBottom);
    }

    [TestMethod]
    public void AStuckBusTimesOutAndTheNextCommandWorks()
    {
        var bench = new Bench("vdcmd-256");
        bench.Check("flip h", "ok flip=h");
        ((SimulatedVdcmd)bench.Core).IsStuck = true;
        bench.CheckStart("flip v", "err timeout");
        ((SimulatedVdcmd)bench.Core).IsStuck = false;
        bench.Check("flip v", "ok flip=v");

        bench = new Bench("astir2-spi");
        bench.Check("flip h", "ok flip=h");
        ((SimulatedAstir2Spi)bench.Core).IsReadyStuck = true;
        bench.CheckStart("flip v", "err timeout");
        ((SimulatedAstir2Spi)bench.Core).IsReadyStuck = false;
        bench.Check("flip v", "ok flip=v");
    }

    [TestMethod]
    public void ACoresHardwareErrorIsNamed()
    {
        var bench = new Bench("vdcmd-256");
        bench.Check("flip h", "ok flip=h");
        ((SimulatedVdcmd)bench.Core).NextStatus = 0x0E;

        string reply = bench.Ask("ffc");

        Expect.StartsWith("err device ", reply);
        Expect.Contains("hardware", reply);
        bench.Check("ffc", "ok");
    }
}
