using ThermalBridge.Framing;

namespace ThermalBridge.Tm5x;

/// <summary>An HM-TM5X. The probe reads its model, since some answer nothing but reads.</summary>
internal sealed class Tm5xKind : UartKind
{
    private readonly byte[] _request = new byte[FramedLink.MaxRequestBytes];
    private int _writeGapKey;

    public Tm5xKind(CoreWiring wiring)
        : base(Tm5xCore.DriverName, wiring, Tm5xLink.ReplyTimeoutMs, Tm5xLink.BaudRate) =>
        Tm5xFrame.Build(_request, Tm5xFrame.ModelKey, Tm5xFrame.ReadFlag);

    protected override void Ask(DeviceLink link) => FramedLink.Ask(link, _request);

    protected override bool IsAnswerAt(byte[] buffer, int at, int end) =>
        Tm5xFrame.Format.Measure(buffer, at, end) > 0 && Tm5xFrame.AnsweredKey(buffer, at) == Tm5xFrame.ModelKey;

    [StartUp]
    public override void DeclareOptions() =>
        Wiring.Options.Add(out _writeGapKey, "write-gap-ms", Tm5xLink.DefaultWriteGapMs, "tm5x: the pause between writes")
            .Number(0, 1000);

    [StartUp]
    public override ThermalCore Build() => new Tm5xCore(Wiring.Uart!, Wiring.Clock);

    public override void Configure(ThermalCore driver) =>
        ((Tm5xCore)driver).WriteGapMs = Wiring.Options[_writeGapKey];
}
