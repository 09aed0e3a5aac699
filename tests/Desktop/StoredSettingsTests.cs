namespace ThermalBridge.Tests;

/// <summary>Files that released versions wrote. They must load for ever, so a fixture is never changed.</summary>
[TestClass]
public class StoredSettingsTests
{
    [TestMethod]
    public void AVersion1FileLoadsWhole()
    {
        string path = Repository.PathOf("tests/Desktop/Fixtures/settings-v1.cfg");
        var bench = new Bench("lgc6122", true);
        bench.Settings.Put("SETTINGS.CFG", File.ReadAllBytes(path));

        foreach (string[] setting in File.ReadAllLines(path)[1..^1].Select(line => line.Split(' ', 2)))
        {
            bench.Check("config " + setting[0], $"ok {setting[0]}={(setting[1].Contains(' ') ? $"\"{setting[1]}\"" : setting[1])}");
        }

        bench.AwaitEvent("! core restored", 5000);
        Expect.Lacks("startup", bench.Host.Events);
        Assert.IsTrue(bench.Core.ShowsBlackHot && bench.Core.SwapsLeftAndRight);
        Assert.AreEqual((250, 45), (bench.Core.ZoomHundredths, bench.Rig.SyncLine.WaveHz));
    }
}
