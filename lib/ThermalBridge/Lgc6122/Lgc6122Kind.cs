using ThermalBridge.Framing;

namespace ThermalBridge.Lgc6122;

internal sealed class Lgc6122Kind : UartKind
{
    private readonly byte[] _request = new byte[FramedLink.MaxRequestBytes];

    public Lgc6122Kind(CoreWiring wiring)
        : base(Lgc6122Core.DriverName, wiring, Lgc6122Link.ReplyTimeoutMs, 115200, 57600, 230400, 921600, 38400, 19200, 9600) =>
        Lgc6122Link.BuildKnock(_request);

    protected override void Ask(DeviceLink link) => FramedLink.Ask(link, _request);

    protected override bool IsAnswerAt(byte[] buffer, int at, int end) => Lgc6122Link.IsRunningAt(buffer, at, end);

    [StartUp]
    public override ThermalCore Build() => new Lgc6122Core(Wiring.Uart!, Wiring.Clock);
}
