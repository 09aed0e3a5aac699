using System.Runtime.CompilerServices;
using ThermalBridge.Tests.Mavlink;

namespace ThermalBridge.Tests;

/// <summary>What docs/mavlink.md has a builder do.</summary>
[TestClass]
public class MavlinkGuideTests
{
    [TestMethod]
    public void TheSurveyRecipeTakesAGeotaggedPictureFromPowerUp()
    {
        var vehicle = new Vehicle(hasCamera: true) { SenderSystem = 7, SenderComponent = 1 };
        Bench bench = vehicle.Bench;
        bench.Host.Uart.Device = bench.Host;
        Follow(bench, "A geotagged survey");
        bench.Host.Uart.Device = vehicle;

        vehicle.Telemetry = Hex.Parse(Frames.Place);
        vehicle.WithAutopilot().Run(4000).Send(vehicle.Command(2000, 0, 0, 1, 1, component: 0));

        Heard picture = vehicle.Await(263);
        Assert.AreEqual(("IMG_0001.JPG", -338567844), (picture.Text(50), picture.Int(12)));
    }

    [TestMethod]
    public void ThePinioRecipeStepsThePaletteFromPowerUp()
    {
        var bench = new Bench("lgc6122");
        Follow(bench, "Betaflight and INAV");
        bench.RunFor(5000);

        bench.Trigger.Press(10, 200);
        bench.RunFor(1000);

        Assert.IsTrue(bench.Core.ShowsBlackHot);
    }

    [TestMethod]
    public void TheWayBackToTheConsoleLetsTheFrontEndGo()
    {
        Vehicle vehicle = new Vehicle(hasCamera: true).WithAutopilot().Started();
        WeakReference part = PartOfTheFrontEnd(vehicle.Bench);
        GC.Collect();
        Assert.IsTrue(part.IsAlive);

        vehicle.Send(vehicle.ParameterChange("CONSOLE", 1));
        vehicle.Bench.Host.Uart.Device = vehicle.Bench.Host;
        vehicle.Bench.AwaitEvent("! host console", 500);
        GC.Collect();

        Assert.IsFalse(part.IsAlive);
        GC.KeepAlive(vehicle);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static WeakReference PartOfTheFrontEnd(Bench bench) => new(bench.Bridge.Payload.Snapshot.Listener);

    /// <summary>Types the console lines under a heading into a board without defaults, and restarts it.</summary>
    private static void Follow(Bench bench, string heading)
    {
        bench.Board.Defaults = "";
        var section = File.ReadLines(Repository.PathOf("docs/mavlink.md")).SkipWhile(line => line != "## " + heading);
        foreach (string line in section.SkipWhile(line => line != "```console").Skip(1).TakeWhile(line => line != "```"))
        {
            Assert.StartsWith("ok", bench.Ask(line), line);
        }

        bench.Restart();
    }
}
