namespace ThermalBridge.Tests.Commands;

[TestClass]
public class GrammarTests
{
    [TestMethod]
    public void ALineBecomesTheVendorsBytes()
    {
        var bench = new Bench("tm5x");
        var core = new ScriptedUartDevice(bench.Rig.Uart)
            .On("F0 05 36 78 02 00 64 14 FF", "F0 05 36 78 02 03 01 B4 FF")
            .On("F0 05 36 78 02 01 00 B1 FF", "F0 05 36 78 02 03 64 17 FF");

        bench.Check("brightness 100", "ok brightness=100");

        core.AssertDone();
        Assert.AreEqual("", bench.Host.Events);
    }

    [TestMethod]
    public void EachLineEndingEndsOneCommand()
    {
        var bench = new Bench("lgc6122");

        bench.Host.Type("zoom 2\rzoom 3\nzoom 4\r\n\r\n\n\rzoom 1\r");
        bench.RunFor(400);

        foreach (string zoom in new[] { "2.0", "3.0", "4.0", "1.0" })
        {
            Assert.AreEqual("ok zoom=" + zoom, bench.Host.TakeFinal());
        }

        Assert.AreEqual(0, bench.Host.FinalCount);
    }

    [TestMethod]
    public void CaseSpacingBackspaceAndMarksDoNotMatter()
    {
        var bench = new Bench("lgc6122");

        bench.Check(" \tPaLeTTe \t  BLACK-hot  ", "ok palette=black-hot");
        bench.Check("\b\bzoox\bm 39\u007F", "ok zoom=3.0");
        bench.Check("zoom 2 # twice", "ok zoom=2.0");
        bench.Host.Send(Hex.Parse("00 FF EF BB BF"));
        bench.Check("zoom 1.5", "ok zoom=1.5");
        bench.Host.Send(Hex.Parse("7A 6F 6F 6D C2 A0"));
        bench.Check("4", "ok zoom=4.0");
    }

    [TestMethod]
    public void BlankLinesAndCommentsGetNoReply()
    {
        var bench = new Bench();

        bench.Host.Type("\r\n   \t\r\n# a comment\r\n  #another\r\n\u001A\r\n");
        bench.RunFor(300);

        Assert.AreEqual(0, bench.Host.FinalCount);
        bench.Check("echo", "ok echo=off");
    }

    [TestMethod]
    public void NumbersMayBeHexOrHaveEitherDecimalMark()
    {
        var bench = new Bench("lgc6122");

        bench.Check("brightness 0x32", "ok brightness=50");
        bench.Check("brightness 0X0a", "ok brightness=10");
        bench.Check("brightness +020.0", "ok brightness=20");
        bench.Check("zoom 2,5", "ok zoom=2.5");
        bench.Check("zoom 2.449", "ok zoom=2.5");
        bench.Check("zoom 2.44", "ok zoom=2.4");
    }

    [TestMethod]
    public void BadValuesNameTheLimitsAndSendNothing()
    {
        var bench = new Bench("lgc6122");

        foreach (string value in new[] { "101", "-1", "4294967346", "0x100000032", "99999999999999999999999" })
        {
            bench.Check("brightness " + value, "err range brightness is 0..100");
        }

        foreach (string value in new[] { "bright", "5x", "50.5", "0,050", "0x", "-", "5." })
        {
            bench.Check("brightness " + value, "err syntax brightness takes a whole number in 0..100, not " + value);
        }

        bench.Check("zoom 4.1", "err range zoom is 1.0..4.0");
        bench.Check("zoom 0.9", "err range zoom is 1.0..4.0");
        Assert.AreEqual(0L, bench.CoreTraffic);
    }

    [TestMethod]
    public void ALineOver256BytesIsDroppedWholeWithOneError()
    {
        var bench = new Bench("lgc6122");

        bench.Check("zoom 2" + new string(' ', 251), "err syntax a line is at most 256 bytes; it was dropped");
        Assert.AreEqual(0L, bench.CoreTraffic);
        bench.Check("zoom 2" + new string(' ', 250), "ok zoom=2.0");
    }

    [TestMethod]
    public void ALineThatLostBytesIsDroppedWholeWithOneError()
    {
        var bench = new Bench("lgc6122");

        // The buffer fills in the middle of "brightness 100", which must not become "brightness 10".
        bench.Host.Type(new string('\n', 1024 - 13) + "brightness 100\nzoom 2");
        bench.Clock.AdvanceMs(200);
        bench.RunFor(5);
        bench.Host.Type("\n");

        Expect.StartsWith("err corrupt input overflowed", bench.AwaitReply());
        Assert.AreEqual(0L, bench.CoreTraffic);
        bench.Check("zoom 3", "ok zoom=3.0");
    }

    [TestMethod]
    public void AnOverflowAtTheEndOfInputIsToldAndCostsNoLaterLine()
    {
        var bench = new Bench("lgc6122");

        bench.Host.Type(new string('\n', 1024 - 7) + "zoom 2\nzoom 3\n");
        bench.Clock.AdvanceMs(200);

        Assert.AreEqual("ok zoom=2.0", bench.AwaitReply());
        Expect.StartsWith("err corrupt input overflowed", bench.AwaitReply());
        bench.Check("zoom 4", "ok zoom=4.0");
    }

    [TestMethod]
    public void EchoShowsTypingAndErasing()
    {
        var bench = new Bench();
        bench.Check("echo on", "ok echo=on");
        bench.Host.IsBinary = true;

        bench.Host.Type("echx\bo\r\n");
        bench.RunFor(50);

        byte[] heard = bench.Host.TakeData();
        Assert.AreEqual("echx\b \bo\r\nok echo=on\r\n", Ascii.Text(heard, 0, heard.Length));
    }

    [TestMethod]
    public void WhatWasTypedCannotForgeALine()
    {
        var bench = new Bench();

        bench.Host.Send(Hex.Parse("61 1B 22 5C E9"));

        bench.CheckStart("", "err unknown no command \"a\\x1B\\\"\\\\\\xE9\"; choose from palette zoom");
    }
}
