using ThermalBridge.Simulation;
using ThermalBridge.Vc0706;

namespace ThermalBridge.Tests.Vc0706;

[TestClass]
public class SnapshotTests
{
    [TestMethod]
    public void SendsTheDocumentedBytesAndDropsTheExcessOfTheLastRead()
    {
        const string Read = "76 00 32 00 00";
        const string Length = "76 00 34 00 04 00 00 00 0B";
        var rig = Rig.Connected();
        rig.Camera.ChunkBytes = 8;
        ScriptedUartDevice script = new ScriptedUartDevice(rig.Uart)
            .On("56 00 11 00", "76 00 11 00 01 56")
            .On("56 00 36 01 00", "76 00 36 00 00")
            .On("56 00 34 01 00", Length)
            .On("56 00 34 01 00", Length)
            .On("56 00 32 0C 00 0A 00 00 00 00 00 00 00 08 00 0A", Read + " FF D8 01 02 03 04 05 FF " + Read)
            .On("56 00 32 0C 00 0A 00 00 00 08 00 00 00 08 00 0A", Read + " D9 00 00 AA AA AA AA AA " + Read)
            .On("56 00 36 01 03", "76 00 36 00 00", 150);

        Expect.Ok(rig.Snap());

        script.AssertDone();
        Assert.AreEqual("FF D8 01 02 03 04 05 FF D9 00 00", Hex.Of(rig.Sink.Bytes));
        Assert.AreEqual(11, rig.Camera.SnapshotBytes);
        Assert.AreEqual(0x56E02170u, rig.Camera.SnapshotCrc32, "as zlib computes it");
        Assert.IsFalse(rig.Camera.IsSnapshotRunning);
        Expect.Is(Status.Unsupported, rig.Camera.ContinueSnapshot());
    }

    [TestMethod]
    public void DeliversEveryLengthAroundAChunkBoundaryWithAndWithoutPadding()
    {
        var rig = Rig.Connected(startMs: int.MaxValue - 2000);
        Expect.Ok(rig.Camera.Set(Vc0706Command.Downsize, 0x22));
        rig.Device.ResumeReplyMs = 0;
        for (int length = 2040; length <= 2060; length++)
        {
            rig.Device.ImageBytes = length;
            rig.Device.PaddingBytes = length % 9;
            rig.Camera.Verify = length % 2 == 1;

            rig.SnapIntact(length.ToString());

            Assert.AreEqual(length, rig.Camera.SnapshotBytes);
        }

        Assert.AreEqual("160x120", rig.PictureSize());
        Assert.AreEqual(0, rig.Camera.Diagnostics.Retries);
        rig.AssertResumedCleanly();
    }

    [TestMethod]
    public void DeliversAPictureAbove64Kilobytes()
    {
        var rig = Rig.Connected(480_000);
        rig.Clock.IdleUs = 10_000;
        rig.Camera.ChunkBytes = 4096;

        Expect.Ok(rig.Camera.Snapshot(rig.Sink));

        Assert.AreEqual(480_000, rig.Sink.Count);
        Assert.IsTrue(rig.SinkHasPicture());
    }

    [TestMethod]
    public void KeepsTheLineBusyAndNeverWaitsInACall()
    {
        var rig = Rig.Connected(48_000);

        rig.SnapIntact();

        Expect.Between(4_166_667, 4_295_532, rig.ElapsedUs, "virtual us, for 97 % of the line,");
        Expect.Between(0, 0, rig.LongestCallUs, "the longest call");
    }

    [TestMethod]
    public void OverlapsOnlyASinkThatAllowsIt()
    {
        var rig = Rig.Connected(48_000);
        rig.Sink.WriteUsPerByte = 87;
        rig.SnapIntact();
        Assert.AreEqual(0, rig.Sink.WritesWhileReceiving);
        Expect.Between(8_300_000, 8_600_000, rig.ElapsedUs, "us in turn");

        rig.Settle();
        rig.Sink.MayOverlapReceive = true;
        rig.SnapIntact();

        Expect.Between(4_166_667, 4_600_000, rig.ElapsedUs, "us overlapped");
    }

    [TestMethod]
    public void WritesThatCostReceivedBytesStopOverlapping()
    {
        var rig = Rig.Connected(48_000);
        rig.Sink.MayOverlapReceive = rig.Sink.LosesInput = true;

        rig.SnapIntact();

        Assert.AreEqual(2, rig.Camera.Diagnostics.Retries);
    }

    [TestMethod]
    public void TellsWhenThePictureWasTakenAndItsSizeWithAnyChunks()
    {
        var rig = Rig.Connected(9000);
        rig.Device.StopReplyMs = 600;
        foreach (int chunkBytes in new[] { 8, 1000, 4096 })
        {
            rig.Settle();
            rig.Camera.ChunkBytes = chunkBytes;
            int startMs = rig.Clock.NowMs;
            Expect.Ok(rig.Camera.BeginSnapshot(rig.Sink));
            Assert.IsFalse(rig.Camera.IsSnapshotFrozen || rig.Camera.SnapshotWidth != 0);

            Expect.Ok(rig.Finish());

            Assert.IsTrue(rig.Camera.IsSnapshotFrozen);
            Expect.Between(0, 5, rig.Camera.SnapshotFrozenAtMs - startMs, "ms to the stop");
            Assert.AreEqual(640, rig.Camera.SnapshotWidth);
            Assert.AreEqual(480, rig.Camera.SnapshotHeight);
        }
    }

    [TestMethod]
    public void ChunksFitTheReceiveBufferEvenIfNobodyReadsIt()
    {
        var rig = Rig.Connected(receiveCapacity: 256);
        Assert.AreEqual(240, rig.Camera.ChunkBytes);
        rig.Clock.IdleUs = 700_000;

        rig.SnapIntact();

        Assert.AreEqual(0, rig.Camera.Diagnostics.Retries);
        rig.Camera.ChunkBytes = 39;
        Assert.AreEqual(32, rig.Camera.ChunkBytes);
        rig.Camera.ChunkBytes = -5;
        Assert.AreEqual(8, rig.Camera.ChunkBytes);
    }

    [TestMethod]
    public void VerifiesTheLargestChunksInHalves()
    {
        var rig = Rig.Connected(8192);
        rig.Camera.ChunkBytes = int.MaxValue;
        rig.Camera.Verify = true;

        rig.SnapIntact();

        Assert.AreEqual(4096, rig.Camera.ChunkBytes);
        Assert.AreEqual(8, rig.Device.CountOf(0x32));
    }

    [TestMethod]
    public void RefusesOtherCommandsWithoutSendingOrDisturbingAnything()
    {
        var rig = Rig.Connected();
        rig.SnapUntil(2048);
        rig.Written();

        Expect.Is(Status.Busy, rig.Camera.BeginSnapshot(rig.Sink));
        Expect.Is(Status.Busy, rig.Camera.Ping());
        Expect.Is(Status.Busy, rig.Camera.Get(Vc0706Command.Mirror, out _));
        Expect.Is(Status.Busy, rig.Camera.Set(Vc0706Command.Baud, 9600));
        Expect.Is(Status.Busy, rig.Camera.Do(Vc0706Command.Reset));
        Expect.Is(Status.Busy, rig.Camera.WatchMotion(true));
        Expect.Is(Status.Busy, rig.Camera.ReadFrame(0, 0, new byte[8], 0, 8));
        Assert.IsFalse(rig.Camera.TakeMotion());

        Assert.AreEqual("", rig.Written());
        Expect.Ok(rig.Finish());
        Assert.IsTrue(rig.SinkHasPicture());
    }

    [TestMethod]
    public void CancellingAtAnyMomentLeavesTheCameraQuietResumedAndWatching()
    {
        var rig = Rig.Connected();
        Expect.Ok(rig.Camera.WatchMotion(true));
        for (int turns = 0; turns < 500; turns += turns < 12 ? 1 : 61)
        {
            Expect.Ok(rig.Camera.BeginSnapshot(rig.Sink));
            for (int turn = 0; turn < turns; turn++)
            {
                Expect.Is(Status.Busy, rig.Camera.ContinueSnapshot());
                rig.Clock.Idle();
            }

            int delivered = rig.Camera.SnapshotBytes;
            rig.Camera.CancelSnapshot();

            Expect.Is(Status.Cancelled, rig.Finish());
            Assert.AreEqual(delivered, rig.Camera.SnapshotBytes);
            Assert.IsTrue(rig.Uart.SentUntilUs <= rig.Clock.NowUs && rig.Device.SendsNotices);
            rig.AssertResumedCleanly();
            rig.Settle();
        }

        rig.Camera.CancelSnapshot();
        rig.SnapIntact();
    }

    [TestMethod]
    public void ASinksFailureIsTheResultEvenOnTheLastChunk()
    {
        var rig = Rig.Connected(8000);
        for (int variant = 0; variant < 4; variant++)
        {
            rig.Sink.MayOverlapReceive = variant % 2 == 0;
            rig.Sink.CapacityBytes = variant < 2 ? 3000 : 7999;
            Expect.Is(Status.Storage, rig.Snap());
            Assert.AreEqual(rig.Sink.Count, rig.Camera.SnapshotBytes - (variant < 2 ? 2048 : 1856));
            rig.AssertResumedCleanly();
        }

        int reads = rig.Device.CountOf(0x32);
        rig.Device.ImageBytes = 8100;
        rig.Sink.BeginStatus = Status.Busy;
        Expect.Is(Status.Storage, rig.Snap());
        Assert.AreEqual(reads, rig.Device.CountOf(0x32));
        rig.AssertResumedCleanly();
    }

    [TestMethod]
    public void APictureWithoutItsStartOrEndIsCorruptAndThatChunkIsWithheld()
    {
        var rig = Rig.Connected(8000);
        rig.Device.PaddingBytes = 9;
        Expect.Is(Status.Corrupt, rig.Snap());
        Assert.AreEqual(6144, rig.Sink.Count);
        Expect.Contains("jpeg", rig.Camera.Diagnostics.Problem);

        rig.Device.PaddingBytes = 0;
        rig.Settle();
        rig.Device.ImageBytes = 8100;
        Expect.Ok(rig.Camera.BeginSnapshot(rig.Sink));
        while (!rig.Camera.IsSnapshotFrozen)
        {
            rig.Camera.ContinueSnapshot();
            rig.Clock.Idle();
        }

        rig.Device.Picture[1] = 0;

        Expect.Is(Status.Corrupt, rig.Finish());
        Assert.AreEqual(0, rig.Sink.Count);
        rig.AssertResumedCleanly();
    }

    [TestMethod]
    public void ARefusedReadGivesTheCamerasCode()
    {
        var rig = Rig.Connected();
        rig.Device.RefusedOpcode = 0x32;

        Expect.Is(Status.Device, rig.Snap());

        Assert.AreEqual(4, rig.Camera.Diagnostics.VendorCode);
        Assert.AreEqual(1, rig.Camera.Diagnostics.DeviceErrors);
        rig.AssertResumedCleanly();
    }

    [TestMethod]
    public void ACameraLeftStoppedGivesANewPicture()
    {
        var rig = Rig.Connected();
        rig.SnapUntil(2048);
        rig.Uart.ReachesDevice = false;
        Expect.Is(Status.Timeout, rig.Finish());
        Expect.Between(0, 1_500_000, rig.ElapsedUs, "us");
        Expect.Between(0, 2000, rig.LongestCallUs, "the longest call");
        Assert.IsTrue(rig.Device.IsStopped);
        rig.Uart.ClearFaults();
        rig.SnapIntact();
        Assert.AreEqual(2, rig.Device.Shots);

        rig.Settle();
        Expect.Ok(rig.Camera.Do(Vc0706Command.FrameControl, 0));
        rig.SnapIntact();
        Assert.AreEqual(4, rig.Device.Shots);

        rig.Settle();
        Expect.Ok(rig.Camera.Do(Vc0706Command.FrameControl, 0));
        Expect.Ok(new Vc0706Camera(rig.Uart, rig.Clock).Snapshot(rig.Sink), "after the board restarts");
        Assert.AreEqual(6, rig.Device.Shots);
    }

    [TestMethod]
    public void ACameraThatHearsButIsNotHeardIsStillResumed()
    {
        var rig = Rig.Connected();
        rig.SnapUntil(2048);
        rig.Uart.HearsDevice = false;

        Expect.Is(Status.Timeout, rig.Finish());

        rig.AssertResumedCleanly();
    }

    [TestMethod]
    public void ALostResumeIsSentAgainBeforeTheNextCommand()
    {
        var rig = Rig.Connected(8000);
        rig.SnapUntil(6144);
        rig.Uart.ReachesDevice = false;
        Expect.Ok(rig.Finish());
        rig.Uart.ClearFaults();
        Assert.IsTrue(rig.Device.IsStopped);

        rig.AssertValue(Vc0706Command.Downsize, 0);

        rig.AssertResumedCleanly();
    }

    [TestMethod]
    public void ResumesWithTheChosenCode()
    {
        var rig = new Rig();
        rig.Device.OnlyResumeCode = 2;
        rig.Camera.ResumeCode = 2;
        rig.Camera.ResumeCode = 0;

        rig.SnapIntact();

        Expect.Lacks("56 00 36 01 03", rig.Written());
        rig.AssertResumedCleanly();
    }

    [TestMethod]
    public void APowerCutEndsASnapshotAndTheNextFindsTheCamera()
    {
        for (int bootRate = 38400; bootRate <= 115200; bootRate *= 3)
        {
            var rig = Rig.Connected();
            rig.Device.BootBaudRate = bootRate;
            rig.SnapUntil(2048);
            rig.PowerCycle();
            Expect.Is(Status.Timeout, rig.Finish());
            rig.SnapIntact();

            rig.Settle();
            rig.PowerCycle();
            rig.SnapIntact("during the boot text");
            Assert.AreEqual(115200, rig.Device.BaudRate);
        }
    }

    [TestMethod]
    public void MotionIsReportedOnceWhereverTheNoticeTurnsUp()
    {
        var rig = Rig.Connected();
        Expect.Ok(rig.Camera.WatchMotion(true));
        Assert.IsFalse(rig.Camera.TakeMotion());

        rig.Device.TriggerMotion();
        rig.Clock.BlockUntil(rig.Clock.NowUs + 300);
        Assert.IsFalse(rig.Camera.TakeMotion(), "half a notice");
        rig.AssertValue(Vc0706Command.Downsize, 0);
        Assert.IsTrue(rig.Camera.TakeMotion());
        Assert.IsFalse(rig.Camera.TakeMotion());

        rig.SnapUntil(2048);
        Assert.IsFalse(rig.Device.SendsNotices || rig.Camera.TakeMotion());
        rig.Device.NoticesBeforeReplies = 100;
        Expect.Ok(rig.Finish());

        Assert.IsTrue(rig.Camera.TakeMotion() && rig.SinkHasPicture());
        Assert.AreEqual(0, rig.Camera.Diagnostics.Retries);
        rig.AssertResumedCleanly();
    }

    [TestMethod]
    public void TheWishForMotionOutlastsAbsenceSnapshotsAndResets()
    {
        var rig = new Rig();
        rig.Device.PowerOff();
        Expect.Is(Status.Timeout, rig.Camera.WatchMotion(true));
        rig.Device.PowerOn();
        rig.SnapIntact();
        AssertMotion(rig, true);

        Expect.Ok(rig.Camera.Do(Vc0706Command.Reset));
        AssertMotion(rig, true);

        rig.Settle();
        rig.Uart.RepliesToDrop = 1;
        Expect.Ok(rig.Camera.BeginSnapshot(rig.Sink));
        rig.Camera.CancelSnapshot();
        Expect.Is(Status.Cancelled, rig.Finish());
        AssertMotion(rig, true);

        Expect.Ok(rig.Camera.WatchMotion(false));
        rig.SnapIntact();
        AssertMotion(rig, false);
    }

    private static void AssertMotion(Rig rig, bool isExpected)
    {
        for (int turn = 0; turn < 200; turn++)
        {
            long beforeUs = rig.Clock.NowUs;
            Assert.IsFalse(rig.Camera.TakeMotion());
            Assert.IsTrue(rig.Clock.NowUs == beforeUs, "it waited");
            rig.Clock.Idle();
        }

        rig.Device.TriggerMotion();
        rig.Clock.Idle();
        Assert.AreEqual(isExpected, rig.Camera.TakeMotion());
    }
}
