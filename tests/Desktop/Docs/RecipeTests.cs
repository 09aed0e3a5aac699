using ThermalBridge.Simulation;
using ThermalBridge.Tests.Mavlink;

namespace ThermalBridge.Tests.Docs;

/// <summary>Types each recipe's lines as its page gives them, and checks what the page promises.</summary>
[TestClass]
public class RecipeTests
{
    [TestMethod]
    public void TheScopeRecipeWorksFromPowerUp()
    {
        var bench = new Bench("lgc6122");
        Follow(bench, "docs/recipes.md", "A scope");

        PowerCycle(bench);
        bench.Buttons[1].Press(10, 80);
        bench.RunFor(500);

        Assert.IsTrue(bench.Core.ShowsBlackHot);
        Assert.AreEqual(200, bench.Core.ZoomHundredths);
        bench.Check("reticle", "ok reticle=on cached=1 x=322 y=251");
    }

    [TestMethod]
    public void TheSnapshotBoxRecipeWorksFromPowerUp()
    {
        var bench = new Bench("none", true);
        bench.Board.CoreUart = bench.CameraUart;
        Follow(bench, "docs/recipes.md", "A snapshot box");

        PowerCycle(bench);
        bench.Trigger.Press(10, 100);
        bench.AwaitEvent("! trigger ok file=IMG_0002.JPG", 5000);
        bench.RunFor(1000);
        bench.Camera.TriggerMotion();
        bench.AwaitEvent("! motion ok file=IMG_0003.JPG", 5000);
        bench.AwaitEvent("! interval ok file=IMG_0004.JPG", 600_000);
    }

    [TestMethod]
    public void TheHotSpotBoxRecipeWorksFromPowerUp()
    {
        var bench = new Bench("vdcmd-256");
        Follow(bench, "docs/thermal.md", "A hot-spot box");

        PowerCycle(bench);
        bench.Buttons[3].Press(10, 80);
        bench.AwaitEvent("! button 4 short ok file=IMG_0002.TIF", 5000);
        ((SimulatedVdcmd)bench.Core).Scene.SpotCounts = 5720;
        bench.AwaitEvent("! alarm max=84.35\n! alarm ok file=IMG_0003.TIF", 5000);
        bench.AwaitEvent("! interval ok file=IMG_0004.TIF", 600_000);
    }

    [TestMethod]
    public void TheSynchronisedPairRecipeWorksFromPowerUp()
    {
        var leader = new Bench("lgc6122");
        var follower = new Bench("lgc6122");
        Follow(leader, "docs/recipes.md", "The leader");
        Follow(follower, "docs/recipes.md", "The follower");

        PowerCycle(leader);
        PowerCycle(follower);

        leader.Check("sync", "ok sync=external hz=50");
        follower.Check("sync", "ok sync=adaptive");
        Assert.AreEqual(50, leader.Rig.SyncLine.WaveHz);
        Assert.IsFalse(follower.Rig.SyncLine.BridgeDrives);
        Assert.AreEqual(0, leader.Rig.SyncLine.Collisions + leader.Rig.SyncLine.Starvations);
    }

    [TestMethod]
    public void TheSurveyRecipeWorksFromPowerUp()
    {
        const int ImageStartCapture = 2000;
        var vehicle = new Vehicle("vdcmd-256", true);
        Bench bench = vehicle.Bench;
        bench.Host.Uart.Device = bench.Host;
        Follow(bench, "docs/mavlink.md", "A geotagged survey");
        bench.Host.Uart.Device = vehicle;

        PowerCycle(bench);

        Assert.AreEqual(Vehicle.Accepted, vehicle.WithAutopilot().Started().Ask(ImageStartCapture, 0, 0, 1));
        Assert.AreEqual("0:IMG_0001.JPG ", vehicle.Run(2000).TakePictures());
    }

    [TestMethod]
    public void ThePinioRecipeWorksFromPowerUp()
    {
        var bench = new Bench("lgc6122");
        Follow(bench, "docs/mavlink.md", "Betaflight and INAV");

        PowerCycle(bench);
        bench.Check("palette white-hot", "ok palette=white-hot");
        bench.Trigger.Press(10, 100);

        bench.AwaitEvent("! trigger ok palette=black-hot", 1000);
        Assert.IsTrue(bench.Core.ShowsBlackHot);
    }

    [TestMethod]
    public void TheCalibrationRecipeCalibrates()
    {
        var bench = new Bench("vdcmd-256");
        Follow(bench, "docs/vendors/vdcmd.md", "Calibration");

        var core = (SimulatedVdcmd)bench.Core;
        Assert.AreEqual((1, false), (core.Calibrations, core.HasFactoryCalibration));
    }

    private static void Follow(Bench bench, string page, string heading)
    {
        bench.Board.Defaults = "";
        foreach (string line in ManualPage.Block(page, heading, "console"))
        {
            Assert.StartsWith("ok", bench.Ask(line), line);
        }
    }

    private static void PowerCycle(Bench bench)
    {
        bench.Core?.PowerOff();
        bench.Camera?.PowerOff();
        bench.Restart();
        bench.Core?.PowerOn();
        bench.Camera?.PowerOn();
        bench.RunFor(12_000);
    }
}
