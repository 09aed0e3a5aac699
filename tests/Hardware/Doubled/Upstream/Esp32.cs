// Doubles of what we call in nanoFramework.Hardware.Esp32.
using ThermalBridge.Doubles;

namespace nanoFramework.Hardware.Esp32;

public enum DeviceFunction
{
    SPI1_MOSI = 0x10100,
    SPI1_MISO,
    SPI1_CLOCK,
    SPI2_MOSI = 0x10200,
    SPI2_MISO,
    SPI2_CLOCK,
    I2C1_DATA = 0x20100,
    I2C1_CLOCK,
    COM2_TX = 0x30200,
    COM2_RX,
    COM3_TX = 0x30300,
    COM3_RX,
    PWM1 = 0x40100,
}

public static class Configuration
{
    public static void SetPinFunction(int pin, DeviceFunction value) =>
        Chip.Current.Require(Chip.Current.PinFunctions.TryAdd(value, pin), $"{value} is mapped twice");
}

public static class HighResTimer
{
    public static ulong GetCurrent() => (ulong)Chip.Current.ReadMicroseconds();
}
