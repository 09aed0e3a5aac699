namespace ThermalBridge.Astir2;

/// <summary>An Astir2 on SPI. Its probe is a bare header, so full packet buffers exist only once the driver does.</summary>
internal sealed class Astir2SpiKind : CoreKind
{
    // The core may wait for the start of a frame.
    private const int BriefMs = Astir2Core.FrameMs;

    private readonly SpiPort? _port;
    private int _readyKey;

    public Astir2SpiKind(CoreWiring wiring)
        : base("astir2-spi", Bus.Spi, wiring) =>
        _port = wiring.Has(Bus.Spi)
            ? new SpiPort(wiring.Spi!, wiring.SpiReady!, wiring.Clock, new byte[SpiPort.HeaderBytes])
            : null;

    public override bool Probe(ITrace? trace) => Probe(trace, BriefMs);

    public override bool ProbePatiently(ITrace? trace) => Probe(trace, SpiLink.ReplyTimeoutMs);

    [StartUp]
    public override void DeclareOptions() =>
        Wiring.Options.Add(out _readyKey, "spi-ready", 1, "astir2-spi: the level that means READY").Choice("low|high");

    [StartUp]
    public override ThermalCore Build() => new Astir2Core(Wiring.Spi!, Wiring.SpiReady!, Wiring.Clock);

    public override void Configure(ThermalCore driver) =>
        ((Astir2Core)driver).Spi!.Port.ReadyIsActiveHigh = Wiring.Options[_readyKey] != 0;

    private bool Probe(ITrace? trace, int timeoutMs)
    {
        _port!.ReadyIsActiveHigh = Wiring.Options[_readyKey] != 0;
        return _port.Probe(trace, timeoutMs);
    }
}
