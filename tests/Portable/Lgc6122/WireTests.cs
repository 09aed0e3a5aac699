using ThermalBridge.Lgc6122;
using ThermalBridge.Simulation;

namespace ThermalBridge.Tests.Lgc6122;

/// <summary>Every complete frame of the manual's chapters 6 and 11, and its templates with values filled in.</summary>
[TestClass]
public class WireTests
{
    private const string ReadSyncMode = "AA 05 01 A3 00 01 54 EB AA";
    private const string SyncAcknowledged = "55 04 A3 33 01 30 EB AA";

    [TestMethod]
    public void Corrections()
    {
        var bench = new Lgc6122Bench();
        Puts(bench, Lgc6122Command.AutoFfc, 0, "AA 05 01 01 01 00 B2 EB AA", "55 04 01 33 01 8E EB AA");
        Puts(bench, Lgc6122Command.AutoFfc, 1, "AA 05 01 01 01 01 B3 EB AA", "55 04 01 33 01 8E EB AA");
        Puts(bench, Lgc6122Command.BackgroundCorrection, 0, "AA 05 01 02 02 00 B4 EB AA", "55 04 02 33 01 8F EB AA");
        Puts(bench, Lgc6122Command.Ffc, 0, "AA 05 01 02 02 01 B5 EB AA", "55 04 02 33 01 8F EB AA");
        Puts(bench, Lgc6122Command.FfcMonostable, 0, "AA 05 01 02 02 04 B8 EB AA", "55 04 02 33 01 8F EB AA");
        Puts(bench, Lgc6122Command.VignettingClear, 0, "AA 05 01 A1 01 02 54 EB AA", "55 04 A1 33 01 2E EB AA");
        Puts(bench, Lgc6122Command.VignettingAcquire, 0, "AA 05 01 A1 01 00 52 EB AA", "55 04 A1 33 01 2E EB AA");
        Puts(bench, Lgc6122Command.VignettingSave, 0, "AA 05 01 A1 01 01 53 EB AA", "55 04 A1 33 01 2E EB AA");
        Puts(bench, Lgc6122Command.ShutterClosed, 0, "AA 04 01 11 00 C0 EB AA", "55 04 11 33 01 9E EB AA");
        Puts(bench, Lgc6122Command.ShutterClosed, 1, "AA 04 01 11 01 C1 EB AA", "55 04 11 33 01 9E EB AA");
        Puts(bench, Lgc6122Command.Save, 0, "AA 04 01 7F 02 30 EB AA", "55 04 7F 33 01 0C EB AA");
        Puts(bench, Lgc6122Command.Defaults, 0, "AA 05 01 82 02 00 34 EB AA", "55 04 82 33 01 0F EB AA");
    }

    [TestMethod]
    public void Filters()
    {
        var bench = new Lgc6122Bench();
        Puts(bench, Lgc6122Command.TemporalFilter, 1, "AA 08 01 0A 01 00 00 00 02 C0 EB AA", "55 04 0A 33 01 97 EB AA");
        Puts(bench, Lgc6122Command.TemporalFilter, 0, "AA 08 01 0A 01 00 00 00 00 BE EB AA", "55 04 0A 33 01 97 EB AA");
        Puts(bench, Lgc6122Command.SpatialFilter, 0, "AA 05 01 1B 02 00 CD EB AA", "55 04 1B 33 01 A8 EB AA");
        Puts(bench, Lgc6122Command.SpatialFilter, 1, "AA 05 01 1B 02 01 CE EB AA", "55 04 1B 33 01 A8 EB AA");
        Puts(bench, Lgc6122Command.Dde, 0, "AA 05 01 1E 02 00 D0 EB AA", "55 04 1E 33 01 AB EB AA");
        Puts(bench, Lgc6122Command.Dde, 1, "AA 05 01 1E 02 0A DA EB AA", "55 04 1E 33 01 AB EB AA");
        Puts(bench, Lgc6122Command.Dde, 2, "AA 05 01 1E 02 14 E4 EB AA", "55 04 1E 33 01 AB EB AA");
        Puts(bench, Lgc6122Command.Dde, 3, "AA 05 01 1E 02 1E EE EB AA", "55 04 1E 33 01 AB EB AA");
        Puts(bench, Lgc6122Command.Dde, 4, "AA 05 01 1E 02 28 F8 EB AA", "55 04 1E 33 01 AB EB AA");
        Puts(bench, Lgc6122Command.Dde, 5, "AA 05 01 1E 02 32 02 EB AA", "55 04 1E 33 01 AB EB AA");
        Puts(bench, Lgc6122Command.Dde, 6, "AA 05 01 1E 02 46 16 EB AA", "55 04 1E 33 01 AB EB AA");
        Puts(bench, Lgc6122Command.Dde, 7, "AA 05 01 1E 02 5A 2A EB AA", "55 04 1E 33 01 AB EB AA");
    }

    [TestMethod]
    public void Video()
    {
        var bench = new Lgc6122Bench();
        Puts(bench, Lgc6122Command.Freeze, 0, "AA 05 01 3E 02 00 F0 EB AA", "55 04 3E 33 01 CB EB AA");
        Puts(bench, Lgc6122Command.Freeze, 1, "AA 05 01 3E 02 01 F1 EB AA", "55 04 3E 33 01 CB EB AA");
        Puts(bench, Lgc6122Command.VideoSource, 0, "AA 05 01 5C 01 00 0D EB AA", "55 04 5C 33 01 E9 EB AA");
        Puts(bench, Lgc6122Command.VideoSource, 1, "AA 05 01 5C 01 01 0E EB AA", "55 04 5C 33 01 E9 EB AA");
        Puts(bench, Lgc6122Command.VideoSource, 2, "AA 05 01 5C 01 02 0F EB AA", "55 04 5C 33 01 E9 EB AA");
        Puts(bench, Lgc6122Command.VideoSource, 5, "AA 05 01 5C 01 05 12 EB AA", "55 04 5C 33 01 E9 EB AA");
        Puts(bench, Lgc6122Command.VideoInterface, 2, "AA 06 01 5D 02 02 00 12 EB AA", "55 04 5D 33 01 EA EB AA");
        Puts(bench, Lgc6122Command.VideoInterface, 3, "AA 06 01 5D 02 03 00 13 EB AA", "55 04 5D 33 01 EA EB AA");
        Puts(bench, Lgc6122Command.VideoInterface, 6, "AA 06 01 5D 02 06 10 26 EB AA", "55 04 5D 33 01 EA EB AA");
        Puts(bench, Lgc6122Command.VideoInterface, 7, "AA 06 01 5D 02 07 00 17 EB AA", "55 04 5D 33 01 EA EB AA");
        Puts(bench, Lgc6122Command.VideoInterface, 5, "AA 06 01 5D 02 05 00 15 EB AA", "55 04 5D 33 01 EA EB AA");
        Puts(bench, Lgc6122Command.VideoInterface, 4, "AA 06 01 5D 02 04 00 14 EB AA", "55 04 5D 33 01 EA EB AA");
        Puts(bench, Lgc6122Command.VideoInterface, 0, "AA 06 01 5D 02 00 00 10 EB AA", "55 04 5D 33 01 EA EB AA");
        Puts(bench, Lgc6122Command.Polarity, 0, "AA 05 01 42 02 00 F4 EB AA", "55 04 42 33 01 CF EB AA");
        Puts(bench, Lgc6122Command.Polarity, 1, "AA 05 01 42 02 01 F5 EB AA", "55 04 42 33 01 CF EB AA");
        Puts(bench, Lgc6122Command.Flip, 1, "AA 05 01 4C 01 01 FE EB AA", "55 04 4C 33 01 D9 EB AA");
        Puts(bench, Lgc6122Command.Flip, 2, "AA 05 01 4C 01 02 FF EB AA", "55 04 4C 33 01 D9 EB AA");
        Puts(bench, Lgc6122Command.Flip, 4, "AA 05 01 4C 01 04 01 EB AA", "55 04 4C 33 01 D9 EB AA");
        Puts(bench, Lgc6122Command.Flip, 8, "AA 05 01 4C 01 08 05 EB AA", "55 04 4C 33 01 D9 EB AA");
    }

    [TestMethod]
    public void Zoom()
    {
        // The last is not in the manual: 1.5 times is the window 107, 85 to 532, 425.
        var bench = new Lgc6122Bench();
        Puts(bench, Lgc6122Command.Zoom, 10, "AA 0C 01 40 02 00 00 00 00 7F 02 FF 01 7A EB AA", "55 04 40 33 01 CD EB AA");
        Puts(bench, Lgc6122Command.Zoom, 20, "AA 0C 01 40 02 A0 00 80 00 DF 01 7F 01 79 EB AA", "55 04 40 33 01 CD EB AA");
        Puts(bench, Lgc6122Command.Zoom, 30, "AA 0C 01 40 02 D5 00 AB 00 A9 01 54 01 78 EB AA", "55 04 40 33 01 CD EB AA");
        Puts(bench, Lgc6122Command.Zoom, 40, "AA 0C 01 40 02 F0 00 C0 00 8F 01 3F 01 79 EB AA", "55 04 40 33 01 CD EB AA");
        Puts(bench, Lgc6122Command.Zoom, 15, "AA 0C 01 40 02 6B 00 55 00 14 02 A9 01 79 EB AA", "55 04 40 33 01 CD EB AA");
    }

    [TestMethod]
    public void Reticle()
    {
        var bench = new Lgc6122Bench();
        Puts(bench, Lgc6122Command.Reticle, 1, "AA 05 01 43 02 80 75 EB AA", "55 04 43 33 01 D0 EB AA");
        Puts(bench, Lgc6122Command.Reticle, 0, "AA 05 01 43 02 00 F5 EB AA", "55 04 43 33 01 D0 EB AA");
        Puts(bench, Lgc6122Command.ReticleMove, 6, "AA 09 01 44 02 06 00 00 00 00 00 EB AA", "55 04 44 33 01 D1 EB AA");
        Puts(bench, Lgc6122Command.ReticleMove, 7, "AA 09 01 44 02 07 00 00 00 00 01 EB AA", "55 04 44 33 01 D1 EB AA");
        Puts(bench, Lgc6122Command.ReticleMove, 8, "AA 09 01 44 02 08 00 00 00 00 02 EB AA", "55 04 44 33 01 D1 EB AA");
        Puts(bench, Lgc6122Command.ReticleMove, 9, "AA 09 01 44 02 09 00 00 00 00 03 EB AA", "55 04 44 33 01 D1 EB AA");
    }

    [TestMethod]
    public void DefectivePixels()
    {
        var bench = new Lgc6122Bench();
        Puts(bench, Lgc6122Command.Cursor, 1, "AA 05 01 43 02 C1 B6 EB AA", "55 04 43 33 01 D0 EB AA");
        Puts(bench, Lgc6122Command.Cursor, 0, "AA 05 01 43 02 40 35 EB AA", "55 04 43 33 01 D0 EB AA");
        Puts(bench, Lgc6122Command.CursorMove, 0, "AA 05 01 44 02 00 F6 EB AA", "55 04 44 33 01 D1 EB AA");
        Puts(bench, Lgc6122Command.CursorMove, 1, "AA 05 01 44 02 01 F7 EB AA", "55 04 44 33 01 D1 EB AA");
        Puts(bench, Lgc6122Command.CursorMove, 2, "AA 05 01 44 02 02 F8 EB AA", "55 04 44 33 01 D1 EB AA");
        Puts(bench, Lgc6122Command.CursorMove, 3, "AA 05 01 44 02 03 F9 EB AA", "55 04 44 33 01 D1 EB AA");
        Puts(bench, Lgc6122Command.CursorMove, 4, "AA 05 01 44 02 04 FA EB AA", "55 04 44 33 01 D1 EB AA");
        Puts(bench, Lgc6122Command.PixelScan, 0, "AA 04 01 93 02 44 EB AA", "55 04 93 33 01 20 EB AA");
        Puts(bench, Lgc6122Command.PixelAdd, 0, "AA 05 01 90 01 01 42 EB AA", "55 04 90 33 01 1D EB AA");
        Puts(bench, Lgc6122Command.PixelSave, 0, "AA 04 01 91 02 42 EB AA", "55 04 91 33 01 1E EB AA");
    }

    [TestMethod]
    public void PixelCalibration()
    {
        var bench = new Lgc6122Bench();
        Expect.Ok(bench.Core.Ping());
        ScriptedUartDevice script =
            bench.Script().On("AA 09 01 9F 02 01 08 00 14 00 72 EB AA", "55 07 9F 33 0C 00 00 00 3A EB AA", 20_000);
        Assert.AreEqual("result=12 ", Transcript.Of(bench.Core, (int)Lgc6122Command.PixelCalibrate, Traits.Do));
        script.AssertDone();
    }

    [TestMethod]
    public void LevelsHaveASumNotAnXorAndContrastIsAcknowledgedAs20Or21()
    {
        var bench = new Lgc6122Bench();
        ScriptedUartDevice script = bench.Script()
            .On("AA 05 01 21 02 C8 9B EB AA", "55 04 20 33 01 AD EB AA").On("AA 04 01 21 00 D0 EB AA", "55 04 21 33 C8 75 EB AA")
            .On("AA 05 01 21 02 C8 9B EB AA", "55 04 21 33 01 AE EB AA").On("AA 04 01 21 00 D0 EB AA", "55 04 21 33 C8 75 EB AA")
            .On("AA 05 01 26 01 FF D6 EB AA", "55 04 26 33 01 B3 EB AA").On("AA 04 01 26 00 D5 EB AA", "55 04 26 33 FF B1 EB AA");
        Expect.Ok(bench.Core.Set(Lgc6122Command.Contrast, 200));
        Expect.Ok(bench.Core.Set(Lgc6122Command.Contrast, 200));
        Expect.Ok(bench.Core.Set(Setting.Brightness, 100, out _));
        script.AssertDone();
    }

    [TestMethod]
    public void ReticlePositionIsTwoLittleEndianWords()
    {
        var bench = new Lgc6122Bench();
        ScriptedUartDevice script = bench.Script()
            .On("AA 09 01 44 02 05 7F 02 FF 01 80 EB AA", "55 04 44 33 01 D1 EB AA")
            .On("AA 04 01 44 00 F3 EB AA", "55 07 44 33 7F 02 FF 01 54 EB AA");
        Assert.AreEqual("x=639 y=511 ", Transcript.Of(bench.Core, (int)Lgc6122Command.ReticlePosition, Traits.Set, 639, 511));
        script.AssertDone();
    }

    [TestMethod]
    public void Readings()
    {
        var bench = new Lgc6122Bench();
        Reports(bench, Lgc6122Command.CoreTemperature, "AA 04 01 7C 00 2B EB AA", "55 05 7C 33 29 0E 40 EB AA",
            "core-temp=3625 ");
        Reports(bench, Lgc6122Command.SensorTemperature, "AA 04 01 C3 00 72 EB AA", "55 05 C3 33 60 F0 A0 EB AA",
            "fpa-temp=-4000 ");
        Reports(bench, Lgc6122Command.SelfTest, "AA 04 01 DC 00 8B EB AA", "55 04 DC 33 14 7C EB AA", "self-test=20 ");
        Reports(bench, Lgc6122Command.Contrast, "AA 04 01 21 00 D0 EB AA", "55 04 21 33 C8 75 EB AA", "contrast=200 ");
        Reports(bench, Lgc6122Command.Brightness, "AA 04 01 26 00 D5 EB AA", "55 04 26 33 FF B1 EB AA", "brightness=255 ");
        Reports(bench, Lgc6122Command.Uptime, "AA 04 01 79 00 28 EB AA", "55 07 79 33 EB AA 01 00 9E EB AA", "uptime=109291 ");
        Reports(bench, Lgc6122Command.ArrayMean, "AA 04 01 C4 00 73 EB AA", "55 05 C4 33 00 A0 F1 EB AA", "array-mean=40960 ");
        Reports(bench, Lgc6122Command.SyncMode, "AA 05 01 A3 00 01 54 EB AA", "55 04 A3 33 03 32 EB AA", "sync-mode=3 ");
        Reports(bench, Lgc6122Command.SyncRate, "AA 05 01 A3 00 02 55 EB AA", "55 04 A3 33 1E 4D EB AA", "sync-rate=30 ");
        Reports(bench, Lgc6122Command.ReticlePosition, "AA 04 01 44 00 F3 EB AA", "55 07 44 33 40 01 00 01 15 EB AA",
            "x=320 y=256 ");
    }

    [TestMethod]
    public void TextsAreAsLongAsTheirCountSays()
    {
        // The manual's part and serial number replies have fewer bytes than their counts. The count received is what holds.
        var bench = new Lgc6122Bench();
        Reports(bench, Lgc6122Command.DetectorSerial, "AA 04 01 6F 00 1E EB AA",
            "55 17 6F 33 30 31 32 33 34 35 36 37 38 39 00 00 00 00 00 00 00 00 00 00 1B EB AA", "detector-serial=0123456789 ");
        Reports(bench, Lgc6122Command.PartNumber, "AA 04 01 70 00 1F EB AA",
            "55 21 70 33 4C 47 43 36 31 32 32 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 BA EB AA",
            "part-number=LGC6122 ");
        Reports(bench, Lgc6122Command.PartNumber, "AA 04 01 70 00 1F EB AA",
            "55 14 70 33 4C 47 43 36 31 32 32 00 00 00 00 00 00 00 00 00 00 AD EB AA", "part-number=LGC6122 ");
        Reports(bench, Lgc6122Command.Serial, "AA 04 01 71 00 20 EB AA",
            "55 17 71 33 31 32 33 34 35 36 37 00 00 00 00 00 00 00 00 00 00 00 00 00 7C EB AA", "serial=1234567 ");
    }

    [TestMethod]
    public void BaudRates()
    {
        ChangesRate(9600, "AA 06 01 77 02 02 00 2C EB AA");
        ChangesRate(19200, "AA 06 01 77 02 04 00 2E EB AA");
        ChangesRate(38400, "AA 06 01 77 02 08 00 32 EB AA");
        ChangesRate(115200, "AA 06 01 77 02 10 00 3A EB AA");
        ChangesRate(921600, "AA 06 01 77 02 20 00 4A EB AA");
        ChangesRate(57600, "AA 06 01 77 02 40 00 6A EB AA");
        ChangesRate(230400, "AA 06 01 77 02 80 00 AA EB AA");
    }

    [TestMethod]
    public void SyncModesOfTable18()
    {
        Selects(SyncMode.Off, "AA 06 01 A3 01 00 00 55 EB AA", "55 04 A3 33 00 2F EB AA");
        Selects(SyncMode.Output, "AA 06 01 A3 01 01 00 56 EB AA", "55 04 A3 33 01 30 EB AA");
        Selects(SyncMode.External, "AA 06 01 A3 01 02 00 57 EB AA", "55 04 A3 33 02 31 EB AA");
        Selects(SyncMode.Adaptive, "AA 06 01 A3 01 03 00 58 EB AA", "55 04 A3 33 03 32 EB AA");
    }

    [TestMethod]
    public void SyncModesOfTable26AreAcceptedButNotSent()
    {
        // Their frequency byte is 1E. Chapter 6 says that it is unused and 00, which is what the driver sends.
        var bench = new Lgc6122Bench();
        Assert.AreEqual(SyncAcknowledged, bench.Ask("AA 06 01 A3 01 01 1E 74 EB AA"));
        Assert.AreEqual(1, bench.Model.Value(Lgc6122Slot.SyncMode));
        Assert.AreEqual(SyncAcknowledged, bench.Ask("AA 06 01 A3 01 02 1E 75 EB AA"));
        Assert.AreEqual(2, bench.Model.Value(Lgc6122Slot.SyncMode));
        Assert.AreEqual(SyncAcknowledged, bench.Ask("AA 06 01 A3 01 00 1E 73 EB AA"));
        Assert.AreEqual(0, bench.Model.Value(Lgc6122Slot.SyncMode));
    }

    [TestMethod]
    public void ErrorsOfTheCore()
    {
        const string BlackHot = "AA 05 01 42 02 01 F5 EB AA";
        FailsWith(0xFB, BlackHot, "55 04 FF 33 FB 86 EB AA", 1);
        FailsWith(0xFB, BlackHot, "55 05 FF FF 33 FB 86 EB AA", 1);
        FailsWith(0xFD, BlackHot, "55 04 FF 33 FD 88 EB AA", 3);
        FailsWith(0xF1, BlackHot, "55 04 FF 33 F1 7C EB AA", 3);
        FailsWith(0xFF, BlackHot, "55 04 FF 33 FF 8A EB AA", 3);
        FailsWith(0x00, BlackHot, "55 04 42 33 00 CE EB AA", 1);
    }

    [TestMethod]
    public void ReplyIsFoundBehindAnErrorAnUnaskedFrameAndAFalseStart()
    {
        var bench = new Lgc6122Bench();
        bench.Script()
            .On("AA 04 01 26 00 D5 EB AA", "55 04 FF 33 FB 86 EB AA 55 05 C3 33 EB AA E5 EB AA 55 55 30 55 04 26 33 55 07 EB AA");
        Assert.AreEqual(0x55, bench.Read(Lgc6122Command.Brightness));
        Assert.AreEqual(1, bench.Core.Diagnostics.Requests);
    }

    // The simulator must take the same bytes as the driver sends, and give the manual's reply.
    private static void Puts(Lgc6122Bench bench, Lgc6122Command command, int value, string request, string reply)
    {
        bench.Uart.Device = bench.Model;
        Assert.AreEqual(reply, bench.Ask(request, 1000));
        Expect.Ok(bench.Core.Ping());
        ScriptedUartDevice script = bench.Script().On(request, reply);
        bool isAction = bench.Core.Commands.Has((int)command, Traits.Do);
        Expect.Ok(isAction ? bench.Core.Do(command, value) : bench.Core.Set(command, value), request);
        script.AssertDone();
    }

    private static void Reports(Lgc6122Bench bench, Lgc6122Command command, string request, string reply, string fields)
    {
        ScriptedUartDevice script = bench.Script().On(request, reply);
        Assert.AreEqual(fields, Transcript.Of(bench.Core, (int)command, Traits.Get));
        script.AssertDone();
    }

    private static void ChangesRate(int rate, string request)
    {
        var bench = new Lgc6122Bench();
        var transcript = new Transcript();
        bench.Core.Diagnostics.Trace = transcript;
        Expect.Ok(bench.Core.Set(Lgc6122Command.Baud, rate));
        Expect.StartsWith("> " + request + "|< 55 04 77 33 01 04 EB AA|> AA 04 01 C3 00 72 EB AA|< 55 05 C3", transcript.Lines);
        Assert.AreEqual(rate, bench.Model.BaudRate);
        Assert.AreEqual(rate, bench.Read(Lgc6122Command.Baud));
    }

    private static void Selects(SyncMode mode, string request, string reading)
    {
        var bench = new Lgc6122Bench();
        ScriptedUartDevice script =
            bench.Script().On(ReadSyncMode, "55 04 A3 33 00 2F EB AA").On(request, SyncAcknowledged).On(ReadSyncMode, reading);
        Expect.Ok(bench.Core.Sync.Select(mode, 0));
        script.AssertDone();
    }

    private static void FailsWith(int code, string request, string reply, int tries)
    {
        var bench = new Lgc6122Bench();
        ScriptedUartDevice script = bench.Script();
        for (; tries > 0; tries--)
        {
            script.On(request, reply);
        }

        Expect.Is(Status.Device, bench.Core.Set(Setting.Palette, 1, out _));
        Assert.AreEqual(code, bench.Core.Diagnostics.VendorCode);
        Expect.Is(Status.NotKnown, bench.Core.Get(Setting.Palette, out _));
        script.AssertDone();
    }
}
