namespace ThermalBridge.AllocationGate;

[TestClass]
public class ProductTests
{
    /// <summary>Every method that may carry [AllocatesOnce]. Each is a hole in the gate, so each is named here.</summary>
    private static readonly string[] MayAllocateOnce =
    [
        "CameraShot.BuildExif",
        "CameraSlot.Own",
        "Crc32.BuildTable",
        "ChoiceList.Grow",
        "ConsoleSession.LoadKeySummaries",
        "ConsoleSession.Open",
        "CoreSlot.Build",
        "Device.LoadSummaries",
        "DeviceLink.Reserve",
        "FaultReport.Tell",
        "HostLine.Switch",
        "StillSource.TryBuild",
        "TextPool.Grow",
    ];

    [TestMethod]
    public void NothingAllocatesAfterStartUp()
    {
        using DeviceCode code = Product();

        List<Violation> violations = new Gate(code).FindViolations();

        Assert.IsEmpty(violations, $"These allocate on nanoCLR outside constructors and [StartUp] methods:\n{string.Join('\n', violations)}\n");
    }

    [TestMethod]
    public void OnlyListedMethodsAllocateOnce()
    {
        using DeviceCode code = Product();

        string[] marked = [.. code.Methods.Where(DeviceCode.AllocatesOnce).Select(DeviceCode.NameOf)];

        Assert.IsNotEmpty(marked, "The gate no longer recognises the attribute.");
        string[] unlisted = [.. marked.Except(MayAllocateOnce)];
        Assert.IsEmpty(unlisted, $"Not in {nameof(MayAllocateOnce)}: {string.Join(", ", unlisted)}");
    }

    private static DeviceCode Product() => new("ThermalBridge.Drivers", "ThermalBridge.App");
}
