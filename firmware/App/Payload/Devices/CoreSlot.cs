using ThermalBridge.App.Storage;

namespace ThermalBridge.App.Payload;

/// <summary>The thermal core: choosing or detecting its driver. One driver is built at a time.</summary>
internal sealed class CoreSlot : DeviceSlot
{
    // With the last probe, a command that has to search first still gets its answer within two seconds.
    private const int SearchDeadlineMs = 1750;
    private const int LongestProbeMs = 450;

    private readonly Board _board;
    private readonly CoreFinder _finder;
    private readonly ResetLine _reset;
    private CoreKind? _kind;
    private ThermalCore? _driver;
    private bool _hasSearched;
    private bool _pingsNext;
    private int _lookedMs;

    public CoreSlot(Board board, CoreFinder finder, Config config, IClock clock, IDeviceListener listener)
        : base(ConfigKey.Core, config, clock, listener)
    {
        _board = board;
        _finder = finder;
        _reset = new ResetLine(board.CoreReset, clock);
        Keys = new PictureKeys(config, Wanted);
    }

    /// <summary>The same as <see cref="DeviceSlot.Device"/>.</summary>
    public ThermalCore? Core { get; private set; }

    public PictureKeys Keys { get; }

    public override Device? Owner => _driver;

    public override WantedState Wanted { get; } = new();

    public override ISerialPort? Uart
    {
        get
        {
            if (Core != null)
            {
                return Core.Uart;
            }

            return _finder.ClashesWithCamera(Bus.CoreUart) ? null : _board.CoreUart;
        }
    }

    public override bool IsGuess => Core != null && Config[Key] == ConfigKeys.AutoCore && _kind!.HasGuessed;

    /// <summary>Whether the core in use leaves no room for a camera.</summary>
    public bool BlocksCamera => Core != null && _board.Conflicts(_kind!.Bus, Bus.CameraUart);

    // Any pause within a round would become a whole doze of the loop.
    protected override int SearchPauseMs => _finder.HasEndedRound ? 200 : 0;

    /// <summary>Resets the core at power-up, if the board can.</summary>
    public void Reset() => _reset.Pulse();

    public override Refusal Select(int value)
    {
        CoreKind? kind = _finder.KindOf(value);
        if (kind != null && !_finder.HasPort(kind))
        {
            return Refusal.NoPort;
        }

        if (kind != null && _finder.ClashesWithCamera(kind.Bus))
        {
            return Refusal.BusClash;
        }

        if (kind != null && kind == _kind && Core != null)
        {
            Config[Key] = value;
            return Refusal.None;
        }

        Status status = EndSync();
        if (status != Status.Ok)
        {
            return Fail(status);
        }

        Config[Key] = value;
        _hasSearched = false;
        _finder.Restart();
        Adopt(kind);
        if (value == ConfigKeys.NoDevice)
        {
            Build(null);
        }
        else if (kind != null)
        {
            Tell(DeviceEvent.Chosen);
            _finder.SetRate(kind, 0);
        }

        return Refusal.None;
    }

    public override Refusal Own(int value)
    {
        CoreKind kind = _finder.KindOf(value)!;
        if (!_finder.HasPort(kind))
        {
            return Refusal.NoPort;
        }

        Build(kind);
        return Refusal.None;
    }

    public override void Configure() => _kind?.Configure(_driver!);

    /// <summary>Takes a changed "core-baud" into use.</summary>
    public void ApplyRate()
    {
        if (Core != null)
        {
            _finder.SetRate(_kind!, 0);
        }
    }

    /// <summary>Has a picture or sync key put in force, now or as soon as the core is there.</summary>
    public void Request(ConfigKey key)
    {
        if (_driver != null)
        {
            Keys.Request(_driver, key);
        }
    }

    public override Refusal Find()
    {
        if (Device != null || State == LinkState.None)
        {
            return base.Find();
        }

        // The command may have been waiting since the last look began.
        SearchSince(Clock.MsSince(_lookedMs) is >= 0 and <= LongestProbeMs ? _lookedMs : Clock.NowMs);
        return Device == null ? Refusal.NotFound : Refusal.None;
    }

    public void SearchIfNeverTried()
    {
        if (Device == null && State != LinkState.None && !_hasSearched)
        {
            SearchSince(Clock.NowMs);
        }
    }

    public override void Load(int row, int[] values)
    {
        base.Load(row, values);
        Keys.DropReplaced();
    }

    protected override void Remember(int row, int[] values)
    {
        ThermalCore core = Core!;
        base.Remember(row, values);

        // What a vendor's row has made of the sync mode or of the reticle's position is the user's choice.
        int replacedParts = core.PartsReplacedBy(row);
        bool setsSync = core.Commands.Has(row, Traits.Set) && (replacedParts & core.PartsOf(Choice.Sync)) != 0;
        if (setsSync && core.Sync is ExternalSync sync && sync.ReadMode(out SyncMode mode) == Status.Ok)
        {
            Keys.KeepSync(core, mode, sync.RateHz);
        }

        bool movesReticle = !Wanted.Has(row) && (replacedParts & core.PartsOf(Choice.ReticlePosition)) != 0;
        if (movesReticle && core.ReadReticlePosition(out int x, out int y) == Status.Ok)
        {
            Keys.KeepReticle(core, x, y);
        }

        Keys.DropReplaced();
    }

    protected override void Search()
    {
        if (_reset.PulseIfOverdue())
        {
            Core?.Diagnostics.NoteRestart();
            return;
        }

        // A known core is most likely where it was, but it may have restarted at another rate or been swapped.
        _pingsNext = !_pingsNext;
        if (Device != null && _pingsNext)
        {
            Confirm();
        }
        else
        {
            _lookedMs = Clock.NowMs;
            Probe();
        }
    }

    protected override void OnLost()
    {
        Core!.Sync?.CoreLost();
        _reset.NoteMissing();
    }

    /// <summary>A core left in external mode without our pulses would show nothing. A lost one cannot be asked.</summary>
    private Status EndSync() => Core?.Sync is { RateHz: > 0 } sync && State == LinkState.Ready
        ? Note(sync.Select(SyncMode.Off, 0))
        : Status.Ok;

    private void SearchSince(int startMs)
    {
        _finder.Restart();
        while (Device == null && !_finder.HasEndedRound && Clock.MsSince(startMs) < SearchDeadlineMs)
        {
            Probe();
        }

        _hasSearched = true;
    }

    private void Probe()
    {
        CoreKind? found = _finder.Step(Config[Key] == ConfigKeys.AutoCore ? null : _kind, Trace);
        _hasSearched |= _finder.HasEndedRound;
        if (found == null)
        {
            return;
        }

        if (found != _kind || Core == null)
        {
            Adopt(found);
        }

        // A slow core answers this ping during the next, so no probe may come between them.
        _finder.Restart();
        _pingsNext = false;
        Confirm();
    }

    /// <summary>Takes a kind into use. Without one the last driver stays the owner, in case its core is found again.</summary>
    private void Adopt(CoreKind? kind)
    {
        bool isWanted = Config[Key] != ConfigKeys.NoDevice;
        Core?.Sync?.Abandon();
        Core = null;
        Install(null, isWanted, 0);
        _reset.NoteMissing();
        if (kind == null)
        {
            return;
        }

        Build(kind);
        Core = _driver;

        // With nothing to restore there is no hurry, and a command that is already waiting goes first.
        Install(Core, isWanted, Wanted.IsEmpty ? PingPeriodMs : 0);
        if (Core!.Sync is ExternalSync sync)
        {
            sync.Pin = _board.SyncPin;
        }
    }

    /// <summary>Makes a kind's driver the owner. The last one and its vendor's choices go first, to make room.</summary>
    [AllocatesOnce]
    private void Build(CoreKind? kind)
    {
        if (kind == _kind)
        {
            return;
        }

        _kind = null;
        _driver = null;
        Wanted.Clear();
        if (kind != null)
        {
            _driver = kind.Build();
            _kind = kind;
            Configure();
            Keys.RequestAll(_driver);
        }
    }
}
