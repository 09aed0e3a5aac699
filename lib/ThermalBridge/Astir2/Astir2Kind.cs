namespace ThermalBridge.Astir2;

/// <summary>An Astir2 on the core UART. Its block's magic number or any reply line shows it.</summary>
internal sealed class Astir2Kind : UartKind
{
    private const int BaudRate = 57600;
    private const int SpoilerBytes = 2;

    // The same greeting as the driver's: the "?" spoils and ends whatever is in the core's line buffer.
    private readonly string _greeting = "?\rread config\r";

    public Astir2Kind(CoreWiring wiring)
        : base("astir2", wiring, UartLink.ReplyTimeoutMs - UartLink.SpoilerMs, BaudRate)
    {
    }

    [StartUp]
    public override ThermalCore Build() => new Astir2Core(Wiring.Uart!, Wiring.Clock);

    protected override void Ask(DeviceLink link)
    {
        link.Discard();
        for (int index = 0; index < _greeting.Length; index++)
        {
            link.Buffer[index] = (byte)_greeting[index];
        }

        link.Transmit(link.Buffer, 0, SpoilerBytes);
        link.Clock.Wait(UartLink.SpoilerMs);
        link.Transmit(link.Buffer, SpoilerBytes, _greeting.Length - SpoilerBytes);
    }

    protected override bool IsAnswerAt(byte[] buffer, int at, int end) =>
        UartReader.IsReplyAt(buffer, at, end) || ConfigBlock.IsMagicAt(buffer, at, end);
}
