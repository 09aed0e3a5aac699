using ThermalBridge.Vdcmd;

namespace ThermalBridge.Tests.Vdcmd;

/// <summary>Every command line of the manual, byte for byte, against fixed replies. The simulator must accept each too.</summary>
[TestClass]
public class ManualTests
{
    private const string Execute = "|1D 08 00 00 00 00 00 00 00 00";
    private const string FetchTwo = "|1D 08 00 00 00 00 00 00 00 02|1D 10 r2";
    private const string StartVideo = "9D 00 0F C1 00 00 00 00 00 08|1D 08 ";
    private const string Area = "12 C0 13 60 12 50 00 F0 00 21 00 05 00 BE";
    private const string AreaFields = "min=1985e-2 min-x=5 min-y=190 max=3685e-2 max-x=240 max-y=33";

    [TestMethod]
    public void StatusIsReadBeforeACommandAndAfterItsExecutingWrite()
    {
        var rig = Rig.Scripted();
        rig.Bus.KeepsStatusPolls = true;
        rig.Bus.Reply = "00 01";
        rig.Reports("get auto-ffc", "auto-ffc=on");
        Assert.AreEqual("02 00 r1|9D 00 14 82 00 00 00 00 00 00|1D 08 00 00 00 00 00 00 00 02|02 00 r1|1D 10 r2", rig.Bus.Take());
        rig.Reports("get last-result", "last-result=0");
        Assert.AreEqual("02 00 r1", rig.Bus.Take());
    }

    [TestMethod]
    public void Identity()
    {
        Pair both = Pair.Both();
        both.Sends("get chip", "00 00 r1|00 01 r1|1D 00 05 84 04 00 00 04 00 04|1D 08 r4", "0C 03 00 00", "firmware=3.12");
        both.Sends("get firmware", "1D 00 05 84 04 00 00 00 00 04|1D 08 r4", "0C 03 00 00", "firmware=3.12");
        both.Sends("get part-number", "1D 00 05 84 06 00 00 00 00 30|1D 08 r48", "50 20 32 20 20 00 58", "part-number=P 2");
        both.Sends("get serial-number", "1D 00 05 84 07 00 00 00 00 10|1D 08 r16", "41 37 FF FF", "serial-number=A7");
        Pair small = Pair.Only256();
        small.Sends("get sensor-info", "1D 00 05 84 03 00 00 00 00 1A|1D 08 r26", "52 54", "sensor-info=RT");
        small.Sends("get detector-temperature", "1D 00 0D 8B 00 00 00 00 00 02|1D 08 r2", "1C AC", "detector-temperature=7340");
    }

    [TestMethod]
    public void SaveAndResets()
    {
        Pair both = Pair.Both();
        both.Sends("do save", "1D 00 01 0B 0C 00 00 00 00 00");
        both.Sends("do reset-settings", "1D 00 01 0E 03 00 00 00 00 00");
        both.Sends("do reset-measurement", "1D 00 01 0E 02 00 00 00 00 00");
        Pair small = Pair.Only256();
        small.Sends("do reset-all", "1D 00 01 0E 00 00 00 00 00 00");
        small.Sends("do reset-k-calibration", "1D 00 01 0E 01 00 00 00 00 00");
        small.Sends("do reset-user-config", "1D 00 01 0E 04 00 00 00 00 00");
        small.Sends("do load-shutter-defaults", "9D 00 14 01 00 00 00 00 00 00" + Execute);
        small.Sends("do load-image-defaults", "9D 00 14 01 00 01 00 00 00 00" + Execute);
        small.Sends("do load-measurement-defaults", "9D 00 14 01 00 03 00 00 00 00" + Execute);
    }

    [TestMethod]
    public void ImageOutput()
    {
        Pair both = Pair.Both();
        both.Sends("do start-video 640 512 30 0", StartVideo + "00 00 02 80 02 00 1E 00");
        both.Sends("do start-video 384 288 30 0", StartVideo + "00 00 01 80 01 20 1E 00");
        both.Sends("do start-video 256 192 25 0", StartVideo + "00 00 01 00 00 C0 19 00");
        both.Sends("do start-test-video 256 192 25 0", StartVideo + "00 80 01 00 00 C0 19 00");
        both.Sends("do start-video 640 512 30 8", StartVideo + "00 00 02 80 02 00 1E 08");
        both.Sends("do start-video 384 288 30 8", StartVideo + "00 00 01 80 01 20 1E 08");
        both.Sends("do start-video 256 192 25 8", StartVideo + "00 00 01 00 00 C0 19 08");
        both.Sends("do start-test-video 256 192 25 8", StartVideo + "00 80 01 00 00 C0 19 08");
        both.Sends("do stop-video", "1D 00 0F 02 00 00 00 00 00 00");
        Pair large = Pair.Only640();
        large.Sends("set yuv-order 0", "1D 00 0F 85 00 00 00 00 00 00", "", "yuv-order=uyvy");
        large.Sends("set yuv-order 1", "1D 00 0F 85 01 00 00 00 00 00", "", "yuv-order=vyuy");
        large.Sends("set yuv-order 2", "1D 00 0F 85 02 00 00 00 00 00", "", "yuv-order=yuyv");
        large.Sends("set yuv-order 3", "1D 00 0F 85 03 00 00 00 00 00", "", "yuv-order=yvyu");
    }

    [TestMethod]
    public void DataSources()
    {
        Pair both = Pair.Both();
        both.Sends("set data-source 0", "1D 00 0A 01 00 00 00 00 00 00", "", "data-source=temperature");
        both.Sends("set data-source 1", "1D 00 0A 01 00 00 00 01 00 00", "", "data-source=ir");
        both.Sends("set data-source 2", "1D 00 0A 01 00 00 00 02 00 00", "", "data-source=kbc");
        both.Sends("set data-source 6", "1D 00 0A 01 00 00 00 06 00 00", "", "data-source=snr");
        both.Sends("set data-source 8", "1D 00 0A 01 00 00 00 08 00 00", "", "data-source=dde");
        both.Sends("set data-source 11", "1D 00 0A 02 00 00 00 00 00 00", "", "data-source=yuv");
        Pair small = Pair.Only256();
        small.Sends("set data-source 3", "1D 00 0A 01 00 00 00 03 00 00", "", "data-source=hbc-dpc");
        small.Sends("set data-source 4", "1D 00 0A 01 00 00 00 04 00 00", "", "data-source=vbc");
        small.Sends("set data-source 5", "1D 00 0A 01 00 00 00 05 00 00", "", "data-source=tnr");
        small.Sends("set data-source 7", "1D 00 0A 01 00 00 00 07 00 00", "", "data-source=agc");
        small.Sends("set data-source 9", "1D 00 0A 01 00 00 00 09 00 00", "", "data-source=gamma");
        small.Sends("set data-source 10", "1D 00 0A 01 00 00 00 0A 00 00", "", "data-source=mirror");
    }

    [TestMethod]
    public void Shutter()
    {
        Pair both = Pair.Both();
        Pair.Only640().SendsOnItsOwnFamily("do ffc", "1D 00 0D C1 00 00 00 00 00 00");
        Pair.Only256().SendsOnItsOwnFamily("do ffc", "1D 00 0C 41 01 00 00 00 00 00|1D 00 0D C1 00 00 00 00 00 00");
        Property(both, "auto-ffc", "1", "14 C2 00 00 00 00 00 01", "14 82 00 00 00 00 00 00", "on");
        Property(both, "auto-ffc", "0", "14 C2 00 00 00 00 00 00", "14 82 00 00 00 00 00 00", "off");
        Property(both, "ffc-min-interval", "300", "14 C2 00 01 00 00 01 2C", "14 82 00 01 00 00 00 00");
        Property(both, "ffc-max-interval", "655", "14 C2 00 02 00 00 02 8F", "14 82 00 02 00 00 00 00");
        Property(both, "ffc-threshold", "65535", "14 C2 00 04 00 00 FF FF", "14 82 00 04 00 00 00 00");
        Pair small = Pair.Only256();
        Property(small, "ffc-manual-gap", "20", "14 C2 00 06 00 00 00 14", "14 82 00 06 00 00 00 00");
        const string ReadState = "1D 00 0C 83 00 00 00 00 00 02|1D 08 r2";
        small.Sends("set shutter 1", "1D 00 0C 42 01 00 00 00 00 00|" + ReadState, "01 00", "shutter=closed");
        small.Sends("set shutter 0", "1D 00 0C 42 00 00 00 00 00 00|" + ReadState, "01 01", "shutter=open");
        small.Sends("get shutter", ReadState, "00 01", "shutter=open");
        small.Sends("get shutter-control", ReadState, "00 01", "shutter-control=off");
    }

    [TestMethod]
    public void ImageSettings()
    {
        Pair both = Pair.Both();
        const string ReadPalette = "1D 00 09 84 00 00 00 00 00 01|1D 08 r1";
        both.Sends("set palette 12", "9D 00 09 C4 00 00 00 00 00 01|1D 08 0C|" + ReadPalette, "0C", "palette=12");
        both.Sends("get palette", ReadPalette, "03", "palette=3");
        Property(both, "detail", "3", "14 C3 00 02 00 00 00 03", "14 83 00 02 00 00 00 00");
        Property(both, "brightness", "200", "14 C3 00 03 00 00 00 C8", "14 83 00 03 00 00 00 00");
        Property(both, "contrast", "255", "14 C3 00 04 00 00 00 FF", "14 83 00 04 00 00 00 00");
        Property(both, "agc-level", "5", "14 C3 00 05 00 00 00 05", "14 83 00 05 00 00 00 00");
        Property(both, "flip", "1", "14 C3 00 09 00 00 00 01", "14 83 00 09 00 00 00 00", "h");
        Pair small = Pair.Only256();
        Property(small, "temporal-denoise", "1", "14 C3 00 00 00 00 00 01", "14 83 00 00 00 00 00 00");
        Property(small, "spatial-denoise", "3", "14 C3 00 01 00 00 00 03", "14 83 00 01 00 00 00 00");
        Property(small, "agc-max-gain", "130", "14 C3 00 06 00 00 00 82", "14 83 00 06 00 00 00 00");
        Property(small, "bird-mode", "1", "14 C3 00 0A 00 00 00 01", "14 83 00 0A 00 00 00 00", "on");
    }

    [TestMethod]
    public void Zoom()
    {
        Pair small = Pair.Only256();
        small.Sends("do zoom-in 1", "9D 00 12 01 00 01 00 00 00 00" + Execute);
        small.Sends("do zoom-out 4", "9D 00 12 02 00 04 00 00 00 00" + Execute);
        small.Sends("do zoom-in-at 2 200 100", "9D 00 12 03 00 02 00 C8 00 64" + Execute);
        small.Sends("do zoom-out-at 3 255 191", "9D 00 12 04 00 03 00 FF 00 BF" + Execute);
        Pair.Only640().Sends("set zoom-level 10", "9D 00 12 06 00 0A 00 00 00 00" + Execute, "", "zoom-level=10");
    }

    [TestMethod]
    public void Measurements()
    {
        Pair both = Pair.Both();
        both.Sends("get point 200 100", "9D 00 11 86 00 00 00 C8 00 64" + FetchTwo, "12 C0", "temp=2685e-2");
        both.Sends("get point 0 0", "9D 00 11 86 00 00 00 00 00 00" + FetchTwo, "0F A1", "temp=-2309e-2");
        both.Sends("get line 250 2 3 190", "9D 00 11 89 00 00 00 FA 00 02|1D 08 00 03 00 BE 00 00 00 0E|1D 10 r14",
            Area, AreaFields + " mean=2685e-2");
        both.Sends("get box 1 2 250 191", "9D 00 11 8C 00 00 00 01 00 02|1D 08 00 FA 00 BF 00 00 00 0E|1D 10 r14",
            Area, AreaFields + " mean=2685e-2");
        both.Sends("get frame", "9D 00 11 83 00 00 00 00 00 00|1D 08 00 00 00 00 00 00 00 0C|1D 10 r12",
            Area.Substring(6), AreaFields);
        Pair small = Pair.Only256();
        small.Sends("get frame-max", "9D 00 11 81 00 00 00 00 00 00" + FetchTwo, "13 60", "frame-max=4960");
        small.Sends("get frame-min", "9D 00 11 82 00 00 00 00 00 00" + FetchTwo, "12 50", "frame-min=4688");
    }

    [TestMethod]
    public void CoordinatesAbove255KeepTheirHighBytes()
    {
        var rig = Rig.Scripted(VdcmdFamily.Asic640);
        rig.Bus.Reply = "12 C0 13 60 12 50 02 7F 01 FF 01 00 01 01";
        rig.Reports("get box 256 257 639 511", "min=1985e-2 min-x=256 min-y=257 max=3685e-2 max-x=639 max-y=511 mean=2685e-2");
        Assert.AreEqual("9D 00 11 8C 00 00 01 00 01 01|1D 08 02 7F 01 FF 00 00 00 0E|1D 10 r14", rig.Bus.Take());
        Expect.Ok(rig.Core.AddDeadPixel(639, 511));
        Assert.AreEqual("9D 00 13 01 00 00 00 00 02 7F|1D 08 00 00 01 FF 00 00 00 00", rig.Bus.Take());
    }

    [TestMethod]
    public void MeasurementParameters()
    {
        Pair both = Pair.Both();
        Property(both, "gain", "0", "14 C5 00 05 00 00 00 00", "14 85 00 05 00 00 00 00", "low");
        Property(both, "gain", "1", "14 C5 00 05 00 00 00 01", "14 85 00 05 00 00 00 00", "high");
        Pair small = Pair.Only256();
        Property(small, "reflected-temperature", "300", "14 C5 00 01 00 00 01 2C", "14 85 00 01 00 00 00 00");
        Property(small, "air-temperature", "500", "14 C5 00 02 00 00 01 F4", "14 85 00 02 00 00 00 00");
        Property(small, "emissivity", "122", "14 C5 00 03 00 00 00 7A", "14 85 00 03 00 00 00 00");
        Property(small, "transmittance", "128", "14 C5 00 04 00 00 00 80", "14 85 00 04 00 00 00 00");
    }

    [TestMethod]
    public void DeadPixels()
    {
        Pair both = Pair.Both();
        both.Sends("do add-dead-pixel 200 100", "9D 00 13 01 00 00 00 00 00 C8|1D 08 00 00 00 64 00 00 00 00");
        both.Sends("do remove-dead-pixel 200 100", "9D 00 13 02 00 00 00 00 00 C8|1D 08 00 00 00 64 00 00 00 00");
        both.Sends("do save-dead-pixels", "1D 00 01 0B 05 00 00 00 00 00");
        both.Sends("do reset-dead-pixels", "1D 00 01 0E 05 00 00 00 00 00");
        Pair.Only640().Sends("do clear-dead-pixels", "1D 00 01 0F 00 00 00 00 00 00");
    }

    [TestMethod]
    public void Vignetting()
    {
        Pair small = Pair.Only256();
        small.Sends("set vignetting 0", "1D 00 0D 05 00 00 00 00 00 00", "", "vignetting=off");
        small.Sends("set vignetting 1", "1D 00 0D 0D 00 00 00 00 00 00", "", "vignetting=on");
        Pair large = Pair.Only640();
        large.Sends("do clear-low-gain-vignetting", "1D 00 01 90 00 00 00 00 00 00");
        large.Sends("do clear-high-gain-vignetting", "1D 00 01 91 00 00 00 00 00 00");
    }

    /// <summary>A setting on a property page: the write with its read-back, then the read alone.</summary>
    private static void Property(Pair pair, string name, string value, string setHeader, string getHeader, string? shown = null)
    {
        string reply = setHeader.Substring(setHeader.Length - 5);
        string read = "9D 00 " + getHeader + FetchTwo;
        string fields = name + "=" + (shown ?? value);
        pair.Sends("set " + name + " " + value, "9D 00 " + setHeader + Execute + "|" + read, reply, fields);
        pair.Sends("get " + name, read, reply, fields);
    }
}
