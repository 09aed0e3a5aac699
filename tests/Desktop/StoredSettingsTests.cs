namespace ThermalBridge.Tests;

/// <summary>Files that released versions wrote. They must load for ever, so a fixture is never changed.</summary>
[TestClass]
public class StoredSettingsTests
{
    [TestMethod]
    public void AVersion1FileLoadsWhole()
    {
        Bench bench = Load("settings-v1.cfg", "lgc6122");

        Assert.IsTrue(bench.Core.ShowsBlackHot && bench.Core.SwapsLeftAndRight);
        Assert.AreEqual((250, 45), (bench.Core.ZoomHundredths, bench.Rig.SyncLine.WaveHz));
    }

    [TestMethod]
    public void AFileWithVendorChoicesLoadsWhole()
    {
        Bench bench = Load("settings-0.2.0.cfg", "vdcmd-256");

        bench.AwaitEvent("! camera restored", 5000);
        bench.Check("choices", "ok choices=4");
        bench.Check("get air-temperature", "ok air-temperature=600");
        bench.Check("get emissivity", "ok emissivity=100");
        bench.Check("camera get alarm-timing", "ok flags=1 time=500");
        Assert.AreEqual(57600, bench.Camera.BaudRate);
        Assert.IsTrue(bench.Core.SwapsTopAndBottom);
    }

    /// <summary>Starts a board on a fixture, checks each key in it, and waits until the core has its settings.</summary>
    private static Bench Load(string fixture, string core)
    {
        string path = Repository.PathOf("tests/Desktop/Fixtures/" + fixture);
        var bench = new Bench(core, true);
        bench.Settings.Put("SETTINGS.CFG", File.ReadAllBytes(path));

        foreach (string[] setting in File.ReadAllLines(path)[1..^1].Select(line => line.Split(' ', 2)))
        {
            if (setting is [not ("set" or "do") and var key, var value])
            {
                bench.Check("config " + key, $"ok {key}={(value.Contains(' ') ? $"\"{value}\"" : value)}");
            }
        }

        bench.AwaitEvent("! core restored", 5000);
        Expect.Lacks("startup", bench.Host.Events);
        return bench;
    }
}
