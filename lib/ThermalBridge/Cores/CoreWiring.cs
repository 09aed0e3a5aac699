namespace ThermalBridge;

/// <summary>The links on which a core may be attached, and the choices that no probe can settle.</summary>
internal sealed class CoreWiring
{
    public CoreWiring(IClock clock) => Clock = clock;

    public IClock Clock { get; }

    public ISerialPort? Uart { get; set; }

    public II2cBus? I2c { get; set; }

    public ISpiBus? Spi { get; set; }

    public IInputPin? SpiReady { get; set; }

    public bool SpiReadyIsActiveHigh { get; set; } = true;

    /// <summary>The pause between two writes to a core that can freeze under load.</summary>
    public int WriteGapMs { get; set; } = 250;

    /// <summary>The sensor's size, for a driver that serves several and cannot ask.</summary>
    public int SensorWidth { get; set; } = 640;

    public int SensorHeight { get; set; } = 512;
}
