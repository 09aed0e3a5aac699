namespace ThermalBridge.Vc0706;

/// <summary>
/// Takes a picture without waiting for any reply: stop, length, chunks. The connection then resumes the camera.
/// </summary>
internal sealed partial class Pull
{
    /// <summary>How long a clone may take to confirm the stop, and then to give a length.</summary>
    private const int EncodeLimitMs = 3000;

    private const int LengthPauseMs = 40;
    private const int LengthBytes = 4;

    private readonly Link _link;
    private readonly Connection _connection;
    private readonly Request _request;

    // Null once the result is known.
    private IImageSink? _sink;
    private PullStep _step;
    private int _chunkBytes;
    private int _askedBytes;
    private int _stoppedAtMs;
    private bool _verifies;
    private bool _isCancelled;
    private bool _isLengthConfirmed;
    private bool _hasBegunSink;
    private bool _hasFirstCopy;
    private uint _firstCopyCrc;
    private Freshness _freshness;

    public Pull(Link link, Connection connection, Request request)
    {
        _link = link;
        _connection = connection;
        _request = request;
    }

    public Picture Picture { get; } = new();

    /// <summary>Whether a result is still to be collected.</summary>
    public bool IsRunning => _step != PullStep.Idle;

    /// <summary>Whether the link is the driver's for now, until it calls <see cref="EndSetUp"/>.</summary>
    public bool AwaitsSetUp => _step == PullStep.SetUp && _sink != null;

    public int OfferedBytes => _hasBegunSink ? Picture.AcceptedBytes : 0;

    public bool IsFrozen { get; private set; }

    public int FrozenAtMs { get; private set; }

    public void Begin(IImageSink sink, int chunkBytes, bool verifies)
    {
        _sink = sink;
        _chunkBytes = verifies ? Numbers.Min(chunkBytes, Link.DefaultChunkBytes) : chunkBytes;
        _verifies = verifies;
        _isCancelled = _hasBegunSink = false;
        _freshness = Freshness.Unchecked;
        ForgetFaults();
        Thaw();
        _connection.Search.Begin();
        _connection.Check();
        _step = PullStep.Greeting;
        Proceed();
    }

    public void Cancel() => _isCancelled = true;

    public void EndSetUp()
    {
        _connection.BeginPicture();
        _step = PullStep.Connection;
        Proceed();
    }

    public Status Continue()
    {
        if (_isCancelled && (_sink != null || _result != Status.Cancelled))
        {
            SetResult(Status.Cancelled, null);
        }

        if (_step < PullStep.Stop)
        {
            Proceed();
        }
        else
        {
            Status status = _link.Poll();
            if (status == Status.Busy)
            {
                return status;
            }

            TakeReply(status);
        }

        // Only a good picture is handed over before the resume is confirmed.
        bool isQuiet = _step < PullStep.Stop && (!_connection.IsBusy || !_connection.IsFound);
        if (_sink != null || (_result != Status.Ok && !isQuiet))
        {
            return Status.Busy;
        }

        _step = PullStep.Idle;
        return _result == Status.Ok ? Status.Ok : Fail();
    }

    // Called only while no reply of our own is outstanding.
    private void Proceed()
    {
        bool wasFound = _connection.IsFound;
        bool isReady = _connection.Advance(_sink != null && !_hasBegunSink && !_connection.Search.IsOverdue);
        if (!_connection.IsFound)
        {
            TakeLoss(wasFound);
        }
        else if (_step == PullStep.Connection && _sink != null && !IsFrozen && _connection.HasSuspicion)
        {
            StartOver();
        }
        else if (isReady && _sink != null && _step == PullStep.Connection)
        {
            SendNext();
        }
        else if (_step != PullStep.Connection)
        {
            _step = isReady ? PullStep.SetUp : PullStep.Greeting;
        }
    }

    private void SendNext()
    {
        if (_isLengthConfirmed)
        {
            RequestChunk();
        }
        else if (!IsFrozen && _link.Clock.MsSince(_connection.ResumedAtMs) > Connection.FreshFrameMs)
        {
            _connection.Hold();
            _step = PullStep.Stop;
            _link.Send(_request.Begin(Opcode.ControlFrame).Add(Request.StopFrame), EncodeLimitMs);
            FrozenAtMs = _link.SentAtMs;
        }
        else if (IsFrozen && (Picture.LengthBytes != 0 || _link.Clock.MsSince(_link.SentAtMs) > LengthPauseMs))
        {
            RequestLength();
        }
    }

    private void RequestLength()
    {
        _step = PullStep.Length;
        _link.Send(_request.Query(Opcode.GetFrameLength), _patienceMs);
    }

    private void RequestChunk()
    {
        _step = PullStep.Chunk;
        int address = Picture.AcceptedBytes;
        _askedBytes = Numbers.Min(Picture.LengthBytes - address, _chunkBytes);
        bool followsRead = _request.Opcode == Opcode.ReadFrame;
        Request read = followsRead ? _request.MoveRead(address, _askedBytes) : _request.ReadFrame(0, address, _askedBytes);
        _link.SendRead(read, _patienceMs);
    }

    private void TakeReply(Status status)
    {
        PullStep step = _step;
        _step = PullStep.Connection;
        if (step == PullStep.Length && _sink != null)
        {
            TakeLength(status, _sink);
        }
        else if (status != Status.Ok)
        {
            TakeFault(step, status);
        }
        else if (_sink == null)
        {
            Proceed();
        }
        else if (step == PullStep.Chunk)
        {
            TakeChunk(_sink);
        }
        else
        {
            IsFrozen = true;
            _stoppedAtMs = _link.Clock.NowMs;
            RequestLength();
        }
    }

    // One repeated byte turns a length into another valid one, so it counts only when it has come twice.
    private void TakeLength(Status status, IImageSink sink)
    {
        int length = status == Status.Ok && _link.DataBytes == LengthBytes ? _link.Number(0, LengthBytes) : 0;
        bool isValid = length is >= Picture.MinimumBytes and <= Picture.MaximumBytes;
        bool mayBeEncoding = !_hasBegunSink && Picture.AcceptedBytes == 0
            && _link.Clock.MsSince(_stoppedAtMs) <= EncodeLimitMs;
        if (isValid && length == Picture.LengthBytes)
        {
            _isLengthConfirmed = true;
            BeginReading(sink);
        }
        else if (isValid && (mayBeEncoding || Picture.LengthBytes == 0))
        {
            Picture.Begin(length);
            RequestLength();
        }
        else if (mayBeEncoding)
        {
            // Until it has the picture, a camera may give 0, refuse, or not listen. The next step asks again.
            Picture.Begin(0);
        }
        else if (status != Status.Ok)
        {
            TakeFault(PullStep.Length, status);
        }
        else if (Picture.LengthBytes == 0)
        {
            SetResult(Status.Corrupt, _noPicture);
            Proceed();
        }
        else
        {
            TakeBadData(_damaged);
        }
    }

    private void BeginReading(IImageSink sink)
    {
        // The sink is told a length only once, so it must wait while this may prove to be the last picture again.
        bool beginsSink = !_hasBegunSink && (!Picture.IsAsLongAsLast || _freshness > Freshness.Comparing);
        if (beginsSink && !sink.MayOverlapReceive)
        {
            BeginSink(sink);
        }

        RequestMore();
        if (beginsSink)
        {
            BeginSink(sink);
        }
    }

    private void TakeChunk(IImageSink sink)
    {
        byte[] chunk = _link.Buffer;
        int count = _askedBytes;

        // The two copies are compared by their CRCs, which saves a second buffer and a loop over the bytes.
        uint copyCrc = _verifies ? Crc32.Append(0, chunk, 0, count) : 0;
        _hasFirstCopy = _verifies && !_hasFirstCopy;
        if (_hasFirstCopy)
        {
            _firstCopyCrc = copyCrc;
            RequestChunk();
        }
        else if (_verifies && copyCrc != _firstCopyCrc)
        {
            TakeBadData(_damaged);
        }
        else if (!Picture.Accept(chunk, count))
        {
            TakeBadData(_notJpeg);
        }
        else if (!_hasBegunSink && (_freshness == Freshness.Comparing || Picture.StartsAsLast(chunk, count)))
        {
            Compare(chunk, count);
        }
        else
        {
            Deliver(sink, chunk, count);
        }
    }

    /// <summary>Reads a picture that may be the last one again without giving it to the sink, to learn its CRC.</summary>
    private void Compare(byte[] chunk, int count)
    {
        _faults = 0;
        _freshness = Freshness.Comparing;
        Picture.Digest(chunk, count);
        if (Picture.RemainingBytes > 0)
        {
            RequestMore();
            return;
        }

        if (Picture.EndsAsLast)
        {
            _freshness = Freshness.OtherCodeTried;
            _connection.SwapResumeCode();
            _connection.BeginPicture();
            Thaw();
        }
        else
        {
            _freshness = Freshness.Fresh;
            _isLengthConfirmed = false;
            Picture.Begin(Picture.LengthBytes);
        }

        Proceed();
    }

    private void Deliver(IImageSink sink, byte[] chunk, int count)
    {
        _faults = 0;
        if (Picture.RemainingBytes == 0)
        {
            SetResult(Status.Ok, null);
        }

        // The next chunk collects in the UART, so this one stays valid until the next call.
        bool overlaps = _chunksLost < MaxChunksLostToOverlap && sink.MayOverlapReceive;
        if (!overlaps)
        {
            Write(sink, chunk, count);
        }

        RequestMore();
        if (overlaps)
        {
            Write(sink, chunk, count);
        }

        Picture.Digest(chunk, count);
        Picture.Remember(chunk, count);
        if (_freshness == Freshness.OtherCodeTried && Picture.IsRepeated)
        {
            // The other code did no better, so the user's stands.
            _connection.SwapResumeCode();
        }
    }

    private void RequestMore()
    {
        if (_sink != null && !_link.Noise.HasBootText)
        {
            RequestChunk();
        }
        else
        {
            Proceed();
        }
    }

    private void Write(IImageSink sink, byte[] chunk, int count)
    {
        if (BeginSink(sink))
        {
            TakeSinkStatus(sink.Write(chunk, 0, count));
        }
    }

    private bool BeginSink(IImageSink sink)
    {
        bool hadBegun = _hasBegunSink;
        _hasBegunSink = true;
        return hadBegun || TakeSinkStatus(sink.Begin(Picture.LengthBytes));
    }

    private bool TakeSinkStatus(Status status)
    {
        if (status != Status.Ok)
        {
            // As a result, Busy would mean that the snapshot is still running.
            SetResult(status == Status.Busy ? Status.Storage : status, null);
        }

        return status == Status.Ok;
    }

    private void StartOver()
    {
        _connection.EndPicture();
        _step = PullStep.Greeting;
        Thaw();
    }

    private void Thaw()
    {
        IsFrozen = _isLengthConfirmed = _hasFirstCopy = false;
        _freshness = _freshness == Freshness.OtherCodeTried ? _freshness : Freshness.Unchecked;
        Picture.Begin(0);
    }
}
