using ThermalBridge.App.Console;
using ThermalBridge.App.Storage;
using ThermalBridge.App.Text;

namespace ThermalBridge.App.Controls;

/// <summary>Runs the console lines of waiting presses and triggers.</summary>
internal sealed class ActionRunner
{
    private static readonly string DroppedEvent = "presses dropped=%";

    private readonly ActionQueue _queue;
    private readonly Config _config;
    private readonly Dispatcher _dispatcher;
    private readonly ConsoleOutput _output;
    private readonly Words _words;
    private readonly byte[] _snap = new TextBuffer(4).Add("snap").Bytes;

    // The actions before this one are known to be waiting for the running job.
    private int _passedOver;

    public ActionRunner(ActionQueue queue, Config config, Dispatcher dispatcher, ConsoleOutput output, Words words)
    {
        _queue = queue;
        _config = config;
        _dispatcher = dispatcher;
        _output = output;
        _words = words;
    }

    /// <summary>Runs the oldest action that can run. Returns false if there is none.</summary>
    public bool Poll(bool hasJob)
    {
        int count = _queue.Count;
        if (count == 0)
        {
            _passedOver = 0;
            return false;
        }

        TellDropped();
        for (int index = hasJob && _passedOver <= count ? _passedOver : 0; index < count; index++)
        {
            ConfigKey key = _queue[index];
            Load(key);

            // A snapshot waits for the one that is running, and lets other actions pass.
            if (!hasJob || !_dispatcher.StartsAJob(_words))
            {
                _passedOver = 0;
                _queue.RemoveAt(index);
                _dispatcher.Execute(_words, key);
                return true;
            }
        }

        _passedOver = count;
        return false;
    }

    private void TellDropped()
    {
        int dropped = _queue.TakeDropped();
        if (dropped > 0)
        {
            _output.BeginEvent().Format(DroppedEvent).With(dropped);
            _output.EndLine();
        }
    }

    private void Load(ConfigKey key)
    {
        if (_config.Has(key, KeyTraits.Command))
        {
            _config.LoadText(key, _words);
        }
        else
        {
            _words.Load(_snap, 0, _snap.Length);
        }
    }
}
