using ThermalBridge.App;
using ThermalBridge.App.Payload;
using ThermalBridge.Simulation;

namespace ThermalBridge.Desktop;

/// <summary>A PC as a board, with serial ports or simulated devices.</summary>
internal sealed class DesktopBoard : Board, IDeviceListener, IDisposable
{
    private const int DefaultBaudRate = 115200;

    // It has the most neutral commands, and being on I2C it could sit beside a camera on a real board too.
    private const string DefaultCore = "vdcmd-256";

    private readonly SystemClock _clock;
    private SimulatedRig? _rig;

    // What the command line names outranks the stored settings.
    private string _overrides = "";

    // A script's next line waits for the reply to the one before.
    private bool _isScripted;

    private DesktopBoard(SystemClock clock, ISerialPort host)
        : base("Desktop", clock, host) => _clock = clock;

    public static DesktopBoard Open(string? coreOption, string? cameraOption, string? consolePort, string? storageFolder)
    {
        bool simulatesBoth = coreOption == null && cameraOption == null;
        DeviceOption core = DeviceOption.ForCore(simulatesBoth ? DefaultCore : coreOption);
        DeviceOption camera = DeviceOption.ForCamera(simulatesBoth ? DeviceOption.Camera : cameraOption);
        RefuseSharedPort(core.Port, camera.Port, consolePort);

        var board = new DesktopBoard(new SystemClock(), consolePort == null ? new StandardStreamsPort() : DesktopSerialPort.Open(consolePort, DefaultBaudRate));
        board._isScripted = consolePort == null && Console.IsInputRedirected;
        board.Attach(core, camera);
        string choices = $"core {core.Name}\ncamera {camera.Name}";
        board.Defaults = choices;
        board._overrides = simulatesBoth ? "" : choices;
        if (storageFolder != null)
        {
            board.Images = FolderVolume.Claim(storageFolder);
            board.Settings = FolderVolume.Open(storageFolder);
        }

        return board;
    }

    /// <summary>Serves the console until its input ends. Returns whether every reply was ok.</summary>
    public bool Serve()
    {
        var bridge = new Bridge(this, _overrides, "start it with --storage DIR", this);
        var streams = Host as StandardStreamsPort;
        if (streams != null && !Console.IsInputRedirected)
        {
            Console.Error.WriteLine("ThermalBridge console. Type 'help'; end with Ctrl+C.");
        }

        do
        {
            bridge.Turn(takesRequests: !(_isScripted && bridge.ConsoleJobs.OwesReply));
        }
        while (streams is not { HasEnded: true } || !bridge.Input.IsEmpty || bridge.Payload.Jobs.Current is { OwnsDevices: false });

        return bridge.Reply.ConsoleErrors == 0;
    }

    public void Dispose()
    {
        foreach (IDisposable part in new object?[] { Host, CoreUart, CameraUart, Images, Settings }.OfType<IDisposable>())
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

    private static void RefuseSharedPort(params string?[] ports)
    {
        string? shared = ports.OfType<string>().GroupBy(Identity).FirstOrDefault(group => group.Count() > 1)?.First();
        if (shared != null)
        {
            throw new UsageException($"{shared} is named twice; the core, the camera and the console each need a UART of their own");
        }

        static string Identity(string port) => File.Exists(port) && !OperatingSystem.IsWindows()
            ? File.ResolveLinkTarget(port, returnFinalTarget: true)?.FullName ?? Path.GetFullPath(port)
            : port.ToUpperInvariant();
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
            _rig.Attach(core.Name == DeviceOption.Auto ? DefaultCore : core.Name);
            (CoreUart, I2c, Spi, SpiReady, SyncPin) = (_rig.Uart, _rig, _rig, _rig, _rig.SyncLine);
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
