using ThermalBridge;
using ThermalBridge.Hardware;
using ThermalBridge.Lgc6122;

var core = new Lgc6122Core(new SerialAdapter("COM3", 115200), new SystemClock());
System.Console.WriteLine(core.Set(Setting.Zoom, 247, out int zoom) == Status.Ok ? "zoom " + zoom : core.Diagnostics.Problem);
