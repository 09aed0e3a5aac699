using System.CommandLine;
using ThermalBridge.Desktop.Remote;
using ThermalBridge.Hardware;

namespace ThermalBridge.Desktop;

/// <summary>The command line of "thermalbridge remote".</summary>
internal sealed class RemoteCommand : Command
{
    private readonly Argument<string> _port = new("PORT") { Description = "The serial port of the board's console." };

    private readonly Argument<string[]> _commands = new("COMMAND")
    {
        Description = "Console commands, such as \"snap send\". Without any, lines are read from stdin.",
    };

    private readonly Option<int> _baudRate = new("--baud")
    {
        HelpName = "RATE",
        Description = "The console's rate.",
        DefaultValueFactory = _ => 115200,
    };

    private readonly Option<string> _output = new("--output")
    {
        HelpName = "DIR",
        Description = "The folder for received images.",
        DefaultValueFactory = _ => ".",
    };

    public RemoteCommand()
        : base("remote", "Run commands on a board, and check and save the images that it sends.")
    {
        Add(_port);
        Add(_commands);
        Add(_baudRate);
        Add(_output);
    }

    public bool Run(ParseResult given)
    {
        using var line = NamedPort.Open(given.GetRequiredValue(_port), given.GetValue(_baudRate));
        var session = new RemoteSession(line, new SystemClock(), new ImageFolder(given.GetRequiredValue(_output)), Console.Out);
        string[] arguments = given.GetValue(_commands) ?? [];
        return session.Run(arguments.Length > 0 ? CommandLines.FromArguments(arguments) : CommandLines.FromStandardInput());
    }
}
