using ThermalBridge.App.Payload;
using ThermalBridge.Simulation;

namespace ThermalBridge.Desktop;

/// <summary>The value of --core or --camera: a driver's name, and a port unless the device is simulated.</summary>
internal sealed record DeviceOption(string Name, string? Port)
{
    public const string None = "none";
    public const string Auto = "auto";
    public const string Camera = "vc0706";

    private static readonly CoreKind[] Kinds = CoreKinds.All(new CoreWiring(new VirtualClock(), new OptionTable(0)));

    public static string[] CoreNames { get; } = [.. Kinds.Select(kind => kind.Name), Auto, None];

    public static DeviceOption ForCore(string? text)
    {
        DeviceOption option = Parse("--core", text, CoreNames, Auto);
        if (option.Port != null && Kinds.Any(kind => kind.Name == option.Name && kind.Bus != Bus.CoreUart))
        {
            throw new UsageException($"{option.Name} is not on a UART, so a PC can only simulate it; leave out ':{option.Port}'");
        }

        return option;
    }

    public static DeviceOption ForCamera(string? text) => Parse("--camera", text, [Camera, None], Camera);

    private static DeviceOption Parse(string optionName, string? text, string[] names, string usualName)
    {
        // Port names may hold colons of their own.
        string[] parts = (text ?? None).Split(':', 2);
        string name = parts[0].ToLowerInvariant();
        if (!names.Contains(name))
        {
            bool isPort = name.StartsWith('/') || name.StartsWith("com", StringComparison.Ordinal);
            throw new UsageException(isPort
                ? $"{optionName} takes a driver before the port, as in {optionName} {usualName}:{text}"
                : $"{optionName} has no '{parts[0]}'; choose from {string.Join(", ", names)}");
        }

        return parts is [_, ""]
            ? throw new UsageException($"{optionName} {text} lacks its port; leave out the colon for a simulated device")
            : new DeviceOption(name, parts.ElementAtOrDefault(1));
    }
}
