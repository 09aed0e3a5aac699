namespace ThermalBridge.AllocationGate;

[TestClass]
public class AdapterTests
{
    /// <summary>Upstream's APIs for these allocate on every call, and Esp32 only builds the others.</summary>
    private static readonly string[] AllocatingTypes =
        ["CardVolume", "Esp32", "FolderVolume", "HashingCrc32", "I2cAdapter", "IdleLevelPull", "InputPin", "SettingsVolume", "Launcher", "ResetPin", "SpiAdapter"];

    [TestMethod]
    public void TheAdaptersThatTheIdleLoopUsesAllocateOnlyToChangeTheHardwareState()
    {
        using var code = new DeviceCode(type => type.Namespace is "ThermalBridge" or "ThermalBridge.Hardware", "ThermalBridge.Drivers", "DoubledBoards");
        HashSet<string> adapterMethods = [.. code.Methods
            .Where(method => method.DeclaringType.Namespace == "ThermalBridge.Hardware" && !AllocatingTypes.Contains(method.DeclaringType.Name))
            .Select(DeviceCode.NameOf)];

        Violation[] violations = [.. new Gate(code).FindViolations().Where(violation => adapterMethods.Contains(violation.Method))];

        string[] expected =
        [
            "BusAdapter.Free", "EdgeInput.OnEdge", "EdgeInput.Open", "OutputPin.Open", "PinAdapter.TryOpen",
            "SerialAdapter.TryOpen", "Stm32Uart.ForDevices", "Stm32Uart.ForHost",
            "SyncPin.Open", "SyncPin.SetMode", "SyncPin.StartWave", "SyncPin.StopWave",
        ];
        CollectionAssert.AreEquivalent(expected, violations.Select(violation => violation.Method).Distinct().ToArray(), string.Join('\n', violations));
    }
}
