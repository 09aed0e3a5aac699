using ThermalBridge.Simulation;

namespace ThermalBridge.Tests.Images;

[TestClass]
public class AlarmTests
{
    [TestMethod]
    public void TheCommandRunsOnceForEachCrossingAfterARestart()
    {
        var bench = new Bench("vdcmd-256");
        bench.Check("config alarm-above 70", "ok alarm-above=70.0");
        bench.Check("config alarm palette black-hot save", "ok alarm=\"palette black-hot\"");
        bench.Restart();
        Assert.AreEqual("", Watch(bench, 69.85f, 4000));

        const string Raised = "! alarm max=70.10\n! alarm ok palette=black-hot\n";
        Assert.AreEqual(Raised, Watch(bench, 70.1f, 5000));

        // Neither noise about the limit nor a closed shutter is a new crossing.
        Assert.AreEqual("", Watch(bench, 69.35f, 5000) + Watch(bench, 70.1f, 2000));
        Assert.AreEqual("", Watch(bench, 30.1f, 1500) + Watch(bench, 70.1f, 2000));
        Assert.AreEqual(Raised, Watch(bench, 68.85f, 4000) + Watch(bench, 70.1f, 2000));
    }

    [TestMethod]
    public void ANewLimitArmsItAndNoneEndsIt()
    {
        var bench = new Bench("vdcmd-256");
        bench.Check("config alarm-above", "ok alarm-above=none");
        Assert.AreEqual("", Watch(bench, 500.1f, 3000));

        bench.Check("config alarm-above -10,5", "ok alarm-above=-10.5");
        Assert.AreEqual("! alarm max=60.10\n", Watch(bench, 60.1f, 3000));
        bench.Check("config alarm-above -0.01", "ok alarm-above=0.0");
        Assert.AreEqual("! alarm max=60.10\n", Watch(bench, 60.1f, 3000));
        bench.Check("config alarm-above none", "ok alarm-above=none");
        Assert.AreEqual("", Watch(bench, 60.1f, 3000));
    }

    [TestMethod]
    public void AnAlarmThatCannotMeasureSaysSoOnce()
    {
        var bench = new Bench("vdcmd-256");
        bench.CheckStart("config alarm-above 70", "ok ");
        bench.Core.PowerOff();

        Assert.AreEqual("! alarm cannot measure the scene; 'range' says why\n", Watch(bench, 60.1f, 40_000));
    }

    [TestMethod]
    public void ALimitThatCannotWorkIsRefused()
    {
        new Bench("tm5x").Check("config alarm-above 70", "err unsupported tm5x has no alarm-above");
        new Bench("vdcmd-256").Check("config alarm-above 700", "err range alarm-above is -40.0..600.0");
    }

    /// <summary>Gives the hot pixel a temperature for a time, and returns the alarm's events.</summary>
    private static string Watch(Bench bench, float celsius, int durationMs)
    {
        ((SimulatedVdcmd)bench.Core).Scene.SpotCounts = (int)(((celsius + 273.15f) * 16) + 0.5f);
        bench.RunFor(durationMs);
        string events = "";
        foreach (string line in bench.Host.TakeEvents().Split('\n'))
        {
            events += line.IndexOf("! alarm") == 0 ? line + "\n" : "";
        }

        return events;
    }
}
