using ThermalBridge.Simulation;
using ThermalBridge.Vdcmd;

namespace ThermalBridge.Tests.Vdcmd;

[TestClass]
public class NeutralTests
{
    [TestMethod]
    public void SettingsReachTheirOwnRowsOnBothFamilies()
    {
        foreach (Rig rig in new[] { Rig.Small(), Rig.Large() })
        {
            Sets(rig, Setting.Palette, rig.Core.BlackHot, "palette=11");
            Assert.IsTrue(rig.Simulator.ShowsBlackHot);
            Sets(rig, Setting.Palette, rig.Core.WhiteHot, "palette=1");
            Sets(rig, Setting.Brightness, 100, "brightness=255");
            Sets(rig, Setting.Contrast, 20, "contrast=51");
            Sets(rig, Setting.Detail, 33, "detail=1");
            Sets(rig, Setting.AutoFfc, 0, "auto-ffc=off");
            Sets(rig, Setting.Flip, (int)Flip.Horizontal, "flip=h");
            Assert.IsTrue(rig.Simulator.SwapsLeftAndRight && !rig.Simulator.SwapsTopAndBottom);
            Expect.Ok(rig.Core.RunFfc());
            Assert.AreEqual(1, rig.Simulator.FfcCount);
            Expect.Is(Status.Unsupported, rig.Core.ReadSensorTemperature(out _));
            Assert.IsFalse(rig.Core.Supports(Setting.Reticle));
        }

        Sets(Rig.Small(), Setting.Denoise, 100, "spatial-denoise=3");
        Expect.Is(Status.Unsupported, Rig.Large().Core.Set(Setting.Denoise, 0, out _));
    }

    [TestMethod]
    public void CyclingSkipsTheReservedPalettes()
    {
        VdcmdCore core = Rig.Small().Core;
        foreach (int expected in new[] { 3, 4, 5, 6, 7, 8, 9, 10, 11, 1 })
        {
            Expect.Ok(core.Step(Setting.Palette, true, out int next));
            Assert.AreEqual(expected, next);
        }

        Expect.Ok(core.Step(Setting.Palette, false, out int previous));
        Assert.AreEqual(11, previous);
        Expect.Ok(core.Set(Setting.Palette, 2, out _));
    }

    [TestMethod]
    public void ACoreThatReadsPaletteZeroGivesTheLastOneSet()
    {
        var rig = Rig.Small();
        rig.Simulator.HidesPalette = true;
        Expect.Is(Status.NotKnown, rig.Core.Get(Setting.Palette, out _));
        Expect.Ok(rig.Core.Step(Setting.Palette, false, out _));
        Assert.IsTrue(rig.Simulator.ShowsBlackHot);
        Expect.Ok(rig.Core.Get(Setting.Palette, out int palette));
        Assert.AreEqual(11, palette);
        Assert.IsTrue(rig.Core.LastReadWasCached);
        rig.Core.Forget();
        Expect.Is(Status.NotKnown, rig.Core.Get(Setting.Palette, out _));
    }

    [TestMethod]
    public void OnlySavedSettingsOutliveAPowerCutAndDefaultsUndoThem()
    {
        var rig = Rig.Large();
        int factory = rig.Simulator.SettingsHash;
        Expect.Ok(rig.Run("set brightness 9"));
        Expect.Ok(rig.Core.Save());
        Expect.Ok(rig.Run("set brightness 10"));
        Expect.Ok(rig.Run("set zoom-level 5"));
        rig.Simulator.PowerOff();
        rig.Simulator.PowerOn();
        Expect.Is(Status.Timeout, rig.Core.Ping());
        rig.Clock.AdvanceMs(SimulatedVdcmd.BootMs);
        rig.Reports("get brightness", "brightness=9");
        Expect.Ok(rig.Core.RestoreDefaults());
        Assert.AreEqual(factory, rig.Simulator.SettingsHash);
        Expect.Is(Status.NotKnown, rig.Core.Get(Setting.Zoom, out _));
    }

    [TestMethod]
    public void MeasurementsFindTheWarmSpotOnTheGradient()
    {
        VdcmdCore core = Rig.Small().Core;
        var range = new SceneRange();
        Expect.Ok(core.MeasureSpot(160, 48, out int centiCelsius));
        Assert.AreEqual(6010, centiCelsius);
        Expect.Ok(core.MeasureFrame(range));
        Assert.AreEqual("min=2010e-2 min-x=0 min-y=0 max=6010e-2 max-x=160 max-y=48", Shown(range));
        Expect.Ok(core.MeasureBox(64, 64, 192, 191, range));
        Assert.AreEqual("min=2110e-2 min-x=64 min-y=64 max=2304e-2 max-x=192 max-y=191 mean=2204e-2", Shown(range));
        Expect.Ok(core.MeasureLine(161, 48, 160, 48, range));
        Assert.AreEqual("min=2173e-2 min-x=161 min-y=48 max=6010e-2 max-x=160 max-y=48 mean=4091e-2", Shown(range));
        Expect.Ok(Rig.Large().Core.MeasureFrame(range));
        Assert.AreEqual("min=2010e-2 min-x=0 min-y=0 max=6010e-2 max-x=400 max-y=128", Shown(range));
    }

    private static string Shown(SceneRange range)
    {
        var report = Transcript.Verbose();
        range.Report(report);
        return report.Fields;
    }

    private static void Sets(Rig rig, Setting setting, int value, string native)
    {
        Expect.Ok(rig.Core.Set(setting, value, out _), native);
        Expect.Ok(rig.Core.Get(setting, out int inForce), native);
        Assert.AreEqual(value, inForce, native);
        rig.Reports("get " + native.Split('=')[0], native);
    }
}
