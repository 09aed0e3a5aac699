using System.Device.Gpio;
using System.Device.I2c;
using nanoFramework.Hardware.Esp32;
using ThermalBridge;
using ThermalBridge.Astir2;
using ThermalBridge.Hardware;
using ThermalBridge.Lgc6122;
using ThermalBridge.Vdcmd;

namespace Sample;

/// <summary>The manual's wiring for a board of one's own.</summary>
internal static class OwnEsp32
{
    public static ThermalCore OnUartWithSync()
    {
        Configuration.SetPinFunction(26, DeviceFunction.COM3_TX);
        Configuration.SetPinFunction(27, DeviceFunction.COM3_RX);
        Configuration.SetPinFunction(25, DeviceFunction.PWM1);
        var core = new Lgc6122Core(new SerialAdapter("COM3", 115200), new SystemClock());
        core.Sync.Pin = new SyncPin(25);
        return core;
    }

    public static ThermalCore OnI2c()
    {
        Configuration.SetPinFunction(21, DeviceFunction.I2C1_DATA);
        Configuration.SetPinFunction(22, DeviceFunction.I2C1_CLOCK);
        var core = new VdcmdCore(new I2cAdapter(1, I2cBusSpeed.StandardMode), new SystemClock(), VdcmdFamily.Asic2121W);
        return core;
    }

    public static ThermalCore OnSpi()
    {
        Configuration.SetPinFunction(18, DeviceFunction.SPI2_CLOCK);
        Configuration.SetPinFunction(35, DeviceFunction.SPI2_MISO);
        Configuration.SetPinFunction(23, DeviceFunction.SPI2_MOSI);
        var core = new Astir2Core(new SpiAdapter(2), new InputPin(34, PinMode.Input), new SystemClock());
        return core;
    }
}
