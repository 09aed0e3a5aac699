using System.Device.Gpio;
using System.Device.I2c;
using ThermalBridge.App;
using ThermalBridge.Hardware;

namespace ThermalBridge.Boards.Stm32F769Discovery;

/// <summary>The STM32F769I-DISCO. Its nanoCLR image fixes the pins of the buses, and mounts no storage.</summary>
internal sealed class DiscoveryBoard : Board
{
    private const int PortA = 0;
    private const int PortC = 2 * 16;
    private const int PortF = 5 * 16;
    private const int PortH = 7 * 16;
    private const int PortJ = 9 * 16;

    public DiscoveryBoard(IClock clock)
        : base("Stm32F769Discovery", clock, Stm32Uart.ForHost("COM6", clock))
    {
        var deviceUart = Stm32Uart.ForDevices("COM5", clock);
        var spi = new SpiAdapter(busId: 2);
        var frameSpi = new SpiAdapter(busId: 2, chipSelectPin: PortA + 11);

        // At 100 kHz upstream gives a transfer of 200 bytes or more no time to spare.
        var i2c = new I2cAdapter(1, I2cBusSpeed.FastMode);

        // I2C1 shares DMA1 stream 0 with COM5 and stream 6 with SPI2. Disposing a bus frees its streams.
        i2c.Rivals = new BusAdapter[] { deviceUart, spi, frameSpi };
        deviceUart.Rivals = new BusAdapter[] { i2c };
        spi.Rivals = new BusAdapter[] { i2c, frameSpi };
        frameSpi.Rivals = new BusAdapter[] { i2c, spi };

        CoreUart = deviceUart;
        CameraUart = deviceUart;
        I2c = i2c;
        Spi = spi;
        SpiReady = new InputPin(PortH + 6, PinMode.InputPullDown);
        FrameSpi = frameSpi;
        CoreReset = new ResetPin(PortA + 6);

        // Pads of one number share an interrupt line across the ports, so these six all differ.
        SyncPin = new SyncPin(PortC + 8);
        Buttons = new IInputPin[]
        {
            new EdgeInput(PortJ + 0), new EdgeInput(PortJ + 1), new EdgeInput(PortJ + 3), new EdgeInput(PortJ + 4),
        };
        Trigger = new EdgeInput(PortF + 7);

        CaptureFeedback = new OutputPin(PortF + 6);
        StatusLed = new OutputPin(PortJ + 5);
        Defaults = Stm32F769Discovery.Defaults.Lines;
    }

    public override bool Conflicts(Bus first, Bus second) =>
        (first == Bus.I2c) != (second == Bus.I2c) || base.Conflicts(first, second);
}
