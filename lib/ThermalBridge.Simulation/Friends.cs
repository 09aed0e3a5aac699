using System.Runtime.CompilerServices;

[assembly: InternalsVisibleTo("thermalbridge")]
[assembly: InternalsVisibleTo("NFUnitTest")]
[assembly: InternalsVisibleTo("ThermalBridge.DesktopTests")]
[assembly: InternalsVisibleTo("ThermalBridge.Benchmarks")]
[assembly: InternalsVisibleTo("ThermalBridge.BoardTime")]
[assembly: InternalsVisibleTo("ThermalBridge.HardwareTests")]
