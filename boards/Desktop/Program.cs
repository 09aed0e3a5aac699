using System.CommandLine;
using ThermalBridge.Desktop;
using ThermalBridge.Desktop.Remote;

var core = new Option<string>("--core")
{
    HelpName = "NAME[:PORT]",
    Description = $"The thermal core, simulated unless a serial port is named: {string.Join(", ", DeviceOption.CoreNames)}.",
};
var camera = new Option<string>("--camera") { HelpName = "vc0706[:PORT]", Description = "The snapshot camera, simulated unless a serial port is named." };
var console = new Option<string>("--console") { HelpName = "PORT", Description = "Serve the console on a serial port instead of stdin and stdout." };
var storage = new Option<string>("--storage") { HelpName = "DIR", Description = "The folder for images and settings." };
var root = new RootCommand("The ThermalBridge console on a PC. With neither --core nor --camera, both are simulated. Type 'help' in it.")
{
    core, camera, console, storage,
};
root.SetAction(given => Guard(() =>
{
    using var board = DesktopBoard.Open(given.GetValue(core), given.GetValue(camera), given.GetValue(console), given.GetValue(storage));
    return board.Serve();
}));

var port = new Argument<string>("PORT") { Description = "The serial port of the board's console." };
var commands = new Argument<string[]>("COMMAND") { Description = "Console commands, such as \"snap send\". Without any, lines are read from stdin." };
var baud = new Option<int>("--baud") { Description = "The console's rate.", DefaultValueFactory = _ => 115200 };
var output = new Option<string>("--output") { HelpName = "DIR", Description = "The folder for received images.", DefaultValueFactory = _ => "." };
var remote = new Command("remote", "Run commands on a board, and check and save the images that it sends.") { port, commands, baud, output };
remote.SetAction(given => Guard(() =>
{
    using var line = DesktopSerialPort.Open(given.GetRequiredValue(port), given.GetValue(baud));
    var session = new RemoteSession(line, new SystemClock(), new ImageFolder(given.GetRequiredValue(output)), Console.Out);
    string[] arguments = given.GetValue(commands) ?? [];
    return session.Run(arguments.Length > 0 ? CommandLines.FromArguments(arguments) : CommandLines.FromStandardInput());
}));
root.Subcommands.Add(remote);

return root.Parse(args).Invoke();

static int Guard(Func<bool> run)
{
    try
    {
        return run() ? 0 : 1;
    }
    catch (UsageException exception)
    {
        Console.Error.WriteLine($"thermalbridge: {exception.Message}");
        return 1;
    }
}
