using System.Text.RegularExpressions;
using ThermalBridge;
using ThermalBridge.Simulation;
using ThermalBridge.Vdcmd;

[assembly: DoNotParallelize]

namespace Sample.Tests;

[TestClass]
public class SampleTests
{
    [TestMethod]
    public void TheManualOpensWithTheWholeProgramInFiveLines()
    {
        string program = Read("Program.cs");

        Assert.AreEqual(program, CodeBlocks("library.md")[0]);
        Assert.HasCount(5, program.Split('\n', StringSplitOptions.RemoveEmptyEntries));
    }

    [TestMethod]
    public void TheManualsOtherExamplesAreCompiledCode()
    {
        string sources = Unindented(Read("OwnEsp32.cs") + Read("StillExample.cs"));
        string[] blocks = CodeBlocks("library.md")[1..];

        Assert.IsNotEmpty(blocks);
        Assert.AreEqual("", string.Concat(blocks.Where(block => !sources.Contains(Unindented(block), StringComparison.Ordinal))));
    }

    [TestMethod]
    public void TheStillExampleGivesATemperatureOfTheScene()
    {
        var simulator = new CoreSimulator("vdcmd-256");
        var core = new VdcmdCore(simulator.I2c, simulator.Clock, VdcmdFamily.Asic2121W);

        double celsius = StillExample.ReadCorner(core, simulator.FrameSpi);

        Assert.AreEqual(Status.Ok, core.MeasureSpot(1, 1, out int centiCelsius));
        Assert.IsInRange(-1.0, 1.0, celsius - (centiCelsius / 100.0));
        Assert.AreEqual(0, simulator.Violations);
    }

    [TestMethod]
    public void TheSimulatorsExampleRunsAndIsShownAsItIs()
    {
        Assert.IsTrue(SimulatedExample.ZoomsAQuietCore());
        Assert.Contains(Read("SimulatedExample.cs"), CodeBlocks("simulators.md"));
    }

    private static string[] CodeBlocks(string page) =>
        [.. Regex.Matches(Read(page), "```csharp\n(.*?)```", RegexOptions.Singleline).Select(block => block.Groups[1].Value)];

    private static string Unindented(string code) => Regex.Replace(code, "^ +", "", RegexOptions.Multiline);

    private static string Read(string name) =>
        File.ReadAllText(Path.Combine(AppContext.BaseDirectory, name)).ReplaceLineEndings("\n");
}
