using ThermalBridge.Simulation;
using ThermalBridge.Vc0706;

namespace ThermalBridge.Tests.Vc0706;

/// <summary>What users of other drivers have reported.</summary>
[TestClass]
public class FieldFaultTests
{
    [TestMethod]
    public void BootTextAfterAResetIsNotTakenForTheVersion()
    {
        var rig = Rig.Connected();
        var text = new byte[16];

        Expect.Ok(rig.Camera.Do(Vc0706Command.Reset));
        Expect.Ok(rig.Camera.ReadVersion(text, 0, out int count));

        Assert.AreEqual("VC0703 1.00", Ascii.Text(text, 0, count));
        Expect.Contains("56 00 26 00 56 00 11 00 56 00 11 00 56 00 24 03 01 0D A6", rig.Written());
        Assert.AreEqual(0, rig.Camera.Diagnostics.Retries);
        rig.AssertResumedCleanly();
    }

    [TestMethod]
    public void ALateReplyToARateChangeIsAwaitedAndTheNewRateProved()
    {
        var rig = new Rig();
        rig.Device.ReplyDelayMs = 20;

        rig.AssertValue(Vc0706Command.Baud, 115200);

        Expect.StartsWith("56 00 11 00 56 00 24 03 01 0D A6 56 00 11 00 56 00 36", rig.Written());
        Assert.AreEqual(115200, rig.Device.BaudRate);
        rig.AssertResumedCleanly();
    }

    [TestMethod]
    public void APauseInsideAChunkCostsNoRetry()
    {
        var rig = Rig.Connected();
        rig.Uart.Inject(LineFault.Delay, Rig.PreludeBytes + 5 + 20, 25);

        rig.SnapIntact();

        Assert.AreEqual(0, rig.Camera.Diagnostics.Retries);
    }

    [TestMethod]
    public void ANewResolutionShowsInTheNextPictureAndKeepsTheOtherSettings()
    {
        var rig = Rig.Connected();
        Expect.Ok(rig.Camera.WriteMemory(Vc0706Memory.Chip, 0x1204, Hex.Parse("80"), 0, 1));
        Expect.Ok(rig.Camera.Set(Vc0706Command.Mirror, 1));
        rig.SnapIntact();
        Assert.AreEqual("640x480", rig.PictureSize());

        Expect.Ok(rig.Camera.Set(Vc0706Command.Resolution, 0x11));
        rig.SnapIntact();

        Expect.Contains("56 00 31 05 04 01 00 19 11 56 00 11 00 56 00 26 00", rig.Written());
        Assert.AreEqual("320x240", rig.PictureSize());
        Assert.AreEqual(115200, rig.Device.BaudRate);
        Assert.AreEqual(0x80, rig.Device.Compression);
        rig.AssertValue(Vc0706Command.Mirror, 1);
        rig.AssertResumedCleanly();
    }

    [TestMethod]
    public void TwoQuickSnapshotsDiffer()
    {
        for (int resumeReplyMs = 0; resumeReplyMs <= 150; resumeReplyMs += 150)
        {
            var rig = Rig.Connected();
            rig.Device.ResumeReplyMs = resumeReplyMs;
            rig.SnapIntact();
            uint first = rig.Camera.SnapshotCrc32;

            rig.SnapIntact();

            Assert.IsTrue(first != rig.Camera.SnapshotCrc32);
            rig.AssertResumedCleanly();
        }
    }

    [TestMethod]
    public void OnlyVerifyCatchesAFlippedBit()
    {
        var rig = Rig.Connected();
        rig.Uart.Inject(LineFault.Flip, Rig.PreludeBytes + 500, 0x10);
        Expect.Ok(rig.Snap());
        Assert.IsFalse(rig.SinkHasPicture());

        rig.Camera.Verify = true;
        for (int copy = 0; copy < 2; copy++)
        {
            rig.Settle();
            rig.Uart.Inject(LineFault.Flip, Rig.PreludeBytes + (copy * 2058) + 500, 0x10);
            rig.SnapIntact();
            Assert.AreEqual(copy + 1, rig.Camera.Diagnostics.CorruptFrames);
        }
    }

    [TestMethod]
    public void ACameraThatIsHeardButDeafIsNamedInTheTimeout()
    {
        var rig = new Rig();
        rig.Uart.ReachesDevice = false;
        Expect.Is(Status.Timeout, rig.Camera.Get(Vc0706Command.Mirror, out _));
        Expect.Lacks("heard", rig.Camera.Diagnostics.Problem);
        rig.PowerCycle();
        int startMs = rig.Clock.NowMs;

        Expect.Is(Status.Timeout, rig.Camera.Get(Vc0706Command.Mirror, out _));

        Expect.Between(0, 1500, rig.Clock.NowMs - startMs, "ms");
        Expect.Contains("camera was heard", rig.Camera.Diagnostics.Problem);
        Expect.Is(Status.Timeout, rig.Snap());
        Expect.Contains("camera was heard", rig.Camera.Diagnostics.Problem);
    }
}
