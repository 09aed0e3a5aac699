using System;
using ThermalBridge.App.Storage;
using ThermalBridge.Simulation;

namespace ThermalBridge.Tests.Controls;

[TestClass]
public class ButtonTests
{
    [TestMethod]
    public void TheDefaultsArePaletteZoomSnapshotAndALongPressForFfc()
    {
        Bench bench = Ready("lgc6122", true);

        foreach (int button in new[] { 0, 1, 1, 2, 3 })
        {
            bench.Buttons[button].Press(10, 100);
            bench.RunFor(400);
        }

        bench.RunFor(3000);
        bench.Buttons[0].Press(10, 3000);
        bench.RunFor(5000);

        Expect.StartsWith(
            "! button 1 short ok palette=black-hot\n! button 2 short ok zoom=1.5\n! button 2 short ok zoom=2.0\n! button 3 short ok zoom=1.5\n! button 4 short ok file=IMG_0001.JPG ",
            bench.Host.Events);
        Expect.Contains("\n! button 1 long ok\n", bench.Host.Events);
        Assert.AreEqual(1, bench.Core.FfcCount);
        Assert.IsTrue(bench.Core.ShowsBlackHot);
    }

    [TestMethod]
    public void AThousandBouncingPressesGiveAThousandActions()
    {
        var bench = new Bench("none", false, int.MaxValue - 60_000);
        var random = new Random(1);
        bench.Check("bind 1 short echo", "ok button1-short=echo");
        bench.Check("bind 2 short echo", "ok button2-short=echo");
        bench.Check("bind 2 hold none", "ok button2-hold=none");

        for (int press = 0; press < 1000; press++)
        {
            TimedPin button = bench.Buttons[press % 2];
            long timeUs = Bounce(button, bench.Clock.NowUs + 1000, random);
            timeUs = Bounce(button, timeUs + 30_000 + random.Next(90_000), random);
            bench.RunFor((int)((timeUs - bench.Clock.NowUs) / 1000) + 25);

            Assert.AreEqual("! button " + ((press % 2) + 1).ToString() + " short ok echo=off\n", bench.Host.TakeEvents());
        }

        bench.RunFor(2000);
        Assert.AreEqual("", bench.Host.Events);
    }

    [TestMethod]
    public void APressCountsOnceWhereverItLiesAroundAStall()
    {
        var bench = new Bench();
        var random = new Random(2);
        bench.Check("bind 1 short echo", "ok button1-short=echo");

        // A flash write of 60 ms begins at 100 ms. The presses move from before it to after it.
        for (int startMs = 40; startMs < 170; startMs++)
        {
            long timeUs = Bounce(bench.Buttons[0], bench.Clock.NowUs + (startMs * 1000L), random);
            Bounce(bench.Buttons[0], timeUs + 50_000, random);
            bench.RunFor(100);
            bench.Clock.AdvanceMs(60);
            bench.RunFor(200);

            Assert.AreEqual("! button 1 short ok echo=off\n", bench.Host.TakeEvents(), "from " + startMs.ToString());
        }
    }

    [TestMethod]
    public void AGlitchIsNoPress()
    {
        Bench bench = Ready("lgc6122", false);

        bench.Buttons[1].Press(10, 5);
        bench.RunFor(1000);

        Assert.AreEqual("", bench.Host.Events);
    }

    [TestMethod]
    public void APressReachesTheCoreWithin50MsWhenIdle()
    {
        foreach (string core in SimulatedRig.CoreNames())
        {
            // This is the time until the command has ended, and an Astir2's read-back waits 18 ms for its turn.
            int limitMs = core == "astir2" ? 50 + 18 : 50;
            Bench bench = Ready(core, true);
            for (int press = 0; press < 12; press++)
            {
                // The presses move through the time between two pings.
                Expect.Between(0, limitMs, Latency(bench, press, 405 + (press * 11)), core + " ms");
            }
        }
    }

    [TestMethod]
    public void APressReachesTheCoreWithin250MsDuringASnapshot()
    {
        foreach (string command in new[] { "snap", "snap send" })
        {
            Bench bench = Ready("lgc6122", true);
            bench.Camera.ImageBytes = 60_000;
            bench.Host.Type(command + "\n");
            for (int press = 0; press < 12; press++)
            {
                Expect.Between(0, 250, Latency(bench, press, 130 + (press * 13)), command + " ms");
            }

            Assert.AreEqual(0, bench.Host.FinalCount, "the snapshot outlasts the presses");
            Expect.StartsWith("ok ", bench.AwaitReply());
        }
    }

    [TestMethod]
    public void PressesDuringASlowCommandRunAfterItInOrder()
    {
        Bench bench = Ready("vdcmd-640", false);
        ((SimulatedVdcmd)bench.Core).NextDurationMs = 4000;
        bench.Buttons[1].Press(500, 60);
        bench.Buttons[0].Press(1000, 60);
        bench.Buttons[2].Press(1500, 60);

        bench.Check("save", "ok");
        bench.RunFor(500);

        string[] events = bench.Host.Events.Split('\n');
        Expect.StartsWith("! button 2 short ok zoom=1.", events[0]);
        Expect.StartsWith("! button 1 short ok palette=", events[1]);
        Assert.AreEqual("! button 3 short ok zoom=1.0", events[2]);
    }

    [TestMethod]
    public void APressDuringALongReplyIsNotLost()
    {
        foreach (int baudRate in new[] { 9600, 115200 })
        {
            foreach (string command in new[] { "help", "list", "config" })
            {
                var bench = new Bench("lgc6122");
                bench.Board.Defaults += "\nhost-baud " + baudRate.ToString();
                bench.Host.Uart.BaudRate = bench.Host.BaudRate = baudRate;
                bench.Buttons[1].Press(25, 80);

                bench.CheckStart(command, "ok");

                bench.AwaitEvent("! button 2 short ok zoom=1.5", 500);
            }
        }
    }

    [TestMethod]
    public void ASnapshotPressDuringASnapshotWaitsAndLetsOthersPass()
    {
        Bench bench = Ready("lgc6122", true);
        bench.Camera.ImageBytes = 20_000;
        bench.Buttons[3].Press(10, 60);
        bench.Buttons[3].Press(300, 60);
        bench.Buttons[1].Press(600, 60);

        bench.AwaitEvent("! button 4 short ok file=IMG_0002.JPG", 6000);

        Expect.StartsWith("! button 2 short ok zoom=1.5\n! button 4 short ok file=IMG_0001.JPG", bench.Host.Events);
    }

    [TestMethod]
    public void AHeldButtonCannotFloodACoreAndTheLastValueWins()
    {
        Bench bench = Ready("tm5x", false);
        var core = (SimulatedTm5x)bench.Core;
        bench.Check("config write-gap-ms 600", "ok write-gap-ms=600");
        bench.Check("brightness 0", "ok brightness=0");
        bench.Check("bind 2 hold brightness up", "ok button2-hold=\"brightness up\"");

        bench.Buttons[1].Press(10, 6000);
        bench.RunFor(7300);
        int writes = core.WriteCount;
        bench.RunFor(3000);

        Assert.AreEqual(writes, core.WriteCount, "no backlog after the release");
        Expect.Between(8, 13, writes, "writes");
        Assert.IsFalse(core.IsFrozen);
        Expect.Lacks("short", bench.Host.Events);
        bench.Check("brightness", "ok brightness=" + ((writes - 1) * 5).ToString());
    }

    [TestMethod]
    public void TwentyWritesASecondFromTheHostArePacedAndTheLastWins()
    {
        Bench bench = Ready("tm5x", false);

        for (int value = 1; value <= 20; value++)
        {
            bench.Host.Type("brightness " + value.ToString() + "\n");
        }

        bench.RunFor(7000);
        Assert.AreEqual(20, bench.Host.FinalCount);
        Assert.AreEqual(20, bench.Core.BrightnessPercent);
        Assert.AreEqual(0, bench.Core.Violations);
    }

    [TestMethod]
    public void PressRunsTheBindingAndGivesItsReply()
    {
        Bench bench = Ready("lgc6122", true);

        bench.Check("press 2 short", "ok zoom=1.5");
        bench.CheckStart("press 4", "ok file=IMG_0001.JPG");
        bench.Check("bind 3 long \"FLIP hv\"", "ok button3-long=\"FLIP hv\"");
        bench.Check("press 3 long", "ok flip=hv");
        bench.CheckStart("press 4 hold", "err unsupported nothing is bound to button4-hold");
        bench.Check("press 5 short", "err range button is 1..4");
    }

    [TestMethod]
    public void ABadBindingIsRefusedAndTheOldOneStays()
    {
        var bench = new Bench();

        bench.CheckStart("bind 1 short palete next", "err unknown no command palete");
        bench.CheckStart("bind 1 short ffc now", "err syntax usage: ffc");
        bench.CheckStart("bind 1 short press 1 short", "err syntax");
        bench.CheckStart("bind 1 short raw " + new string('0', 130), "err range");
        bench.Check("bind 1 short zoom \u00BD", "err syntax button1-short takes printable ASCII only");
        bench.CheckStart("bind 1 tap ffc", "err unknown press has no tap; choose from short|long|hold");

        bench.Check("bind 1 short", "ok button1-short=\"palette next\"");
    }

    private static Bench Ready(string core, bool hasCamera)
    {
        var bench = new Bench(core, hasCamera);
        bench.RunFor(2500);
        bench.Host.Events = "";
        return bench;
    }

    /// <summary>From a contact closing until the core has the new setting.</summary>
    private static int Latency(Bench bench, int press, int afterMs)
    {
        bool wantsMirror = press % 2 == 0;
        bench.Bridge.Payload.Config.SetText(Bindings.KeyOf(3, Press.Short), Ascii.Bytes(wantsMirror ? "flip h" : "flip v"), 6);
        long pressedUs = bench.Clock.NowUs + (afterMs * 1000L);
        bench.Buttons[3].Press(afterMs, 60);
        while (bench.Core.SwapsLeftAndRight != wantsMirror && bench.MsSince(pressedUs) < 2000)
        {
            bench.Bridge.Turn();
        }

        int latencyMs = bench.MsSince(pressedUs);
        bench.Clock.BlockUntil(pressedUs + 60_000);
        return latencyMs;
    }

    /// <summary>One change of level, with up to 8 ms of chatter.</summary>
    private static long Bounce(TimedPin button, long timeUs, Random random)
    {
        for (int toggles = 1 + (2 * random.Next(5)); toggles > 0; toggles--)
        {
            timeUs += 1 + random.Next(900);
            button.ToggleAt(timeUs);
        }

        return timeUs;
    }
}
