using ThermalBridge.Simulation;
using ThermalBridge.Tm5x;

namespace ThermalBridge.Tests.Tm5x;

[TestClass]
public class DriverTests
{
    [TestMethod]
    public void NeutralSettingsMeanWhatTheySay()
    {
        var bench = new Tm5xBench();
        for (int flip = 0; flip < 4; flip++)
        {
            Expect.Ok(bench.Core.Set(Setting.Flip, flip, out _));
            Assert.AreEqual(flip, (bench.Model.SwapsLeftAndRight ? 1 : 0) + (bench.Model.SwapsTopAndBottom ? 2 : 0));
            Expect.Ok(bench.Core.Get(Setting.Flip, out int read));
            Assert.AreEqual(flip, read);
        }

        Expect.Ok(bench.Core.Set(Tm5xCommand.AutoShutter, 2));
        Expect.Ok(bench.Core.Get(Setting.AutoFfc, out int automatic));
        Assert.AreEqual(1, automatic);
        Expect.Ok(bench.Core.Set(Setting.AutoFfc, 1, out _));
        Assert.AreEqual(3, bench.Read(Tm5xCommand.AutoShutter));
        Expect.Ok(bench.Core.Set(Setting.Denoise, 20, out _));
        Assert.AreEqual(20, bench.Read(Tm5xCommand.StaticDenoise));
        Expect.Ok(bench.Core.Step(Setting.Palette, false, out _));
        Assert.AreEqual(14, bench.Model.ShownPalette);
        Assert.AreEqual(0, bench.Model.Violations);
    }

    [TestMethod]
    public void IdentityThroughEachApi()
    {
        var bench = new Tm5xBench();
        var transcript = new Transcript();
        Expect.Ok(bench.Core.Describe(transcript));
        Assert.AreEqual("model=TM5XS firmware=2.3.10 fpga=5.1.12 ", transcript.Lines);
        var name = new byte[5];
        Expect.Ok(bench.Core.ReadModel(name, out int length));
        Assert.AreEqual("TM5XS", Ascii.Text(name, 0, length));
        Expect.Is(Status.Range, bench.Core.ReadModel(new byte[4], out _));
    }

    [TestMethod]
    public void DefectivePixelProcedureAndCorrections()
    {
        var bench = new Tm5xBench();
        Expect.Ok(bench.Core.Set(Tm5xCommand.Cursor, 1));
        Assert.IsTrue(bench.Model.ShowsCursor);
        Expect.Ok(bench.Core.Do(Tm5xCommand.CursorLeft, 15));
        Expect.Ok(bench.Core.Do(Tm5xCommand.CursorDown, 1));
        Expect.Ok(bench.Core.Do(Tm5xCommand.PixelAdd));
        Expect.Ok(bench.Core.Do(Tm5xCommand.VignettingCorrection));
        Expect.Ok(bench.Core.RunFfc());
        Assert.AreEqual(128 - 15, bench.Model.CursorX);
        Assert.AreEqual(96 + 1, bench.Model.CursorY);
        Assert.AreEqual(1, bench.Model.DefectivePixels);
        Assert.AreEqual(1, bench.Model.SceneCorrections);
        Assert.AreEqual(1, bench.Model.FfcCount);
        Assert.AreEqual(0, bench.Model.Violations);
    }

    [TestMethod]
    public void BadInputSendsNothing()
    {
        var bench = new Tm5xBench();
        Expect.Is(Status.Range, bench.Core.Set(Tm5xCommand.Brightness, 101));
        Expect.Is(Status.Range, bench.Core.Set(Setting.Palette, 15, out _));
        Expect.Is(Status.Range, bench.Core.Do(Tm5xCommand.CursorUp, 16));
        Expect.Is(Status.Unsupported, bench.Core.Set(Setting.Zoom, 200, out _));
        Expect.Is(Status.Unsupported, bench.Core.Set(Tm5xCommand.Save, 0));
        Expect.Is(Status.Unsupported, bench.Core.Get((Tm5xCommand)99, out _));
        Expect.Is(Status.Unsupported, bench.Core.ReadVersion(Tm5xCommand.Ffc, out _, out _, out _));
        Assert.AreEqual("", bench.Written());
    }

    [TestMethod]
    public void HeldButtonAtTwentyWritesASecondIsPacedAndTheLastValueWins()
    {
        var bench = new Tm5xBench();
        for (int value = 1; value <= 20; value++)
        {
            Expect.Ok(bench.Core.Set(Setting.Brightness, value, out _));
            bench.Clock.AdvanceMs(50);
        }

        Assert.AreEqual(20, bench.Model.BrightnessPercent);
        Assert.AreEqual(0, bench.Model.Violations);
        Expect.Between(19 * 250, 20 * 250, bench.ElapsedMs, "time");
    }

    [TestMethod]
    public void WithoutPacingTheCoreFreezesUntilItsPowerIsCycled()
    {
        var bench = new Tm5xBench();
        CoreWiring wiring = Kinds.Wiring(bench.Clock, uart: bench.Uart);
        CoreKind kind = new Tm5xKind(wiring).Declared();
        wiring.Set("write-gap-ms", 0);
        ThermalCore core = kind.Driver();
        for (int value = 1; value <= 4; value++)
        {
            Expect.Is(value < 4 ? Status.Ok : Status.Timeout, core.Set(Setting.Brightness, value, out _));
        }

        Assert.IsTrue(bench.Model.IsFrozen);
        bench.Model.PowerOn();
        Expect.Is(Status.Busy, core.Ping());
        bench.Clock.AdvanceMs(SimulatedTm5x.BootMs);
        Expect.Ok(core.Set(Setting.Brightness, 9, out _));
    }

    [TestMethod]
    public void RetriesAndRawBytesArePacedButReadsAreNot()
    {
        var bench = new Tm5xBench();
        bench.Model.WritesToRefuse = 2;
        Expect.Ok(bench.Core.Set(Tm5xCommand.Contrast, 7));
        int startMs = bench.ElapsedMs;
        Assert.AreEqual(7, bench.Read(Tm5xCommand.Contrast));
        Expect.Ok(bench.Core.Ping());
        Expect.Between(0, 10, bench.ElapsedMs - startMs, "time for two reads");

        var transcript = new Transcript();
        Expect.Ok(bench.Core.Raw(Hex.Parse("F0 05 36 78 02 00 64 14 FF"), 9, transcript));
        Assert.AreEqual("reply=F0 05 36 78 02 03 01 B4 FF ", transcript.Lines);
        Expect.Ok(bench.Core.RunFfc());
        Assert.AreEqual(5, bench.Model.WriteCount);
        Assert.AreEqual(0, bench.Model.Violations);
    }

    [TestMethod]
    public void SlowPaletteIsWaitedForAndWrittenOnce()
    {
        var bench = new Tm5xBench();
        bench.Model.PaletteDelayMs = 900;
        Expect.Ok(bench.Core.Set(Setting.Palette, bench.Core.BlackHot, out _));
        Assert.IsTrue(bench.Model.ShowsBlackHot);
        Assert.AreEqual(1, bench.Model.WriteCount);
        Expect.Between(900, 950, bench.ElapsedMs, "time");
    }

    [TestMethod]
    public void WriteThatIsReceivedButNotAppliedFails()
    {
        var bench = new Tm5xBench();
        bench.Model.WritesToIgnore = 1;
        Expect.Is(Status.Device, bench.Core.Set(Tm5xCommand.Brightness, 9));
        Expect.Contains("did not apply", bench.Core.Diagnostics.Problem);
    }

    [TestMethod]
    public void ALateAcknowledgementIsNotTakenForBlackHot()
    {
        // The write is acknowledged with 01, which is also the number of the palette asked for.
        var bench = new Tm5xBench();
        bench.Model.WritesToIgnore = 2;
        bench.Model.NextReplyDelayMs = 500;
        bench.Uart.Inject(LineFault.Delay, 9, 20);
        Expect.Is(Status.Device, bench.Core.Set(Setting.Palette, 1, out _));
        Assert.AreEqual(1, bench.Model.WriteCount);
    }

    [TestMethod]
    public void LateAcknowledgementDoesNotConfirmALostRequest()
    {
        var bench = new Tm5xBench();
        bench.Model.NextReplyDelayMs = 1200;
        Expect.Is(Status.Timeout, bench.Core.Do(Tm5xCommand.CursorUp, 1));
        bench.Model.RequestsBeforeFault = 1;
        bench.Model.RequestsToMiss = 1;
        Expect.Is(Status.Timeout, bench.Core.Do(Tm5xCommand.PixelAdd));
        Assert.AreEqual(0, bench.Model.DefectivePixels);
    }

    [TestMethod]
    public void MovesCalibrationsAndFlashWritesAreNeverSentTwice()
    {
        Tm5xCommand[] commands =
        {
            Tm5xCommand.Save, Tm5xCommand.Defaults, Tm5xCommand.Ffc, Tm5xCommand.BackgroundCorrection,
            Tm5xCommand.VignettingCorrection, Tm5xCommand.CursorUp, Tm5xCommand.CursorDown, Tm5xCommand.CursorLeft,
            Tm5xCommand.CursorRight, Tm5xCommand.PixelAdd, Tm5xCommand.PixelRemove,
        };
        foreach (Tm5xCommand command in commands)
        {
            var bench = new Tm5xBench();
            bench.Model.RepliesToLose = 1;
            Expect.Is(Status.Timeout, bench.Core.Do(command, 3));
            Assert.AreEqual(1, bench.Model.WriteCount);
        }
    }

    [TestMethod]
    public void SilentCoreEndsEveryCommandInTime()
    {
        var bench = new Tm5xBench(Quirk.Tm5xHasZoom);
        bench.Clock.IdleUs = 10_000;
        Expect.Ok(bench.Core.Ping());
        for (int row = 0; row < bench.Core.Commands.RowCount; row++)
        {
            bench.Uart.HearsDevice = true;
            Expect.Ok(bench.Core.Set(Tm5xCommand.Cursor, 0));
            bench.Uart.HearsDevice = false;
            Traits traits = bench.Core.Commands.TraitsOf(row);
            var arguments = new Arguments();
            arguments.Values[0] = 1;
            int startMs = bench.ElapsedMs;
            Traits verb = (traits & (Traits.Set | Traits.Do)) == 0 ? Traits.Get : traits & (Traits.Set | Traits.Do);
            Expect.Is(Status.Timeout, bench.Core.Run(row, verb, arguments, new Transcript()));
            Expect.Between(1000, 1500, bench.ElapsedMs - startMs, bench.Core.Commands.Name(row));
            Assert.AreEqual(row + 1, bench.Core.Diagnostics.Timeouts);
        }
    }

    [TestMethod]
    public void AnUnansweredPingIsShortAndDoesNotStopACommand()
    {
        var bench = new Tm5xBench();
        bench.Clock.IdleUs = 10_000;
        bench.Model.PowerOff();
        Expect.Is(Status.Timeout, bench.Core.Ping());
        Expect.Between(100, 250, bench.ElapsedMs, "time");
        Assert.AreEqual("F0 05 36 7C 14 00 00 C6 FF F0 05 36 74 02 01 00 AD FF", bench.Written());
        Expect.Is(Status.Timeout, bench.Core.Set(Setting.Brightness, 100, out _));
        Expect.Contains("F0 05 36 78 02 00 64 14 FF", bench.Written());
    }

    [TestMethod]
    public void OnlySavedSettingsSurviveAPowerCycle()
    {
        var bench = new Tm5xBench();
        Expect.Ok(bench.Core.Set(Tm5xCommand.Contrast, 10));
        Expect.Ok(bench.Core.Save());
        Expect.Ok(bench.Core.Set(Tm5xCommand.Contrast, 20));
        bench.Model.PowerOff();
        bench.Model.PowerOn();
        bench.Clock.AdvanceMs(SimulatedTm5x.BootMs);
        Assert.AreEqual(10, bench.Read(Tm5xCommand.Contrast));
        Expect.Ok(bench.Core.RestoreDefaults());
        Assert.AreEqual(50, bench.Read(Tm5xCommand.Contrast));
    }

    [TestMethod]
    public void ProbeWorksAfterRubbishAndChangesNothing()
    {
        var bench = new Tm5xBench();
        var kind = new Tm5xKind(Kinds.Wiring(bench.Clock, uart: bench.Uart)).Declared();
        int settings = bench.Model.SettingsHash;
        bench.Uart.BaudRate = 9600;
        Assert.IsFalse(kind.Probe(null));
        Expect.Between(0, 250, bench.ElapsedMs, "time");
        bench.Uart.BaudRate = 115200;
        bench.Write("AA 04 01 C3 00 72 EB AA F0 7F");
        Assert.IsTrue(kind.Probe(null));
        Assert.AreEqual(settings, bench.Model.SettingsHash);
        Assert.AreEqual(0, bench.Model.WriteCount);
    }

    [TestMethod]
    public void SimulatorChecksWhatItIsSent()
    {
        var bench = new Tm5xBench();
        Assert.AreEqual("", bench.Ask("F0 05 36 78 02 00 64 15 FF"));
        Assert.AreEqual("F0 05 36 78 02 03 01 B4 FF", bench.Ask("F0 05 36 78 02 00 64 14 FF", 250));
        Assert.AreEqual("F0 05 36 78 02 04 01 B5 FF", bench.Ask("F0 05 36 78 02 00 65 15 FF"));
        Assert.AreEqual("F0 05 36 78 7F 04 00 31 FF", bench.Ask("F0 05 36 78 7F 01 00 2E FF"));
        Assert.AreEqual(2, bench.Model.Violations);
        Assert.AreEqual(100, bench.Model.BrightnessPercent);
    }

    [TestMethod]
    public void UnderDrawnFaultsOkIsAlwaysTrue()
    {
        var bench = new Tm5xBench();
        int failures = 0;
        for (int round = 0; round < 600; round++)
        {
            // Small values, so that they are easily confused with an acknowledgement and with each other.
            bench.DrawFault(bench.Model);
            bench.Model.WritesToIgnore = bench.Draw(8) == 0 ? 2 : 0;
            int value = bench.Draw(3);
            Status status = bench.Draw(2) == 0
                ? bench.Core.Set(Tm5xCommand.Brightness, value)
                : bench.Core.Get(Tm5xCommand.Brightness, out value);
            Expect.That(status != Status.Ok || value == bench.Model.BrightnessPercent,
                "false answer in round " + round.ToString());
            failures += status == Status.Ok ? 0 : 1;
        }

        Expect.Between(20, 300, failures, "failures");
        Assert.AreEqual(0, bench.Model.Violations);
    }

    [TestMethod]
    public void ALibraryUserSendsRawBytes()
    {
        var bench = new Tm5xBench();
        byte[] request = Hex.Parse("F0 05 36 78 02 00 64 14 FF");
        var reply = new byte[9];
        Expect.Is(Status.Range, bench.Core.Raw(request, 0, reply, out _));
        Expect.Is(Status.Range, bench.Core.Raw(request, 10, reply, out _));
        Expect.Is(Status.Range, bench.Core.Raw(new byte[129], 129, reply, out _));
        Assert.AreEqual(0, bench.Core.Diagnostics.Requests);

        Expect.Ok(bench.Core.Raw(request, 9, reply, out int length));
        Assert.AreEqual("F0 05 36 78 02 03 01 B4 FF", Hex.Of(reply, 0, length));
        Expect.Is(Status.Range, bench.Core.Raw(request, 9, new byte[8], out length));
        Assert.AreEqual(0, length);
    }
}
