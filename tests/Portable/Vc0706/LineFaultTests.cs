using ThermalBridge.Simulation;
using ThermalBridge.Vc0706;

namespace ThermalBridge.Tests.Vc0706;

/// <summary>Whatever the line does, the sink has the camera's bytes or the snapshot ends in an error.</summary>
[TestClass]
public class LineFaultTests
{
    private const int ImageBytes = 1203;
    private const int ChunkBytes = 256;
    private const int ChunkWireBytes = ChunkBytes + 10;

    // The prelude, five chunks of which the last is rounded up, and the resume's reply.
    private const int PullWireBytes = Rig.PreludeBytes + 1208 + (5 * 10) + 5;
#if NET
    private const int Seeds = 5000;
    private const int Stride = 1;
#else
    private const int Seeds = 60;
    private const int Stride = 23;
#endif

    private static readonly LineFault[] Losses = { LineFault.Drop, LineFault.Delay };
    private static readonly LineFault[] Echoes = { LineFault.Repeat, LineFault.Delay };
    private static readonly LineFault[] Mixed = { LineFault.Drop, LineFault.Repeat, LineFault.Delay };

    [TestMethod]
    public void OneFaultAtAnyByteIsRepaired()
    {
        Rig rig = SmallPictures();
        for (int position = 0; position < PullWireBytes; position += position < 50 ? 1 : Stride)
        {
            foreach (LineFault fault in Mixed)
            {
                rig.Uart.Inject(fault, position, 350);

                rig.SnapIntact("at byte " + position.ToString());

                Recover(rig);
                Assert.IsFalse(rig.Device.IsStopped);
            }
        }
    }

    [TestMethod]
    public void DropsAndDelaysNeverGiveAWrongPicture() => RunSeeds(Losses, verify: false);

    [TestMethod]
    public void RepeatsAndDelaysNeverGiveAWrongPicture() => RunSeeds(Echoes, verify: false);

    [TestMethod]
    public void AnyMixGivesNoWrongPictureWithVerify() => RunSeeds(Mixed, verify: true);

    [TestMethod]
    public void WithoutVerifyAMixMisleadsOnlyIfADropAndARepeatAreWithinAChunksLength() => RunSeeds(Mixed, verify: false);

    [TestMethod]
    public void OnlyVerifyCatchesADropAndARepeatInOneChunk()
    {
        Rig rig = SmallPictures();
        for (int pass = 0; pass < 2; pass++)
        {
            rig.Camera.Verify = pass == 1;
            rig.Uart.Inject(LineFault.Drop, Rig.PreludeBytes + 50);
            rig.Uart.Inject(LineFault.Repeat, Rig.PreludeBytes + 90);

            Expect.Ok(rig.Snap());

            Assert.AreEqual(rig.Camera.Verify, rig.SinkHasPicture());
            Recover(rig);
        }
    }

    [TestMethod]
    public void AWholeChunkThatComesLateIsNotTakenForTheNext()
    {
        Rig rig = SmallPictures();
        for (int delayMs = 200; delayMs < 850; delayMs += 30)
        {
            rig.Uart.Inject(LineFault.Delay, Rig.PreludeBytes + ChunkWireBytes, delayMs);
            rig.SnapIntact(delayMs.ToString());
            Recover(rig);
        }
    }

    [TestMethod]
    public void ALengthThatARepeatedByteChangesSlightlyIsNotBelieved()
    {
        // 04 03 arrives as 04 04, and the extra byte would pass for padding.
        Rig rig = SmallPictures();
        rig.Device.ImageBytes = 0x0403;
        rig.Uart.Inject(LineFault.Repeat, 16 + 5 + 7);

        rig.SnapIntact();

        Assert.AreEqual(0x0403, rig.Sink.Count);
        Assert.AreEqual(1, rig.Sink.Begins);
    }

    [TestMethod]
    public void ALineThatNeverFallsSilentEndsInAnError()
    {
        Rig rig = SmallPictures();
        rig.SnapUntil(ChunkBytes);
        var babble = new byte[40_000];
        rig.Uart.Send(babble, 0, babble.Length, rig.Clock.NowUs);

        Expect.Is(Status.Timeout, rig.Finish());

        Expect.Between(0, 1_500_000, rig.ElapsedUs, "us");
    }

    private static void RunSeeds(LineFault[] kinds, bool verify)
    {
        Rig rig = SmallPictures();
        rig.Camera.Verify = verify;
        int intact = 0;
        for (int seed = 1; seed <= Seeds; seed++)
        {
            string context = "seed " + seed.ToString();
            int shots = rig.Device.Shots;
            int begins = rig.Sink.Begins;
            rig.Sink.MayOverlapReceive = seed % 2 == 0;
            bool keepsALength = InjectFaults(rig.Uart, seed, kinds, verify ? 2 * PullWireBytes : PullWireBytes);

            Status status = rig.Snap();

            bool isIntact = status == Status.Ok && rig.SinkHasPicture() && rig.Device.Shots > shots;
            bool hasFailed = status is Status.Timeout or Status.Corrupt or Status.Device;
            Expect.That(isIntact || hasFailed || (status == Status.Ok && keepsALength && !verify), context);
            Expect.That(!rig.Device.IsStopped && rig.Sink.Begins - begins <= 1, "stopped or begun twice, " + context);
            intact += isIntact ? 1 : 0;
            Recover(rig);
        }

        Expect.Between(Seeds / 2, Seeds - 1, intact, "the count of intact pictures");
        Expect.Between(Seeds / 2, int.MaxValue, rig.Camera.Diagnostics.Retries, "the count of retries");
    }

    /// <summary>
    /// Injects up to eight faults, half of them in clusters. Returns whether a drop and a repeat are close enough to share a
    /// chunk.
    /// </summary>
    private static bool InjectFaults(SimulatedUart uart, int seed, LineFault[] kinds, int spanBytes)
    {
        long state = seed * 7919L;
        var positions = new int[1 + Next(ref state, 8)];
        var faults = new LineFault[positions.Length];
        bool keepsALength = false;
        for (int index = 0; index < positions.Length; index++)
        {
            bool clusters = index > 0 && Next(ref state, 2) == 0;
            positions[index] = clusters ? positions[index - 1] + 1 + Next(ref state, 30) : Next(ref state, spanBytes);
            faults[index] = kinds[Next(ref state, kinds.Length)];
            uart.Inject(faults[index], positions[index], 1 + Next(ref state, Next(ref state, 3) == 0 ? 1200 : 300));
            for (int earlier = 0; earlier < index; earlier++)
            {
                int distance = positions[index] - positions[earlier];
                keepsALength |= faults[index] != faults[earlier] && faults[index] != LineFault.Delay
                    && faults[earlier] != LineFault.Delay && distance > -ChunkWireBytes && distance < ChunkWireBytes;
            }
        }

        return keepsALength;
    }

    private static int Next(ref long state, int limit)
    {
        state = state * 48271 % int.MaxValue;
        return (int)((state >> 8) % limit);
    }

    private static Rig SmallPictures()
    {
        var rig = Rig.Connected(ImageBytes);
        Expect.Ok(rig.Camera.Set(Vc0706Command.Downsize, 0x22));
        rig.Camera.ChunkBytes = ChunkBytes;
        rig.Clock.IdleUs = 4000;
        return rig;
    }

    // Late bytes are left on the wire for the driver to deal with.
    private static void Recover(Rig rig)
    {
        rig.Uart.ClearFaults();
        int attempts = 0;
        while (rig.Camera.Get(Vc0706Command.Baud, out _) != Status.Ok)
        {
            Expect.That(++attempts < 10, "the camera is lost for good");
        }

        rig.Settle();
    }
}
