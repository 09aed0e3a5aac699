using ThermalBridge.Simulation;
using ThermalBridge.Tm5x;

namespace ThermalBridge.Tests.Tm5x;

[TestClass]
public class FramingTests
{
    private const string ReadBrightness = "F0 05 36 78 02 01 00 B1 FF";
    private const string Brightness76 = "F0 05 36 78 02 03 4C FF FF";
    private const string Brightness1 = "F0 05 36 78 02 03 01 B4 FF";

    [TestMethod]
    public void ReplyCutAfterAChecksumOfFfGivesBrightness76()
    {
        var bench = new Tm5xBench();
        bench.Uart.Inject(LineFault.Delay, 8, 40);
        Reads76(bench, Brightness76);
        Expect.Between(40, 45, bench.ElapsedMs, "time until the last byte");
    }

    [TestMethod]
    public void ReplySplitAtAnyByte()
    {
        var bench = new Tm5xBench();
        for (int cut = 1; cut < 9; cut++)
        {
            bench.Uart.Inject(LineFault.Delay, cut, 60);
            Reads76(bench, Brightness76);
        }
    }

    [TestMethod]
    public void DataMayLookLikeStartAndEnd()
    {
        var bench = new Tm5xBench();
        bench.Script().On("F0 05 36 7C 05 01 00 B8 FF", "F0 06 36 7C 05 03 FF F0 A9 FF");
        Assert.AreEqual(0xFFF0, bench.Read(Tm5xCommand.ShutterInterval));
    }

    [TestMethod]
    public void FalseStartOfAnyLengthDoesNotSwallowTheReply()
    {
        var bench = new Tm5xBench();
        for (int size = 0; size < 256; size++)
        {
            int startMs = bench.ElapsedMs;
            Reads76(bench, "F0 " + Hex.Of(new[] { (byte)size }) + " " + Brightness76);
            Expect.Between(0, 35, bench.ElapsedMs - startMs, "time");
        }
    }

    [TestMethod]
    public void EchoesOtherCommandsAndOtherAddressesAreSkipped() =>
        Reads76(new Tm5xBench(), ReadBrightness + " F0 05 36 78 03 03 01 B5 FF F0 05 37 78 02 03 01 B5 FF " + Brightness76);

    [TestMethod]
    public void FrameInsideAnotherFramesDataIsNotAReply()
    {
        var bench = new Tm5xBench();
        bench.Uart.Inject(LineFault.Delay, 15, 10);
        Reads76(bench, "F0 0D 36 74 02 03 F0 05 36 78 02 03 01 B4 FF 0B FF " + Brightness76);
    }

    [TestMethod]
    public void ReplyIsFoundBehindAnyAmountOfNoise()
    {
        var bench = new Tm5xBench();
        for (int length = 110; length < 270; length += 3)
        {
            var noise = new byte[length];
            for (int index = 0; index < length; index++)
            {
                noise[index] = (byte)(bench.Draw(4) == 0 ? 0xF0 : bench.Draw(64));
            }

            Reads76(bench, Hex.Of(noise) + " " + Brightness76);
        }
    }

    [TestMethod]
    public void NoFlippedBitPassesAndTheRetrySucceeds()
    {
        var bench = new Tm5xBench();
        for (int bit = 0; bit < 72; bit++)
        {
            bench.Uart.Inject(LineFault.Flip, bit / 8, 1 << (bit % 8));
            Assert.AreEqual(50, bench.Read(Tm5xCommand.Brightness));
            Assert.AreEqual(bit + 1, bench.Core.Diagnostics.Retries);
            Expect.Ok(bench.Core.Ping());
        }
    }

    [TestMethod]
    public void OnlyDamagedRepliesGiveCorrupt()
    {
        const string BadSum = "F0 05 36 78 02 03 4C FE FF";
        var bench = new Tm5xBench();
        bench.Script().On(ReadBrightness, BadSum).On(ReadBrightness, BadSum).On(ReadBrightness, "F0 05 36 78");
        Expect.Is(Status.Corrupt, bench.Core.Get(Tm5xCommand.Brightness, out _));
        Assert.AreEqual(3, bench.Core.Diagnostics.CorruptFrames);
        Assert.AreEqual(3, bench.Core.Diagnostics.Requests);
    }

    [TestMethod]
    public void EndlessNoiseEndsInATimeoutThatSaysSo()
    {
        var bench = new Tm5xBench();
        bench.Script().On(Hex.Parse(ReadBrightness), new byte[20_000]);
        Expect.Is(Status.Timeout, bench.Core.Get(Tm5xCommand.Brightness, out _));
        Expect.Contains("noise", bench.Core.Diagnostics.Problem);
        Expect.Between(1000, 1500, bench.ElapsedMs, "time");
    }

    [TestMethod]
    public void WhatArrivedBeforeTheRequestIsDroppedAndEveryByteIsTraced()
    {
        var bench = new Tm5xBench();
        var transcript = new Transcript();
        bench.Core.Diagnostics.Trace = transcript;
        bench.Uart.Send(Hex.Parse(Brightness1), 0, 9, 0);
        bench.Clock.AdvanceMs(5);
        bench.Clock.IdleUs = 10_000;
        Reads76(bench, "00 11 " + Brightness76 + " 22");
        Assert.AreEqual("< " + Brightness1 + "|> " + ReadBrightness + "|< 00 11|< " + Brightness76 + "|< 22|", transcript.Lines);
    }

    [TestMethod]
    public void ReplyThatArrivedDuringALongIdleStepCounts()
    {
        var bench = new Tm5xBench();
        bench.Clock.IdleUs = 5_000_000;
        Reads76(bench, "F0 30 " + Brightness76);
    }

    private static void Reads76(Tm5xBench bench, string reply)
    {
        ScriptedUartDevice script = bench.Script().On(ReadBrightness, reply);
        Assert.AreEqual(76, bench.Read(Tm5xCommand.Brightness));
        script.AssertDone();
    }
}
