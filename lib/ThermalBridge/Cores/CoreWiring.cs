namespace ThermalBridge;

/// <summary>The links on which a core may be attached, and the choices that no probe can settle.</summary>
internal sealed class CoreWiring
{
    public readonly IClock Clock;
    public ISerialPort? Uart;
    public II2cBus? I2c;
    public ISpiBus? Spi;
    public IInputPin? SpiReady;
    public bool SpiReadyIsActiveHigh = true;

    /// <summary>The pause between two writes to a core that can freeze under load.</summary>
    public int WriteGapMs = 250;

    /// <summary>The sensor's size, for a driver that serves several and cannot ask.</summary>
    public int SensorWidth = 640;

    public int SensorHeight = 512;

    /// <summary>Shared by every <see cref="UartKind"/>.</summary>
    public DeviceLink? ProbeLink;

    public CoreWiring(IClock clock) => Clock = clock;
}
