using ThermalBridge.Simulation;
using ThermalBridge.Tm5x;
using ThermalBridge.Vdcmd;

namespace ThermalBridge.Tests.Vdcmd;

[TestClass]
public class StillTests
{
    private const int WarmSpotCounts = 21328;

    [TestMethod]
    public void AStillIsSevenTransfersWithNoI2cBetweenThem()
    {
        var still = new StillRig();
        still.Rig.Bus.KeepsStatusPolls = true;
        Expect.Ok(still.Read());
        Expect.Contains("|AA x512|55 x16384|55 x16384|55 x16384|55 x16384|55 x16384|55 x16384|", still.Rig.Bus.Take());

        still.Rig.Bus.KeepsStatusPolls = false;
        Expect.Ok(still.Read());
        Assert.AreEqual(
            "1D 00 0A 01 00 00 00 00 00 00|9D 00 14 85 00 03 00 00 00 00|1D 08 00 00 00 00 00 00 00 02|1D 10 r2"
            + "|AA x512|55 x16384|55 x16384|55 x16384|55 x16384|55 x16384|55 x16384"
            + "|9D 00 11 83 00 00 00 00 00 00|1D 08 00 00 00 00 00 00 00 0C|1D 10 r12|1D 00 0A 02 00 00 00 00 00 00",
            still.Rig.Bus.Take());
        Assert.AreEqual(0, still.Rig.Core.Diagnostics.Retries);
        still.Rig.StillWorks();
    }

    [TestMethod]
    public void ThePixelsAgreeWithSpotWhateverTheLengthOfTheParts()
    {
        foreach (int partBytes in new[] { 16384, 5002, 512 })
        {
            var still = new StillRig(partBytes);
            Expect.Ok(still.Read());
            Assert.AreEqual(WarmSpotCounts, still.CountsAt(160, 48));
            int[] pixels = { 0, 0, 255, 0, 0, 191, 255, 191, 160, 48, 161, 48, 159, 48, 77, 130 };
            for (int index = 0; index < pixels.Length; index += 2)
            {
                Expect.Ok(still.Rig.Core.MeasureSpot(pixels[index], pixels[index + 1], out int spot));
                int pixel = (still.CountsAt(pixels[index], pixels[index + 1]) * 100 / still.Reader.CountsPerKelvin) - 27315;
                Expect.Between(spot - 1, spot + 1, pixel, "a pixel");
            }
        }
    }

    [TestMethod]
    public void TheTagsAreTheCoresOwnAndTheUsersSourceIsBack()
    {
        var still = new StillRig();
        StillReader reader = still.Reader;
        still.Rig.Does("set emissivity 122|set gain 0|set data-source 9");
        int hash = still.Rig.Simulator.SettingsHash;
        Expect.Ok(still.Read());
        Assert.AreEqual(98_304, reader.FrameBytes);
        Assert.AreEqual(2010, reader.MinCentiCelsius);
        Assert.AreEqual(6010, reader.MaxCentiCelsius);
        Assert.AreEqual(953, reader.EmissivityThousandths);
        Assert.IsFalse(reader.IsHighGain);
        Assert.AreEqual(hash, still.Rig.Simulator.SettingsHash);

        // Raw bytes make the firmware call Forget, which must not cost the source.
        still.Rig.Does("set gain 1").Core.Forget();
        Expect.Ok(still.Read());
        Assert.IsTrue(reader.IsHighGain);
        Assert.AreEqual(9, still.Rig.Simulator.DataSource);
    }

    [TestMethod]
    public void InvalidFrozenAndShutteredFramesArePassedOver()
    {
        var still = new StillRig();
        SimulatedVdcmdFrames frames = still.Rig.Simulator.Frames;
        frames.InvalidFrames = 2;
        frames.FrozenFrames = 4;
        frames.ShutteredFrames = 30;
        Expect.Ok(still.Read());
        Assert.AreEqual(WarmSpotCounts, still.CountsAt(160, 48));
        Assert.AreEqual(30 + 7, frames.Transfers);

        frames.InvalidFrames = 1000;
        GivesUp(still, Status.Busy, "invalid or frozen", 3100);
        frames.InvalidFrames = 0;
        frames.FrozenFrames = 1000;
        GivesUp(still, Status.Busy, "invalid or frozen", 3100);
        frames.FrozenFrames = 0;
        still.Rig.Does("set shutter 1");
        GivesUp(still, Status.Busy, "set shutter open", 3100);
    }

    [TestMethod]
    public void ABusWithNothingOnItIsNeverAPicture()
    {
        var still = new StillRig(2048);
        SimulatedVdcmdFrames frames = still.Rig.Simulator.Frames;
        foreach (byte level in new byte[] { 0x00, 0xFF, 0x55, 0x01 })
        {
            frames.IdleByte = level;
            frames.IsUnplugged = true;
            Expect.That(still.Read() != Status.Ok, "an idle level passed for a frame");
        }

        foreach (byte level in new byte[] { 0x00, 0xFF })
        {
            // The wire comes off before the last transfer.
            frames.IdleByte = level;
            frames.IsUnplugged = false;
            frames.TransfersUntilUnplugged = 49;
            GivesUp(still, Status.Corrupt, "no frame on spi", 900);
        }
    }

    [TestMethod]
    public void YuvFromACoreThatOnlyClaimsToHaveSwitchedIsNoPicture()
    {
        var still = new StillRig();
        still.Rig.Simulator.NextCommand = 0x0A01;
        still.Rig.Simulator.NextStatus = 0;
        GivesUp(still, Status.Corrupt, "holds no temperatures", 950);
    }

    [TestMethod]
    public void ACoreThatDiesAtAnyPointGivesATimeoutWithinTwoSeconds()
    {
        foreach (int transfer in new[] { 1, 2, 7 })
        {
            var still = new StillRig { PowerCutAt = transfer };
            still.Rig.Fails(Status.Timeout, "no acknowledge", still.Read());
            Expect.Between(900, 2000, still.TookMs, "time");
            Expect.Is(Status.Timeout, still.Read());
            Expect.Between(900, 1000, still.TookMs, "time");
        }
    }

    [TestMethod]
    public void ASourceThatCouldNotBePutBackIsPutBackByTheNextPing()
    {
        var still = new StillRig { PauseAt = 7 };
        still.Rig.Does("set data-source 1");
        Expect.Is(Status.Timeout, still.Read());
        Assert.AreEqual(0, still.Rig.Simulator.DataSource);
        still.Rig.Clock.AdvanceMs(1000);
        Assert.IsFalse(still.Rig.Check());
        Assert.AreEqual(1, still.Rig.Simulator.DataSource);
    }

    [TestMethod]
    public void UnfitBuffersSendNothing()
    {
        var still = new StillRig();
        var part = new byte[16384];
        var scratch = new byte[16386];
        byte[][] lastParts = { null, new byte[510], new byte[16382], new byte[16383], new byte[16386], scratch };
        still.Rig.Bus.KeepsStatusPolls = true;
        foreach (byte[] last in lastParts)
        {
            Expect.Is(Status.Range, still.Reader.Read(still, new[] { part, part, part, part, part, last }, scratch));
        }

        Expect.Is(Status.Range, still.Reader.Read(still, new[] { part, part, part, part, part, part }, new byte[512]));
        Assert.AreEqual("", still.Rig.Bus.Take());
    }

    [TestMethod]
    public void WhereThereCanBeNoStillsTheReasonComesWithItsCure()
    {
        HasNone(Rig.Large().Core, "stills need a vdcmd-256");
        HasNone(new Tm5xCore(new SimulatedUart(new VirtualClock(), "COM1"), new VirtualClock()), "stills need a vdcmd-256");
        HasNone(Rig.Small().Supervised().Core, "config video spi");
        foreach (string line in new[] { "do stop-video", "do start-test-video 256 192 25 8", "do start-video 128 96 25 8" })
        {
            HasNone(Rig.Small().Supervised(VdcmdStartUp.Spi).Does(line).Core, "do start-video 256 192 25 spi");
        }

        // A reader that is held from before keeps off the pins too.
        var still = new StillRig();
        still.Rig.Does("do start-video 256 192 25 0").Bus.Take();
        Expect.Is(Status.Unsupported, still.Read());
        Assert.AreEqual("", still.Rig.Bus.Take());
    }

    [TestMethod]
    public void TheSimulatedPortServesTheProtocolsBytesAndCountsEachBrokenRule()
    {
        Rig rig = Rig.Small().Streaming(VdcmdVideoPort.Spi).Does("set data-source 0");
        SimulatedVdcmdFrames frames = rig.Simulator.Frames;
        var send = new byte[16385];
        var receive = new byte[16385];
        frames.Open();
        send[0] = 0xAA;
        frames.Transfer(send, receive, 514);
        Assert.AreEqual("80 80", Hex.Of(receive, 512, 2));
        rig.Clock.AdvanceMs(80);
        frames.Transfer(send, receive, 514);
        Assert.AreEqual("00 01 00 0C 00 01 AC 1C 00 00 01 01 00 00", Hex.Of(receive, 479, 14));
        Assert.AreEqual("50 49", Hex.Of(receive, 512, 2));
        send[0] = 0x55;
        for (int part = 0; part < 6; part++)
        {
            frames.Transfer(send, receive, 16384);
        }

        Assert.AreEqual("2C 4A 00 00", Hex.Of(receive, 16380, 4));
        Assert.AreEqual(0, rig.Simulator.Violations);

        frames.Transfer(send, receive, 16385);
        frames.Transfer(send, send, 2);
        send[0] = 0x56;
        frames.Transfer(send, receive, 2);
        rig.Does("get palette");
        send[0] = 0x55;
        frames.Transfer(send, receive, 2);
        Assert.AreEqual(4, rig.Simulator.Violations);
    }

    private static void GivesUp(StillRig still, Status expected, string problem, int limitMs)
    {
        still.Rig.Fails(expected, problem, still.Read());
        Expect.Between(limitMs - 150, limitMs, still.TookMs, "time");
        Assert.AreEqual(SimulatedVdcmd.YuvSource, still.Rig.Simulator.DataSource);
        still.Rig.StillWorks();
    }

    private static void HasNone(ThermalCore core, string cure)
    {
        Expect.Is(Status.Unsupported, core.OpenStills(out StillReader reader));
        Assert.IsNull(reader);
        Expect.Contains(cure, core.Diagnostics.Problem);
    }
}
