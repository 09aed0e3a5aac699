using ThermalBridge.App;
using ThermalBridge.App.Payload;
using ThermalBridge.App.Storage;
using ThermalBridge.Hardware;
using ThermalBridge.Simulation;

namespace ThermalBridge.Desktop;

/// <summary>A PC as a board, with serial ports or simulated devices.</summary>
internal sealed class DesktopBoard : Board, IDeviceListener, IDisposable
{
    private const int DefaultBaudRate = 115200;
    private const int FirstLineWaitMs = 500;

    private readonly BoardPlan _plan;
    private readonly RealTime _time = new();
    private SimulatedRig? _rig;

    // Only a host port that this class has opened is its to close.
    private IDisposable? _ownHost;

    private DesktopBoard(BoardPlan plan, ISerialPort host)
        : base("Desktop", new SystemClock(), host) => _plan = plan;

    /// <summary>With its console on a serial port, or else on stdin and stdout.</summary>
    public static DesktopBoard Open(BoardPlan plan, string? consolePort)
    {
        plan.RefuseSharedPorts(consolePort);
        ISerialPort host = consolePort == null ? new StandardStreamsPort() : NamedPort.Open(consolePort, DefaultBaudRate);
        DesktopBoard board = OpenOn(plan, host);
        board._ownHost = (IDisposable)host;
        return board;
    }

    public static DesktopBoard OpenOn(BoardPlan plan, ISerialPort host)
    {
        plan.RefuseSharedPorts(null);
        var board = new DesktopBoard(plan, host);
        board.Attach(plan.Core, plan.Camera);
        string choices = $"core {BoardPlan.DefaultCore}\ncamera {DeviceOption.Camera}";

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
        Bridge bridge = BuildBridge();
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

    private Bridge BuildBridge()
    {
        // Only a driver can read a camera's stored choices, and it needs a UART, if only an empty one for that moment.
        ISerialPort? cameraUart = CameraUart;
        CameraUart = _plan.LeftOut == ConfigKey.Camera ? new SimulatedUart(_time) : cameraUart;
        var bridge = new Bridge(this, _plan.Overrides, "start it with --storage DIR", this);
        CameraUart = cameraUart;
        if (_plan.LeftOut is ConfigKey device)
        {
            bridge.Payload.Settings.LeaveOut(device);
        }

        return bridge;
    }

    private void Attach(DeviceOption core, DeviceOption camera)
    {
        if (core.Port != null)
        {
            CoreUart = NamedPort.Open(core.Port, DefaultBaudRate);
        }
        else if (core.Name != DeviceOption.None)
        {
            _rig = new SimulatedRig(_time);
            _rig.Attach(core.Name == DeviceOption.Auto ? BoardPlan.DefaultCore : core.Name);
            (CoreUart, I2c, Spi, SpiReady, SyncPin) = (_rig.Uart, _rig, _rig, _rig, _rig.SyncLine);
            FrameSpi = _rig.FrameSpi;
        }

        if (camera.Port != null)
        {
            CameraUart = NamedPort.Open(camera.Port, DefaultBaudRate);
        }
        else if (camera.Name != DeviceOption.None)
        {
            var uart = new SimulatedUart(_time, "simulated");
            _ = new SimulatedVc0706(_time, uart);
            CameraUart = uart;
        }
    }
}
