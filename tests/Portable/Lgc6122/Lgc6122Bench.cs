using ThermalBridge.Lgc6122;
using ThermalBridge.Simulation;

namespace ThermalBridge.Tests.Lgc6122;

/// <summary>
/// A driver with the simulator at the far end of its UART and sync line, until <see cref="UartBench.Script"/> replaces it.
/// </summary>
internal sealed class Lgc6122Bench : UartBench
{
    public Lgc6122Bench(params Quirk[] quirks)
    {
        Line = new SimulatedSyncLine(Clock);
        Model = new SimulatedLgc6122(Clock, Uart, Line);
        Model.Adopt(quirks);
        Core = new Lgc6122Core(Uart, Clock);
        Core.Sync.Pin = Line;
    }

    public SimulatedSyncLine Line { get; }

    public SimulatedLgc6122 Model { get; }

    public Lgc6122Core Core { get; }

    public int Read(Lgc6122Command command)
    {
        Expect.Ok(Core.Get(command, out int value));
        return value;
    }

    public void PowerCycle()
    {
        Model.PowerOff();
        Model.PowerOn();
        Clock.AdvanceMs(SimulatedLgc6122.BootMs);
        Model.Advance(Clock.NowUs);
    }

    /// <summary>The changes on the sync line since the last look.</summary>
    public string Changes() => Ascii.Drain(Line.History);
}
