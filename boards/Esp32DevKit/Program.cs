using System.Device.Gpio;
using ThermalBridge.App;
using ThermalBridge.Hardware;

namespace ThermalBridge.Boards.Esp32DevKit;

/// <summary>An ESP32 DevKit with a WROOM module. Pins are GPIO numbers.</summary>
internal static class Program
{
    public static void Main() => Launcher.Run(Wire);

    public static Board Wire()
    {
        var clock = new Esp32Clock();
        SerialAdapter deviceUart = Esp32.DeviceUart(clock, tx: 26, rx: 27);
        return new Board("Esp32DevKit", clock, Esp32.HostUart(clock, tx: 17, rx: 16))
        {
            CoreUart = deviceUart,
            CameraUart = deviceUart,
            I2c = Esp32.I2c(sda: 21, scl: 22),

            // 34 to 39 have no pull resistors, so they get the inputs that do no harm when they float.
            Spi = Esp32.Spi(bus: 2, sck: 18, miso: 35, mosi: 23),
            SpiReady = new InputPin(34, PinMode.Input),

            // The one output left. The chip boots only with it high, which a reset input is at rest.
            CoreReset = new ResetPin(0),
            SyncPin = Esp32.Sync(25),
            Buttons = new IInputPin[] { new EdgeInput(32), new EdgeInput(33), new EdgeInput(13), new EdgeInput(4) },
            Trigger = new EdgeInput(19),
            CaptureFeedback = new OutputPin(2),

            // The chip does not boot with 12 high. An LED to ground is the one load that cannot pull it up.
            StatusLed = new OutputPin(12),
            Images = Esp32.Images(bus: 1, sck: 14, miso: 39, mosi: 15, chipSelect: 5),
            Settings = Esp32.Settings(),
            Defaults = Defaults.Lines,
        };
    }
}
