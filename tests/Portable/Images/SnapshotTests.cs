using System;
using ThermalBridge.Simulation;

namespace ThermalBridge.Tests.Images;

[TestClass]
public class SnapshotTests
{
    [TestMethod]
    public void SnapStoresTheCamerasPicture()
    {
        var bench = new Bench("none", true);
        bench.Camera.ImageBytes = 7003;

        string reply = bench.Ask("snap");

        Pictures.AssertIsLastShot(bench, bench.Images.Content("IMG_0001.JPG"));
        Assert.AreEqual("ok file=IMG_0001.JPG " + Pictures.Summary(bench), reply);
        Assert.AreEqual("IMG_0001.JPG", bench.Images.Names);
        bench.RunFor(300);
        Assert.IsFalse(bench.Camera.IsStopped);
    }

    [TestMethod]
    public void TwoQuickSnapshotsDiffer()
    {
        var bench = new Bench("none", true);

        string first = bench.Ask("snap send");

        Expect.That(first != bench.Ask("snap send"), "the second picture is new");
        Assert.AreEqual(2, bench.Camera.Shots);
    }

    [TestMethod]
    public void APictureThatIsTheLastOneAgainIsCalledRepeated()
    {
        var bench = new Bench("none", true);
        bench.Camera.HasStillScene = true;
        Expect.Lacks("repeated", bench.Ask("snap"));

        string reply = bench.Ask("snap");

        Assert.AreEqual("ok file=IMG_0002.JPG " + Pictures.Summary(bench) + " repeated=yes", reply);
    }

    [TestMethod]
    public void SnapSendNeedsNoStorage()
    {
        var bench = new Bench("none", true);
        bench.Board.Images = null;
        bench.Camera.ImageBytes = 9001;

        string reply = bench.Ask("snap send");

        Pictures.AssertIsLastShot(bench, bench.Host.TakeData());
        Assert.AreEqual("ok " + Pictures.Summary(bench), reply);
        Assert.AreEqual("  bytes=9001\n", bench.Host.Details);
        foreach (string command in new[] { "snap", "files", "send IMG_0001.JPG", "rm IMG_0001.JPG" })
        {
            bench.CheckStart(command, "err storage Bench has no storage");
        }
    }

    [TestMethod]
    public void CoreCommandsAreServedDuringAPullAndASecondSnapIsNot()
    {
        Bench bench = StartLongSnapshot("snap send");

        bench.Check("palette black-hot", "ok palette=black-hot");
        bench.CheckStart("snap", "err busy");
        bench.CheckStart("camera get version", "err busy");
        bench.CheckStart("camera none", "err busy");
        Expect.Contains(" job=snap ", bench.Ask("status"));

        Expect.StartsWith("ok bytes=30000 ", bench.AwaitReply());
        Pictures.AssertIsLastShot(bench, bench.Host.TakeData());
    }

    [TestMethod]
    public void CancelEndsThePullResumesTheCameraAndLeavesNoFile()
    {
        Bench bench = StartLongSnapshot("snap");

        bench.Host.Type("cancel\n");

        Assert.AreEqual("err cancelled snap was cancelled", bench.AwaitReply());
        Assert.AreEqual("ok cancelled=snap", bench.AwaitReply());
        Assert.IsFalse(bench.Camera.IsStopped);
        Assert.AreEqual("", bench.Images.Names);
        bench.Check("cancel", "ok cancelled=none");
        bench.CheckStart("snap", "ok file=IMG_0001.JPG bytes=30000 ");
    }

    [TestMethod]
    public void AScriptRunsEachLineToItsEnd()
    {
        var bench = new Bench("lgc6122", true);
        bench.IsScripted = true;

        bench.Host.Type("snap\nzoom 2\nsnap\n");

        Expect.StartsWith("ok file=IMG_0001.JPG", bench.AwaitReply());
        Assert.AreEqual("ok zoom=2.0", bench.AwaitReply());
        Expect.StartsWith("ok file=IMG_0002.JPG", bench.AwaitReply());
    }

    [TestMethod]
    public void ACameraThatDiesInAPullLeavesNoFileAndIsFoundAgain()
    {
        Bench bench = StartLongSnapshot("snap");

        bench.Camera.PowerOff();

        Expect.StartsWith("err timeout no answer from vc0706 on CAM", bench.AwaitReply());
        Assert.AreEqual("", bench.Images.Names);
        bench.Camera.PowerOn();
        bench.AwaitEvent("! camera ", 10000);
        bench.RunFor(3000);
        bench.CheckStart("snap", "ok file=IMG_0001.JPG");
    }

    [TestMethod]
    public void WithBytesDroppedRepeatedOrDelayedTheFileIsTheCamerasOrAbsent()
    {
        int stored = 0;
        for (int seed = 1; seed <= 40; seed++)
        {
            var random = new Random(seed);
            var bench = new Bench("none", true);
            bench.Camera.ImageBytes = 7000;
            bench.CheckStart("camera get version", "ok ");
            bench.CameraUart.Inject((LineFault)random.Next(2), random.Next(7100));
            bench.CameraUart.Inject(LineFault.Delay, random.Next(7100), random.Next(900));

            if (bench.Ask("snap")[0] == 'o')
            {
                stored++;
                Pictures.AssertIsLastShot(bench, bench.Images.Content("IMG_0001.JPG"));
            }
            else
            {
                Assert.AreEqual("", bench.Images.Names);
            }
        }

        Expect.Between(30, 40, stored, "pictures saved by re-reading");
    }

    [TestMethod]
    public void TheIntervalKeepsItsBeatAndAnnouncesEachPicture()
    {
        var bench = new Bench("none", true, int.MaxValue - 12000);
        bench.Check("config interval 5", "ok interval=5");

        bench.RunFor(24000);
        bench.Check("config interval off", "ok interval=0");
        bench.RunFor(12000);

        Assert.AreEqual("IMG_0001.JPG IMG_0002.JPG IMG_0003.JPG IMG_0004.JPG", bench.Images.Names);
        Expect.Contains("! interval ok file=IMG_0004.JPG " + Pictures.Summary(bench) + "\n", bench.Host.Events);
    }

    [TestMethod]
    public void MotionTakesAPictureEvenAfterTheCameraRestarts()
    {
        var bench = new Bench("none", true);
        bench.Check("config motion on", "ok motion=on");
        bench.RunFor(3000);

        bench.Camera.TriggerMotion();
        bench.AwaitEvent("! motion ok file=IMG_0001.JPG", 5000);
        bench.Camera.PowerOff();
        bench.Camera.PowerOn();
        bench.RunFor(8000);
        bench.Camera.TriggerMotion();
        bench.AwaitEvent("! motion ok file=IMG_0002.JPG", 5000);

        bench.Check("config motion off", "ok motion=off");
        bench.RunFor(1000);
        bench.Camera.TriggerMotion();
        bench.RunFor(3000);
        Assert.AreEqual("IMG_0001.JPG IMG_0002.JPG", bench.Images.Names);
    }

    private static Bench StartLongSnapshot(string command)
    {
        var bench = new Bench("lgc6122", true);
        bench.Camera.ImageBytes = 30_000;
        bench.Host.Type(command + "\n");
        bench.RunFor(900);
        Assert.IsTrue(bench.Camera.IsStopped);
        return bench;
    }
}
