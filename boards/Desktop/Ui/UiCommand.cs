using System.CommandLine;

namespace ThermalBridge.Desktop.Ui;

/// <summary>The command line of "thermalbridge ui".</summary>
internal sealed class UiCommand : Command
{
    private readonly BoardOptions _board = new();

    private readonly Argument<string?> _port = new("PORT")
    {
        Arity = ArgumentArity.ZeroOrOne,
        Description = "The serial port of a board's console. Without it the page shows the devices of --core and --camera.",
    };

    private readonly Option<int> _baudRate = new("--baud")
    {
        HelpName = "RATE",
        Description = "The console's rate.",
        DefaultValueFactory = _ => 115200,
    };

    private readonly Option<bool> _noBrowser = new("--no-browser") { Description = "Only print the page's address." };

    private readonly Option<int> _httpPort = new("--http-port")
    {
        HelpName = "N",
        Description = "The page's port on 127.0.0.1. Without it a free one is taken.",
    };

    public UiCommand()
        : base("ui", "Set a board up in the browser, or try simulated devices there.")
    {
        Add(_port);
        _board.AddTo(this);
        Add(_baudRate);
        Add(_noBrowser);
        Add(_httpPort);
    }

    public bool Run(ParseResult given)
    {
        int httpPort = given.GetValue(_httpPort);
        if (httpPort is < 0 or > ushort.MaxValue)
        {
            throw new UsageException($"--http-port is 1..{ushort.MaxValue}");
        }

        var page = new SetupPage(httpPort, !given.GetValue(_noBrowser));
        BoardPlan plan = _board.Read(given);
        if (given.GetValue(_port) is not string port)
        {
            page.ServeDesktopBoard(plan);
        }
        else if (plan is { NamesDevices: false, Storage: null })
        {
            page.Serve(port, given.GetValue(_baudRate));
        }
        else
        {
            throw new UsageException($"the board on {port} has its own devices; leave out --core, --camera and --storage");
        }

        return true;
    }
}
