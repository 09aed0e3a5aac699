namespace ThermalBridge.Tm5x;

internal sealed class Tm5xKind : CoreKind
{
    private readonly Tm5xLink? _probeLink;

    public Tm5xKind(CoreWiring wiring)
        : base(Tm5xCore.DriverName, Bus.CoreUart, wiring, Tm5xLink.BaudRate) =>
        _probeLink = wiring.Uart == null ? null : new Tm5xLink(wiring.Uart, wiring.Clock);

    public override bool Probe(ITrace? trace) => _probeLink != null && _probeLink.Probe(trace);

    [StartUp]
    protected override ThermalCore Build() => new Tm5xCore(Wiring.Uart!, Wiring.Clock);

    protected override void Configure(ThermalCore driver) => ((Tm5xCore)driver).WriteGapMs = Wiring.WriteGapMs;
}
