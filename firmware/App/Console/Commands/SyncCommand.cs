using ThermalBridge.App.Payload;
using ThermalBridge.App.Storage;
using ThermalBridge.App.Text;

namespace ThermalBridge.App.Console;

/// <summary>The console's "sync".</summary>
internal sealed class SyncCommand
{
    private static readonly string Pulse = "pulse";
    private static readonly string Trigger = "trigger";
    private static readonly string RateKey = "hz";
    private static readonly string RateName = "the rate in Hz";
    private static readonly string NoPin = "sync pin for this core";
    private static readonly string OrOthers = "|pulse|trigger or a rate in Hz";
    private static readonly string Mode = "such sync mode; 'caps' shows its modes";

    private readonly Picture _picture;
    private readonly CommandList _commands;
    private readonly Refusals _refusals;
    private readonly string _name;
    private readonly NameList _modes;

    public SyncCommand(Picture picture, Config config, CommandList commands, Refusals refusals)
    {
        _picture = picture;
        _commands = commands;
        _refusals = refusals;
        _name = config.NameOf(ConfigKey.Sync);
        _modes = config.ValueNames(ConfigKey.Sync)!;
    }

    public void Run(Words words, Reply reply)
    {
        ThermalCore? core = _refusals.AcquireCore(reply);
        if (core == null)
        {
            return;
        }

        ExternalSync? sync = core.Sync;
        if (sync == null)
        {
            Failures.Lack(core.Name, _name, reply);
        }
        else if (words.Count == 1)
        {
            Show(core, sync, reply);
        }
        else if (words.Is(1, Pulse) || words.Is(1, Trigger))
        {
            Shoot(core, sync, words.Is(1, Pulse), words, reply);
        }
        else
        {
            Select(core, sync, words, reply);
        }
    }

    private void Show(ThermalCore core, ExternalSync sync, Reply reply)
    {
        if (Failures.CheckRead(_picture.ReadSync(out SyncMode mode), core, _name, reply))
        {
            Report(sync, mode, reply);
            Failures.NoteIfCached(core, reply);
        }
    }

    private void Shoot(ThermalCore core, ExternalSync sync, bool usesPin, Words words, Reply reply)
    {
        if (words.Count > 2)
        {
            _commands.RefuseUsage(Verb.Sync, reply);
        }
        else if (!sync.HasSinglePulses)
        {
            Failures.Lack(core.Name, Mode, reply);
        }
        else if ((!usesPin || HasPin(sync, reply)) && Failures.Check(_picture.TriggerFrame(usesPin), core, _name, reply))
        {
            Show(core, sync, reply);
        }
    }

    private void Select(ThermalCore core, ExternalSync sync, Words words, Reply reply)
    {
        bool isNamed = words.TryName(1, _modes, out int number);
        SyncMode mode = isNamed ? (SyncMode)number : SyncMode.External;
        int rateWord = isNamed ? 2 : 1;
        bool hasRate = words.Count > rateWord;
        int rateHz = 0;
        if (!isNamed && !words.TryNumber(1, true, out _))
        {
            ArgumentReader.RefuseName(words, 1, _name, reply).AddNames(_modes).Add(OrOthers);
        }
        else if (words.Count > rateWord + 1 || (hasRate && mode is SyncMode.Off or SyncMode.Output))
        {
            _commands.RefuseUsage(Verb.Sync, reply);
        }
        else if (!sync.Supports(mode))
        {
            Failures.Lack(core.Name, Mode, reply);
        }
        else if ((!hasRate || ReadRate(sync, words, rateWord, reply, out rateHz))
            && Failures.Check(_picture.SelectSync(mode, rateHz), core, _name, reply))
        {
            Report(sync, mode, reply);
        }
    }

    private bool ReadRate(ExternalSync sync, Words words, int word, Reply reply, out int rateHz) =>
        ArgumentReader.Number(words, word, RateName, sync.MinimumRateHz, sync.MaximumRateHz, reply, out rateHz)
        && HasPin(sync, reply);

    private bool HasPin(ExternalSync sync, Reply reply)
    {
        if (sync.Pin == null)
        {
            _refusals.BoardLacks(NoPin, reply);
        }

        return sync.Pin != null;
    }

    private void Report(ExternalSync sync, SyncMode mode, Reply reply)
    {
        reply.Choice(_name, _modes, (int)mode);
        if (sync.RateHz > 0)
        {
            reply.Number(RateKey, sync.RateHz);
        }
    }
}
