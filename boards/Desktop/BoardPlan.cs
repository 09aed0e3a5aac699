using ThermalBridge.App.Storage;

namespace ThermalBridge.Desktop;

/// <summary>The devices and the storage that a command line gives a desktop board.</summary>
internal sealed class BoardPlan
{
    // It has the most neutral commands, and being on I2C it could sit beside a camera on a real board too.
    public const string DefaultCore = "vdcmd-256";

    /// <summary>Each is an option's value, or null. With neither device named, both are simulated.</summary>
    public BoardPlan(string? core, string? camera, string? storage)
    {
        NamesDevices = core != null || camera != null;
        Core = DeviceOption.ForCore(NamesDevices ? core : DefaultCore);
        Camera = DeviceOption.ForCamera(NamesDevices ? camera : DeviceOption.Camera);
        Storage = storage;
        Overrides = (core == null ? "" : $"core {Core.Name}\n") + (camera == null ? "" : $"camera {Camera.Name}\n");
        LeftOut = (core, camera) switch
        {
            (null, not null) => ConfigKey.Core,
            (not null, null) => ConfigKey.Camera,
            _ => null,
        };
    }

    public bool NamesDevices { get; }

    public DeviceOption Core { get; }

    public DeviceOption Camera { get; }

    public string? Storage { get; }

    /// <summary>Settings for the devices that are named. They outrank the stored ones.</summary>
    public string Overrides { get; }

    /// <summary>The device that is absent only because the other was named alone. That is no choice of the user's.</summary>
    public ConfigKey? LeftOut { get; }

    public void RefuseSharedPorts(string? consolePort)
    {
        string?[] ports = [Core.Port, Camera.Port, consolePort];
        string? shared = ports.OfType<string>().GroupBy(Identity).FirstOrDefault(group => group.Count() > 1)?.First();
        if (shared != null)
        {
            throw new UsageException(
                $"{shared} is named twice; the core, the camera and the console each need a UART of their own");
        }

        static string Identity(string port) => File.Exists(port) && !OperatingSystem.IsWindows()
            ? File.ResolveLinkTarget(port, returnFinalTarget: true)?.FullName ?? Path.GetFullPath(port)
            : port.ToUpperInvariant();
    }
}
