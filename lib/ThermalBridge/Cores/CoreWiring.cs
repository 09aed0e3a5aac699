namespace ThermalBridge;

/// <summary>The links on which a core may be attached. What the board lacks is null.</summary>
internal sealed class CoreWiring
{
    private const int ProbeBufferBytes = 160;

    public CoreWiring(
        IClock clock,
        OptionTable options,
        ISerialPort? uart = null,
        II2cBus? i2c = null,
        ISpiBus? spi = null,
        IInputPin? spiReady = null)
    {
        Clock = clock;
        Options = options;
        Uart = uart;
        I2c = i2c;
        Spi = spi;
        SpiReady = spiReady;
        ProbeLink = uart == null ? null : new DeviceLink(uart.Name, uart, clock, ProbeBufferBytes);
    }

    public IClock Clock { get; }

    /// <summary>Holds the vendors' settings keys.</summary>
    public OptionTable Options { get; }

    public ISerialPort? Uart { get; }

    public II2cBus? I2c { get; }

    public ISpiBus? Spi { get; }

    public IInputPin? SpiReady { get; }

    /// <summary>Shared by every <see cref="UartKind"/>.</summary>
    public DeviceLink? ProbeLink { get; }

    public bool Has(Bus bus) => bus switch
    {
        Bus.I2c => I2c != null,
        Bus.Spi => Spi != null && SpiReady != null,
        _ => Uart != null,
    };
}
