using ThermalBridge.App.Console;
using ThermalBridge.App.Mavlink;
using ThermalBridge.App.Platform;
using ThermalBridge.App.Storage;

namespace ThermalBridge.App;

/// <summary>Gives the host's UART to the front end that the settings name, at their rate.</summary>
internal sealed class HostLine
{
    private readonly ISerialPort _port;
    private readonly HostInput _input;
    private readonly Config _config;
    private readonly TextConsole _console;
    private readonly ConsoleJobs _consoleJobs;
    private readonly MavlinkParts _mavlinkParts;
    private IFrontEnd _frontEnd;
    private int _servedMs;

    public HostLine(
        ISerialPort port, HostInput input, Config config, TextConsole console, ConsoleJobs consoleJobs, MavlinkParts mavlinkParts)
    {
        _port = port;
        _input = input;
        _config = config;
        _frontEnd = _console = console;
        _consoleJobs = consoleJobs;
        _mavlinkParts = mavlinkParts;
    }

    public void Sample() => _frontEnd.Sample();

    /// <summary>Fetches input for the console and its jobs. MAVLink fetches its own, also while a driver waits.</summary>
    /// <returns>False if there can be no request to serve.</returns>
    public bool Refill() => _frontEnd != _console || _input.Refill();

    /// <summary>Serves at most one request. Returns false if there was none.</summary>
    public bool Poll(int nowMs)
    {
        Follow();
        bool hasServed = _frontEnd.Poll();
        _servedMs = hasServed ? nowMs : _servedMs;
        return hasServed;
    }

    /// <summary>How long the console has had no command. Under MAVLink that is for ever.</summary>
    public int ConsoleSilenceMs(int nowMs) => _frontEnd == _console ? nowMs.MsSince(_servedMs) : int.MaxValue;

    /// <summary>
    /// Takes up changed settings. This comes after the reply to the change, which the host still gets the old way.
    /// </summary>
    public void Follow()
    {
        _port.EnsureBaudRate(_config[ConfigKey.HostBaud]);
        bool wantsConsole = _config[ConfigKey.Host] == ConfigKeys.ConsoleHost || _config.IsHostEscaped;

        // A console command that is still running gets its reply first.
        if (wantsConsole != (_frontEnd == _console) && !_consoleJobs.OwesReply)
        {
            Switch(wantsConsole);
        }
    }

    /// <summary>A front end is built each time that it is chosen, so that it takes no heap under the other.</summary>
    [AllocatesOnce]
    private void Switch(bool toConsole)
    {
        // The last one goes first, to make room. If the next cannot be built, the console has the line.
        _frontEnd.Stop();
        _frontEnd = _console;
        try
        {
            _frontEnd = toConsole ? _console : new MavlinkFrontEnd(_mavlinkParts);
        }
        finally
        {
            _frontEnd.Start();
        }
    }
}
