using ThermalBridge.Vdcmd;

namespace ThermalBridge.Tests.Vdcmd;

[TestClass]
public class LimitTests
{
    [TestMethod]
    public void AValueOutsideItsRangeSendsNothingAndGivesTheLimits()
    {
        var rig = Rig.Small();
        BothEnds(rig, 0, 1, "set auto-ffc", "set shutter", "set bird-mode", "set gain", "set vignetting");
        BothEnds(rig, 0, 3, "set detail", "set flip", "set temporal-denoise", "set spatial-denoise");
        BothEnds(rig, 0, 5, "set agc-level");
        BothEnds(rig, 0, 11, "set data-source");
        BothEnds(rig, 0, 255, "set brightness", "set contrast", "set agc-max-gain");
        BothEnds(rig, 0, 655, "set ffc-min-interval", "set ffc-max-interval", "set ffc-manual-gap");
        BothEnds(rig, 0, 65535, "set ffc-threshold");
        BothEnds(rig, 1, 4, "do zoom-in", "do zoom-out", "do zoom-in-at", "do zoom-out-at", "do calibrate-vignetting");
        BothEnds(rig, 1, 12, "set palette");
        BothEnds(rig, 1, 128, "set emissivity", "set transmittance");
        BothEnds(rig, 230, 900, "set reflected-temperature", "set air-temperature");
        BothEnds(rig, 230, 900, "do calibrate-one-point", "do calibrate-low", "do calibrate-high");
        BothEnds(rig, 1, 1280, "do start-video");
        BothEnds(rig, 1, 1024, "do start-video 256");
        BothEnds(rig, 1, 60, "do start-test-video 256 192");
        rig.Refuses("do start-video 256 192 25 1", 0, 8);
        rig.Refuses("do calibrate-vignetting 3", 1, 4);
        BothEnds(Rig.Large(), 0, 10, "set zoom-level");
        BothEnds(Rig.Large(), 0, 3, "set yuv-order");
    }

    [TestMethod]
    public void APixelOffTheSensorSendsNothingAndGivesTheLimits()
    {
        var rig = Rig.Small();
        BothEnds(rig, 0, 255, "get point", "get line", "get line 0 0", "get box", "get box 0 0");
        BothEnds(rig, 0, 255, "do add-dead-pixel", "do zoom-in-at 1");
        BothEnds(rig, 0, 191, "get point 0", "get line 0", "get line 0 0 0", "get box 0 0 0");
        BothEnds(rig, 0, 191, "do remove-dead-pixel 0", "do zoom-out-at 1 0");
        rig.Refuses("get box 10 10 9 20", 10, 255);
        rig.Refuses("get box 10 12 20 11", 12, 191);
        BothEnds(Rig.Large(), 0, 639, "get point");
        BothEnds(Rig.Large(), 0, 511, "get point 0");
    }

    [TestMethod]
    public void ThePublicMethodsCheckTheirArgumentsToo()
    {
        var rig = Rig.Small();
        VdcmdCore core = rig.Core;
        var range = new SceneRange();
        Expect.Is(Status.Range, core.MeasureSpot(256, 0, out _));
        Expect.Is(Status.Range, core.MeasureLine(0, 0, 0, 192, range));
        Expect.Is(Status.Range, core.MeasureBox(-1, 0, 5, 5, range));
        Expect.Is(Status.Range, core.AddDeadPixel(0, 192));
        Expect.Is(Status.Range, core.RemoveDeadPixel(-1, 0));
        Expect.Is(Status.Range, core.ZoomInAt(5, 0, 0));
        Expect.Is(Status.Range, core.ZoomOutAt(1, 0, 192));
        Expect.Is(Status.Range, core.StartVideo(256, 192, 25, (VdcmdVideoPort)1));
        Expect.Is(Status.Range, core.SetSensorSize(256, 0));
        Expect.Is(Status.Unsupported, core.Set(VdcmdCommand.Save, 0));
        Expect.Is(Status.Unsupported, core.Do(VdcmdCommand.AddDeadPixel));
        Expect.Is(Status.Unsupported, core.Get((VdcmdCommand)999, out _));
        Expect.Is(Status.Unsupported, core.ReadText(VdcmdCommand.Save, new byte[8], out _));
        Assert.AreEqual(192, core.SensorHeight);
        Assert.AreEqual(0, rig.Simulator.Transfers);

        var large = Rig.Large();
        Expect.Is(Status.Unsupported, large.Core.ZoomInAt(1, 0, 0));
        Expect.Is(Status.Unsupported, large.Core.ReadText(VdcmdCommand.SensorInfo, new byte[26], out _));
        Assert.AreEqual(0, large.Simulator.Transfers);
    }

    [TestMethod]
    public void AmbientTemperaturesAreLimitedByTheGain()
    {
        var rig = Rig.Small();
        Expect.Is(Status.Range, rig.Run("set air-temperature 501"));
        Expect.Lacks("14 C5", rig.Bus.Take());
        rig.Refuses("set reflected-temperature 501", 230, 500);
        rig.Reports("set gain 0", "gain=low");
        rig.Reports("set reflected-temperature 900", "reflected-temperature=900");
        rig.Reports("set air-temperature 501", "air-temperature=501");

        Expect.Ok(rig.Run("do load-measurement-defaults"));
        Expect.Is(Status.Range, rig.Run("set air-temperature 900"));
        Assert.AreEqual(0, rig.Simulator.Violations);
    }

    [TestMethod]
    public void WhatOverwritesCalibrationOrFactoryDataNeedsConfirmingAndIsSentOnce()
    {
        CommandTable table = Rig.Scripted().Core.Commands;
        int guarded = 0;
        for (int row = 0; row < table.RowCount; row++)
        {
            string name = table.Name(row);
            string verb = name.Split('-')[0];
            bool overwrites = verb == "calibrate" || verb == "reset" || verb == "clear" || verb == "load"
                || name.Contains("dead-pixel");
            Expect.That(table.Has(row, Traits.Confirm) == overwrites, name);
            Expect.That(table.Has(row, Traits.Once) || !overwrites, name);
            guarded += overwrites ? 1 : 0;
        }

        Assert.AreEqual(19, guarded);
        Assert.IsTrue(table.Has((int)VdcmdCommand.Shutter, Traits.Transient));
    }

    [TestMethod]
    public void LoadingMeasurementDefaultsDropsTheGainButNotTheZoom()
    {
        Rig rig = Rig.Small();
        Expect.Ok(rig.Core.Set(Setting.Zoom, 150, out _));
        rig.Reports("set gain 0", "gain=low");

        Expect.Ok(rig.Core.Do(VdcmdCommand.LoadMeasurementDefaults));

        Expect.Is(Status.Range, rig.Core.Set(VdcmdCommand.AirTemperature, 501));
        Expect.Ok(rig.Core.Get(Setting.Zoom, out int zoom));
        Assert.AreEqual(150, zoom);
    }

    private static void BothEnds(Rig rig, int minimum, int maximum, params string[] starts)
    {
        foreach (string start in starts)
        {
            rig.Refuses(start + " " + (minimum - 1).ToString(), minimum, maximum);
            rig.Refuses(start + " " + (maximum + 1).ToString(), minimum, maximum);
        }
    }
}
