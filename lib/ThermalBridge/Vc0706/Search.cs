namespace ThermalBridge.Vc0706;

/// <summary>
/// Where to look for the camera next, and what to tell the user if it is not found. The place where it last answered comes
/// first. Then a quick round tries each rate, with the chosen address and with 0, and a patient round finds a slow camera.
/// </summary>
internal sealed class Search
{
    /// <summary>By when a VC0706 has sent its boot text.</summary>
    public const int BootTextMs = 700;

    /// <summary>With two pings that a command may have had to wait for, a silent camera then fails it within 2 s.</summary>
    public const int LimitMs = 1380;

    /// <summary>
    /// How often in one call an answer starts that time anew. A camera that comes and goes must not hold a call.
    /// </summary>
    private const int Renewals = 8;

    /// <summary>Noise sends a search back only so often, since a slow camera's late replies are noise too.</summary>
    private const int RewindsPerCycle = 2;

    private const int QuickMs = 50;
    private const int SlowRateMs = 100;
    private const int PatientMs = 350;

    // A round goes through the rates, the two addresses and the two queries. Not all of these tries are made.
    private const int TriesPerAddress = 2;
    private const int TriesPerRate = 2 * TriesPerAddress;
    private const int TriesPerRound = BaudRates.Count * TriesPerRate;
    private const int LikelyTries = 2 * TriesPerRate;
    private const int LastPlace = -1;

    private readonly Link _link;
    private readonly string _silent = "no camera answers; check its power and wires";
    private readonly string _onlyEcho = "only the adapter's echo comes back; check the camera's power, wires and serial-number";
    private readonly string _deaf = "camera was heard but does not answer; check its rx wire";
    private readonly string _garbled = "camera's replies are garbled; check the ground wire, and that it is not rs-232";
    private int _startMs;
    private int _renewalsLeft;
    private int _nextTry;
    private int _try;
    private int _lastPatientTry = TriesPerRound;
    private int _lastPlaceWaitMs;
    private int _rewindsLeft = RewindsPerCycle;
    private int _lastAddress;
    private Hearing _hearing;

    public Search(Link link) => _link = link;

    /// <summary>The address that the user has chosen.</summary>
    public int Address { get; set; }

    /// <summary>The query that the camera is known to answer. Some clones have no version.</summary>
    public Opcode Query { get; private set; } = Opcode.Version;

    /// <summary>Where the camera was when it had to be looked for, which is most likely its rate after a restart.</summary>
    public int BootBaudRate { get; private set; } = BaudRates.Boot;

    /// <summary>Where the camera last answered.</summary>
    public int LastBaudRate { get; private set; }

    public bool HasEverFound => LastBaudRate != 0;

    /// <summary>Whether the link is at another rate or address than the camera last answered at.</summary>
    public bool HasMoved => _link.Uart.BaudRate != LastBaudRate || _link.Address != _lastAddress;

    public int ElapsedMs => _link.Clock.MsSince(_startMs);

    public bool IsOverdue => ElapsedMs > LimitMs;

    public string Problem => _hearing switch
    {
        Hearing.BootText => _deaf,
        _ when _hearing == Hearing.Garbled || (IsOverdue && _link.Noise.Count >= Noise.MessageBytes) => _garbled,
        Hearing.Nothing => _link.Echoes ? _onlyEcho : _silent,
        _ => _deaf,
    };

    /// <summary>Starts the time anew, and from the likeliest place.</summary>
    /// <param name="reservedMs">What the caller will still wait if nothing is found.</param>
    public void Begin(int reservedMs = 0)
    {
        _startMs = _link.Clock.NowMs - reservedMs;
        _renewalsLeft = Renewals;
        _hearing = _hearing == Hearing.Garbled ? Hearing.Something : _hearing;
        _nextTry = 0;
    }

    /// <param name="hasJustMissed">Whether the camera has had its full time to answer there.</param>
    public void TryLastPlaceNext(bool hasJustMissed)
    {
        if (HasEverFound)
        {
            _lastPlaceWaitMs = Numbers.Max(_lastPlaceWaitMs, hasJustMissed ? QuickMs : Link.ReplyTimeoutMs);
        }
    }

    /// <summary>
    /// Goes on after a pause. A camera whose wire was out is where it was, and one that was heard starting is in a likely place.
    /// </summary>
    public void Continue()
    {
        TryLastPlaceNext(hasJustMissed: true);
        if (_rewindsLeft > 0 && _link.Uart.Available + _link.Noise.Count >= Noise.MessageBytes)
        {
            _rewindsLeft--;
            _nextTry = 0;
        }
    }

    public void NoteBootText()
    {
        _hearing = Hearing.BootText;
        _nextTry = 0;
    }

    public void SendNext(Request request)
    {
        if (_lastPlaceWaitMs > 0)
        {
            _try = LastPlace;
            GoToLastPlace();
            _link.Send(request.Query(Query), _lastPlaceWaitMs);
            _lastPlaceWaitMs = 0;
            return;
        }

        int waitMs;
        do
        {
            // One call has no time for the whole patient round. If a camera is there, it goes on where the last ended.
            _try = _nextTry == TriesPerRound && _hearing is Hearing.Something or Hearing.Garbled ? _lastPatientTry : _nextTry;
            _lastPatientTry = _try < TriesPerRound || _hearing == Hearing.Nothing ? _lastPatientTry : _try;
            _nextTry = (_try + 1) % (2 * TriesPerRound);
            if (_nextTry == 0)
            {
                BeginCycle();
            }

            waitMs = WaitMsOf(_try);
        }
        while (waitMs == 0);

        _link.Uart.EnsureBaudRate(BaudRateOf(_try));
        _link.Address = IsAtAddressZero(_try) ? 0 : Address;

        // The link adds the lag of a camera that is known to be slow, for which there is time only in the likeliest tries.
        waitMs -= _try < LikelyTries ? 0 : _link.LagMs;
        _link.Send(request.Query(AsksVersion(_try) ? Opcode.Version : Opcode.GetFrameLength), waitMs);
    }

    /// <summary>Takes the end of a try that found nothing.</summary>
    public void NoteMiss(Status status)
    {
        // What comes early in a search is mostly boot text at another rate. What comes late answers our queries.
        if (status != Status.Timeout && _hearing != Hearing.BootText)
        {
            _hearing = ElapsedMs > BootTextMs || _hearing == Hearing.Garbled ? Hearing.Garbled : Hearing.Something;
        }
    }

    /// <summary>Takes the try that found the camera.</summary>
    public void NoteHit()
    {
        if (_try != LastPlace)
        {
            Query = AsksVersion(_try) ? Opcode.Version : Opcode.GetFrameLength;
            int elapsedMs = Numbers.Min(_link.Clock.MsSince(_link.SentAtMs), PatientMs);
            bool mayBeSlow = _try >= TriesPerRound || _link.LagMs > 0;
            _link.LagMs = mayBeSlow && elapsedMs > QuickMs / 2 ? elapsedMs : 0;
        }

        BootBaudRate = HasMoved ? _link.Uart.BaudRate : BootBaudRate;
        BeginCycle();
        NotePlace();
    }

    /// <summary>The camera has answered at the link's rate and address.</summary>
    public void NotePlace()
    {
        LastBaudRate = _link.Uart.BaudRate;
        _lastAddress = _link.Address;
        _hearing = Hearing.Nothing;
        if (_renewalsLeft > 0)
        {
            _renewalsLeft--;
            _startMs = _link.Clock.NowMs;
        }
    }

    /// <summary>Puts the link where the camera last answered, or else where a new one would.</summary>
    public void GoToLastPlace()
    {
        _link.Uart.EnsureBaudRate(HasEverFound ? LastBaudRate : BaudRates.Boot);
        _link.Address = _lastAddress;
    }

    private void BeginCycle()
    {
        _nextTry = 0;
        _rewindsLeft = RewindsPerCycle;
        _lastPatientTry = TriesPerRound;
    }

    private static int BaudRateOf(int attempt) => BaudRates.At(attempt % TriesPerRound / TriesPerRate);

    // The chosen address goes first, as another camera on the bus may have 0. In the patient round it goes last, as it is slow.
    private static bool IsAtAddressZero(int attempt) => (attempt % TriesPerRate >= TriesPerAddress) == (attempt < TriesPerRound);

    private static bool AsksVersion(int attempt) => attempt % TriesPerAddress == 0;

    /// <summary>0 for a try that is left out. Every camera that takes pictures gives a length, so few need the version.</summary>
    private int WaitMsOf(int attempt)
    {
        int baudRate = BaudRateOf(attempt);
        bool isLikely = baudRate is BaudRates.Boot or BaudRates.Default;
        bool isPatient = attempt >= TriesPerRound;
        bool isFallback = IsAtAddressZero(attempt);
        bool isOfClone = baudRate > BaudRates.Default;
        bool isLeftOut = (isFallback && Address == 0) || (isOfClone && (isPatient || isFallback))
            || (AsksVersion(attempt) && (isPatient || !isLikely || Address != 0));
        if (isLeftOut)
        {
            return 0;
        }

        if (isPatient && (!isFallback || _hearing != Hearing.Nothing))
        {
            return PatientMs;
        }

        return isLikely || isOfClone || Address != 0 ? QuickMs : SlowRateMs;
    }
}
