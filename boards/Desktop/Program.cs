using System.CommandLine;
using ThermalBridge.Desktop;
using ThermalBridge.Desktop.Thermal;
using ThermalBridge.Desktop.Ui;

var root = new RootCommand(
    "The ThermalBridge console on a PC. With neither --core nor --camera, both are simulated. Type 'help' in it.");
var devices = new BoardOptions();
devices.AddTo(root);
var console = new Option<string>("--console")
{
    HelpName = "PORT",
    Description = "Serve the console on a serial port instead of stdin and stdout.",
};
root.Add(console);
root.SetAction(Guarded(given =>
{
    using var board = DesktopBoard.Open(devices.Read(given), given.GetValue(console));
    return board.Serve();
}));

var ui = new UiCommand();
Add(ui, ui.Run);
var remote = new RemoteCommand();
Add(remote, remote.Run);
var render = new RenderCommand();
Add(render, render.Run);

return root.Parse(args).Invoke();

void Add(Command command, Func<ParseResult, bool> run)
{
    command.SetAction(Guarded(run));
    root.Add(command);
}

static Func<ParseResult, int> Guarded(Func<ParseResult, bool> run) => given =>
{
    try
    {
        return run(given) ? 0 : 1;
    }
    catch (UsageException exception)
    {
        exception.Show();
        return 1;
    }
};
