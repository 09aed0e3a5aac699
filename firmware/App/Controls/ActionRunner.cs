namespace ThermalBridge.App;

/// <summary>Runs the commands of waiting presses and triggers.</summary>
internal sealed class ActionRunner
{
    private static readonly string DroppedEvent = "presses dropped=%";

    private readonly Services _services;
    private readonly ActionQueue _queue;
    private readonly Words _words;
    private readonly TextBuffer _snap = new TextBuffer(4).Add("snap");

    // The actions before this one are known to be waiting for the running job.
    private int _passedOver;

    public ActionRunner(Services services, ActionQueue queue, Words words)
    {
        _services = services;
        _queue = queue;
        _words = words;
    }

    /// <summary>Runs the oldest action that can run. Returns false if there is none.</summary>
    public bool Poll()
    {
        if (_queue.Dropped > 0)
        {
            _services.Output.BeginEvent().Format(DroppedEvent).With(_queue.Dropped);
            _services.Output.EndLine();
            _queue.Dropped = 0;
        }

        bool hasJob = _services.Jobs.Current != null;
        int count = _queue.Count;
        for (int index = hasJob && _passedOver <= count ? _passedOver : 0; index < count; index++)
        {
            Origin origin = _queue[index];
            Load(origin);

            // A snapshot waits for the one that is running, and lets other actions pass.
            if (!hasJob || _services.Dispatcher.Find(_words, 0) is not (Verb.Snap or Verb.Send))
            {
                _passedOver = 0;
                _queue.RemoveAt(index);
                _services.Dispatcher.Execute(_words, origin);
                return true;
            }
        }

        _passedOver = hasJob ? count : 0;
        return false;
    }

    private void Load(Origin origin)
    {
        if (origin < Origin.Trigger)
        {
            _words.Load(_snap.Bytes, 0, _snap.Length);
            return;
        }

        Config config = _services.Config;
        ConfigKey key = Config.BindingOf(origin);
        _words.Load(config.Texts, Config.TextOffset(key), config.IsSet(key) ? config[key] : 0);
    }
}
