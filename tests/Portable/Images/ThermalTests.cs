using ThermalBridge.App.Payload;
using ThermalBridge.Simulation;

namespace ThermalBridge.Tests.Images;

[TestClass]
public class ThermalTests
{
    private const string Extremes = " min=20.10 max=60.10";

    [TestMethod]
    public void AStillIsStoredListedSentAndRemovedAsAPictureIs()
    {
        Bench bench = WithFrames();
        bench.CheckStart("set emissivity 122", "ok ");

        string reply = bench.Ask("snap thermal");

        byte[] still = bench.Images.Content("IMG_0001.TIF");
        string summary = "ok file=IMG_0001.TIF " + Pictures.Summary(still);
        Assert.AreEqual(summary + Extremes, reply);
        Assert.AreEqual(99_328, still.Length);
        Expect.Contains("\"EMISSIVITY\">0.953</Item><Item name=\"GAIN\">high<", Pictures.TextIn(still, 1024));

        // The hot pixel at 160, 48: 333.25 K in 64ths.
        Assert.AreEqual("50 53", Hex.Of(still, 1024 + (2 * ((48 * 256) + 160)), 2));
        bench.CheckStart("files", "ok files=1 ");
        Assert.AreEqual("  IMG_0001.TIF bytes=99328\n", bench.Host.Details);
        bench.Check("send img_0001.tif", summary);
        Pictures.AssertSame(still, still.Length, bench.Host.TakeData());
        bench.Check("rm IMG_0001.TIF", "ok file=IMG_0001.TIF");
        Assert.AreEqual("IMG_0001.NUM", bench.Images.Names);
    }

    [TestMethod]
    public void SendingAStillNeedsNoStorage()
    {
        var bench = new Bench("vdcmd-256");
        bench.Board.Images = null;
        bench.CheckStart("config video spi", "ok ");

        string reply = bench.Ask("snap thermal send");

        Assert.AreEqual("ok " + Pictures.Summary(bench.Host.TakeData()) + Extremes, reply);
        Assert.AreEqual("  bytes=99328\n", bench.Host.Details);
        bench.CheckStart("snap thermal", "err storage Bench has no storage");
    }

    [TestMethod]
    public void WhatGivesNoStillsSaysWhyAndWhatToDoAndTakesNoMemory()
    {
        var small = new Bench("vdcmd-256");
        small.Board.FrameSpi = null;
        AssertRefused(small, "err unsupported Bench has no room or bus for a thermal frame; stills need an ESP32-S3");
        AssertRefused(new Bench("tm5x"), "err unsupported tm5x has no thermal stills: this core gives no frames");
        AssertRefused(new Bench("vdcmd-640"), "err unsupported vdcmd-640 has no thermal stills: ");
        AssertRefused(new Bench("none"), "err unsupported no core is selected");
        var dvp = new Bench("vdcmd-256");
        string reply = AssertRefused(dvp, "err unsupported vdcmd-256 has no thermal stills: the video is on dvp");
        Expect.Contains("'config video spi'", reply);
        dvp.CheckStart("snap", "err unsupported no camera is selected");
    }

    [TestMethod]
    public void OnlyASourceAndSendMayFollowSnap()
    {
        Bench bench = WithFrames(true);
        foreach (string line in new[] { "snap both", "snap send thermal", "snap send send", "snap thermal camera", "snap 1" })
        {
            bench.CheckStart(line, "err syntax usage: snap [camera|thermal] [send]");
        }

        Assert.AreEqual("", bench.Images.Names);
    }

    [TestMethod]
    public void AnEmptyBusGivesAnErrorAndNoFile()
    {
        Bench bench = WithFrames();
        Frames(bench).IsUnplugged = true;

        bench.CheckStart("snap thermal", "err corrupt ");

        Assert.AreEqual("", bench.Images.Names);
        Assert.AreEqual(0, bench.Feedback.Rises);
    }

    [TestMethod]
    public void WithoutACameraControlsTakeStills()
    {
        Bench bench = WithFrames();
        bench.CheckStart("config trigger snap", "ok ");
        bench.CheckStart("config interval 5", "ok ");

        bench.Trigger.Press(10, 100);

        bench.AwaitEvent("! trigger ok file=IMG_0001.TIF", 2000);
        bench.AwaitEvent("! interval ok file=IMG_0002.TIF", 6000);
        Assert.AreEqual(2, bench.Feedback.Rises);
    }

    [TestMethod]
    public void TheSourceKeyDecidesWhatPlainSnapTakes()
    {
        Bench bench = WithFrames(true);
        bench.CheckStart("snap", "ok file=IMG_0001.JPG ");
        bench.Check("config snap-source thermal save", "ok snap-source=thermal");
        bench.Restart();
        bench.CheckStart("snap", "ok file=IMG_0002.TIF ");
        bench.CheckStart("snap camera", "ok file=IMG_0003.JPG ");
        bench.CheckStart("config snap-source both", "ok ");

        string reply = bench.Ask("snap");

        Assert.AreEqual("ok file=IMG_0004.JPG " + Pictures.Summary(bench) + " thermal=IMG_0005.TIF" + Extremes, reply);
        Assert.AreEqual(99_328, bench.Images.Content("IMG_0005.TIF").Length);
        reply = bench.Ask("snap send");
        Assert.AreEqual("ok " + Pictures.Summary(bench), reply);
    }

    [TestMethod]
    public void WithBothEitherIsStoredIfTheOtherFailsAndAListenerHearsOfEach()
    {
        Bench bench = WithFrames(true);
        var listener = new Listener();
        bench.Bridge.Payload.Snapshot.Listener = listener;
        bench.CheckStart("config snap-source both", "ok ");
        Frames(bench).IsUnplugged = true;
        bench.Check("snap", "err device only IMG_0001.JPG was stored; 'snap thermal' says why the other failed");
        Frames(bench).IsUnplugged = false;
        bench.CheckStart("config video dvp", "ok ");
        bench.CheckStart("snap", "err device only IMG_0002.JPG was stored");
        bench.CheckStart("config video spi", "ok ");
        bench.Camera.PowerOff();
        bench.Check("snap", "err device only IMG_0003.TIF was stored; 'snap camera' says why the other failed");
        bench.CheckStart("camera none", "ok ");
        bench.CheckStart("snap", "err device only IMG_0004.TIF was stored");
        Frames(bench).IsUnplugged = true;
        bench.CheckStart("snap", "err corrupt ");
        bench.CheckStart("snap camera", "err unsupported no camera");

        Assert.AreEqual("-+-+-+-+--", listener.Heard);
        Assert.AreEqual("IMG_0001.JPG IMG_0002.JPG IMG_0003.TIF IMG_0004.TIF", bench.Images.Names);
    }

    [TestMethod]
    public void CancelEndsAStillAndBothLeaveNoFile()
    {
        Bench bench = WithFrames(true);
        bench.Camera.ImageBytes = 30_000;
        bench.CheckStart("config snap-source both", "ok ");
        foreach (string line in new[] { "snap thermal send\n", "snap\n" })
        {
            bench.Host.Type(line);
            bench.RunFor(1000);

            bench.Host.Type("cancel\n");

            Assert.AreEqual("err cancelled snap was cancelled", bench.AwaitReply());
            Assert.AreEqual("ok cancelled=snap", bench.AwaitReply());
        }

        Assert.AreEqual("", bench.Images.Names);
    }

    [TestMethod]
    public void APowerCutLeavesNoPartialStill()
    {
        // Creating, each byte, closing and renaming are a step each.
        foreach (int steps in new[] { 0, 1000, 99_329, 99_330 })
        {
            Bench bench = WithFrames();
            bench.Images.StepsUntilCut = steps;

            bench.CheckStart("snap thermal", "err storage");
            bench.Restart();

            bench.CheckStart("files", "ok files=0 ");
        }
    }

    private static Bench WithFrames(bool hasCamera = false)
    {
        var bench = new Bench("vdcmd-256", hasCamera);
        bench.CheckStart("config video spi", "ok ");
        return bench;
    }

    private static SimulatedVdcmdFrames Frames(Bench bench) => ((SimulatedVdcmd)bench.Core).Frames;

    private static string AssertRefused(Bench bench, string start)
    {
        string reply = bench.Ask("snap thermal");
        Expect.StartsWith(start, reply);
        Assert.IsNull(bench.Bridge.Payload.Snapshot.Still);
        return reply;
    }

    private sealed class Listener : ISnapshotListener
    {
        /// <summary>A plus for each image that was stored, and a minus for each that was not.</summary>
        public string Heard { get; private set; } = "";

        public void SnapshotEnded(Status result) => Heard += result == Status.Ok ? "+" : "-";
    }
}
