namespace ThermalBridge.Vc0706;

/// <summary>
/// A VC0706 JPEG camera, or a clone, on a UART. Whenever it is not connected, the driver finds the camera's rate, brings it
/// to 115200 or the chosen one, and makes the user's settings again.
/// </summary>
public sealed partial class Vc0706Camera : Device
{
    /// <summary>The value of a setting that follows one of the camera's pins.</summary>
    public const int ByGpio = 255;

    private const int PingLimitMs = 230;

    private readonly Link _link;
    private readonly Connection _connection;
    private readonly Pull _pull;
    private readonly string _snapshotRunning = "a snapshot is running";
    private readonly string _noSnapshot = "no snapshot is running";
    private int _chunkBytes;

    /// <summary>Sends nothing. The driver sets the port's rate when it first needs the camera.</summary>
    public Vc0706Camera(ISerialPort port, IClock clock)
        : base("vc0706", Vc0706Table.Build(), new Link(port, clock))
    {
        var ownRequest = new Request();
        _link = (Link)_deviceLink;
        _connection = new Connection(_link, ownRequest);
        _pull = new Pull(_link, _connection, ownRequest);
        ChunkBytes = Link.DefaultChunkBytes;
    }

    /// <summary>
    /// The frame control code that resumes the camera: 3, or 2 for cameras that need it. Other values are ignored.
    /// The driver changes to the other one by itself when that alone gives a new picture.
    /// </summary>
    public int ResumeCode
    {
        get => _connection.ResumeCode;
        set => _connection.ResumeCode = value is Request.ResumeFrame or Request.StepFrame ? value : ResumeCode;
    }

    /// <summary>
    /// Whether snapshots read each chunk twice, at most 2048 bytes at a time, and compare. It halves the speed, and is the
    /// only guard against damage that keeps a chunk's length, as the protocol has no checksum.
    /// </summary>
    public bool Verify { get; set; }

    /// <summary>
    /// Bytes per read. It is rounded down to a multiple of 8, up to 4096, that fits the port's receive buffer with its
    /// header and trailer. A value above 2048, and above any before, allocates a buffer of that size.
    /// </summary>
    public int ChunkBytes
    {
        get => _chunkBytes;
        set
        {
            int limit = Numbers.Min(_link.Uart.ReceiveCapacity - (2 * Link.HeaderBytes), Link.MaxChunkBytes);
            _chunkBytes = Numbers.Max(Numbers.Min(value, limit) & -Request.Alignment, Request.Alignment);
            _link.Reserve(_chunkBytes + Link.HeaderBytes);
        }
    }

    /// <summary>True from <see cref="BeginSnapshot"/> until <see cref="ContinueSnapshot"/> has given the result.</summary>
    public bool IsSnapshotRunning => _pull.IsRunning;

    /// <summary>How many bytes of the running or last snapshot were offered to its sink.</summary>
    public int SnapshotBytes => _pull.OfferedBytes;

    /// <summary>The CRC-32 of those bytes, as zip computes it.</summary>
    public uint SnapshotCrc32 => SnapshotBytes == 0 ? 0 : _pull.Picture.Crc;

    /// <summary>Whether the camera has confirmed that it holds the picture of the running or last snapshot.</summary>
    public bool IsSnapshotFrozen => _pull.IsFrozen;

    /// <summary>When that picture was taken, by the driver's clock. It is final once the sink has been told the length.</summary>
    public int SnapshotFrozenAtMs => _pull.FrozenAtMs;

    /// <summary>The picture's width in pixels, or 0 until its frame header has come.</summary>
    public int SnapshotWidth => _pull.Picture.Size.Width;

    /// <summary>The picture's height in pixels, or 0 until its frame header has come.</summary>
    public int SnapshotHeight => _pull.Picture.Size.Height;

    /// <summary>
    /// True if the last snapshot has the length and CRC of the one before, although the driver tries both resume codes.
    /// The camera is then stuck on one picture.
    /// </summary>
    public bool IsSnapshotRepeated => _pull.Picture.IsRepeated;

    internal override string SelfTestScript { get; } =
        "get version # often VC0703 1.00; a clone may have none\n"
        + "get baud # 115200 is 0D A6, and follows the reply\n"
        + "get frame-length # all 32 bits\n"
        + "get resolution # EEPROM 0019\n"
        + "set compression 54 # chip register 1204\n"
        + "set downsize 17 # set with 54, read with 55; half is 11\n"
        + "set mirror 1 # the source, then the value\n"
        + "set backlight 1 # a length of 01 with no data\n"
        + "get power-save # with or without its selector\n"
        + "get motion-notices # read with 38\n";

    /// <summary>
    /// For a caller whose turns are slow: lets <see cref="ContinueSnapshot"/> wait for a chunk that is due within this time,
    /// and for as long again.
    /// </summary>
    internal void Linger(int lingerMs) => _link.LingerMs = lingerMs;

    /// <summary>Starts a snapshot. Until it has ended, other commands give <see cref="Status.Busy"/>.</summary>
    public Status BeginSnapshot(IImageSink sink)
    {
        if (IsSnapshotRunning || sink == null)
        {
            return IsSnapshotRunning ? RefuseDuringSnapshot() : _diagnostics.Fail(Status.Range);
        }

        TakeLinkChoices();
        _setUpSteps = _witnessEntry = 0;
        _pull.Begin(sink, _chunkBytes, Verify);
        return Status.Ok;
    }

    /// <summary>
    /// Moves the snapshot on by at most one chunk. It waits for the camera only to check or restore one setting.
    /// Gives <see cref="Status.Busy"/> while the snapshot runs, then its result once.
    /// </summary>
    public Status ContinueSnapshot()
    {
        if (!_pull.IsRunning)
        {
            return _diagnostics.Fail(Status.Unsupported, _noSnapshot);
        }

        Status status = _pull.Continue();
        if (_pull.AwaitsSetUp && !AdvanceSetUp())
        {
            _pull.EndSetUp();
        }

        return status;
    }

    /// <summary>Makes a running snapshot end in <see cref="Status.Cancelled"/>, once the camera is quiet and resumed.</summary>
    public void CancelSnapshot() => _pull.Cancel();

    /// <summary>Takes a snapshot and waits for its result.</summary>
    public Status Snapshot(IImageSink sink)
    {
        Status status = BeginSnapshot(sink);
        if (status == Status.Ok)
        {
            while ((status = ContinueSnapshot()) == Status.Busy)
            {
                _link.Clock.Idle();
            }
        }

        return status;
    }

    /// <summary>
    /// Asks whether the camera is there, or carries the search for it on, for at most 250 ms.
    /// Gives <see cref="Status.Busy"/> during a snapshot, and while a camera that has answered is being set up.
    /// </summary>
    public override Status Ping()
    {
        if (IsSnapshotRunning)
        {
            return RefuseDuringSnapshot();
        }

        // Asking would mean waiting for the resume first, while the caller has a picture to store.
        if (_connection.IsJustResuming && !_isReplayDue)
        {
            return Status.Ok;
        }

        IClock clock = _link.Clock;
        int startMs = clock.NowMs;
        TakeLinkChoices();
        _connection.BeginPing();
        bool isReady;
        while (!(isReady = _connection.Advance(maySearch: true)) && clock.MsSince(startMs) < PingLimitMs)
        {
            clock.Idle();
        }

        if (!_connection.IsFound)
        {
            return NotFound();
        }

        bool isSetUp = KeepChoicesInPing(isReady && clock.MsSince(startMs) < PingLimitMs / 2);
        return isSetUp && _connection.IsSettled ? Status.Ok : _diagnostics.Fail(Status.Busy);
    }

    /// <summary>Has the next call find the camera and set it up again. The user's settings are kept for that.</summary>
    public override void Forget()
    {
        ForgetRows();
        if (!IsSnapshotRunning)
        {
            _connection.Distrust();
            _connection.Lose(Suspicion.None);
            _connection.Suspect(_keepsOwnChoices ? Suspicion.Pause : Suspicion.None);
        }
    }

    [StartUp]
    private protected override CommandTable BuildTable() => Vc0706Table.Build();

    private protected override Status SendRaw(byte[] data, int count, out int length)
    {
        length = 0;
        if (IsSnapshotRunning)
        {
            return RefuseDuringSnapshot();
        }

        // The bytes go out whether or not the camera is found, since they may be the only ones that it answers.
        TakeLinkChoices();
        _connection.Search.Begin(reservedMs: Link.ReplyTimeoutMs);
        bool isFound = _connection.Connect();
        if (!isFound)
        {
            _connection.GuessPlace();
        }

        _connection.Hold();
        _connection.Distrust();
        length = _link.ExchangeRaw(data, count);
        return isFound || length > 0 ? Heard(length) : NotFound();
    }

    private Status RefuseDuringSnapshot() => _diagnostics.Fail(Status.Busy, _snapshotRunning);
}
