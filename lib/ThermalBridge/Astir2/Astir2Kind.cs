namespace ThermalBridge.Astir2;

/// <summary>An Astir2 on the core UART.</summary>
internal sealed class Astir2Kind : CoreKind
{
    private const int BaudRate = 57600;

    private readonly UartLink? _link;

    public Astir2Kind(CoreWiring wiring)
        : base("astir2", Bus.CoreUart, wiring, BaudRate) =>
        _link = wiring.Uart == null ? null : new UartLink(wiring.Uart, wiring.Clock, new Diagnostics());

    public override bool Probe(ITrace? trace)
    {
        _link!.Diagnostics.Trace = trace;
        return _link.Probe();
    }

    [StartUp]
    protected override ThermalCore Build() => new Astir2Core(Wiring.Uart!, Wiring.Clock);
}
