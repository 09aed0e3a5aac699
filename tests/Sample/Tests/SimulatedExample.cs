using ThermalBridge;
using ThermalBridge.Simulation;
using ThermalBridge.Tm5x;

namespace Sample;

public static class SimulatedExample
{
    public static bool ZoomsAQuietCore()
    {
        var simulator = new CoreSimulator("tm5x", Quirk.Tm5xHasZoom, Quirk.Tm5xAnswersOnlyReads);
        var core = new Tm5xCore(simulator.Uart, simulator.Clock);

        return core.Ping() == Status.Ok
            && core.Set(Setting.Zoom, 200, out _) == Status.Ok
            && simulator.ZoomHundredths == 200
            && simulator.Violations == 0;
    }
}
