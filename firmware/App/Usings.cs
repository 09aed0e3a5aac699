global using ThermalBridge.App.Storage;
global using ThermalBridge.App.Text;
