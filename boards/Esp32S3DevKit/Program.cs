using System.Device.Gpio;
using ThermalBridge.App;
using ThermalBridge.Hardware;

namespace ThermalBridge.Boards.Esp32S3DevKit;

/// <summary>An ESP32-S3 DevKit. Pins are GPIO numbers.</summary>
internal static class Program
{
    public static void Main() => Launcher.Run(Wire);

    public static Board Wire()
    {
        // COM1 is free only while a USB host is attached, so it would work on the bench and fail in the field.
        var clock = new Esp32Clock();
        SerialAdapter deviceUart = Esp32.DeviceUart(clock, tx: 15, rx: 16);

        // The first device on a bus fixes its mode and clock, so these two take turns.
        SpiAdapter spi = Esp32.Spi(bus: 1, sck: 12, miso: 13, mosi: 11);
        var frameSpi = new SpiAdapter(busId: 1, chipSelectPin: 38) { Rivals = new BusAdapter[] { spi } };
        spi.Rivals = new BusAdapter[] { frameSpi };

        return new Board("Esp32S3DevKit", clock, Esp32.HostUart(clock, tx: 17, rx: 18))
        {
            CoreUart = deviceUart,
            CameraUart = deviceUart,
            I2c = Esp32.I2c(sda: 8, scl: 9),
            Spi = spi,
            SpiReady = new InputPin(14, PinMode.InputPullDown),
            FrameSpi = frameSpi,
            CoreReset = new ResetPin(47),
            SyncPin = Esp32.Sync(21),
            Buttons = new IInputPin[] { new EdgeInput(4), new EdgeInput(5), new EdgeInput(6), new EdgeInput(7) },
            Trigger = new EdgeInput(1),
            CaptureFeedback = new OutputPin(10),
            StatusLed = new OutputPin(2),
            Images = Esp32.Images(bus: 2, sck: 39, miso: 40, mosi: 41, chipSelect: 42),
            Settings = Esp32.Settings(),
            Defaults = Defaults.Lines,
        };
    }
}
