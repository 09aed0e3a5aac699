using ThermalBridge.App;

namespace ThermalBridge.Hardware;

/// <summary>An STM32's UART. Each byte interrupts by itself, so it is read in the gaps between bursts.</summary>
internal sealed class Stm32Uart : SerialAdapter, IInvertible
{
    // Enough to wait out most bursts of telemetry.
    private const int HostBacklogBytes = 512;

    private Stm32Uart(string name, int receiveBytes, IClock clock, int longestBacklogBytes)
        : base(name, receiveBytes, clock, new BurstGaps(longestBacklogBytes), invertBeforeOpen: false)
    {
    }

    public static Stm32Uart ForHost(string name, IClock clock) => new(name, HostReceiveBytes, clock, HostBacklogBytes);

    public static Stm32Uart ForDevices(string name, IClock clock) =>
        new(name, DeviceReceiveBytes, clock, BurstGaps.DeviceBacklogBytes);
}
