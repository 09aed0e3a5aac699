namespace ThermalBridge.Astir2;

/// <summary>An Astir2 on the core UART.</summary>
internal sealed class Astir2Kind : UartKind
{
    private const int BaudRate = 57600;

    // The same greeting as the driver's: the spoiler ends whatever is in the core's line buffer.
    private readonly string _spoiler = "?\r";
    private readonly string _question = "read config\r";

    public Astir2Kind(CoreWiring wiring)
        : base("astir2", wiring, BaudRate)
    {
    }

    protected override int Ask(DeviceLink link)
    {
        Send(link, _spoiler);
        link.Clock.Wait(UartLink.SpoilerMs);
        Send(link, _question);
        return RegisterLink.PingMs;
    }

    protected override bool IsAnswerAt(byte[] buffer, int at, int end) => UartLink.IsConfigAt(buffer, at, end);

    [StartUp]
    public override ThermalCore Build() => new Astir2Core(Wiring.Uart!, Wiring.Clock);

    private static void Send(DeviceLink link, string line)
    {
        link.Discard();
        for (int index = 0; index < line.Length; index++)
        {
            link.Buffer[index] = (byte)line[index];
        }

        link.Transmit(link.Buffer, 0, line.Length);
    }
}
