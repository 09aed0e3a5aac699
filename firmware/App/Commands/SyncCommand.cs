namespace ThermalBridge.App;

/// <summary>The console's "sync".</summary>
internal sealed class SyncCommand : ICommandHandler
{
    private const int Pulse = 0;

    private static readonly string RateKey = "hz";
    private static readonly string RateName = "the rate in Hz";
    private static readonly string NoPin = "sync pin for this core";
    private static readonly string OrOthers = "|pulse|trigger or a rate in Hz";
    private static readonly string Mode = "such sync mode; 'caps' shows its modes";

    private readonly NameList _shots = new("pulse|trigger");
    private readonly Dispatcher _dispatcher;
    private readonly CoreSlot _slot;
    private readonly Board _board;
    private readonly string _name;
    private readonly NameList _modes;

    public SyncCommand(Services services)
    {
        _dispatcher = services.Dispatcher;
        _slot = services.Core;
        _board = services.Board;
        _name = services.Config.Table.Name((int)ConfigKey.Sync);
        _modes = services.Config.Table.ValueNames((int)ConfigKey.Sync)!;
        _dispatcher.Add(this, Verb.Sync, 0, 2, "sync [HZ|off|output|external [HZ]|adaptive [HZ]|single-frame [HZ]|pulse|trigger]: frame timing; with HZ we send the pulses");
    }

    public void Run(Verb verb, Words words, Reply reply)
    {
        ThermalCore? core = _slot.AcquireCore(reply);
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
            Show(sync, reply);
        }
        else if (words.TryName(1, _shots, out int shot))
        {
            Shoot(core, sync, shot == Pulse, words, reply);
        }
        else
        {
            Select(core, sync, words, reply);
        }
    }

    private void Show(ExternalSync sync, Reply reply)
    {
        if (_slot.ConcludeRead(sync.ReadMode(out SyncMode mode), _name, reply))
        {
            Report(sync, mode, reply);
            _slot.ReportIfCached(reply);
        }
    }

    private void Shoot(ThermalCore core, ExternalSync sync, bool usesPin, Words words, Reply reply)
    {
        if (words.Count > 2)
        {
            _dispatcher.RefuseUsage(Verb.Sync);
        }
        else if (!sync.HasSinglePulses)
        {
            Failures.Lack(core.Name, Mode, reply);
        }
        else if ((!usesPin || HasPin(sync, reply)) && _slot.Conclude(usesPin ? sync.Pulse() : sync.Trigger(), _name, reply))
        {
            Show(sync, reply);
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
        else if (words.Count > rateWord + 1 || (hasRate && (mode == SyncMode.Off || mode == SyncMode.Output)))
        {
            _dispatcher.RefuseUsage(Verb.Sync);
        }
        else if (!sync.Supports(mode))
        {
            Failures.Lack(core.Name, Mode, reply);
        }
        else if ((!hasRate || (ArgumentReader.Number(words, rateWord, RateName, sync.MinimumRateHz, sync.MaximumRateHz, reply, out rateHz) && HasPin(sync, reply)))
            && _slot.Conclude(sync.Select(mode, rateHz), _name, reply))
        {
            _slot.RememberSync(mode, rateHz);
            Report(sync, mode, reply);
        }
    }

    private bool HasPin(ExternalSync sync, Reply reply)
    {
        if (sync.Pin == null)
        {
            Failures.Lack(_board.Name, NoPin, reply);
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
