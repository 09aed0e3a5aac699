using System.Runtime.CompilerServices;

namespace ThermalBridge.Tests;

[TestClass]
public class LettingGoTests
{
    [TestMethod]
    [DataRow("core tm5x", false)]
    [DataRow("core none", false)]
    [DataRow("camera none", true)]
    public void ADriverThatIsNoLongerChosenCanBeCollected(string command, bool isCamera)
    {
        var bench = new Bench("astir2", true);
        foreach (string use in new[] { "sync 5", "snap", "selftest", "camera set mirror on" })
        {
            bench.Ask(use);
        }

        WeakReference driver = DriverOf(bench, isCamera);
        GC.Collect();
        Assert.IsTrue(driver.IsAlive);

        bench.CheckStart(command, "ok");
        GC.Collect();

        Assert.IsFalse(driver.IsAlive);
        GC.KeepAlive(bench);
    }

    [TestMethod]
    public void TheConsoleHasAllItsPartsAgainAfterMavlink()
    {
        var bench = new Bench("lgc6122", true);
        bench.Camera.ImageBytes = 2000;
        string[] lines = ["list", "camera list", "config", "files", "send IMG_0001.JPG", "set brightness"];
        bench.CheckStart("snap", "ok");
        string[] before = [.. lines.Select(line => bench.Ask(line) + bench.Host.Details)];

        bench.Check("config host mavlink", "ok host=mavlink");
        bench.Host.IsBinary = true;
        bench.RunFor(1500);
        bench.Host.Type("+++");
        bench.RunFor(1500);
        bench.Host.IsBinary = false;
        bench.Check("config host console", "ok host=console");

        CollectionAssert.AreEqual(before, lines.Select(line => bench.Ask(line) + bench.Host.Details).ToArray());
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static WeakReference DriverOf(Bench bench, bool isCamera) =>
        new(isCamera ? bench.Bridge.Payload.Camera.Device : bench.Bridge.Payload.Core.Device);
}
