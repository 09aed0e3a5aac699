namespace ThermalBridge.App;

/// <summary>The thermal core: choosing or detecting its driver, and changing its picture in a way that is remembered.</summary>
internal sealed class CoreSlot : DeviceSlot
{
    public const int AutoChoice = 1;

    private const int FirstKindChoice = 2;

    // With the last probe, a command that has to search first still gets its answer within two seconds.
    private const int SearchDeadlineMs = 1600;

    // Choices from here on are not rows of the driver's table: the id is this plus a ConfigKey.
    private const int ConfigIds = 1000;

    private static readonly string NothingFound = "no core found; check power, wiring, port and baud on";
    private static readonly string AtRate = " (% baud)";
    private static readonly string NoBus = "port for ";
    private static readonly string Clash = "% and the camera cannot share this board's UART or its DMA; choose 'camera none' first";

    private readonly Board _board;
    private readonly CoreKind[] _kinds;
    private readonly CoreWiring _wiring;
    private readonly CoreFinder _finder;
    private readonly Picture _picture;
    private CoreKind? _kind;
    private bool _hasSearched;
    private bool _pingsNext;

    public ThermalCore? Core;

    public CoreSlot(Board board, CoreKind[] kinds, CoreWiring wiring, Config config, HostOutput output, TraceWriter trace)
        : base(ConfigKey.Core, config, wiring.Clock, output, trace)
    {
        _board = board;
        _kinds = kinds;
        _wiring = wiring;
        _finder = new CoreFinder(kinds, wiring, board, config);
        _picture = new Picture(config);
    }

    public override ISerialPort? Uart => _kind != null ? Core!.Uart : _finder.ClashesWithCamera(Bus.CoreUart) ? null : _wiring.Uart;

    /// <summary>Whether the core in use leaves no room for a camera.</summary>
    public bool BlocksCamera => _kind != null && _board.Conflicts(_kind.Bus, Bus.CameraUart);

    protected override int SearchPauseMs => _finder.HasEndedRound ? 200 : 20;

    public ThermalCore? AcquireCore(Reply reply) => Acquire(reply) == null ? null : Core;

    public override bool Select(int choice, Reply reply)
    {
        CoreKind? kind = choice >= FirstKindChoice ? _kinds[choice - FirstKindChoice] : null;
        if (kind != null && !_finder.HasBus(kind))
        {
            Failures.Lack(_board.Name, NoBus, reply).Add(kind.Name);
            return false;
        }

        if (kind != null && _finder.ClashesWithCamera(kind.Bus))
        {
            reply.Fail(ErrorCode.Unsupported, Clash).With(kind.Name);
            return false;
        }

        if (kind != null && kind == _kind)
        {
            Config[ConfigKey.Core] = choice;
            return true;
        }

        // A core left in external mode without our pulses would show nothing. A lost one cannot be asked.
        ExternalSync? sync = Core?.Sync;
        if (sync != null && sync.RateHz > 0 && State == LinkState.Ready && !Conclude(sync.Select(SyncMode.Off, 0), Name, reply))
        {
            return false;
        }

        Config[ConfigKey.Core] = choice;
        _hasSearched = false;
        _finder.Restart();
        if (kind != null)
        {
            _board.PrepareCore(kind.Name);
            _finder.SetRate(kind, 0);
        }

        Adopt(kind);
        return true;
    }

    /// <summary>Takes changed link settings and rulings into use.</summary>
    public void Reconfigure(bool rateChanged)
    {
        for (int option = 0; option < _wiring.Options.Count; option++)
        {
            for (ConfigKey key = ConfigKey.WriteGapMs; key <= ConfigKey.SpiReady; key++)
            {
                if (Config.Table.Name((int)key) == _wiring.Options.Rows.Name(option))
                {
                    _wiring.Options[option] = Config[key];
                }
            }
        }

        _kind?.Configure(Core!);
        if (_kind != null && rateChanged)
        {
            _finder.SetRate(_kind, 0);
        }
    }

    public override Device? Find(Reply reply)
    {
        if (Device != null || State == LinkState.None)
        {
            return base.Find(reply);
        }

        SearchNow();
        if (Device == null)
        {
            AddPorts(reply.Fail(ErrorCode.Timeout, NothingFound));
        }

        return Device;
    }

    public void SearchIfNeverTried()
    {
        if (Device == null && State != LinkState.None && !_hasSearched)
        {
            SearchNow();
        }
    }

    /// <summary>Changes a setting of the acquired core, and keeps it for when the core restarts.</summary>
    public Status Set(Setting setting, int value, out int applied) => Keep(Core!.Set(setting, value, out applied), setting, applied);

    public Status Step(Setting setting, bool up, out int applied) => Keep(Core!.Step(setting, up, out applied), setting, applied);

    public Status MoveReticle(int x, int y)
    {
        Status status = Note(Core!.MoveReticle(x, y));
        if (status == Status.Ok)
        {
            Config[ConfigKey.ReticleX] = x;
            Config[ConfigKey.ReticleY] = y;
            Choices.Put(ConfigIds + (int)ConfigKey.ReticleX, 0, true);
        }

        return status;
    }

    public void RememberSync(SyncMode mode, int rateHz)
    {
        Config[ConfigKey.Sync] = (int)mode;
        Config[ConfigKey.SyncHz] = rateHz;
        Choices.Put(ConfigIds + (int)ConfigKey.Sync, 0, true);
    }

    /// <summary>Takes a mode that a vendor's command has set for the user's choice.</summary>
    public void RememberSyncInForce()
    {
        ExternalSync? sync = Core!.Sync;
        if (sync == null || sync.ReadMode(out SyncMode mode) != Status.Ok)
        {
            return;
        }

        if (mode == SyncMode.Off && sync.RateHz > 0)
        {
            sync.Abandon();
        }

        RememberSync(mode, sync.RateHz);
    }

    /// <summary>Has a picture or sync key of the settings applied as soon as the core is there.</summary>
    public void Request(ConfigKey key)
    {
        key = key == ConfigKey.ReticleY ? ConfigKey.ReticleX : key == ConfigKey.SyncHz ? ConfigKey.Sync : key;
        if (Config.IsSet(key))
        {
            Choices.Put(ConfigIds + (int)key, 0, false);
        }
    }

    public override void ForgetChoices()
    {
        base.ForgetChoices();
        _picture.Clear();
    }

    protected override void Search()
    {
        // A known core is most likely where it was, but it may have restarted at another rate or been swapped.
        _pingsNext = !_pingsNext;
        if (Device != null && _pingsNext)
        {
            Confirm();
        }
        else
        {
            Probe();
        }
    }

    protected override void OnLost() => Core!.Sync?.CoreLost();

    protected override Status Restore(int id, int value, out string name)
    {
        if (id < ConfigIds)
        {
            return base.Restore(id, value, out name);
        }

        name = Config.Table.Name(id - ConfigIds);
        return _picture.Apply((ConfigKey)(id - ConfigIds), Core!);
    }

    private Status Keep(Status status, Setting setting, int applied)
    {
        if (Note(status) == Status.Ok)
        {
            _picture.Store(setting, applied, Core!);
            Choices.Put(ConfigIds + (int)setting, 0, true);
        }

        return status;
    }

    private void SearchNow()
    {
        int startMs = Clock.NowMs;
        _finder.Restart();
        while (Device == null && !_finder.HasEndedRound && Clock.NowMs - startMs < SearchDeadlineMs)
        {
            Probe();
        }

        _hasSearched = true;
    }

    private void Probe()
    {
        CoreKind? found = _finder.Step(Config[ConfigKey.Core] == AutoChoice ? null : _kind, Trace.Current);
        _hasSearched |= _finder.HasEndedRound;
        if (found == null)
        {
            return;
        }

        if (found != _kind)
        {
            Adopt(found);
        }

        _finder.Restart();
        Confirm();
    }

    [AllocatesOnce]
    private void Adopt(CoreKind? kind)
    {
        Core?.Sync?.Abandon();
        Choices.RemoveBelow(ConfigIds);
        _kind = kind;
        Core = kind?.Build();
        kind?.Configure(Core!);

        // With nothing to restore there is no hurry, and a command that is already waiting goes first.
        Install(Core, Config[ConfigKey.Core] != NoneChoice, kind == null || !Choices.IsEmpty ? 0 : PingPeriodMs);
        ExternalSync? sync = Core?.Sync;
        if (sync != null)
        {
            sync.Pin = _board.SyncPin;
        }
    }

    private void AddPorts(TextBuffer message)
    {
        ISerialPort? uart = Uart;
        if (uart != null)
        {
            message.Add(' ').AddValue(uart.Name).Format(AtRate).With(uart.BaudRate);
        }

        if (_wiring.I2c != null)
        {
            message.Add(' ').AddValue(_wiring.I2c.Name);
        }

        if (_wiring.Spi != null)
        {
            message.Add(' ').AddValue(_wiring.Spi.Name);
        }
    }
}
