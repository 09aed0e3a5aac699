using ThermalBridge.Vc0706;

namespace ThermalBridge.Tests.Vc0706;

/// <summary>Cameras that are slower than the manual's, lack some of its commands, or have more sizes and rates.</summary>
[TestClass]
public class CloneTests
{
    private const string Version = "76 00 11 00 01 56";
    private const string Length = "76 00 34 00 04 00 00 00 08";
    private const string Read = "56 00 32 0C 00 0A 00 00 00 00 00 00 00 08 00 0A";
    private const string Chunk = "76 00 32 00 00 FF D8 01 02 03 04 FF D9 76 00 32 00 00";
    private const string InitEnd = "0D 0A 49 6E 69 74 20 65 6E 64 0D 0A";

    [TestMethod]
    public void ALateStopAndALengthOfZeroOrErrorAreWaitedOut()
    {
        var rig = Rig.Connected();
        ScriptedUartDevice script = new ScriptedUartDevice(rig.Uart)
            .On("56 00 11 00", Version)
            .On("56 00 36 01 00", "76 00 36 00 00", 600)
            .On("56 00 34 01 00", "76 00 34 00 04 00 00 00 00")
            .On("56 00 34 01 00", "65 72 72 6F 72")
            .On("56 00 34 01 00", "")
            .On("56 00 34 01 00", "76 00 34 04 00")
            .On("56 00 34 01 00", Length)
            .On("56 00 34 01 00", Length)
            .On(Read, Chunk)
            .On("56 00 36 01 03", "76 00 36 00 00");

        Expect.Ok(rig.Snap());

        script.AssertDone();
        Assert.AreEqual("FF D8 01 02 03 04 FF D9", Hex.Of(rig.Sink.Bytes));
    }

    [TestMethod]
    public void EncodingMayTakeThreeSecondsAndBeyondThatTheErrorSaysSlow()
    {
        for (int variant = 0; variant < 6; variant++)
        {
            var rig = Rig.Connected();
            int delayMs = new[] { 600, 2900, 3300 }[variant / 2];
            rig.Device.EncodeMs = variant % 2 == 0 ? delayMs : 0;
            rig.Device.StopReplyMs = variant % 2 == 0 ? 0 : delayMs;
            if (delayMs > 3000)
            {
                Expect.Is(variant % 2 == 0 ? Status.Corrupt : Status.Timeout, rig.Snap());
                Expect.Contains("slow", rig.Camera.Diagnostics.Problem);
                Assert.IsFalse(rig.Device.IsStopped);
                continue;
            }

            rig.SnapIntact(variant.ToString());
            Assert.AreEqual(1, rig.Device.Shots);
        }
    }

    [TestMethod]
    public void ACameraThatAnswersEverythingLateIsFoundAndUsed()
    {
        for (int delayMs = 40; delayMs <= 320; delayMs += 70)
        {
            for (int bootRate = 38400; bootRate <= 115200; bootRate *= 3)
            {
                Rig rig = Booted(bootRate);
                rig.Device.ReplyDelayMs = delayMs;

                rig.SnapIntact(delayMs.ToString());

                Expect.Ok(rig.Camera.Set(Vc0706Command.Mirror, 1));
            }
        }
    }

    [TestMethod]
    public void ASlowCameraAtARareRateIsFoundByALaterCall()
    {
        Rig rig = Booted(9600);
        rig.Device.ReplyDelayMs = 150;
        for (int calls = 1; rig.Camera.Get(Vc0706Command.Mirror, out _) != Status.Ok; calls++)
        {
            Expect.Between(1, 4, calls, "the count of calls");
        }

        rig.SnapIntact();
    }

    [TestMethod]
    public void ALateResumeDoesNotPassForTheNextStop()
    {
        var rig = Rig.Connected();
        rig.Device.ResumeReplyMs = 700;
        AssertThreeNewPictures(rig);
    }

    [TestMethod]
    public void AnEchoAndNoiseBeforeEachReplyArePassedOver()
    {
        // The echo of this write holds what looks like its reply.
        const string Write = "56 00 31 09 01 05 18 00 76 00 31 00 00";
        var rig = Rig.Connected();
        ScriptedUartDevice script = new ScriptedUartDevice(rig.Uart)
            .On("56 00 11 00", "56 00 11 00 " + Version)
            .On("56 00 36 01 00", "56 00 36 01 00 00 76 00 36 00 00")
            .On("56 00 34 01 00", "56 00 34 01 00 76 00 " + Length)
            .On("56 00 34 01 00", "56 00 34 01 00 " + Length + " 0D 0A")
            .On(Read, Read + " FF 76 " + Chunk)
            .On("56 00 36 01 03", "56 00 36 01 03 76 00 36 00 00")
            .On("56 00 11 00", "56 00 11 00 " + Version)
            .On(Write, Write + " 76 00 31 03 00");

        Expect.Ok(rig.Snap());
        Expect.Is(Status.Device, rig.Camera.WriteMemory(Vc0706Memory.Chip, 0x1800, Hex.Parse("76 00 31 00 00"), 0, 5));

        script.AssertDone();
        Assert.AreEqual("FF D8 01 02 03 04 FF D9", Hex.Of(rig.Sink.Bytes));
        Assert.AreEqual(0, rig.Camera.Diagnostics.Retries + rig.Camera.Diagnostics.CorruptFrames);
    }

    [TestMethod]
    public void AnEchoIsNoAnswer()
    {
        var rig = new Rig();
        var reply = new byte[32];
        rig.Uart.EchoesWrites = true;
        rig.SnapIntact();
        Expect.Ok(rig.Camera.Raw(Hex.Parse("56 00 55 00"), 4, reply, out int length));
        Assert.AreEqual("76 00 55 00 01 00", Hex.Of(reply, 0, length));
        rig.Device.PowerOff();

        Expect.Is(Status.Timeout, rig.Camera.Raw(Hex.Parse("56 00 55 00"), 4, reply, out _));
        Expect.Is(Status.Timeout, rig.Snap());

        Expect.Contains("echo", rig.Camera.Diagnostics.Problem);
    }

    [TestMethod]
    public void TheResumeCodeThatWorksIsFoundAndKept()
    {
        for (int code = 2; code <= 3; code++)
        {
            var rig = Rig.Connected(9000);
            rig.Camera.ResumeCode = 5 - code;
            rig.Device.OnlyResumeCode = code;
            rig.Camera.ChunkBytes = 4096;
            rig.SnapIntact();
            rig.Camera.ChunkBytes = 512;

            AssertThreeNewPictures(rig);

            Assert.AreEqual(code, rig.Camera.ResumeCode);
            Assert.AreEqual(4, rig.Sink.Begins);
            Expect.Contains("56 00 36 01 0" + code.ToString() + " 56 00 36 01 00", rig.Written());
        }
    }

    [TestMethod]
    public void ACameraThatResumesOnlyOnTwoGivesANewPictureAfterACancelAndAfterTheBoardRestarts()
    {
        var rig = Rig.Connected(9000);
        rig.Device.OnlyResumeCode = 2;
        rig.SnapUntil(2048);
        rig.Camera.CancelSnapshot();
        Expect.Is(Status.Cancelled, rig.Finish());
        rig.SnapIntact();
        Assert.AreEqual(2, rig.Device.Shots);

        rig.Settle();
        Expect.Ok(rig.Camera.Do(Vc0706Command.FrameControl, 0));
        Expect.Ok(new Vc0706Camera(rig.Uart, rig.Clock).Snapshot(rig.Sink));

        Assert.AreEqual(4, rig.Device.Shots);
    }

    [TestMethod]
    public void APictureThatStaysTheSameIsDeliveredAndSaidToBe()
    {
        var rig = Rig.Connected();
        rig.Device.HasStillScene = true;
        rig.SnapIntact();
        Assert.IsFalse(rig.Camera.IsSnapshotRepeated);

        rig.SnapIntact();

        Assert.IsTrue(rig.Camera.IsSnapshotRepeated);
        Expect.Contains("56 00 36 01 02", rig.Written());
        Assert.AreEqual(3, rig.Camera.ResumeCode);
        rig.Device.HasStillScene = false;
        AssertThreeNewPictures(rig);
    }

    [TestMethod]
    public void APictureThatOnlyStartsAsTheLastIsNotTakenAgain()
    {
        var rig = Rig.Connected();
        rig.Camera.ChunkBytes = 8;
        var script = new ScriptedUartDevice(rig.Uart);
        for (int shot = 1; shot <= 2; shot++)
        {
            const string Sixteen = "76 00 34 00 04 00 00 00 10";
            script.On("56 00 11 00", Version).On("56 00 36 01 00", "76 00 36 00 00").On("56 00 34 01 00", Sixteen);
            for (int reading = 0; reading < shot; reading++)
            {
                string end = "76 00 32 00 00 0" + shot.ToString() + " 00 00 00 00 00 FF D9 76 00 32 00 00";
                script.On("56 00 34 01 00", Sixteen).On(Read, "76 00 32 00 00 FF D8 01 02 03 04 05 06 76 00 32 00 00")
                    .On("56 00 32 0C 00 0A 00 00 00 08 00 00 00 08 00 0A", end);
            }

            script.On("56 00 36 01 03", "76 00 36 00 00");
            Expect.Ok(rig.Snap());
        }

        script.AssertDone();
        Assert.AreEqual("FF D8 01 02 03 04 05 06 02 00 00 00 00 00 FF D9", Hex.Of(rig.Sink.Bytes));
        Assert.IsFalse(rig.Camera.IsSnapshotRepeated);
    }

    [TestMethod]
    public void AResetThatOnlyItsBootTextAnswersIsSentOnce()
    {
        for (int variant = 0; variant < 8; variant++)
        {
            Rig rig = Booted((variant & 1) == 0 ? 38400 : 115200);
            rig.Device.AcknowledgesReset = false;
            rig.Device.BootText = Ascii.Text(Hex.Parse(InitEnd), 0, 12);
            rig.Device.BootMs = new[] { 20, 480, 1500, 3500 }[variant / 2];

            Expect.Ok(rig.Camera.Do(Vc0706Command.Reset), variant.ToString());

            Assert.AreEqual(1, rig.Device.CountOf(0x26));
            rig.SnapIntact();
        }
    }

    [TestMethod]
    public void AResetThatLeavesNoSignIsNoSuccess()
    {
        var rig = Rig.Connected();
        rig.Device.Lack(0x26);

        Expect.Is(Status.Device, rig.Camera.Do(Vc0706Command.Reset));

        Expect.Contains("did not restart", rig.Camera.Diagnostics.Problem);
        Assert.AreEqual(1, rig.Device.CountOf(0x26));
    }

    [TestMethod]
    public void APictureNeedsOnlyTheStopTheLengthAndTheRead()
    {
        for (int variant = 0; variant < 6; variant++)
        {
            int bootRate = new[] { 38400, 115200, 9600 }[variant / 2];
            Rig rig = Booted(bootRate);
            for (int opcode = 0; opcode < 256; opcode++)
            {
                if (opcode is not (0x32 or 0x34 or 0x36))
                {
                    rig.Device.Lack(opcode, saysError: variant % 2 == 1);
                }
            }

            rig.SnapIntact(variant.ToString());
            Expect.Is(Status.Device, rig.Camera.WatchMotion(true));
            AssertThreeNewPictures(rig);

            rig.Settle();
            Expect.Ok(rig.Camera.Ping());
            rig.AssertValue(Vc0706Command.Baud, bootRate);
            Expect.Is(Status.Device, rig.Camera.ReadVersion(new byte[16], 0, out _));
            Assert.AreEqual(0, rig.Camera.Diagnostics.Timeouts);
        }
    }

    [TestMethod]
    public void ACameraThatCannotReadStillGetsItsWritesAndIsAskedOnlyOnce()
    {
        var rig = Rig.Connected();
        rig.Device.Lack(0x30);

        Expect.Ok(rig.Camera.Set(Vc0706Command.Resolution, 0x11));
        Expect.Contains("56 00 31 05 04 01 00 19 11", rig.Written());
        Expect.Ok(rig.Camera.Set(Vc0706Command.Compression, 0x50));
        rig.PowerCycle();
        rig.SnapIntact();

        Expect.Lacks("56 00 30", rig.Written());
        Assert.AreEqual("320x240", rig.PictureSize());
        Assert.AreEqual(0x50, rig.Device.Compression);
        Assert.AreEqual(1, rig.Device.LastingWrites);
        Expect.Is(Status.Device, rig.Camera.Get(Vc0706Command.Compression, out _));
        Expect.Contains("a clone may lack it", rig.Camera.Diagnostics.Problem);
    }

    [TestMethod]
    public void RawBytesGoOutToACameraThatAnswersNothingElse()
    {
        var rig = new Rig();
        var reply = new byte[16];
        rig.Device.Lack(0x11);
        rig.Device.Lack(0x34);

        Expect.Ok(rig.Camera.Raw(Hex.Parse("56 00 55 00"), 4, reply, out int length));

        Assert.AreEqual("76 00 55 00 01 00", Hex.Of(reply, 0, length));
        Expect.Between(0, 2000, rig.Clock.NowMs, "ms");
    }

    [TestMethod]
    public void AFrameStoppedByRawBytesStaysStoppedUntilTheNextPicture()
    {
        var rig = Rig.Connected();
        Expect.Ok(rig.Camera.Raw(Hex.Parse("56 00 36 01 00"), 5, new byte[8], out _));
        rig.Camera.Forget();

        Expect.Ok(rig.Camera.Ping());

        Assert.IsTrue(rig.Device.IsStopped);
        rig.SnapIntact();
        Assert.AreEqual(2, rig.Device.Shots);
    }

    [TestMethod]
    public void TheClonesSizesHaveNames()
    {
        string[] sizes =
        {
            "1024x768 56 00 31 05 05 01 00 19 33", "1280x720 56 00 31 05 05 01 00 19 44", "1280x960 56 00 31 05 05 01 00 19 55",
            "1920x1080 56 00 31 05 05 01 00 19 66", "1600x1200 56 00 31 05 05 01 00 19 77",
            "2304x1296 56 00 31 05 05 01 00 19 88",
            "800x600 56 00 54 01 1D", "1024x768 56 00 54 01 1C", "1280x960 56 00 54 01 1B", "1600x1200 56 00 54 01 21",
        };
        Rig rig = Clone();
        rig.Clock.IdleUs = 10_000;
        Expect.Ok(rig.Camera.Set(Vc0706Command.Baud, 921600));
        for (int index = 0; index < sizes.Length; index++)
        {
            string name = sizes[index].Split(' ')[0];
            Vc0706Command command = index < 6 ? Vc0706Command.Resolution : Vc0706Command.Downsize;
            NameList names = rig.Camera.Commands.ValueNames((int)command);
            int value = names.ValueOf(names.FindName(Ascii.Bytes(name), 0, name.Length));

            Expect.Ok(rig.Camera.Set(command, value), name);

            Expect.Contains(sizes[index].Substring(name.Length + 1), rig.Written());
            rig.AssertValue(command, value);
            Expect.Ok(rig.Snap());
            Assert.AreEqual(name, rig.Camera.SnapshotWidth.ToString() + "x" + rig.Camera.SnapshotHeight.ToString());
        }

        Assert.AreEqual(6, rig.Device.LastingWrites);
    }

    [TestMethod]
    public void TheClonesRatesAreUsedOnlyWhereAskedFor()
    {
        string[] codes = { "EE A1", "EE A2", "EE A3" };
        Rig rig = Clone();
        rig.SnapIntact();
        Assert.AreEqual(115200, rig.Device.BaudRate);
        for (int index = 0; index < codes.Length; index++)
        {
            Expect.Ok(rig.Camera.Set(Vc0706Command.Baud, 230400 << index));
            Expect.Contains("56 00 24 03 01 " + codes[index], rig.Written());
            rig.PowerCycle();
            rig.SnapIntact();
            Assert.AreEqual(230400 << index, rig.Device.BaudRate);
            Expect.Ok(new Vc0706Camera(rig.Uart, rig.Clock).Snapshot(rig.Sink), "after the board restarts");
            rig.Clock.AdvanceMs(200);
        }
    }

    [TestMethod]
    public void ARateThatThePortCannotTakeInIsUndone()
    {
        Rig rig = Clone();
        rig.Uart.FastestReceiveBaudRate = 460800;

        Expect.Is(Status.Device, rig.Camera.Set(Vc0706Command.Baud, 921600));

        Expect.Contains("56 00 24 03 01 EE A3 56 00 11 00 56 00 24 03 01 0D A6", rig.Written());
        rig.SnapIntact();
        Assert.AreEqual(115200, rig.Device.BaudRate);
    }

    [TestMethod]
    public void ASleepingCloneSaysSoAndCanBeWoken()
    {
        Rig rig = Clone();
        Expect.Ok(rig.Camera.Set(Vc0706Command.PowerSave, 1));
        Expect.Ok(rig.Camera.Set(Vc0706Command.PowerSave, 1));
        Expect.Is(Status.Device, rig.Camera.Set(Vc0706Command.Mirror, 1));
        Expect.Contains("saving power", rig.Camera.Diagnostics.Problem);
        Expect.Is(Status.Device, rig.Snap());
        Expect.Contains("power-save", rig.Camera.Diagnostics.Problem);

        Expect.Ok(rig.Camera.Set(Vc0706Command.PowerSave, 0));

        rig.SnapIntact();
    }

    [TestMethod]
    public void NoNumberIsShownWithASign()
    {
        var rig = Rig.Connected();
        var report = new Transcript();
        new ScriptedUartDevice(rig.Uart)
            .On("56 00 60 00", "76 00 60 00 04 FF FF FF FF").On("56 00 34 01 00", "76 00 34 00 04 80 00 00 00");

        Expect.Ok(rig.Camera.Run((int)Vc0706Command.FlashSize, Traits.Get, new Arguments(), report));
        Expect.Is(Status.Corrupt, rig.Camera.Get(Vc0706Command.FrameLength, out int length));

        Assert.AreEqual("flash-size=4294967295", report.Lines.Trim());
        Assert.AreEqual(0, length);
    }

    [TestMethod]
    public void GarbledRepliesAreCountedAndNotBlamedOnTheReceiveWire()
    {
        var rig = Rig.Connected();
        rig.Uart.FastestReceiveBaudRate = 0;

        Expect.Is(Status.Timeout, rig.Snap());

        Expect.Contains("garbled", rig.Camera.Diagnostics.Problem);
        Expect.Between(3, 20, rig.Camera.Diagnostics.CorruptFrames, "corrupt frames");
        Expect.Between(0, 2_000_000, rig.ElapsedUs, "us");
    }

    private static void AssertThreeNewPictures(Rig rig)
    {
        for (int count = 0; count < 3; count++)
        {
            int shots = rig.Device.Shots;
            uint last = rig.Camera.SnapshotCrc32;
            rig.SnapIntact();
            Assert.IsTrue(rig.Device.Shots == shots + 1 && rig.Camera.SnapshotCrc32 != last && !rig.Camera.IsSnapshotRepeated);
        }
    }

    private static Rig Booted(int baudRate)
    {
        var rig = new Rig();
        rig.Device.BootBaudRate = baudRate;
        rig.PowerCycle();
        rig.Clock.AdvanceMs(1000);
        rig.Uart.Read(new byte[128], 0, 128);
        return rig;
    }

    private static Rig Clone()
    {
        Rig rig = Booted(115200);
        rig.Device.IsClone = true;
        return rig;
    }
}
