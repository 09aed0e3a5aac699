using ThermalBridge.Simulation;
using ThermalBridge.Tm5x;

namespace ThermalBridge.Tests.Tm5x;

/// <summary>Cores that have more than the manual, or answer less.</summary>
[TestClass]
public class QuirkTests
{
    private const string AskReady = "F0 05 36 7C 14 00 00 C6 FF";
    private const string Running = "F0 05 36 7D 06 03 01 BD FF";
    private const string ReadModel = "F0 05 36 74 02 01 00 AD FF";
    private const string Model = "F0 09 36 74 02 03 54 4D 35 58 00 DD FF";
    private const string ReadFpga = "F0 05 36 74 03 01 00 AE FF";
    private const string Fpga = "F0 07 36 74 03 03 05 01 12 C8 FF";
    private const string ReadZoom = "F0 05 36 70 12 01 00 B9 FF";

    [TestMethod]
    public void ACoreThatAnswersAReadOfItsZoomHasOne()
    {
        var bench = new Tm5xBench();
        ScriptedUartDevice script = bench.Script().On(AskReady, Running).On(ReadZoom, "F0 05 36 70 12 03 00 BB FF")
            .On("F0 05 36 70 12 00 01 B9 FF", "F0 05 36 70 12 03 01 BC FF").On(ReadZoom, "F0 05 36 70 12 03 01 BC FF")
            .On(AskReady, Running);

        Expect.Ok(bench.Core.Ping());
        Expect.Ok(bench.Core.Set(Setting.Zoom, 200, out int applied));
        bench.Core.Forget();
        Expect.Ok(bench.Core.Ping());

        Assert.AreEqual(200, applied);
        Assert.IsTrue(bench.Core.Supports(Setting.Zoom));
        script.AssertDone();
    }

    [TestMethod]
    public void ACoreThatRefusesTheReadyQueryIsRunningOnlyOnceItAnswersARead()
    {
        const string refused = "F0 05 36 7C 14 04 00 CA FF";
        var bench = new Tm5xBench();
        ScriptedUartDevice script = bench.Script().On(AskReady, refused).On(ReadModel, "")
            .On(AskReady, refused).On(ReadModel, Model).On(ReadZoom, "F0 05 36 70 12 04 00 BC FF");

        Expect.Is(Status.Timeout, bench.Core.Ping());
        Expect.Ok(bench.Core.Ping());

        script.AssertDone();
    }

    [TestMethod]
    public void ZoomStepsThroughItsFourFactors()
    {
        var bench = new Tm5xBench(Quirk.Tm5xHasZoom);
        Expect.Ok(bench.Core.Ping());
        string factors = "";
        for (int step = 0; step < 8; step++)
        {
            Expect.Ok(bench.Core.Step(Setting.Zoom, step < 4, out int applied));
            Assert.AreEqual(applied, bench.Model.ZoomHundredths);
            factors += applied.ToString() + " ";
        }

        Assert.AreEqual("200 400 800 800 400 200 100 100 ", factors);
        Expect.Ok(bench.Core.Set(Setting.Zoom, 290, out int nearest));
        Assert.AreEqual(200, nearest);
    }

    [TestMethod]
    public void ACoreThatRefusesOrIgnoresThatReadHasNoZoomAndIsNotAskedAgain()
    {
        foreach (Tm5xBench bench in new[] { new Tm5xBench(), new Tm5xBench(Quirk.Tm5xIgnoresUnknownCommands) })
        {
            Expect.Ok(bench.Core.Ping());
            Expect.Between(0, 250, bench.ElapsedMs, "time");
            bench.Written();

            Expect.Ok(bench.Core.Ping());
            Expect.Is(Status.Unsupported, bench.Core.Set(Setting.Zoom, 200, out _));
            Expect.Is(Status.Unsupported, bench.Core.Set(Tm5xCommand.Zoom, 1));

            Assert.AreEqual(AskReady, bench.Written());
            Assert.AreEqual(0, bench.Core.Diagnostics.Timeouts + bench.Core.Diagnostics.DeviceErrors);
        }
    }

    [TestMethod]
    public void OneLostReplyDoesNotCostTheZoom()
    {
        var bench = new Tm5xBench(Quirk.Tm5xHasZoom);
        bench.Model.RequestsBeforeFault = 1;
        bench.Model.RepliesToLose = 1;

        Expect.Ok(bench.Core.Ping());

        Assert.IsTrue(bench.Core.Supports(Setting.Zoom));
    }

    [TestMethod]
    public void ACoreThatAnswersOnlyReadsIsFoundAndItsSettingsAreOk()
    {
        var bench = new Tm5xBench();
        ScriptedUartDevice script = bench.Script().On(ReadModel, Model)
            .On(AskReady, "").On(ReadModel, Model).On(ReadZoom, "F0 05 36 70 12 04 00 BC FF")
            .On("F0 05 36 78 02 00 64 14 FF", "").On(ReadFpga, Fpga)
            .On("F0 05 36 78 02 01 00 B1 FF", "F0 05 36 78 02 03 64 17 FF");

        Assert.IsTrue(new Tm5xKind(Kinds.Wiring(bench.Clock, uart: bench.Uart)).Probe(null));
        Expect.Ok(bench.Core.Ping());
        int startMs = bench.ElapsedMs;
        Expect.Ok(bench.Core.Set(Setting.Brightness, 100, out _));

        Expect.Between(0, 40, bench.ElapsedMs - startMs, "time");
        script.AssertDone();
    }

    [TestMethod]
    public void SuchACoreGetsNoOkForWhatCannotBeReadBack()
    {
        var bench = new Tm5xBench(Quirk.Tm5xAnswersOnlyReads);
        Expect.Ok(bench.Core.Set(Setting.Palette, 1, out _));
        Assert.AreEqual(1, bench.Model.WriteCount);

        Expect.Is(Status.Device, bench.Core.Save());
        Expect.Contains("may or may not have run", bench.Core.Diagnostics.Problem);
        Expect.Is(Status.Device, bench.Core.RunFfc());
        bench.Model.WritesToIgnore = 9;
        Expect.Is(Status.Device, bench.Core.Set(Setting.Contrast, 1, out _));

        Assert.IsTrue(bench.Model.FlashWrites == 1 && bench.Model.FfcCount == 1);
        Assert.AreEqual(0, bench.Core.Diagnostics.Timeouts + bench.Model.Violations);
    }

    [TestMethod]
    public void LoadingIsEvidenceOfARestartUntilTheCoreRuns()
    {
        var bench = new Tm5xBench(Quirk.Tm5xStartsSilently);
        Expect.Ok(bench.Core.Ping());
        bench.Model.PowerOn();
        Expect.Is(Status.Timeout, bench.Core.Ping());
        Assert.IsFalse(bench.Core.Diagnostics.TakeRestart());
        bench.Clock.AdvanceMs(500);

        Expect.Is(Status.Busy, bench.Core.Ping());
        Assert.IsTrue(bench.Core.Diagnostics.TakeRestart());
        Expect.Is(Status.Timeout, bench.Core.Get(Setting.Palette, out _));
        Expect.Contains("still starting", bench.Core.Diagnostics.Problem);

        bench.Clock.AdvanceMs(SimulatedTm5x.BootMs);
        Expect.Ok(bench.Core.Ping());
        Assert.IsFalse(bench.Core.Diagnostics.TakeRestart());
    }

    [TestMethod]
    public void ACoreThatIsNeverHeardStillGetsEachCommandOnce()
    {
        var bench = new Tm5xBench();
        bench.Uart.HearsDevice = false;
        for (int round = 1; round <= 3; round++)
        {
            int startMs = bench.ElapsedMs;
            Expect.Is(Status.Timeout, bench.Core.Ping());
            Expect.Is(Status.Timeout, bench.Core.Set(Setting.Brightness, round, out _));
            Expect.Between(0, 1500, bench.ElapsedMs - startMs, "time");
            Expect.Is(Status.Timeout, bench.Core.RunFfc());

            Assert.IsTrue(bench.Model.BrightnessPercent == round && bench.Model.FfcCount == round);
        }
    }

    [TestMethod]
    public void AVersionWithItsTopBitSetIsNotNegative()
    {
        var bench = new Tm5xBench();
        bench.Script().On("F0 05 36 74 0C 01 00 B7 FF", "F0 08 36 74 0C 03 80 00 00 05 3E FF");

        Assert.AreEqual("isp-version=2147483653 ", Transcript.Of(bench.Core, (int)Tm5xCommand.IspVersion, Traits.Get));
    }

    [TestMethod]
    public void SilenceIsGivenItsLikeliestCause()
    {
        var bench = new Tm5xBench();
        bench.Script().On(ReadModel, ReadModel).On(ReadModel, ReadModel).On(ReadModel, ReadModel);
        Expect.Is(Status.Timeout, bench.Core.ReadModel(new byte[64], out _));
        Expect.Contains("echo", bench.Core.Diagnostics.Problem);

        bench = new Tm5xBench();
        bench.Core.WriteGapMs = 0;
        for (int value = 1; value <= 4; value++)
        {
            bench.Core.Set(Setting.Brightness, value, out _);
        }

        Expect.Contains("write-gap-ms", bench.Core.Diagnostics.Problem);
    }

    [TestMethod]
    public void RawBytesOutwaitTheirEcho()
    {
        var bench = new Tm5xBench();
        bench.Script().On(ReadFpga, ReadFpga + " " + Fpga);
        bench.Uart.Inject(LineFault.Delay, 9, 300);
        var reply = new byte[64];

        Expect.Ok(bench.Core.Raw(Hex.Parse(ReadFpga), 9, reply, out int length));

        Assert.AreEqual(ReadFpga + " " + Fpga, Hex.Of(reply, 0, length));
    }
}
