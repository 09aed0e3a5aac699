using ThermalBridge.Lgc6122;
using ThermalBridge.Simulation;

namespace ThermalBridge.Tests.Lgc6122;

[TestClass]
public class DriverTests
{
    [TestMethod]
    public void EveryZoomFactorIsAWindowThatTheCoreTakes()
    {
        var bench = new Lgc6122Bench();
        Expect.Is(Status.NotKnown, bench.Core.Get(Setting.Zoom, out _));
        for (int zoom = 100; zoom <= 400; zoom += 10)
        {
            Expect.Ok(bench.Core.Set(Setting.Zoom, zoom == 100 ? 104 : zoom - 4, out int applied));
            Assert.AreEqual(zoom, applied);
            Assert.AreEqual(zoom, bench.Model.ZoomHundredths);
            Expect.Ok(bench.Core.Get(Setting.Zoom, out int read));
            Assert.AreEqual(zoom, read);
            Assert.IsTrue(bench.Core.LastReadWasCached);
        }
    }

    [TestMethod]
    public void FlipMeansWhatItSays()
    {
        var bench = new Lgc6122Bench();
        for (var flip = Flip.None; flip <= Flip.Both; flip++)
        {
            SetsAndReads(bench, Setting.Flip, (int)flip, (int)flip);
            Assert.IsTrue(bench.Model.SwapsLeftAndRight == (flip is Flip.Horizontal or Flip.Both));
            Assert.IsTrue(bench.Model.SwapsTopAndBottom == (flip is Flip.Vertical or Flip.Both));
        }
    }

    [TestMethod]
    public void LevelsAreScaledToTheCoresSteps()
    {
        var bench = new Lgc6122Bench();
        SetsAndReads(bench, Setting.Contrast, 20, 20);
        Assert.AreEqual(51, bench.Model.Value(Lgc6122Slot.Contrast));
        SetsAndReads(bench, Setting.Detail, 90, 86);
        Assert.AreEqual(70, bench.Model.Value(Lgc6122Slot.Dde));
        for (int step = 0; step < 3; step++)
        {
            SetsAndReads(bench, Setting.Denoise, 10 + (40 * step), 50 * step);
            Assert.AreEqual(step == 0 ? 0 : 2, bench.Model.Value(Lgc6122Slot.TemporalFilter));
            Assert.AreEqual(step / 2, bench.Model.Value(Lgc6122Slot.SpatialFilter));
        }
    }

    [TestMethod]
    public void ReticleIsPlacedMovedAndVoidedByThePixelCursor()
    {
        var bench = new Lgc6122Bench();
        SetsAndReads(bench, Setting.Reticle, 1, 1);
        Expect.Ok(bench.Core.MoveReticle(300, 400));
        Expect.Ok(bench.Core.Do(Lgc6122Command.ReticleMove, 9));
        Assert.AreEqual("x=301 y=400 ", Transcript.Of(bench.Core, (int)Lgc6122Command.ReticlePosition, Traits.Get));
        Expect.Ok(bench.Core.Set(Lgc6122Command.Cursor, 0));
        Expect.Is(Status.NotKnown, bench.Core.Get(Setting.Reticle, out _));
    }

    [TestMethod]
    public void IdentityTemperatureAndRawBytes()
    {
        var bench = new Lgc6122Bench();
        var transcript = new Transcript();
        Expect.Ok(bench.Core.Describe(transcript));
        Expect.Ok(bench.Core.Set(Setting.Palette, 0, out _));
        Expect.Ok(bench.Core.Raw(Hex.Parse("AA 05 01 42 02 01 F5 EB AA"), 9, transcript));
        Assert.AreEqual("model=LGC6122 serial=A000042 detector-serial=D640120001 reply=55 04 42 33 01 CF EB AA ",
            transcript.Lines);
        Expect.Is(Status.NotKnown, bench.Core.Get(Setting.Palette, out _));

        var text = new byte[64];
        Expect.Ok(bench.Core.ReadText(Lgc6122Command.Serial, text, out int length));
        Assert.AreEqual("A000042", Ascii.Text(text, 0, length));
        bench.Model.SensorCentiCelsius = -1;
        Expect.Ok(bench.Core.ReadSensorTemperature(out int centiCelsius));
        Assert.AreEqual(-1, centiCelsius);
    }

    [TestMethod]
    public void UnaskedFramesAnswerNothing()
    {
        var bench = new Lgc6122Bench();
        bench.Model.Announce();
        bench.Clock.AdvanceMs(5);
        bench.Model.SensorCentiCelsius = 1234;
        Assert.AreEqual(1234, bench.Read(Lgc6122Command.SensorTemperature));
        bench.Model.Announce();
        Assert.AreEqual(128, bench.Read(Lgc6122Command.Brightness));
    }

    [TestMethod]
    public void SlowSelfTestIsWaitedForWithoutARetry()
    {
        var bench = new Lgc6122Bench();
        bench.Model.FaultBits = 0x44;
        Assert.AreEqual(0x44, bench.Read(Lgc6122Command.SelfTest));
        Assert.AreEqual("AA 04 01 7C 00 2B EB AA AA 04 01 DC 00 8B EB AA", bench.Written());
    }

    [TestMethod]
    public void BadInputSendsNothing()
    {
        var bench = new Lgc6122Bench();
        Expect.Is(Status.Range, bench.Core.Set(Setting.Zoom, 401, out _));
        Expect.Is(Status.Range, bench.Core.Set(Lgc6122Command.Baud, 14400));
        Expect.Is(Status.Range, bench.Core.Set(Lgc6122Command.VideoSource, 3));
        Expect.Is(Status.Range, bench.Core.MoveReticle(640, 0));
        Expect.Is(Status.Range, bench.Core.MoveReticle(0, -1));
        Expect.Is(Status.Unsupported, bench.Core.ReadText(Lgc6122Command.Save, new byte[64], out _));
        Expect.Is(Status.Unsupported, bench.Core.MeasureSpot(1, 1, out _));
        Assert.AreEqual("", bench.Written());
    }

    [TestMethod]
    public void SettingThatDoesNotReadBackFails()
    {
        var bench = new Lgc6122Bench();
        bench.Model.WritesToIgnore = 2;
        Expect.Is(Status.Device, bench.Core.Set(Lgc6122Command.Brightness, 1));
        Expect.Is(Status.Device, bench.Core.MoveReticle(1, 1));
    }

    [TestMethod]
    public void MovesCalibrationsAndFlashWritesAreNeverSentTwice()
    {
        var bench = new Lgc6122Bench();
        CommandTable commands = bench.Core.Commands;
        int actions = 0;
        for (int row = 0; row < commands.RowCount; row++)
        {
            if (commands.Has(row, Traits.Do))
            {
                Expect.Ok(bench.Core.Ping());
                bench.Model.RepliesToLose = 1;
                Expect.Is(Status.Timeout, Run(bench, row), commands.Name(row));
                Assert.AreEqual(++actions,
                    bench.Model.FfcCount + bench.Model.FlashWrites + bench.Model.Calibrations + bench.Model.RelativeMoves);
            }
        }

        Assert.AreEqual(14, actions);
    }

    [TestMethod]
    public void EveryRowWorksOnTheSimulator()
    {
        var bench = new Lgc6122Bench();
        for (int row = 0; row < bench.Core.Commands.RowCount; row++)
        {
            Expect.Ok(Run(bench, row), bench.Core.Commands.Name(row));
        }

        Assert.AreEqual(0, bench.Model.Violations + bench.Core.Diagnostics.Retries);
    }

    [TestMethod]
    public void CoreThatWasNeverHeardEndsEvenSlowCommandsInTime()
    {
        for (int row = 0; row <= (int)Lgc6122Command.PixelSave; row++)
        {
            var bench = new Lgc6122Bench();
            bench.Clock.IdleUs = 10_000;
            bench.Model.PowerOff();
            Expect.Is(Status.Timeout, Run(bench, row));
            Expect.Between(400, 1500, bench.ElapsedMs, bench.Core.Commands.Name(row));
            Assert.AreEqual(1, bench.Core.Diagnostics.Timeouts);
        }
    }

    [TestMethod]
    public void CoreIsSilentWhileItBootsAndAnswersTheFirstPingAfter()
    {
        var bench = new Lgc6122Bench();
        bench.Model.PowerOn();
        while (bench.ElapsedMs < SimulatedLgc6122.BootMs - 1)
        {
            Expect.Is(Status.Timeout, bench.Core.Ping());
        }

        Expect.Ok(bench.Core.Ping());
        Assert.AreEqual(3150, bench.Read(Lgc6122Command.SensorTemperature));
    }

    [TestMethod]
    public void ProbeFindsTheCoreOnlyAtItsRateAfterAnyRubbish()
    {
        var bench = new Lgc6122Bench();
        var kind = new Lgc6122Kind(Kinds.Wiring(bench.Clock, uart: bench.Uart)).Declared();
        bench.Clock.IdleUs = 10_000;
        foreach (int coreRate in kind.BaudRates)
        {
            bench.Model.Preset(Lgc6122Slot.BaudRate, coreRate);
            int settings = bench.Model.SettingsHash;
            foreach (int rate in kind.BaudRates)
            {
                bench.Uart.BaudRate = rate;
                bench.Write("F0 05 36 7C 14 00 00 C6 FF AA 7F");
                bench.Uart.BaudRate = rate;
                int startMs = bench.ElapsedMs;
                Assert.IsTrue(kind.Probe(null) == (rate == coreRate));
                Expect.Between(25, 130, bench.ElapsedMs - startMs, "time");
            }

            Assert.AreEqual(settings, bench.Model.SettingsHash);
        }

        Assert.AreEqual(0, bench.Model.Violations);
    }

    [TestMethod]
    public void SimulatorChecksWhatItIsSent()
    {
        var bench = new Lgc6122Bench();
        Assert.AreEqual("55 04 FF 33 FD 88 EB AA", bench.Ask("AA 05 01 42 02 01 F6 EB AA"));
        Assert.AreEqual("55 04 FF 33 F1 7C EB AA", bench.Ask("AA 05 01 42", 30));
        Assert.AreEqual("55 04 FF 33 FB 86 EB AA", bench.Ask("AA 04 01 50 00 FF EB AA"));
        Assert.AreEqual("55 04 42 33 00 CE EB AA", bench.Ask("AA 05 01 42 02 02 F6 EB AA"));
        Assert.AreEqual(2, bench.Model.Violations);
        Assert.IsTrue(bench.Model.ShowsWhiteHot);
    }

    private static void SetsAndReads(Lgc6122Bench bench, Setting setting, int value, int expected)
    {
        Expect.Ok(bench.Core.Set(setting, value, out int applied));
        Expect.Ok(bench.Core.Get(setting, out int read));
        Assert.AreEqual(expected, applied);
        Assert.AreEqual(expected, read);
    }

    // Sets or does a row with its highest values, or else reads it.
    private static Status Run(Lgc6122Bench bench, int row)
    {
        CommandTable commands = bench.Core.Commands;
        var arguments = new Arguments();
        for (int index = 0; index < commands.ArgumentCount(row); index++)
        {
            arguments.Values[index] = commands.Maximum(commands.FirstArgument(row) + index);
        }

        Traits verb = commands.TraitsOf(row) & (Traits.Set | Traits.Do);
        return bench.Core.Run(row, verb == Traits.None ? Traits.Get : verb, arguments, new Transcript());
    }
}
