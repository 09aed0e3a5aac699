namespace ThermalBridge.Benchmarks;

internal delegate uint HeapReading();
