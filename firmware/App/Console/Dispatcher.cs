using ThermalBridge.App.Storage;
using ThermalBridge.App.Text;

namespace ThermalBridge.App.Console;

/// <summary>The one action path: the console, buttons, pins and timers all run their lines here.</summary>
internal sealed class Dispatcher
{
    private readonly CommandList _commands;
    private readonly Reply _reply;
    private readonly PictureCommands _picture;
    private readonly CoreCommands _core;
    private readonly SyncCommand _sync;
    private readonly CapsCommand _caps;
    private readonly SnapCommand _snap;
    private readonly ImageCommands _images;
    private readonly TimeCommand _time;
    private readonly DeviceCommands _devices;
    private readonly ConfigCommands _config;
    private readonly SessionCommands _session;

    public Dispatcher(
        CommandList commands,
        Reply reply,
        PictureCommands picture,
        CoreCommands core,
        SyncCommand sync,
        CapsCommand caps,
        SnapCommand snap,
        ImageCommands images,
        TimeCommand time,
        DeviceCommands devices,
        ConfigCommands config,
        SessionCommands session)
    {
        _commands = commands;
        _reply = reply;
        _picture = picture;
        _core = core;
        _sync = sync;
        _caps = caps;
        _snap = snap;
        _images = images;
        _time = time;
        _devices = devices;
        _config = config;
        _session = session;
    }

    /// <summary>Whether a command is being served.</summary>
    public bool IsRunning { get; private set; }

    /// <summary>Whether a line has to wait until no job is running.</summary>
    public bool StartsAJob(Words words) => _commands.Find(words, 0) is Verb.Snap or Verb.Send;

    /// <summary>Runs a line and gives its final line. A blank line gets none.</summary>
    /// <param name="words">The line. It is used up.</param>
    /// <param name="control">The key of the button, pin or timer that runs it, or none for the console.</param>
    public void Execute(Words words, ConfigKey control = ConfigKey.None)
    {
        if (words.Count == 0)
        {
            return;
        }

        _reply.Begin(control == ConfigKey.None ? Origin.Console : Origin.Control, control);
        IsRunning = true;
        try
        {
            Run(words, _reply);
        }
        finally
        {
            IsRunning = false;
        }

        _reply.End();
    }

    private void Run(Words words, Reply reply)
    {
        Verb verb = _commands.Check(words, reply);
        switch (verb)
        {
            case Verb.None:
                break;
            case <= Verb.Reticle:
                _picture.Run((Setting)verb, words, reply);
                break;
            case Verb.Ffc or Verb.Temp or Verb.Spot or Verb.Range or Verb.Save or Verb.Defaults:
                _core.Run(verb, words, reply);
                break;
            case Verb.Sync:
                _sync.Run(words, reply);
                break;
            case Verb.Caps:
                _caps.Run(reply);
                break;
            case Verb.Snap:
                _snap.Run(words, reply);
                break;
            case Verb.Files or Verb.Send or Verb.Remove:
                _images.Run(verb, words, reply);
                break;
            case Verb.Time:
                _time.Run(words, reply);
                break;
            case Verb.Bind:
                _config.Bind(words, reply);
                break;
            case Verb.Config:
                _config.Configure(words, reply);
                break;
            case Verb.Press:
                if (_config.LoadBinding(words, reply))
                {
                    Run(words, reply);
                }

                break;
            case Verb.Cancel or Verb.Trace or Verb.Echo or Verb.Help:
                _session.Run(verb, words, reply);
                break;
            default:
                _devices.Run(verb, words, reply);
                break;
        }
    }
}
