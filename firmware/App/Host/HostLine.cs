namespace ThermalBridge.App;

/// <summary>Gives the host's UART to the front end that the settings name, at their rate.</summary>
internal sealed class HostLine
{
    public const int ConsoleChoice = 0;

    private static readonly string ConsoleIsBack = "host console";

    private readonly Services _services;
    private readonly SnapshotJob _snapshot;
    private readonly ActionQueue _actions;
    private readonly TextConsole _console;
    private MavlinkFrontEnd? _mavlink;
    private IFrontEnd? _frontEnd;

    public HostLine(Services services, Words words, SnapshotJob snapshot, ActionQueue actions)
    {
        _services = services;
        _snapshot = snapshot;
        _actions = actions;
        _console = new TextConsole(services.Reader, services.Dispatcher, services.Reply, words);
    }

    public void Sample() => _frontEnd?.Sample();

    /// <summary>Fetches input for the console and its jobs. MAVLink fetches its own, also while a driver waits.</summary>
    public void Refill()
    {
        if (_frontEnd == _console)
        {
            _services.Input.Refill();
        }
    }

    /// <summary>Serves at most one request. Returns false if there was none.</summary>
    public bool Poll()
    {
        JobRunner jobs = _services.Jobs;
        if (jobs.Current != null && (jobs.Current.OwnsHost || (_services.Board.IsScripted && jobs.Origin == Origin.Console)))
        {
            return false;
        }

        Follow();
        return _frontEnd!.Poll();
    }

    /// <summary>Takes up changed settings. This comes after the reply to the change, which the host still gets the old way.</summary>
    public void Follow()
    {
        PowerUp.ApplyHostRate(_services);
        bool wantsConsole = _services.Config[ConfigKey.Host] == ConsoleChoice || _services.Config.IsHostEscaped;
        IFrontEnd wanted = wantsConsole ? _console : _mavlink ?? BuildMavlink();

        // A console command that is still running gets its reply first.
        if (wanted == _frontEnd || (_services.Jobs.Current != null && _services.Jobs.Origin == Origin.Console))
        {
            return;
        }

        HostOutput output = _services.Output;
        output.IsMuted = !wantsConsole;
        bool isReturn = wantsConsole && _frontEnd != null;
        _frontEnd = wanted;
        wanted.Start();
        if (isReturn)
        {
            // The empty line parts the event from the last frame.
            output.BeginLine();
            output.BeginEvent().Add(ConsoleIsBack);
            output.EndLine();
        }
    }

    [AllocatesOnce]
    private MavlinkFrontEnd BuildMavlink() => _mavlink = new MavlinkFrontEnd(_services, _snapshot, _actions);
}
