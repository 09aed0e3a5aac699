namespace ThermalBridge.Vc0706;

/// <summary>
/// Where to look for the camera next, and what to tell the user if it is not found. The place where it last answered comes
/// first. Then a quick round tries each rate, with the chosen address and with 0, and a patient round finds a slow camera.
/// </summary>
internal sealed class Search
{
    /// <summary>By when a VC0706 has sent its boot text.</summary>
    public const int BootTextMs = 700;

    /// <summary>With what a command has waited before and after, a silent camera then fails it within 2 s.</summary>
    private const int LimitMs = 1450;

    private const int QuickMs = 50;
    private const int SlowRateMs = 100;
    private const int PatientMs = 350;

    // A round goes through the rates, the two addresses and the two queries. Not all of these tries are made.
    private const int TriesPerAddress = 2;
    private const int TriesPerRate = 2 * TriesPerAddress;
    private const int TriesPerRound = BaudRates.Count * TriesPerRate;
    private const int LastPlace = -1;

    private readonly Link _link;
    private readonly string _silent = "no camera answers; check its power and wires";
    private readonly string _onlyEcho = "only the adapter's echo comes back; check the camera's power, wires and serial-number";
    private readonly string _deaf = "camera was heard but does not answer; check its rx wire";
    private readonly string _garbled = "camera's replies are garbled; check the ground wire, and that it is not rs-232";
    private int _startMs;
    private int _nextTry;
    private int _try;
    private bool _isLastPlaceDue;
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

    public bool IsPastLikelyPlaces => _nextTry > 2 * TriesPerRate;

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
    public void Begin()
    {
        _startMs = _link.Clock.NowMs;
        _hearing = _hearing == Hearing.Garbled ? Hearing.Something : _hearing;
        Rewind();
    }

    public void Rewind() => _nextTry = 0;

    public void TryLastPlaceNext() => _isLastPlaceDue = HasEverFound;

    public void NoteBootText()
    {
        _hearing = Hearing.BootText;
        Rewind();
    }

    public void SendNext(Request request)
    {
        if (_isLastPlaceDue)
        {
            _isLastPlaceDue = false;
            _try = LastPlace;
            GoToLastPlace();
            _link.Send(request.Query(Query), QuickMs);
            return;
        }

        int waitMs;
        do
        {
            _try = _nextTry;
            _nextTry = (_try + 1) % (2 * TriesPerRound);
            waitMs = WaitMsOf(_try);
        }
        while (waitMs == 0);

        _link.Uart.EnsureBaudRate(BaudRateOf(_try));
        _link.Address = IsAtAddressZero(_try) ? 0 : Address;
        _link.LagMs = 0;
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
            _link.LagMs = _try < TriesPerRound ? 0 : Numbers.Min(_link.Clock.MsSince(_link.SentAtMs), PatientMs);
        }

        BootBaudRate = HasMoved ? _link.Uart.BaudRate : BootBaudRate;
        Rewind();
        NotePlace();
    }

    /// <summary>The camera has answered at the link's rate and address.</summary>
    public void NotePlace()
    {
        LastBaudRate = _link.Uart.BaudRate;
        _lastAddress = _link.Address;
        _hearing = Hearing.Nothing;
    }

    /// <summary>Puts the link where the camera last answered, or else where a new one would.</summary>
    public void GoToLastPlace()
    {
        _link.Uart.EnsureBaudRate(HasEverFound ? LastBaudRate : BaudRates.Boot);
        _link.Address = _lastAddress;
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

        if (isPatient && !isFallback)
        {
            return PatientMs;
        }

        return isLikely || isOfClone || Address != 0 ? QuickMs : SlowRateMs;
    }
}
