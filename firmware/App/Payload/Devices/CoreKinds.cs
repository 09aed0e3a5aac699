using ThermalBridge.Astir2;
using ThermalBridge.Lgc6122;
using ThermalBridge.Tm5x;
using ThermalBridge.Vdcmd;

namespace ThermalBridge.App.Payload;

internal static class CoreKinds
{
    /// <summary>Every core driver, in the order in which detection tries them. A new vendor is one more line.</summary>
    [StartUp]
    public static CoreKind[] All(CoreWiring wiring)
    {
        var vdcmd256 = new VdcmdKind(wiring, VdcmdFamily.Asic2121W);
        return new CoreKind[]
        {
            new Tm5xKind(wiring),
            new Lgc6122Kind(wiring),
            new Astir2Kind(wiring),
            vdcmd256,
            new VdcmdKind(wiring, VdcmdFamily.Asic640, vdcmd256),
            new Astir2SpiKind(wiring),
        };
    }
}
