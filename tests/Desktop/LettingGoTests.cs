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

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static WeakReference DriverOf(Bench bench, bool isCamera) =>
        new(isCamera ? bench.Bridge.Payload.Camera.Device : bench.Bridge.Payload.Core.Device);
}
