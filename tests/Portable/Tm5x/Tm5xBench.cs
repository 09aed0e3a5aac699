using ThermalBridge.Simulation;
using ThermalBridge.Tm5x;

namespace ThermalBridge.Tests.Tm5x;

/// <summary>A driver with the simulator at the far end, until <see cref="UartBench.Script"/> replaces it.</summary>
internal sealed class Tm5xBench : UartBench
{
    public Tm5xBench(params Quirk[] quirks)
    {
        Model = new SimulatedTm5x(Clock, Uart);
        Model.Adopt(quirks);
        Core = new Tm5xCore(Uart, Clock);
    }

    public SimulatedTm5x Model { get; }

    public Tm5xCore Core { get; }

    public int Read(Tm5xCommand command)
    {
        Expect.Ok(Core.Get(command, out int value));
        return value;
    }
}
