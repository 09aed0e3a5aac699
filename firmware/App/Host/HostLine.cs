namespace ThermalBridge.App;

/// <summary>Gives the host's UART to the front end that the settings name, at their rate.</summary>
internal sealed class HostLine
{
    private readonly Services _services;
    private readonly TextConsole _console;
    private TextConsole? _frontEnd;

    public HostLine(Services services, Words words)
    {
        _services = services;
        _console = new TextConsole(services.Reader, services.Dispatcher, services.Reply, words);
    }

    public void Sample() => _frontEnd?.Sample();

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
        TextConsole wanted = _console;
        if (wanted != _frontEnd)
        {
            _frontEnd = wanted;
            _services.Output.IsMuted = wanted != _console;
            wanted.Start();
        }
    }
}
