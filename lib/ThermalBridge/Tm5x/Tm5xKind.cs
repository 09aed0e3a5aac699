using ThermalBridge.Framing;

namespace ThermalBridge.Tm5x;

internal sealed class Tm5xKind : UartKind
{
    private readonly byte[] _request = new byte[FramedLink.MaxRequestBytes];
    private int _writeGapKey;

    public Tm5xKind(CoreWiring wiring)
        : base(Tm5xCore.DriverName, wiring, Tm5xLink.BaudRate) => Tm5xLink.BuildKnock(_request);

    protected override int Ask(DeviceLink link) => FramedLink.Ask(link, _request);

    protected override bool IsAnswerAt(byte[] buffer, int at, int end) => Tm5xLink.IsRunningAt(buffer, at, end);

    [StartUp]
    public override void DeclareOptions() =>
        Wiring.Options.Add(out _writeGapKey, "write-gap-ms", 250, "tm5x: the pause between writes").Number(0, 1000);

    [StartUp]
    public override ThermalCore Build() => new Tm5xCore(Wiring.Uart!, Wiring.Clock);

    public override void Configure(ThermalCore driver) =>
        ((Tm5xCore)driver).WriteGapMs = Wiring.Options[_writeGapKey];
}
