using System.CommandLine;

namespace ThermalBridge.Desktop;

/// <summary>The options that give a desktop board its devices and its storage.</summary>
internal sealed class BoardOptions
{
    private readonly Option<string> _core = new("--core")
    {
        HelpName = "NAME[:PORT]",
        Description = $"The thermal core, simulated unless a serial port is named: {string.Join(", ", DeviceOption.CoreNames)}.",
    };

    private readonly Option<string> _camera = new("--camera")
    {
        HelpName = "vc0706[:PORT]",
        Description = "The snapshot camera, simulated unless a serial port is named.",
    };

    private readonly Option<string> _storage = new("--storage")
    {
        HelpName = "DIR",
        Description = "The folder for images and settings.",
    };

    public void AddTo(Command command)
    {
        command.Add(_core);
        command.Add(_camera);
        command.Add(_storage);
    }

    public BoardPlan Read(ParseResult given) => new(Find(given, _core), Find(given, _camera), Find(given, _storage));

    // "thermalbridge --core tm5x ui" gives it to the root command, which has an option of the same name.
    private static string? Find(ParseResult given, Option<string> option) =>
        given.GetValue(option) ?? given.RootCommandResult.GetValue(RootOption(given, option.Name));

    private static Option<string> RootOption(ParseResult given, string name) =>
        given.RootCommandResult.Command.Options.OfType<Option<string>>().Single(option => option.Name == name);
}
