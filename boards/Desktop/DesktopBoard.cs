using ThermalBridge.App;
using ThermalBridge.App.Payload;
using ThermalBridge.Simulation;

namespace ThermalBridge.Desktop;

/// <summary>A PC as a board, with serial ports or simulated devices.</summary>
internal sealed class DesktopBoard : Board, IDeviceListener, IDisposable
{
    private const int DefaultBaudRate = 115200;
    private const int FirstLineWaitMs = 500;

    private readonly SystemClock _clock;
    private SimulatedRig? _rig;

    // What the command line names outranks the stored settings.
    private string _overrides = "";

    // Only a host port that this class has opened is its to close.
    private IDisposable? _ownHost;

    private DesktopBoard(SystemClock clock, ISerialPort host)
        : base("Desktop", clock, host) => _clock = clock;

    /// <summary>With its console on a serial port, or else on stdin and stdout.</summary>
    public static DesktopBoard Open(BoardPlan plan, string? consolePort)
    {
        plan.RefuseSharedPorts(consolePort);
        ISerialPort host = consolePort == null ? new StandardStreamsPort() : DesktopSerialPort.Open(consolePort, DefaultBaudRate);
        DesktopBoard board = OpenOn(plan, host);
        board._ownHost = (IDisposable)host;
        return board;
    }

    public static DesktopBoard OpenOn(BoardPlan plan, ISerialPort host)
    {
        plan.RefuseSharedPorts(null);
        var board = new DesktopBoard(new SystemClock(), host);
        board.Attach(plan.Core, plan.Camera);
        string choices = $"core {plan.Core.Name}\ncamera {plan.Camera.Name}";
        board._overrides = plan.NamesDevices ? choices : "";

        // A PC has nowhere to show a simulated core's video, and over SPI it gives stills.
        board.Defaults = board._rig == null ? choices : choices + "\nvideo spi";
        if (plan.Storage != null)
        {
            board.Images = FolderVolume.Claim(plan.Storage);
            board.Settings = FolderVolume.Open(plan.Storage);
        }

        return board;
    }

    /// <summary>Serves the console until its input ends or it is stopped. Returns whether every reply was ok.</summary>
    public bool Serve(CancellationToken stop = default)
    {
        var bridge = new Bridge(this, _overrides, "start it with --storage DIR", this);
        var streams = Host as StandardStreamsPort;
        bool isScripted = streams != null && Console.IsInputRedirected;
        if (streams != null && !isScripted)
        {
            Console.Error.WriteLine("ThermalBridge console. Type 'help'; end with Ctrl+C.");
        }

        // A script's first line comes before the first look for devices, so that its output is the same on every run.
        SpinWait.SpinUntil(() => !isScripted || streams!.Available > 0 || streams.HasEnded, FirstLineWaitMs);
        do
        {
            // A script's next line waits for the reply to the one before.
            bridge.Turn(takesRequests: !(isScripted && bridge.ConsoleJobs.OwesReply));
        }
        while (!stop.IsCancellationRequested && !HasServedAllInput());

        return bridge.Reply.ConsoleErrors == 0;

        bool HasServedAllInput() =>
            streams is { HasEnded: true } && bridge.Input.IsEmpty && bridge.Payload.Jobs.Current is not { OwnsDevices: false };
    }

    public void Dispose()
    {
        foreach (IDisposable part in new object?[] { _ownHost, CoreUart, CameraUart, Images, Settings }.OfType<IDisposable>())
        {
            part.Dispose();
        }
    }

    /// <summary>The simulated core is always the one whose driver is named.</summary>
    void IDeviceListener.Tell(DeviceSlot slot, DeviceEvent happening)
    {
        if (happening == DeviceEvent.Chosen)
        {
            _rig?.Attach(slot.Device!.Name);
        }
    }

    void IDeviceListener.TellNotRestored(DeviceSlot slot, string choiceName)
    {
    }

    private void Attach(DeviceOption core, DeviceOption camera)
    {
        if (core.Port != null)
        {
            CoreUart = DesktopSerialPort.Open(core.Port, DefaultBaudRate);
        }
        else if (core.Name != DeviceOption.None)
        {
            _rig = new SimulatedRig(_clock);
            _rig.Attach(core.Name == DeviceOption.Auto ? BoardPlan.DefaultCore : core.Name);
            (CoreUart, I2c, Spi, SpiReady, SyncPin) = (_rig.Uart, _rig, _rig, _rig, _rig.SyncLine);
            FrameSpi = _rig.FrameSpi;
        }

        if (camera.Port != null)
        {
            CameraUart = DesktopSerialPort.Open(camera.Port, DefaultBaudRate);
        }
        else if (camera.Name != DeviceOption.None)
        {
            var uart = new SimulatedUart(_clock, "simulated");
            _ = new SimulatedVc0706(_clock, uart);
            CameraUart = uart;
        }
    }
}
