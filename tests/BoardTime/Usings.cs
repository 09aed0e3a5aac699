extern alias doubled;

global using doubled::ThermalBridge.Doubles;
global using ThermalBridge.Simulation;
