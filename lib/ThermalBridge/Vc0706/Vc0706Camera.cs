namespace ThermalBridge.Vc0706;

/// <summary>
/// A VC0706 JPEG camera on a UART. Whenever it is not connected, the driver finds the camera's rate, raises it to 115200
/// and makes the user's settings again.
/// </summary>
public sealed partial class Vc0706Camera : Device
{
    /// <summary>The value of a setting that follows one of the camera's pins.</summary>
    public const int ByGpio = 255;

    private const int DefaultChunkBytes = 2048;
    private const int MaxAttempts = 3;
    private const int PingLimitMs = 250;
    private const int RawQuietMs = 200;

    private readonly IClock _clock;
    private readonly Link _link;
    private readonly Connection _connection;
    private readonly Pull _pull;
    private readonly Request _request = new();
    private readonly string _snapshotRunning = "a snapshot is running";
    private readonly string _noSnapshot = "no snapshot is running";
    private readonly string _refused = "the device refused the command";
    private int _chunkBytes;
    private bool _verifies;

    /// <summary>Sends nothing. The driver sets the port's rate when it first needs the camera.</summary>
    public Vc0706Camera(ISerialPort port, IClock clock)
        : base("vc0706", Vc0706Table.Build(), new Link(port, clock))
    {
        _clock = clock;
        _link = (Link)_deviceLink;
        _connection = new Connection(_link);
        _pull = new Pull(_link, _connection);
        ChunkBytes = DefaultChunkBytes;
    }

    /// <summary>The frame control code that resumes the camera: 3, or 2 for cameras that need it. Other values are ignored.</summary>
    public int ResumeCode
    {
        get => _connection.ResumeCode;
        set => _connection.ResumeCode = value is Request.ResumeFrame or Request.StepFrame ? value : ResumeCode;
    }

    /// <summary>
    /// Whether snapshots read each chunk twice, at most 2048 bytes at a time, and compare. It halves the speed, and is the
    /// only guard against damage that keeps a chunk's length, as the protocol has no checksum.
    /// </summary>
    public bool Verify
    {
        get => _verifies;
        set => _verifies = value;
    }

    /// <summary>Bytes per read. It is rounded down to a multiple of 8, up to 4096, that fits the port's receive buffer with its header and trailer.</summary>
    public int ChunkBytes
    {
        get => _chunkBytes;
        set
        {
            int limit = _link.Uart.ReceiveCapacity - (2 * Link.HeaderBytes);
            limit = limit < Link.MaxChunkBytes ? limit : Link.MaxChunkBytes;
            value = (value < limit ? value : limit) & -Request.Alignment;
            _chunkBytes = value > 0 ? value : Request.Alignment;
        }
    }

    /// <summary>True from <see cref="BeginSnapshot"/> until <see cref="ContinueSnapshot"/> has given the result.</summary>
    public bool IsSnapshotRunning => _pull.IsRunning;

    /// <summary>How many bytes of the running or last snapshot were offered to its sink.</summary>
    public int SnapshotBytes => _pull.Picture.AcceptedBytes;

    /// <summary>The CRC-32 of those bytes, as zip computes it.</summary>
    public uint SnapshotCrc32 => _pull.Picture.Crc;

    /// <summary>Starts a snapshot. Until it has ended, other commands give <see cref="Status.Busy"/>.</summary>
    public Status BeginSnapshot(IImageSink sink)
    {
        if (IsSnapshotRunning || sink == null)
        {
            return IsSnapshotRunning ? _diagnostics.Fail(Status.Busy, _snapshotRunning) : _diagnostics.Fail(Status.Range);
        }

        _pull.Begin(sink, _chunkBytes, _verifies);
        return Status.Ok;
    }

    /// <summary>
    /// Moves the snapshot on by at most one chunk, without waiting for the camera unless it has to be found first.
    /// Gives <see cref="Status.Busy"/> while the snapshot runs, then its result once.
    /// </summary>
    public Status ContinueSnapshot() => IsSnapshotRunning ? _pull.Continue() : _diagnostics.Fail(Status.Unsupported, _noSnapshot);

    /// <summary>Makes a running snapshot end in <see cref="Status.Cancelled"/>, once the camera is quiet and resumed.</summary>
    public void CancelSnapshot() => _pull.IsCancelled = _pull.IsRunning;

    /// <summary>Takes a snapshot and waits for its result.</summary>
    public Status Snapshot(IImageSink sink)
    {
        Status status = BeginSnapshot(sink);
        if (status == Status.Ok)
        {
            while ((status = _pull.Continue()) == Status.Busy)
            {
                _clock.Idle();
            }
        }

        return status;
    }

    /// <summary>Has the camera report motion, or stop. The wish outlasts snapshots and restarts, and holds even if the camera is absent now.</summary>
    public Status WatchMotion(bool on)
    {
        Status status = on ? Set(Vc0706Command.MotionDetector, 1) : Status.Ok;
        if (status == Status.Ok)
        {
            return Set(Vc0706Command.MotionNotices, on ? 1 : 0);
        }

        _connection.WantsNotices |= status != Status.Busy;
        return status;
    }

    /// <summary>True once after the camera has reported motion. It never waits. Poll it: it also turns the reports back on after a snapshot.</summary>
    public bool TakeMotion()
    {
        if (!_pull.IsUsingLink)
        {
            _connection.Listen();
        }
        else if (!IsSnapshotRunning)
        {
            _pull.Advance();
        }

        bool sawMotion = _link.SawMotion;
        _link.SawMotion = false;
        return sawMotion;
    }

    /// <summary>What the user has chosen.</summary>
    internal WantedState Wanted { get; } = new();

    internal override string SelfTestScript { get; } =
        "get version # often VC0703 1.00\n"
        + "set compression 54 # chip register 1204\n";

    /// <summary>
    /// Asks whether the camera is there, or carries the search for it on, for at most 250 ms.
    /// Gives <see cref="Status.Busy"/> during a snapshot, and while a camera that has answered is being set up.
    /// </summary>
    public override Status Ping()
    {
        int startMs = _clock.NowMs;
        if (IsSnapshotRunning)
        {
            return _diagnostics.Fail(Status.Busy, _snapshotRunning);
        }

        if (_pull.IsUsingLink)
        {
            FinishPull(Link.ReplyTimeoutMs);
            return _pull.IsUsingLink || !_connection.IsReady ? _diagnostics.Fail(Status.Busy) : Status.Ok;
        }

        _connection.Listen();
        if (_connection.IsReady)
        {
            _connection.Probe();
        }

        while (!_connection.IsReady && _clock.NowMs - startMs + _connection.StepLimitMs <= PingLimitMs)
        {
            _connection.Step();
        }

        return _connection.IsReady ? Status.Ok : _connection.IsFound ? _diagnostics.Fail(Status.Busy) : NotFound();
    }

    /// <summary>Has the next call find the camera and set it up again. The user's settings are kept for that.</summary>
    public override void Forget()
    {
        ForgetRows();
        if (!IsSnapshotRunning)
        {
            _connection.Lose();
        }
    }

    private protected override Status SendRaw(byte[] data, int count, out int length)
    {
        length = 0;
        Status status = Prepare();
        if (status != Status.Ok)
        {
            return status;
        }

        // The bytes may stop the frame or turn motion notices on.
        _connection.MayBeStopped = true;
        _connection.Notices = NoticeState.Unknown;
        _link.Send(data, 0, count, Opcode.None, 0);
        return Heard(length = _link.Collect(RawQuietMs, RawQuietMs));
    }

    private void FinishPull(int limitMs)
    {
        int startMs = _clock.NowMs;
        for (_pull.Advance(); _pull.IsUsingLink && _clock.NowMs - startMs <= limitMs; _pull.Advance())
        {
            _clock.Idle();
        }
    }

    /// <summary>Makes the link free and the camera connected.</summary>
    private Status Prepare()
    {
        if (IsSnapshotRunning)
        {
            return _diagnostics.Fail(Status.Busy, _snapshotRunning);
        }

        FinishPull(int.MaxValue);
        return _connection.Connect() ? Status.Ok : NotFound();
    }

    private Status NotFound() => _diagnostics.Fail(Status.Timeout, _connection.Problem);

    /// <summary>Makes sure, by asking, that the camera is listening now.</summary>
    private Status Reach()
    {
        Status status = Prepare();
        return status != Status.Ok || _connection.Probe() ? status : Prepare();
    }

    /// <summary>Sends the request as the row demands: with its timeout, and again only if that is safe.</summary>
    private Status Command(int row)
    {
        int timeoutMs = Commands.TimeoutMs(row);
        bool isOnce = Commands.Has(row, Traits.Once);
        Status status = isOnce || timeoutMs > Link.ReplyTimeoutMs ? Reach() : Status.Ok;
        return status == Status.Ok ? Transact(0, timeoutMs, isOnce ? 1 : MaxAttempts) : status;
    }

    private Status Transact(int minimumDataBytes, int timeoutMs = Link.ReplyTimeoutMs, int attempts = MaxAttempts)
    {
        bool wasRefused = false;
        while (true)
        {
            Status status = Prepare();
            if (status != Status.Ok)
            {
                return status;
            }

            status = _link.Exchange(_request, timeoutMs);
            status = status == Status.Ok && _link.DataBytes < minimumDataBytes ? Status.Corrupt : status;

            // One dropped byte can turn a good reply into a refusal, so a safe command must be refused twice.
            if (status == Status.Ok || (status == Status.Device && (wasRefused || attempts == 1)))
            {
                return Conclude(status);
            }

            wasRefused = status == Status.Device;
            if (status == Status.Corrupt)
            {
                _diagnostics.CountCorruptFrame();
            }

            // The probe flushes out a late reply, and shows up a camera that has restarted at its boot rate.
            _connection.Probe();
            if (--attempts == 0)
            {
                return Conclude(status);
            }

            _diagnostics.CountRetry();
        }
    }

    private Status Conclude(Status status) =>
        status == Status.Ok ? status : status == Status.Device ? _diagnostics.Fail(status, _refused, _link.VendorCode) : _diagnostics.Fail(status);
}
