using ThermalBridge.Astir2;

namespace ThermalBridge.Tests.Astir2;

/// <summary>Packets byte for byte, worked out from the manual's tables.</summary>
[TestClass]
public class SpiPacketTests
{
    [TestMethod]
    public void TheManualsRegisterWrite()
    {
        Rig rig = Rig.OnSpi().Greeted();

        Expect.Ok(rig.Core.WriteRegisters(Hex.Parse("34 12 78 56"), 4));

        AssertPacket("54 55 53 42 AC 68 00 00 02 00 02 00 00 00 00 00 00 00 20", "34 12 78 56", rig.Bus.Request(2));
    }

    [TestMethod]
    public void TheManualsRegisterReadEndsWithTheSensorId()
    {
        Rig rig = Rig.OnSpi().Greeted();
        rig.Bus.Response = "00 00 00 00 11 EE 22 EE 33 EE 05 EE";

        Expect.Ok(rig.Run(Astir2Command.Registers, Traits.Get, "05 20 AB"));

        AssertPacket("54 55 53 42 D4 00 00 00 00 00 04 00 00 00 00 00 00 00 20", "05 00 20 00 AB 00 04 00", rig.Bus.Request(0));
        Assert.AreEqual("values=11 22 33 ", rig.Reply.Lines);
    }

    [TestMethod]
    public void MemoryIsReadWithAHeaderAloneAndWrittenWithACarryingChecksum()
    {
        Rig rig = Rig.OnSpi().Greeted();

        Expect.Ok(rig.Core.ReadMemory(1, 0x12345678, new byte[1024], 0, 1024));
        Expect.Ok(rig.Run(Astir2Command.WriteMemory, Traits.Do, "FF FF FF FF 01 02 03 04", 1, 0x10));
        Expect.Ok(rig.Run(Astir2Command.WriteWindow, Traits.Do, "01 00 02 00 03 00 04 00", 1, 0x20, 32, 16, 1, 8));

        AssertPacket("54 55 53 42 00 00 00 00 01 00 00 04 01 00 78 56 34 12 2C", "", rig.Bus.Request(1));
        AssertPacket("54 55 53 42 02 06 02 00 03 00 08 00 01 00 10 00 00 00 20", "FF FF FF FF 01 02 03 04", rig.Bus.Request(3));
        AssertPacket("54 55 53 42 0A 00 00 00 03 00 08 00 01 00 20 00 00 00 20 00 10 00 01 00 08 00 20 00 01",
            "01 00 02 00 03 00 04 00", rig.Bus.Request(3, 1));
        Expect.Ok(rig.Run(Astir2Command.Memory, Traits.Get, "", 1, 0x14, 4));
        Assert.AreEqual("20=01 02 03 04 ", rig.Reply.Lines);
        Assert.AreEqual("FF 01 00 02", Hex.Of(rig.Model.Flash.Bytes, 0x20 + 32 + 15, 4));
        rig.AssertLawful();
    }

    [TestMethod]
    public void EachSettingGoesToItsRegistersLowestByteFirst()
    {
        Rig rig = Rig.OnSpi().Greeted();

        AssertSets(rig, Astir2Command.SuspendPixelLists, 1, "20 01;");
        AssertSets(rig, Astir2Command.ClockPhase, 3, "44 03;");
        AssertSets(rig, Astir2Command.Overlay, 1, "45 01;");
        AssertSets(rig, Astir2Command.OverlayClearColor, 0x10, "46 10;");
        AssertSets(rig, Astir2Command.OverlayInvertArea, 0x11, "47 11;");
        AssertSets(rig, Astir2Command.OverlayInvertHysteresis, 0x12, "48 12;");
        AssertSets(rig, Astir2Command.ImageX, 0x3FE, "49 FE 4A 03;");
        AssertSets(rig, Astir2Command.ImageY, 0x102, "4B 02 4C 01;");
        AssertSets(rig, Astir2Command.SyncMode, 3, "63 03;");
        AssertSets(rig, Astir2Command.ContrastBias, 0xABCD, "74 CD 75 AB;");
        AssertSets(rig, Astir2Command.Contrast, 0x40, "76 40;");
        AssertSets(rig, Astir2Command.Brightness, 0xFF, "77 FF;");
        AssertSets(rig, Astir2Command.AgcMode, 4, "78 04;");
        AssertSets(rig, Astir2Command.Division, 2, "79 02;");
        AssertSets(rig, Astir2Command.ExtraContrast, 0x100, "7A 00 7B 01;");
        AssertSets(rig, Astir2Command.MaxGain, 0x50, "7C 50;");
        AssertSets(rig, Astir2Command.VideoOutput, 0x13, "7D 13;");
        AssertSets(rig, Astir2Command.TemporalFilter, 3, "7F 03;");
        AssertSets(rig, Astir2Command.Gamma, 1, "80 01;");
        AssertSets(rig, Astir2Command.Destripe, 15, "82 0F;");
        AssertSets(rig, Astir2Command.Sharpen, 2, "83 02;");
        AssertSets(rig, Astir2Command.Flip, 1, "86 01;");
        AssertSets(rig, Astir2Command.BadPixelMode, 7, "9D 07;");
        AssertSets(rig, Astir2Command.BadPixelSensitivity, 0x20, "9E 20;");
        AssertSets(rig, Astir2Command.ImageSize, 5, "B0 05;");
        AssertSets(rig, Astir2Command.ImageWidth, 100, "B1 64;");
        AssertSets(rig, Astir2Command.ImageHeight, 150, "B2 96;");
        AssertSets(rig, Astir2Command.HistogramCrop, 500, "D2 F4 D3 01;");
        AssertSets(rig, Astir2Command.Palette, 51, "D5 33;");
        AssertSets(rig, Astir2Command.ZoomMode, 8, "D6 08;");
        AssertSets(rig, Astir2Command.ContinuousZoom, 0x600, "E2 00 E3 06 D6 FE;");
        rig.AssertLawful();
    }

    [TestMethod]
    public void EachActionIsOnePacket()
    {
        Rig rig = Rig.OnSpi().Greeted();

        Expect.Ok(rig.Core.SetZoomWindow(0x0A00, 0x0780, 0x1400, 0x0F00));
        Expect.Ok(rig.Core.SetRealTimeBadPixels(30, 7));
        Expect.Ok(rig.Core.Do(Astir2Command.SwitchOverlay, 0));
        Expect.Ok(rig.Core.Do(Astir2Command.DetectBadPixels, 25));
        Expect.Ok(rig.Core.Do(Astir2Command.EraseBadPixels));
        Expect.Ok(rig.Core.Save());
        Expect.Ok(rig.Core.Do(Astir2Command.Restart));

        Assert.AreEqual(
            "D8 80 D9 07 DA 00 DB 0F DC 00 DD 0A DE 00 DF 14 D6 FF;9E 1E 9D 07;45 10;9F 19 9C 01;9C 02;08 01;A0 01;", rig.Sent());
        rig.AssertLawful();
    }

    [TestMethod]
    public void ASectorEraseIsTheManualsTwelvePacketsAndThenThreeSeconds()
    {
        Rig rig = Rig.OnSpi().Greeted();
        long startUs = rig.Clock.NowUs;

        Expect.Ok(rig.Core.Do(Astir2Command.EraseSector, 0xA7));

        Assert.AreEqual("25 03;27 00;27 01;26 06;27 00;27 01;26 D8;26 A7;26 00;26 00;27 00;25 00;", rig.Sent());
        Assert.AreEqual(0xA70000, rig.Model.Flash.LastErasedAddress);
        Expect.Between(3012, 3200, rig.MsSince(startUs), "ms");
        rig.AssertLawful();
    }

    [TestMethod]
    public void TemperatureFollowsEachSensorsFormula()
    {
        AssertTemperature(true, 0, 9443);
        AssertTemperature(true, 2_000_000, 4044);
        AssertTemperature(true, 4_000_000, -1355);
        AssertTemperature(true, 0xFFFFFF, -35847);
        AssertTemperature(false, 0, -5822);
        AssertTemperature(false, 8_000_000, 2233);
        AssertTemperature(false, 0xFFFFFF, 11070);
    }

    [TestMethod]
    public void DescribeReadsTheIdentityRegisters()
    {
        var fields = new Transcript();

        Expect.Ok(Rig.OnSpi().Core.Describe(fields));

        Expect.StartsWith("model=astir2 serial=20171204 sensor-serial=2745344416 firmware=1.4624", fields.Lines);
        Expect.Contains(" firmware-variant=33 sensor=5 ", fields.Lines);
    }

    [TestMethod]
    public void RawPadsItsPacketAndLeavesTheCoreUsable()
    {
        Rig rig = Rig.OnSpi().Greeted();
        var fields = new Transcript();

        Expect.Ok(rig.Core.Raw(Hex.Parse("54 55 53 43"), 4, fields));

        AssertPacket("54 55 53 43", "00", rig.Bus.Request(0));
        Expect.StartsWith("reply=01 00 ", fields.Lines);
        Assert.AreEqual(40, rig.Get(Astir2Command.Contrast));
        Assert.AreEqual(0, rig.Core.Diagnostics.Retries);
    }

    private static void AssertTemperature(bool isLarge, int code, int centiCelsius)
    {
        Rig rig = Rig.OnSpi(isLarge);
        rig.Model.TemperatureCode = code;
        Expect.Ok(rig.Core.ReadSensorTemperature(out int value));
        Assert.AreEqual(centiCelsius, value);
    }

    private static void AssertSets(Rig rig, Astir2Command command, int value, string pairs)
    {
        Expect.Ok(rig.Core.Set(command, value), pairs);
        Assert.AreEqual(pairs, rig.Sent());
        Assert.AreEqual(value, rig.Get(command));
    }

    // All that is not given must be zero.
    private static void AssertPacket(string header, string body, byte[] actual)
    {
        var expected = new byte[body.Length == 0 ? 64 : 1088];
        Hex.Parse(header).CopyTo(expected, 0);
        if (body.Length > 0)
        {
            Hex.Parse(body).CopyTo(expected, 64);
        }

        Assert.AreEqual(Hex.Of(expected), Hex.Of(actual));
    }
}
