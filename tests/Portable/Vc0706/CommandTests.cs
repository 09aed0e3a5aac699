using System;
using ThermalBridge.Vc0706;
using static ThermalBridge.Vc0706.Vc0706Command;

namespace ThermalBridge.Tests.Vc0706;

/// <summary>Each command against literal bytes. A script alternates requests and replies, with '|' between them.</summary>
[TestClass]
public class CommandTests
{
    private const string Probe = "56 00 11 00|76 00 11 00 0B 56 43 30 37 30 36 20 31 2E 30 30";
    private const string Written = "|76 00 31 00 00";

    [TestMethod]
    public void PictureSettingsAreWrittenAndReadBack()
    {
        Set(Mirror, 1, "56 00 3A 02 01 01|76 00 3A 00 00|56 00 3B 00|76 00 3B 00 02 01 01");
        Set(Mirror, 255, "56 00 3A 02 00 00|76 00 3A 00 00|56 00 3B 00|76 00 3B 00 02 00 01");
        Set(Colour, 0, "56 00 3C 02 01 00|76 00 3C 00 00|56 00 3D 00|76 00 3D 00 03 01 00 02");
        Set(Downsize, 0x11, "56 00 54 01 11|76 00 54 00 00|56 00 55 00|76 00 55 00 01 11");
        Set(Compression, 0x36, "56 00 31 05 01 01 12 04 36" + Written + "|56 00 30 04 01 01 12 04|76 00 30 00 01 36");
        Set(TvOut, 0, "56 00 44 01 00|76 00 44 00 00");
        Set(FrameLength, 0xA0B0, "56 00 35 04 00 00 A0 B0|76 00 35 00 00|56 00 34 01 00|76 00 34 00 04 00 00 A0 B0");
        Set(SerialNumber, 0x10, Probe + "|56 10 34 01 00||56 00 21 01 10|76 00 21 00 00|56 10 11 00|76 10 11 00 01 56");
    }

    [TestMethod]
    public void AnExposureReplyMayOrMayNotHaveTheByteThatItClaims()
    {
        Set(MainsFrequency, 1, "56 00 40 03 00 01 01|76 00 40 00 01|56 00 41 01 00|76 00 41 00 03 00 01 01");
        Set(Exposure, 0, "56 00 40 03 01 01 00|76 00 40 00 01 00|56 00 41 01 01|76 00 41 00 03 01 01 00");
        Set(Backlight, 255, "56 00 40 03 02 00 00|76 00 40 00 00|56 00 41 01 02|76 00 41 00 03 02 00 00");
    }

    [TestMethod]
    public void MotionAlarmAndPowerSave()
    {
        Set(MotionNotices, 1, "56 00 37 01 01|76 00 37 00 00|56 00 38 00|76 00 39 00 00 76 00 38 00 01 01");
        Set(MotionDetector, 1, "56 00 42 03 00 01 01|76 00 42 00 00|56 00 43 01 00|76 00 43 00 03 00 01 01");
        Set(AlarmEnable, 1, "56 00 42 02 02 01|76 00 42 00 00|56 00 43 01 02|76 00 43 00 02 02 01");
        Set(Alarm, 0, "56 00 42 02 03 00|76 00 42 00 00|56 00 43 01 03|76 00 43 00 02 03 00");
        Set(PowerSave, 1, Probe + "|56 00 3E 03 00 01 01|76 00 3E 00 00|56 00 3F 01 00|76 00 3F 00 02 01 01");
        Set(PowerSave, 0, Probe + "|56 00 3E 03 00 01 00|76 00 3E 00 00|56 00 3F 01 00|76 00 3F 00 03 00 01 00");
        Run(AlarmTiming, Traits.Set, "56 00 42 04 01 02 00 64|76 00 42 00 00|56 00 43 01 01|76 00 43 00 04 01 02 00 64",
            "flags=2 time=100", "", 2, 100);
        Run(PowerSaveTiming, Traits.Set, "56 00 3E 04 01 02 01 2C|76 00 3E 00 00|56 00 3F 01 01|76 00 3F 00 03 02 01 2C",
            "flags=2 time=300", "", 2, 300);
        Run(PowerSaveTiming, Traits.Get, "56 00 3F 01 01|76 00 3F 00 03 05 FF FF", "flags=5 time=65535", "");
    }

    [TestMethod]
    public void Queries()
    {
        Run(Vc0706Command.Version, Traits.Get, Probe, "version=VC0706 1.00", "");
        Run(CurrentColour, Traits.Get, "56 00 3D 00|76 00 3D 00 03 01 00 02", "current-colour=2", "");
        Run(Resolution, Traits.Get, "56 00 30 04 04 01 00 19|76 00 30 00 01 22", "resolution=34", "");
        Run(NextFrameLength, Traits.Get, "56 00 34 01 01|76 00 34 00 04 00 07 53 00", "next-frame-length=480000", "");
        Run(FlashSize, Traits.Get, "56 00 60 00|76 00 60 00 04 00 08 00 00", "flash-size=524288", "");
    }

    [TestMethod]
    public void ReadsEachKindOfMemory()
    {
        Run(Memory, Traits.Get, "56 00 30 04 01 02 18 00|76 00 30 00 02 76 00", "data=76 00", "", 1, 0x1800, 2);
        Run(Memory, Traits.Get, "56 00 30 04 05 03 08 00|76 00 30 00 03 01 02 03", "data=01 02 03", "", 5, 0x0800, 3);
        Run(Memory, Traits.Get, "56 00 30 06 06 01 00 20 40 60|76 00 30 00 01 FF", "data=FF", "", 6, 0x204060, 1);
        Run(Registers, Traits.Get, "56 00 30 05 02 02 02 00 20|76 00 30 00 04 01 00 02 00", "data=01 00 02 00", "", 2, 0x20, 2,
            4);
        Run(Registers, Traits.Get, "56 00 30 05 03 01 01 00 40|76 00 30 00 01 41", "data=41", "", 3, 0x40, 1, 1);
    }

    [TestMethod]
    public void WritesEachKindOfMemoryAndChecksTheLastingOnes()
    {
        Run(WriteMemory, Traits.Do, Probe + "|56 00 31 06 01 02 18 00 11 22" + Written, "", "11 22", 1, 0x1800, 2);
        Run(WriteRegisters, Traits.Do, Probe + "|56 00 31 09 02 02 02 00 20 01 00 02 00" + Written, "", "01 00 02 00", 2, 0x20, 2,
            4);
        Run(WriteMemory, Traits.Do, Probe + "|56 00 31 08 04 04 02 40 11 12 13 14"
            + Written + "|56 00 30 04 04 04 02 40|76 00 30 00 04 11 12 13 14", "", "11 12 13 14", 4, 0x240, 4);
        const string Digits = "30 31 32 33 34 35 36";
        Run(WriteMemory, Traits.Do, Probe + "|56 00 31 0D 06 07 00 20 40 60 "
            + Digits + Written + "|56 00 30 06 06 07 00 20 40 60|76 00 30 00 07 " + Digits, "", Digits, 6, 0x204060, 7);
    }

    [TestMethod]
    public void FramesOverlaysAndErasing()
    {
        Run(Vc0706Command.FrameControl, Traits.Do, "56 00 36 01 01|76 00 36 00 00", "", "", 1);
        Run(FrameData, Traits.Get,
            "56 00 32 0C 01 0A 00 01 00 10 00 00 00 08 00 0A|76 00 32 00 00 01 02 03 04 05 06 07 08 76 00 32 00 00",
            "65552=01 02 03", "", 1, 0x10010, 3);
        Run(WriteFrame, Traits.Do, Probe
            + "|56 00 33 0B 0A 00 00 00 10 00 00 00 04 00 0A|76 00 33 00 00|01 02 03 04|76 00 33 00 00", "", "01 02 03 04", 16,
            4);
        Run(OsdText, Traits.Do, "56 00 45 09 07 24 1F 2C 30 2C 26 35 32|76 00 45 00 00", "", Hex.Of(Ascii.Bytes("Vimicro")), 2, 4,
            7);
        Run(OsdText, Traits.Do, "56 00 45 08 06 00 00 3E 4B 4C 4D 4F|76 00 45 00 00", "", Hex.Of(Ascii.Bytes("0-|\\# ")), 0, 0,
            6);
        Run(ShowLogo, Traits.Do, Probe + "|56 00 70 06 02 00 00 00 80 00|76 00 70 00 00", "", "", 0x8000, 0x200);
        Run(ShowBitmap, Traits.Do, Probe + "|56 00 71 07 02 25 80 00 00 40 00|76 00 71 00 00", "", "", 0x4000, 0x2580);
        Run(HideBitmap, Traits.Do, "56 00 71 01 01|76 00 71 00 00", "", "");
        Run(EraseFlashSector, Traits.Do, Probe + "|56 00 61 04 00 01 00 00|76 00 61 00 00", "", "", 0x10000);
        Run(EraseFlash, Traits.Do, Probe + "|56 00 62 00|76 00 62 00 00", "", "");
    }

    [TestMethod]
    public void TheOtherValuesOfEachSetting()
    {
        Set(Mirror, 0, "56 00 3A 02 01 00|76 00 3A 00 00|56 00 3B 00|76 00 3B 00 02 01 00");
        Set(Colour, 1, "56 00 3C 02 01 01|76 00 3C 00 00|56 00 3D 00|76 00 3D 00 03 01 01 01");
        Set(Colour, 2, "56 00 3C 02 01 02|76 00 3C 00 00|56 00 3D 00|76 00 3D 00 03 01 02 02");
        Set(Colour, 255, "56 00 3C 02 00 00|76 00 3C 00 00|56 00 3D 00|76 00 3D 00 03 00 01 01");
        Set(PowerSave, 255, Probe + "|56 00 3E 03 00 00 00|76 00 3E 00 00|56 00 3F 01 00|76 00 3F 00 02 00 00");
        Set(MainsFrequency, 0, "56 00 40 03 00 01 00|76 00 40 00 01|56 00 41 01 00|76 00 41 00 03 00 01 00");
        Set(MainsFrequency, 255, "56 00 40 03 00 00 00|76 00 40 00 01|56 00 41 01 00|76 00 41 00 03 00 00 01");
        Set(Exposure, 1, "56 00 40 03 01 01 01|76 00 40 00 01|56 00 41 01 01|76 00 41 00 03 01 01 01");
        Set(Exposure, 255, "56 00 40 03 01 00 00|76 00 40 00 01|56 00 41 01 01|76 00 41 00 03 01 00 00");
        Set(Backlight, 0, "56 00 40 03 02 01 00|76 00 40 00 01|56 00 41 01 02|76 00 41 00 03 02 01 00");
        Set(Backlight, 1, "56 00 40 03 02 01 01|76 00 40 00 01|56 00 41 01 02|76 00 41 00 03 02 01 01");
        Set(MotionNotices, 0, "56 00 37 01 00|76 00 37 00 00|56 00 38 00|76 00 38 00 01 00");
        Set(MotionDetector, 0, "56 00 42 03 00 01 00|76 00 42 00 00|56 00 43 01 00|76 00 43 00 03 00 01 00");
        Set(MotionDetector, 255, "56 00 42 03 00 00 00|76 00 42 00 00|56 00 43 01 00|76 00 43 00 03 00 00 00");
        Set(AlarmEnable, 0, "56 00 42 02 02 00|76 00 42 00 00|56 00 43 01 02|76 00 43 00 02 02 00");
        Set(Alarm, 1, "56 00 42 02 03 01|76 00 42 00 00|56 00 43 01 03|76 00 43 00 02 03 01");
        Set(TvOut, 1, "56 00 44 01 01|76 00 44 00 00");
    }

    [TestMethod]
    public void TheOtherMemoryExamples()
    {
        const string Eight = "01 02 03 04 05 06 07 08";
        Run(Registers, Traits.Get, "56 00 30 05 02 01 01 00 20|76 00 30 00 01 80", "data=80", "", 2, 0x20, 1, 1);
        Run(Memory, Traits.Get, "56 00 30 06 06 08 00 20 40 60|76 00 30 00 08 " + Eight, "data=" + Eight, "", 6, 0x204060, 8);
        Run(WriteRegisters, Traits.Do, Probe + "|56 00 31 06 02 01 01 00 20 80" + Written, "", "80", 2, 0x20, 1, 1);
        Run(WriteMemory, Traits.Do, Probe + "|56 00 31 07 05 03 02 40 21 22 23"
            + Written + "|56 00 30 04 05 03 02 40|76 00 30 00 03 21 22 23", "", "21 22 23", 5, 0x240, 3);

        // The manual gives this one a length of 06, though eight bytes follow.
        Run(WriteRegisters, Traits.Do, Probe + "|56 00 31 08 03 03 01 00 20 41 42 43" + Written, "", "41 42 43", 3, 0x20, 1, 3);
    }

    [TestMethod]
    public void AFrameLengthMayShowOnlyInTheNextFrame()
    {
        const string Write = "56 00 35 04 00 00 A0 B0";
        Set(FrameLength, 0xA0B0,
            Write + "|76 00 35 00 00|56 00 34 01 00|76 00 34 00 04 00 00 BB 80|56 00 34 01 01|76 00 34 00 04 00 00 A0 B0");

        var rig = Rig.Connected();
        ScriptedUartDevice device = new ScriptedUartDevice(rig.Uart).On(Write, "76 00 35 00 00")
            .On("56 00 34 01 00", "76 00 34 00 04 00 00 BB 80").On("56 00 34 01 01", "76 00 34 00 04 00 00 BB 80");
        Expect.Is(Status.Device, rig.Camera.Set(FrameLength, 0xA0B0));
        device.AssertDone();
    }

    [TestMethod]
    public void AStepIsNotRepeatedWhenItsReplyIsLostButAResumeIs()
    {
        Run(Vc0706Command.FrameControl, Traits.Do, "56 00 36 01 02||" + Probe + "|56 00 36 01 02|76 00 36 00 00", "", "", 2);

        var rig = Rig.Connected();
        ScriptedUartDevice device = new ScriptedUartDevice(rig.Uart)
            .On("56 00 36 01 03", "").On("56 00 11 00", "76 00 11 00 01 56");
        Expect.Is(Status.Timeout, rig.Camera.Do(Vc0706Command.FrameControl, 3));
        device.AssertDone();
    }

    [TestMethod]
    public void AStopByHandWaitsForAFreshFrame()
    {
        var rig = Rig.Connected();
        rig.SnapIntact();
        Expect.Ok(rig.Camera.Do(Vc0706Command.FrameControl, 0));
        Assert.AreEqual(2, rig.Device.Shots, "after a snapshot");

        for (int code = 2; code <= 3; code++)
        {
            Expect.Ok(rig.Camera.Do(Vc0706Command.FrameControl, code));
            Expect.Ok(rig.Camera.Do(Vc0706Command.FrameControl, 0));
            Assert.AreEqual(code + 1, rig.Device.Shots, "after code " + code.ToString());
        }
    }

    [TestMethod]
    public void EverySettingTakesEachOfItsLimitsOnTheSimulator()
    {
        var rig = Rig.Connected();
        rig.Device.IsClone = true;
        CommandTable table = rig.Camera.Commands;
        for (int row = 0; row < table.RowCount; row++)
        {
            Assert.IsTrue(table.Name(row) != null, "row " + row.ToString());
            if (table.Has(row, Traits.Set) && !table.Has(row, Traits.Structured))
            {
                Expect.Ok(rig.Camera.Set((Vc0706Command)row, table.Minimum(table.FirstArgument(row))), table.Name(row));
                Expect.Ok(rig.Camera.Set((Vc0706Command)row, table.Maximum(table.FirstArgument(row))), table.Name(row));
            }
        }

        rig.AssertResumedCleanly();
    }

    [TestMethod]
    public void AWrittenFrameReadsBack()
    {
        var rig = Rig.Connected();
        byte[] data = Hex.Parse("56 00 26 00 01 02 03 04");
        var copy = new byte[8];
        Expect.Is(Status.Device, rig.Camera.ReadFrame(0, 0, copy, 0, 8), "while the frame runs");
        Expect.Ok(rig.Camera.Do(Vc0706Command.FrameControl, 0));

        Expect.Ok(rig.Camera.WriteFrame(0, data, 0, 8));
        Expect.Ok(rig.Camera.ReadFrame(0, 0, copy, 0, 8));

        Assert.AreEqual(Hex.Of(data), Hex.Of(copy));
        Expect.Contains("56 00 33 0B 1A", rig.Written());
    }

    [TestMethod]
    public void ASettingThatIsRefusedOrNotAppliedIsADeviceError()
    {
        var rig = Rig.Connected();
        rig.Device.RefusedOpcode = 0x3A;
        Expect.Is(Status.Device, rig.Camera.Set(Mirror, 1));
        Assert.AreEqual(4, rig.Camera.Diagnostics.VendorCode);

        rig.Device.IgnoredOpcode = 0x31;
        Expect.Is(Status.Device, rig.Camera.Set(Compression, 0x60));
        Expect.Is(Status.Device, rig.Camera.Set(Resolution, 0x22));
        Expect.Is(Status.Device, rig.Camera.WriteMemory(Vc0706Memory.SpiFlash, 0, new byte[2], 0, 2));
        rig.Device.IgnoredOpcode = 0x42;
        Expect.Is(Status.Device, rig.Camera.SetTiming(AlarmTiming, 0, 5));
        rig.Device.IgnoredOpcode = 0x3B;
        Expect.Is(Status.Corrupt, rig.Camera.Get(Mirror, out _), "a reply without its data");
    }

    [TestMethod]
    public void BadInputSendsNothing()
    {
        var rig = new Rig();
        Vc0706Camera camera = rig.Camera;
        var bytes = new byte[16];
        Status[] results =
        {
            camera.Set(Baud, 10000), camera.Set(Downsize, 0x10), camera.Set(Mirror, 2), camera.SetTiming(AlarmTiming, 4, 0),
            camera.BeginSnapshot(null),
            camera.ReadMemory(Vc0706Memory.None, 0, bytes, 0, 1), camera.ReadMemory(Vc0706Memory.Chip, 0x10000, bytes, 0, 1),
            camera.ReadMemory(Vc0706Memory.Chip, 0, bytes, 0, 2, 2), camera.ReadMemory(Vc0706Memory.Sensor, 0, bytes, 0, 3, 2),
            camera.ReadMemory(Vc0706Memory.Sensor, 0, bytes, 0, 1, 0), camera.ReadMemory(Vc0706Memory.Chip, 0, bytes, 15, 2),
            camera.WriteMemory(Vc0706Memory.SpiFlash, 0, bytes, 0, 11), camera.WriteMemory(Vc0706Memory.Chip, 0, null, 0, 1),
            camera.ReadFrame(0, 4, bytes, 0, 8), camera.ReadFrame(2, 0, bytes, 0, 8),
            camera.ReadFrame(0, 0, new byte[4096], 0, 4096),
            camera.WriteFrame(0, bytes, 0, 6), camera.ReadVersion(bytes, 1, out _), camera.ShowLogo(0, 0),
            camera.ShowBitmap(-1, 1),
            camera.ShowText(16, 0, Ascii.Bytes("a"), 0, 1), camera.ShowText(0, 0, Ascii.Bytes("a?"), 0, 2),
            camera.ShowText(0, 0, bytes, 0, 1),
            camera.ShowText(0, 0, Ascii.Bytes("fifteen letters"), 0, 15),
        };

        for (int index = 0; index < results.Length; index++)
        {
            Expect.Is(Status.Range, results[index], "of call " + index.ToString());
        }

        Expect.Is(Status.Unsupported, camera.SetTiming(Mirror, 0, 0));
        Assert.AreEqual("", rig.Written());
    }

    [TestMethod]
    public void DescribesItselfPassesRawBytesAndTracesNoiseToo()
    {
        var rig = Rig.Connected();
        var report = new Transcript();
        Expect.Ok(rig.Camera.Describe(report));
        Expect.Ok(rig.Camera.Raw(Hex.Parse("56 00 55 00"), 4, report));
        Expect.Is(Status.Timeout, rig.Camera.Raw(Hex.Parse("56 01 55 00"), 4, report));
        Assert.AreEqual("model=VC0703 firmware=1.00 serial=0 baud=115200 reply=76 00 55 00 01 00 ", report.Lines);

        var trace = new Transcript();
        rig.Camera.Diagnostics.Trace = trace;
        new ScriptedUartDevice(rig.Uart).On("56 00 55 00", "76 AA 76 00 55 00 01 22");
        rig.AssertValue(Downsize, 0x22);
        Assert.AreEqual("> 56 00 55 00|< 76 AA|< 76 00 55 00 01 22|", trace.Lines);
    }

    private static void Set(Vc0706Command command, int value, string script) => Run(command, Traits.Set, script, null, "", value);

    private static void Run(Vc0706Command command, Traits verb, string script, string fields, string dataHex, params int[] values)
    {
        var rig = Rig.Connected();
        var device = new ScriptedUartDevice(rig.Uart);
        string[] frames = script.Split('|');
        for (int index = 0; index < frames.Length; index += 2)
        {
            device.On(frames[index], frames[index + 1]);
        }

        var arguments = new Arguments();
        byte[] data = Hex.Parse(dataHex);
        Array.Copy(values, arguments.Values, values.Length);
        Array.Copy(data, arguments.Data, data.Length);
        var report = new Transcript();

        Status status = rig.Camera.Run((int)command, verb, arguments, report);

        device.AssertDone();
        Expect.Ok(status, script);
        Assert.AreEqual(fields ?? rig.Camera.Commands.Name((int)command) + "=" + values[0].ToString(), report.Lines.Trim());
    }
}
