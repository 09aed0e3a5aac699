using System.Device.I2c;
using nanoFramework.Hardware.Esp32;

namespace ThermalBridge.Hardware;

/// <summary>
/// Builds adapters on chosen pins. Upstream's default pins overlap, so every one is mapped; mapping touches no hardware.
/// </summary>
internal static class Esp32
{
    /// <summary>COM2. The debugger has COM1.</summary>
    public static SerialAdapter HostUart(IClock clock, int tx, int rx)
    {
        Configuration.SetPinFunction(tx, DeviceFunction.COM2_TX);
        Configuration.SetPinFunction(rx, DeviceFunction.COM2_RX);
        return new Esp32Uart("COM2", SerialAdapter.HostReceiveBytes, clock, rx);
    }

    public static SerialAdapter DeviceUart(IClock clock, int tx, int rx)
    {
        Configuration.SetPinFunction(tx, DeviceFunction.COM3_TX);
        Configuration.SetPinFunction(rx, DeviceFunction.COM3_RX);
        return new Esp32Uart("COM3", SerialAdapter.DeviceReceiveBytes, clock, rx);
    }

    /// <summary>At 100 kHz, because the driver's limit on clock stretching is a number of bus cycles.</summary>
    public static I2cAdapter I2c(int sda, int scl)
    {
        Configuration.SetPinFunction(sda, DeviceFunction.I2C1_DATA);
        Configuration.SetPinFunction(scl, DeviceFunction.I2C1_CLOCK);
        return new I2cAdapter(1, I2cBusSpeed.StandardMode);
    }

    public static SpiAdapter Spi(int bus, int sck, int miso, int mosi)
    {
        MapSpi(bus, sck, miso, mosi);
        return new SpiAdapter(bus);
    }

    public static SyncPin Sync(int pin)
    {
        Configuration.SetPinFunction(pin, DeviceFunction.PWM1);
        return new SyncPin(pin);
    }

    /// <summary>The card needs a bus of its own: the Astir2 has no chip select.</summary>
    public static FolderVolume Images(int bus, int sck, int miso, int mosi, int chipSelect)
    {
        MapSpi(bus, sck, miso, mosi);
        return new CardVolume(bus, chipSelect, @"D:\IMAGES", @"I:\images");
    }

    public static FolderVolume Settings() => new SettingsVolume(@"I:\settings");

    private static void MapSpi(int bus, int sck, int miso, int mosi)
    {
        Configuration.SetPinFunction(sck, bus == 1 ? DeviceFunction.SPI1_CLOCK : DeviceFunction.SPI2_CLOCK);
        Configuration.SetPinFunction(miso, bus == 1 ? DeviceFunction.SPI1_MISO : DeviceFunction.SPI2_MISO);
        Configuration.SetPinFunction(mosi, bus == 1 ? DeviceFunction.SPI1_MOSI : DeviceFunction.SPI2_MOSI);
    }
}
