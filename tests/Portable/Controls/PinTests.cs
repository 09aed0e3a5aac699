namespace ThermalBridge.Tests.Controls;

[TestClass]
public class PinTests
{
    [TestMethod]
    public void ATenthOfAMillisecondTriggersInEitherPolarity()
    {
        foreach (string edge in new[] { "falling", "rising" })
        {
            var bench = new Bench();
            if (edge == "rising")
            {
                bench.Trigger.ToggleAt(0);
            }

            bench.Board.Defaults = "core none\ntrigger echo\ntrigger-edge " + edge;
            for (int pulse = 0; pulse < 3; pulse++)
            {
                bench.Trigger.ToggleAt(bench.Clock.NowUs + 10_300);
                bench.Trigger.ToggleAt(bench.Clock.NowUs + 10_400);
                bench.RunFor(100);

                Assert.AreEqual("! trigger ok echo=off\n", bench.Host.TakeEvents());
            }
        }
    }

    [TestMethod]
    public void ABouncingRelayTriggersOnceAsItCloses()
    {
        var bench = new Bench();
        bench.Check("config trigger-edge falling", "ok trigger-edge=falling");
        bench.Check("config trigger echo", "ok trigger=echo");

        for (int closure = 0; closure < 2; closure++)
        {
            foreach (int timeUs in new[] { 5000, 5400, 7000, 7300, 9000, 105_000, 105_200, 107_000, 107_100, 109_000 })
            {
                bench.Trigger.ToggleAt(bench.Clock.NowUs + timeUs);
            }

            bench.RunFor(50);
            Assert.AreEqual("! trigger ok echo=off\n", bench.Host.TakeEvents());
            bench.RunFor(300);
            Assert.AreEqual("", bench.Host.Events);
        }
    }

    [TestMethod]
    public void TheFirstPulseAfterAChangeOfEdgeCounts()
    {
        var bench = new Bench();
        bench.Trigger.Press(10, 50);
        bench.RunFor(200);
        bench.Check("config trigger-edge falling", "ok trigger-edge=falling");
        bench.Check("config trigger echo", "ok trigger=echo");

        bench.Trigger.Press(10, 50);
        bench.RunFor(200);

        Assert.AreEqual("! trigger ok echo=off\n", bench.Host.Events);
    }

    [TestMethod]
    public void AnUnboundTriggerPinMayFloat()
    {
        var bench = new Bench("none", true);

        bench.Trigger.Press(100, 50);
        bench.RunFor(2000);

        Assert.AreEqual(0, bench.Camera.Shots);
        Expect.Lacks("trigger", bench.Host.Events);
    }

    [TestMethod]
    public void FeedbackPulsesForEachPictureAndNotWithoutOne()
    {
        var bench = new Bench("none", true);

        bench.CheckStart("snap", "ok ");
        bench.CheckStart("snap send", "ok ");
        bench.Camera.PowerOff();
        bench.CheckStart("snap", "err timeout");

        Assert.AreEqual(2, bench.Feedback.Rises);
        Assert.IsFalse(bench.Feedback.IsHigh);
        Expect.Between(2000, 50_000, bench.Feedback.LastPulseUs, "the pulse in microseconds");
    }

    [TestMethod]
    public void TheLedTellsSearchingReadyBusyAndFaultApart()
    {
        var bench = new Bench("auto", false);
        Expect.Between(4, 4, Flashes(bench), "searching");

        bench.Rig.Attach("lgc6122");
        bench.RunFor(3000);
        Expect.Between(0, 0, Flashes(bench), "ready");
        Assert.IsTrue(bench.Led.IsHigh);

        bench.Images.Put("A.JPG", new byte[70_000]);
        bench.Host.Type("send A.JPG\n");
        Expect.Between(15, 17, Flashes(bench), "busy");
        bench.AwaitReply();

        bench.Core.PowerOff();
        bench.RunFor(3000);
        Expect.Between(4, 4, Flashes(bench), "fault");
        Expect.Between(100_000, 160_000, bench.Led.LastPulseUs, "a fault's flashes are short");
    }

    private static int Flashes(Bench bench)
    {
        bench.RunFor(300);
        int before = bench.Led.Rises;
        bench.RunFor(4000);
        return bench.Led.Rises - before;
    }
}
