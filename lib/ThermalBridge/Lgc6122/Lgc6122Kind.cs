namespace ThermalBridge.Lgc6122;

internal sealed class Lgc6122Kind : CoreKind
{
    private readonly Lgc6122Link? _probeLink;

    public Lgc6122Kind(CoreWiring wiring)
        : base(Lgc6122Core.DriverName, Bus.CoreUart, wiring, Lgc6122Baud.FactoryRate, 57600, 230400, 921600, 38400, 19200, 9600) =>
        _probeLink = wiring.Uart == null ? null : new Lgc6122Link(wiring.Uart, wiring.Clock);

    public override bool Probe(ITrace? trace) => _probeLink != null && _probeLink.Probe(trace);

    [StartUp]
    protected override ThermalCore Build() => new Lgc6122Core(Wiring.Uart!, Wiring.Clock);
}
