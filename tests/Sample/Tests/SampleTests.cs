using ThermalBridge;

[assembly: DoNotParallelize]

namespace Sample.Tests;

[TestClass]
public class SampleTests
{
    [TestMethod]
    public void TheExampleRuns() => Assert.AreEqual(Status.Ok, Example.Run(new StandInPort(), new SleepingClock()));

    [TestMethod]
    public void TheManualShowsTheExampleAsItIs() => Assert.Contains($"```csharp\n{Read("Example.cs")}```", Read("library.md"));

    [TestMethod]
    public void TheSimulatorsExampleRunsAndIsShownAsItIs()
    {
        Assert.IsTrue(SimulatedExample.ZoomsAQuietCore());
        Assert.Contains($"```csharp\n{Read("SimulatedExample.cs")}```", Read("simulators.md"));
    }

    private static string Read(string name) =>
        File.ReadAllText(Path.Combine(AppContext.BaseDirectory, name)).ReplaceLineEndings("\n");
}
