using ThermalBridge.Tm5x;

namespace ThermalBridge.Tests.Tm5x;

/// <summary>The manual's complete frames, and its tables of fields with the checksums filled in.</summary>
[TestClass]
public class WireTests
{
    private const string CursorReceived = "F0 05 36 78 1A 03 01 CC FF";

    [TestMethod]
    public void BrightnessExampleGoesOutAtOnceAndIsReadBack()
    {
        var bench = new Tm5xBench();
        ScriptedUartDevice script = bench.Script()
            .On("F0 05 36 78 02 00 64 14 FF", "F0 05 36 78 02 03 01 B4 FF")
            .On("F0 05 36 78 02 01 00 B1 FF", "F0 05 36 78 02 03 64 17 FF");
        Expect.Ok(bench.Core.Set(Setting.Brightness, 100, out int applied));
        Assert.AreEqual(100, applied);
        Expect.Between(0, 6, bench.ElapsedMs, "time for two exchanges");
        script.AssertDone();
    }

    [TestMethod]
    public void DefectivePixelExamples()
    {
        var bench = new Tm5xBench();
        ScriptedUartDevice script =
            bench.Script().On("F0 05 36 78 1A 00 0F D7 FF", CursorReceived).On("F0 05 36 78 1A 00 00 C8 FF", CursorReceived);
        Expect.Ok(bench.Core.Set(Tm5xCommand.Cursor, 1));
        Expect.Ok(bench.Core.Set(Tm5xCommand.Cursor, 0));
        script.AssertDone();
        Does(bench, Tm5xCommand.CursorUp, 1, "F0 05 36 78 1A 00 02 CA FF", CursorReceived);
        Does(bench, Tm5xCommand.CursorDown, 1, "F0 05 36 78 1A 00 03 CB FF", CursorReceived);
        Does(bench, Tm5xCommand.CursorLeft, 1, "F0 05 36 78 1A 00 04 CC FF", CursorReceived);
        Does(bench, Tm5xCommand.CursorRight, 1, "F0 05 36 78 1A 00 05 CD FF", CursorReceived);
        Does(bench, Tm5xCommand.CursorCenter, 0, "F0 05 36 78 1A 00 06 CE FF", CursorReceived);
        Does(bench, Tm5xCommand.PixelAdd, 0, "F0 05 36 78 1A 00 0D D5 FF", CursorReceived);
        Does(bench, Tm5xCommand.PixelRemove, 0, "F0 05 36 78 1A 00 0E D6 FF", CursorReceived);
    }

    [TestMethod]
    public void CursorMovesBySeveralPixels()
    {
        var bench = new Tm5xBench();
        Does(bench, Tm5xCommand.CursorUp, 2, "F0 05 36 78 1A 00 22 EA FF", CursorReceived);
        Does(bench, Tm5xCommand.CursorDown, 15, "F0 05 36 78 1A 00 3F 07 FF", CursorReceived);
        Does(bench, Tm5xCommand.CursorLeft, 10, "F0 05 36 78 1A 00 4A 12 FF", CursorReceived);
        Does(bench, Tm5xCommand.CursorRight, 7, "F0 05 36 78 1A 00 57 1F FF", CursorReceived);
    }

    [TestMethod]
    public void SettingsAreWrittenAndReadBack()
    {
        // Two misprints are overruled: detail is read with flag 01, not 00, and the interval's subclass is 05, not 0.
        var bench = new Tm5xBench();
        Sets(bench, Tm5xCommand.Contrast, 65, "F0 05 36 78 03 00 41 F2 FF", "F0 05 36 78 03 03 01 B5 FF",
            "F0 05 36 78 03 01 00 B2 FF", "F0 05 36 78 03 03 41 F5 FF");
        Sets(bench, Tm5xCommand.Detail, 65, "F0 05 36 78 10 00 41 FF FF", "F0 05 36 78 10 03 01 C2 FF",
            "F0 05 36 78 10 01 00 BF FF", "F0 05 36 78 10 03 41 02 FF");
        Sets(bench, Tm5xCommand.StaticDenoise, 65, "F0 05 36 78 15 00 41 04 FF", "F0 05 36 78 15 03 01 C7 FF",
            "F0 05 36 78 15 01 00 C4 FF", "F0 05 36 78 15 03 41 07 FF");
        Sets(bench, Tm5xCommand.DynamicDenoise, 65, "F0 05 36 78 16 00 41 05 FF", "F0 05 36 78 16 03 01 C8 FF",
            "F0 05 36 78 16 01 00 C5 FF", "F0 05 36 78 16 03 41 08 FF");
        Sets(bench, Tm5xCommand.Palette, 14, "F0 05 36 78 20 00 0E DC FF", "F0 05 36 78 20 03 01 D2 FF",
            "F0 05 36 78 20 01 00 CF FF", "F0 05 36 78 20 03 0E DF FF");
        Sets(bench, Tm5xCommand.Mirror, 2, "F0 05 36 70 11 00 02 B9 FF", "F0 05 36 70 11 03 01 BB FF",
            "F0 05 36 70 11 01 00 B8 FF", "F0 05 36 70 11 03 02 BC FF");
        Sets(bench, Tm5xCommand.AutoShutter, 2, "F0 05 36 7C 04 00 02 B8 FF", "F0 05 36 7C 04 03 01 BA FF",
            "F0 05 36 7C 04 01 00 B7 FF", "F0 05 36 7C 04 03 02 BB FF");
        Sets(bench, Tm5xCommand.ShutterInterval, 300, "F0 06 36 7C 05 00 01 2C E4 FF", "F0 05 36 7C 05 03 01 BB FF",
            "F0 05 36 7C 05 01 00 B8 FF", "F0 06 36 7C 05 03 01 2C E7 FF");
    }

    [TestMethod]
    public void Actions()
    {
        var bench = new Tm5xBench();
        Does(bench, Tm5xCommand.Save, 0, "F0 05 36 74 10 00 00 BA FF", "F0 05 36 74 10 03 01 BE FF");
        Does(bench, Tm5xCommand.Defaults, 0, "F0 05 36 74 0F 00 00 B9 FF", "F0 05 36 74 0F 03 01 BD FF");
        Does(bench, Tm5xCommand.Ffc, 0, "F0 05 36 7C 02 00 00 B4 FF", "F0 05 36 7C 02 03 01 B8 FF");
        Does(bench, Tm5xCommand.BackgroundCorrection, 0, "F0 05 36 7C 03 00 00 B5 FF", "F0 05 36 7C 03 03 01 B9 FF");
        Does(bench, Tm5xCommand.VignettingCorrection, 0, "F0 05 36 7C 0C 00 02 C0 FF", "F0 05 36 7C 0C 03 01 C2 FF");
    }

    [TestMethod]
    public void IdentityDigitsAreDecimal()
    {
        var bench = new Tm5xBench();
        Reports(bench, Tm5xCommand.Model, "F0 05 36 74 02 01 00 AD FF", "F0 09 36 74 02 03 54 4D 35 58 00 DD FF", "model=TM5X ");
        Reports(bench, Tm5xCommand.FpgaVersion, "F0 05 36 74 03 01 00 AE FF", "F0 07 36 74 03 03 05 01 12 C8 FF",
            "fpga-version=5.1.12 ");
        Reports(bench, Tm5xCommand.FpgaDate, "F0 05 36 74 04 01 00 AF FF", "F0 08 36 74 04 03 20 14 08 20 0D FF",
            "fpga-date=20140820 ");
        Reports(bench, Tm5xCommand.SoftwareVersion, "F0 05 36 74 05 01 00 B0 FF", "F0 07 36 74 05 03 05 01 12 CA FF",
            "software-version=5.1.12 ");
        Reports(bench, Tm5xCommand.SoftwareVersion, "F0 05 36 74 05 01 00 B0 FF", "F0 07 36 74 05 03 01 00 0A BD FF",
            "software-version=1.0.10 ");
        Reports(bench, Tm5xCommand.SoftwareDate, "F0 05 36 74 06 01 00 B1 FF", "F0 08 36 74 06 03 20 14 08 20 0F FF",
            "software-date=20140820 ");
        Reports(bench, Tm5xCommand.CalibrationDate, "F0 05 36 74 0B 01 00 B6 FF", "F0 08 36 74 0B 03 20 17 01 01 F1 FF",
            "calibration-date=20170101 ");
        Reports(bench, Tm5xCommand.IspVersion, "F0 05 36 74 0C 01 00 B7 FF", "F0 08 36 74 0C 03 00 00 00 05 BE FF",
            "isp-version=5 ");
    }

    [TestMethod]
    public void ReadyQueryHasTheWriteFlagAndAnotherReply()
    {
        var bench = new Tm5xBench();
        Reports(bench, Tm5xCommand.Ready, "F0 05 36 7C 14 00 00 C6 FF", "F0 05 36 7D 06 03 00 BC FF", "ready=0 ");
        ScriptedUartDevice script = bench.Script()
            .On("F0 05 36 7C 14 00 00 C6 FF", "F0 05 36 7D 06 03 00 BC FF")
            .On("F0 05 36 7C 14 00 00 C6 FF", "F0 05 36 7D 06 03 01 BD FF")
            .On("F0 05 36 70 12 01 00 B9 FF", "F0 05 36 70 12 04 00 BC FF");
        Expect.Is(Status.Busy, bench.Core.Ping());
        Expect.Ok(bench.Core.Ping());
        script.AssertDone();
    }

    [TestMethod]
    public void ErrorRepliesGiveTheCoresCodeWithoutARetry()
    {
        var bench = new Tm5xBench();
        ScriptedUartDevice script = bench.Script()
            .On("F0 05 36 78 02 00 64 14 FF", "F0 05 36 78 02 04 01 B5 FF")
            .On("F0 05 36 78 02 01 00 B1 FF", "F0 05 36 78 02 04 00 B4 FF");
        Expect.Is(Status.Device, bench.Core.Set(Tm5xCommand.Brightness, 100));
        Assert.AreEqual(1, bench.Core.Diagnostics.VendorCode);
        Expect.Is(Status.Device, bench.Core.Get(Tm5xCommand.Brightness, out _));
        Assert.AreEqual(0, bench.Core.Diagnostics.VendorCode);
        Assert.AreEqual(2, bench.Core.Diagnostics.DeviceErrors);
        script.AssertDone();
    }

    [TestMethod]
    public void ValuesThatCannotBeRightAreErrors()
    {
        var bench = new Tm5xBench();
        bench.Script().On("F0 05 36 78 02 01 00 B1 FF", "F0 06 36 78 02 03 00 32 E5 FF")
            .On("F0 05 36 70 11 01 00 B8 FF", "F0 05 36 70 11 03 09 C3 FF");
        Expect.Is(Status.Corrupt, bench.Core.Get(Setting.Brightness, out _));
        Expect.Is(Status.Device, bench.Core.Get(Setting.Flip, out _));
    }

    private static void Sets(Tm5xBench bench, Tm5xCommand command, int value, string write, string received, string read,
        string reading)
    {
        ScriptedUartDevice script = bench.Script().On(write, received).On(read, reading);
        Expect.Ok(bench.Core.Set(command, value), write);
        script.AssertDone();
    }

    private static void Does(Tm5xBench bench, Tm5xCommand command, int argument, string request, string reply)
    {
        ScriptedUartDevice script = bench.Script().On(request, reply);
        Expect.Ok(bench.Core.Do(command, argument), request);
        script.AssertDone();
    }

    private static void Reports(Tm5xBench bench, Tm5xCommand command, string request, string reply, string fields)
    {
        ScriptedUartDevice script = bench.Script().On(request, reply);
        Assert.AreEqual(fields, Transcript.Of(bench.Core, (int)command, Traits.Get));
        script.AssertDone();
    }
}
