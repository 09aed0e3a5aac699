namespace ThermalBridge.Tests.Images;

/// <summary>The CRCs here were computed with Python's binascii.crc_hqx.</summary>
[TestClass]
public class YmodemTests
{
    private const string Ack = "06";
    private const string Nak = "15";
    private const string Request = "43";

    [TestMethod]
    public void AWholeTransferIsByteExact()
    {
        Bench bench = Start();

        Assert.AreEqual(Block("01 00 FF", "41 2E 4A 50 47 00 39", "00", "8D FD"), Exchange(bench, Request));
        Assert.AreEqual(Data(), Exchange(bench, Ack + " " + Request));
        Assert.AreEqual("04", Exchange(bench, Ack));
        Assert.AreEqual("04", Exchange(bench, Nak));
        Assert.AreEqual(Block("01 00 FF", "00", "00", "00 00"), Exchange(bench, Ack + " " + Request));
        Assert.AreEqual("", Exchange(bench, Ack));

        bench.Host.IsBinary = false;
        Assert.AreEqual("ok file=A.JPG bytes=9 crc32=CBF43926", bench.AwaitReply());
        bench.Check("echo", "ok echo=off");
    }

    [TestMethod]
    public void ARejectedBlockIsSentAgainButNotForEver()
    {
        Bench bench = Start();
        Exchange(bench, Request);
        Exchange(bench, Ack + " " + Request);

        for (int attempt = 2; attempt <= 10; attempt++)
        {
            Assert.AreEqual(Data(), Exchange(bench, Nak));
        }

        Assert.AreEqual("18 18 18 18 18", Exchange(bench, Nak));
        bench.Host.IsBinary = false;
        Expect.StartsWith("err corrupt", bench.AwaitReply());
    }

    [TestMethod]
    public void NoEventEntersATransfer()
    {
        Bench bench = Start();
        Exchange(bench, Request);

        bench.Buttons[1].Press(10, 60);
        bench.RunFor(500);

        Assert.AreEqual(0, bench.Host.Data.Count);
        Assert.AreEqual(150, bench.Core.ZoomHundredths);
    }

    [TestMethod]
    public void TheReceiverCanCancel()
    {
        Bench bench = Start();
        Exchange(bench, Request);

        Exchange(bench, "18 18 18 18 08 08");

        bench.Host.IsBinary = false;
        Expect.StartsWith("err cancelled", bench.AwaitReply());
        bench.Check("echo", "ok echo=off");
    }

    [TestMethod]
    public void CancelCanBeTypedBeforeTheReceiverStarts()
    {
        Bench bench = Start();
        bench.Host.IsBinary = false;

        bench.Host.Type("cancel\r");

        Expect.StartsWith("err cancelled", bench.AwaitReply());
        Assert.AreEqual("ok cancelled=ymodem", bench.AwaitReply());
    }

    [TestMethod]
    public void AReceiverThatNeverStartsOrFallsSilentTimesOut()
    {
        Bench bench = Start();
        bench.Host.IsBinary = false;
        Expect.StartsWith("err timeout no answer from a YMODEM receiver", bench.AwaitReply());

        bench = Start();
        Exchange(bench, Request);
        bench.RunFor(30_300);
        bench.Host.IsBinary = false;
        Expect.StartsWith("err timeout no answer from a YMODEM receiver", bench.AwaitReply());
    }

    private static Bench Start()
    {
        var bench = new Bench("lgc6122");
        bench.Images.Put("A.JPG", Ascii.Bytes("123456789"));
        bench.Host.Type("send A.JPG ymodem\r\n");
        bench.RunFor(50);
        Expect.Contains("YMODEM", bench.Host.Details);
        bench.Host.IsBinary = true;
        return bench;
    }

    private static string Exchange(Bench bench, string answerHex)
    {
        bench.Host.Send(Hex.Parse(answerHex));
        bench.RunFor(50);
        return Hex.Drain(bench.Host.Data);
    }

    private static string Data() => Block("01 01 FE", "31 32 33 34 35 36 37 38 39", "1A", "E4 47");

    private static string Block(string header, string content, string padding, string crc)
    {
        while (content.Length < (128 * 3) - 1)
        {
            content += " " + padding;
        }

        return header + " " + content + " " + crc;
    }
}
