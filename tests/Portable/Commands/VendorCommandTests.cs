namespace ThermalBridge.Tests.Commands;

[TestClass]
public class VendorCommandTests
{
    [TestMethod]
    public void SetAndGetUseTheVendorsUnits()
    {
        var bench = new Bench("lgc6122");

        bench.Check("set brightness 255", "ok brightness=255");
        bench.Check("get brightness", "ok brightness=255");
        bench.Check("brightness", "ok brightness=100");
        Assert.AreEqual("err range brightness is 0..255", bench.AskSilently("set brightness 256"));
    }

    [TestMethod]
    public void AChoiceGoesByNameOrByTheVendorsNumber()
    {
        var bench = new Bench("tm5x");

        bench.Check("set palette 1", "ok palette=black-hot");
        bench.Check("set palette WHITE-HOT", "ok palette=white-hot");
        Expect.StartsWith("err range palette is white-hot=0|black-hot=1|", bench.AskSilently("set palette 15"));
    }

    [TestMethod]
    public void WhatACoreCannotReportIsUnknownThenCached()
    {
        var bench = new Bench("lgc6122");

        bench.Check("palette", "ok palette=unknown");
        bench.Check("palette black-hot", "ok palette=black-hot");
        bench.Check("palette", "ok palette=black-hot cached=1");
        bench.CheckStart("brightness", "ok brightness=");
        Expect.Lacks("cached", bench.Ask("brightness"));
    }

    [TestMethod]
    public void TheWrongVerbGetsTheUsage()
    {
        var bench = new Bench("tm5x");

        Expect.StartsWith("err unsupported usage: get/set brightness 0..100: ", bench.AskSilently("do brightness"));
        Expect.StartsWith("err syntax usage: get/set brightness 0..100: ", bench.AskSilently("set brightness"));
        Expect.StartsWith("err syntax usage: get/set brightness 0..100: ", bench.AskSilently("get brightness 4"));
    }

    [TestMethod]
    public void FactoryResetNeedsConfirm()
    {
        var bench = new Bench("tm5x");
        bench.Check("brightness 9", "ok brightness=9");

        Expect.StartsWith("err confirm ", bench.AskSilently("defaults"));
        Expect.StartsWith("err confirm ", bench.AskSilently("defaults yes"));
        bench.Check("defaults CONFIRM", "ok");

        bench.Check("brightness", "ok brightness=50");
        bench.Check("config brightness", "ok brightness=keep");
    }

    [TestMethod]
    public void TraceShowsEachFrameOfACommandAndNoBackgroundTraffic()
    {
        var bench = new Bench("lgc6122");
        bench.Check("trace on", "ok trace=on");

        bench.Check("palette black-hot", "ok palette=black-hot");
        bench.RunFor(3000);

        Assert.AreEqual("> AA 05 01 42 02 01 F5 EB AA\n< 55 04 42 33 01 CF EB AA\n", bench.Host.Details);
        bench.Check("trace off", "ok trace=off");
        bench.Check("palette white-hot", "ok palette=white-hot");
        Assert.AreEqual("", bench.Host.Details);
    }

    [TestMethod]
    public void RawSendsBytesAsTheyAreAndVoidsTheCache()
    {
        var bench = new Bench("lgc6122");
        bench.Check("palette white-hot", "ok palette=white-hot");

        bench.Check("raw AA 0x05, 1 420201 f5 EB AA", "ok reply=5504423301CFEBAA");

        Assert.IsTrue(bench.Core.ShowsBlackHot);
        bench.Check("palette", "ok palette=unknown");
        Expect.StartsWith("err syntax give bytes as hex", bench.AskSilently("raw AA 0G"));
        Expect.StartsWith("err syntax give bytes as hex", bench.AskSilently("raw AAB"));
    }

    [TestMethod]
    public void ADevicesTextCannotForgeALine()
    {
        var bench = new Bench("tm5x");
        _ = new ScriptedUartDevice(bench.Rig.Uart).On("F0 05 36 74 02 01 00 AD FF", "F0 0A 36 74 02 03 22 0D 0A 6F 6B 5C 1E FF");

        bench.Check("get model", "ok model=\"\\\"\\x0D\\x0Aok\\\\\"");
    }

    [TestMethod]
    public void TheCameraTakesTheSameCommandsAfterItsName()
    {
        var bench = new Bench("tm5x", true);

        bench.CheckStart("camera get version", "ok version=\"VC070");
        bench.CheckStart("camera status", "ok camera=vc0706 link=ready port=CAM ");
        Assert.AreEqual(115200, bench.CameraUart.BaudRate);
        bench.CheckStart("get brightness", "ok brightness=");
        bench.CheckStart("camera zoom 2", "err unknown camera has no zoom; choose from none|vc0706 or a command: info|");
    }

    [TestMethod]
    public void StatusCountsErrors()
    {
        var bench = new Bench("lgc6122");
        bench.Rig.Uart.RepliesToDrop = 1;
        bench.CheckStart("brightness", "ok brightness=");

        string status = bench.Ask("status");

        Expect.StartsWith("ok core=lgc6122 link=ready port=simulated ", status);
        Expect.Contains(" retries=1 timeouts=0 ", status);
        Expect.Contains(" baud=115200 camera=none job=none faults=0", status);
    }
}
