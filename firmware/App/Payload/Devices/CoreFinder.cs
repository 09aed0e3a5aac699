using ThermalBridge.App.Storage;

namespace ThermalBridge.App.Payload;

/// <summary>
/// Tries one driver at one rate at a time: first each at its default rate, then the other rates.
/// A slow core needs a probe as patient as its driver, and a round of those would take five seconds. So the first round
/// and every second one are patient at the UART's default rates, and those between on the buses and at one other rate in turn.
/// </summary>
internal sealed class CoreFinder
{
    private readonly CoreKind[] _kinds;
    private readonly CoreWiring _wiring;
    private readonly Board _board;
    private readonly Config _config;
    private readonly int _mostRates = 1;
    private int _next;
    private int _round;

    public CoreFinder(CoreKind[] kinds, CoreWiring wiring, Board board, Config config)
    {
        _kinds = kinds;
        _wiring = wiring;
        _board = board;
        _config = config;
        foreach (CoreKind kind in kinds)
        {
            _mostRates = Numbers.Max(_mostRates, kind.BaudRates.Length);
        }
    }

    /// <summary>Whether the last step ended a round through all candidates.</summary>
    public bool HasEndedRound { get; private set; }

    /// <summary>The kind that a value of the "core" key names, or null for "none" and "auto".</summary>
    public CoreKind? KindOf(int value) => value >= ConfigKeys.FirstCore ? _kinds[value - ConfigKeys.FirstCore] : null;

    public bool HasPort(CoreKind kind) => _wiring.Has(kind.Bus);

    public bool ClashesWithCamera(Bus bus) =>
        _config[ConfigKey.Camera] != ConfigKeys.NoDevice && _board.Conflicts(bus, Bus.CameraUart);

    public void Restart()
    {
        _next = _round = 0;
        HasEndedRound = false;
    }

    /// <summary>Sets the UART to the configured rate, or else to the kind's.</summary>
    public void SetRate(CoreKind kind, int rateIndex)
    {
        int configured = _config[ConfigKey.CoreBaud];
        if (kind.Bus == Bus.CoreUart)
        {
            _wiring.Uart!.EnsureBaudRate(configured == Config.Unset ? kind.BaudRates[rateIndex] : configured);
        }
    }

    /// <summary>Runs the next probe. On a find the UART stays at the core's rate.</summary>
    /// <param name="only">The one kind to look for, or null for all.</param>
    /// <param name="trace">Sees the probe's bytes.</param>
    public CoreKind? Step(CoreKind? only, ITrace? trace)
    {
        for (; _next < _kinds.Length * _mostRates; _next++)
        {
            CoreKind kind = _kinds[_next % _kinds.Length];
            int rateIndex = _next / _kinds.Length;
            bool hasRate = rateIndex == 0 || (rateIndex < kind.BaudRates.Length && !_config.IsSet(ConfigKey.CoreBaud));
            if (hasRate && (only == null || only == kind) && HasPort(kind) && !ClashesWithCamera(kind.Bus))
            {
                _next++;
                HasEndedRound = false;
                return Probe(kind, rateIndex, trace) ? kind : null;
            }
        }

        _next = 0;
        _round = (_round + 1) % (2 * _mostRates);
        HasEndedRound = true;
        return null;
    }

    private bool IsPatientWith(CoreKind kind, int rateIndex)
    {
        if (kind.Bus != Bus.CoreUart)
        {
            return _round % 2 == 1;
        }

        return _round % 2 == 0 ? rateIndex == 0 : rateIndex == (_round / 2) + 1;
    }

    private bool Probe(CoreKind kind, int rateIndex, ITrace? trace)
    {
        int formerRate = kind.Bus == Bus.CoreUart ? _wiring.Uart!.BaudRate : 0;
        SetRate(kind, rateIndex);
        bool isThere = IsPatientWith(kind, rateIndex) ? kind.ProbePatiently(trace) : kind.Probe(trace);
        if (!isThere && formerRate != 0)
        {
            _wiring.Uart!.EnsureBaudRate(formerRate);
        }

        return isThere;
    }
}
