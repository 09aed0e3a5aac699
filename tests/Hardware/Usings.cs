extern alias doubled;

global using doubled::ThermalBridge.Doubles;
global using doubled::ThermalBridge.Hardware;
global using ThermalBridge.App;

// The doubles share one chip, as upstream's static classes do.
[assembly: DoNotParallelize]
