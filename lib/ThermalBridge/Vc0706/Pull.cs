namespace ThermalBridge.Vc0706;

/// <summary>
/// Takes a picture without waiting for any reply. It goes on after a good result, until the camera has confirmed
/// the resume and reports motion again.
/// </summary>
internal sealed class Pull
{
    private const int MaxFaultsPerChunk = 5;
    private const int LengthBytes = 4;

    public readonly Picture Picture = new();

    /// <summary>Whether a result is still to be collected.</summary>
    public bool IsRunning;

    /// <summary>Set while it is running, this ends the snapshot.</summary>
    public bool IsCancelled;

    private readonly Link _link;
    private readonly Connection _connection;
    private readonly Request _request = new();
    private readonly Resynchroniser _resynchroniser;
    private readonly string _lost = "camera stopped answering or restarted; check its power and wires";
    private readonly string _damaged = "picture keeps arriving damaged; check the wires";
    private readonly string _refused = "camera refused a snapshot step; check power-save and the resume code";
    private readonly string _notJpeg = "camera holds no whole jpeg; check power-save, and raise compression if over 64 kb";

    // Null once the result is known.
    private IImageSink? _sink;
    private PullStep _step;
    private Status _result;
    private string? _problem;
    private int _vendorCode;
    private int _chunkBytes;
    private int _faults;
    private bool _verifies;
    private bool _hasSearched;
    private bool _hasStopped;
    private bool _hasBegunSink;
    private bool _isLengthConfirmed;
    private bool _hasFirstCopy;
    private bool _wasRefused;

    public Pull(Link link, Connection connection)
    {
        _link = link;
        _connection = connection;
        _resynchroniser = new Resynchroniser(link, _request);
    }

    public bool IsUsingLink => _step != PullStep.Idle;

    private int NextChunkBytes => Picture.RemainingBytes < _chunkBytes ? Picture.RemainingBytes : _chunkBytes;

    public void Begin(IImageSink sink, int chunkBytes, bool verifies)
    {
        _sink = sink;
        _chunkBytes = verifies && chunkBytes > Link.MaxChunkBytes / 2 ? Link.MaxChunkBytes / 2 : chunkBytes;
        _verifies = verifies;
        _faults = 0;
        _hasSearched = _hasStopped = _hasBegunSink = _isLengthConfirmed = _hasFirstCopy = _wasRefused = false;
        Picture.Clear();
        IsRunning = true;
        if (!IsUsingLink)
        {
            _connection.Listen();
            StartNextStep();
        }
    }

    public Status Continue()
    {
        Advance();
        if (IsCancelled && (_sink != null || _result != Status.Cancelled))
        {
            SetResult(Status.Cancelled, null);
        }

        // Only a good picture is handed over before the resume is confirmed.
        if (_sink != null || (_result != Status.Ok && IsUsingLink))
        {
            return Status.Busy;
        }

        IsRunning = IsCancelled = false;
        return _result == Status.Ok ? Status.Ok : _link.Diagnostics.Fail(_result, _problem, _vendorCode);
    }

    public void Advance()
    {
        if (_step > PullStep.Resynchronise)
        {
            Status status = _link.Poll();
            if (status != Status.Busy)
            {
                TakeReply(status);
            }
        }
        else if (_step == PullStep.Resynchronise)
        {
            Resynchronise();
        }
        else if (IsUsingLink)
        {
            if (_step == PullStep.Connect && _sink != null && !IsCancelled)
            {
                _connection.Step();
                if (_connection.HasGivenUp)
                {
                    Decide(Status.Timeout, _connection.Problem);
                }
            }

            StartNextStep();
        }
    }

    // Called only while no reply is outstanding.
    private void StartNextStep()
    {
        Connection connection = _connection;
        if (IsCancelled)
        {
            Decide(Status.Cancelled, null);
        }

        if (_link.Noise.SawBootText && connection.IsReady)
        {
            LoseCamera();
        }

        bool wantsPicture = _sink != null;
        if (!connection.IsReady)
        {
            if (wantsPicture && !_hasSearched)
            {
                _hasSearched = true;
                connection.StartSearch();
            }

            _step = wantsPicture ? PullStep.Connect : PullStep.Idle;
        }
        else if (connection.MayBeStopped && !(wantsPicture && _hasStopped))
        {
            Send(PullStep.Resume, connection.ResumeRequest(), Connection.ResumeTimeoutMs);
        }
        else if (wantsPicture)
        {
            StartPictureStep();
        }
        else if (connection.WantsNotices && connection.Notices != NoticeState.On)
        {
            Send(PullStep.NoticesOn, connection.NoticesRequest(true));
        }
        else
        {
            _step = PullStep.Idle;
        }
    }

    private void StartPictureStep()
    {
        if (_connection.Notices != NoticeState.Off)
        {
            Send(PullStep.NoticesOff, _connection.NoticesRequest(false));
        }
        else if (_isLengthConfirmed)
        {
            _step = PullStep.Chunk;
            _link.Send(_request.ReadFrame(0, Picture.AcceptedBytes, NextChunkBytes), Link.ReplyTimeoutMs, _hasFirstCopy ? Link.SecondChunkAt : 0);
        }
        else if (_hasStopped)
        {
            Send(PullStep.Length, _request.Begin(Opcode.GetFrameLength).Add(0));
        }
        else if ((uint)(_link.Clock.NowMs - _connection.ResumedAtMs) <= Connection.FreshFrameMs)
        {
            _step = PullStep.FreshFrame;
        }
        else
        {
            _connection.MayBeStopped = true;
            Send(PullStep.Stop, _request.Begin(Opcode.ControlFrame).Add(Request.StopFrame));
        }
    }

    private void Send(PullStep step, Request request, int timeoutMs = Link.ReplyTimeoutMs)
    {
        _step = step;
        _link.Send(request, timeoutMs);
    }

    private void TakeReply(Status status)
    {
        if (status != Status.Ok)
        {
            // One dropped byte can turn a good reply into a refusal, so the first is not believed.
            bool isRefusal = status == Status.Device;
            status = isRefusal && !_wasRefused ? Status.Corrupt : status;
            _wasRefused = isRefusal;
            Recover(status, status == Status.Device ? _refused : status == Status.Corrupt ? _damaged : _lost);
        }
        else if (_step == PullStep.Length && _sink != null)
        {
            TakeLength(_sink);
        }
        else if (_step == PullStep.Chunk && _sink != null)
        {
            TakeChunk(_sink);
        }
        else
        {
            _hasStopped |= _step == PullStep.Stop;
            if (_step == PullStep.Resume)
            {
                _connection.NoteResumed();
            }
            else if (_step == PullStep.NoticesOff || _step == PullStep.NoticesOn)
            {
                _connection.Notices = _step == PullStep.NoticesOn ? NoticeState.On : NoticeState.Off;
            }

            StartNextStep();
        }
    }

    // One repeated byte turns a length into another valid one, so it counts only when it has come twice.
    private void TakeLength(IImageSink sink)
    {
        int length = _link.DataBytes == LengthBytes ? _link.Number(0, LengthBytes) : 0;
        int earlier = Picture.LengthBytes;
        if (length < Picture.MinimumBytes || length > Picture.MaximumBytes)
        {
            Recover(Status.Corrupt, _notJpeg);
            return;
        }

        Picture.LengthBytes = _hasBegunSink ? earlier : length;
        _isLengthConfirmed = length == earlier;
        if (earlier != 0 && !_isLengthConfirmed)
        {
            Recover(Status.Corrupt, _damaged);
            return;
        }

        if (_isLengthConfirmed && !_hasBegunSink)
        {
            _hasBegunSink = true;
            TakeSinkStatus(sink.Begin(length));
        }

        StartNextStep();
    }

    private void TakeChunk(IImageSink sink)
    {
        _hasFirstCopy = _verifies && !_hasFirstCopy;
        if (_hasFirstCopy || IsCancelled)
        {
            StartNextStep();
            return;
        }

        byte[] chunk = _link.Buffer;
        int count = NextChunkBytes;
        int compared = _verifies ? 0 : count;
        while (compared < count && chunk[compared] == chunk[Link.SecondChunkAt + compared])
        {
            compared++;
        }

        bool isSame = compared == count;
        if (!isSame || !Picture.Accept(chunk, count))
        {
            Recover(Status.Corrupt, isSame ? _notJpeg : _damaged);
            return;
        }

        _faults = 0;
        if (Picture.RemainingBytes == 0)
        {
            Decide(Status.Ok, null);
        }

        bool overlaps = sink.MayOverlapReceive;
        if (!overlaps)
        {
            TakeSinkStatus(sink.Write(chunk, 0, count));
        }

        // The next chunk collects in the UART, so this one stays valid until the next call.
        StartNextStep();
        Picture.Crc = Crc32.Append(Picture.Crc, chunk, 0, count);
        if (overlaps)
        {
            TakeSinkStatus(sink.Write(chunk, 0, count));
        }
    }

    private void TakeSinkStatus(Status status)
    {
        if (status != Status.Ok)
        {
            // As a result, Busy would mean that the snapshot is still running.
            SetResult(status == Status.Busy ? Status.Storage : status, null);
        }
    }

    private void Recover(Status status, string problem)
    {
        if (status == Status.Corrupt)
        {
            _link.Diagnostics.CountCorruptFrame();
        }

        if (++_faults < MaxFaultsPerChunk)
        {
            _link.Diagnostics.CountRetry();
        }
        else if (_sink != null)
        {
            SetResult(status, problem);
            _vendorCode = status == Status.Device ? _link.VendorCode : Diagnostics.NoVendorCode;
        }
        else
        {
            // The next search resumes the camera.
            _connection.Lose();
            _step = PullStep.Idle;
            return;
        }

        // Asking for the length again also shows up most changes of the frame.
        _isLengthConfirmed = _hasFirstCopy = false;
        _resynchroniser.Begin(_chunkBytes);
        _step = PullStep.Resynchronise;
    }

    private void Resynchronise()
    {
        Status status = _resynchroniser.Poll();
        if (status == Status.Busy)
        {
            return;
        }

        if (status != Status.Ok)
        {
            if (_connection.MayBeStopped)
            {
                // It may still hear us.
                _link.Send(_connection.ResumeRequest(), 0);
            }

            LoseCamera();
        }

        StartNextStep();
    }

    // Until the sink has been told a length, one search may still save the snapshot.
    private void LoseCamera()
    {
        _connection.Lose();
        _hasStopped = _isLengthConfirmed = false;
        if (_hasBegunSink || _hasSearched)
        {
            _link.Noise.WasHeard = false;
            Decide(Status.Timeout, _lost);
        }
        else
        {
            Picture.Clear();
        }
    }

    private void Decide(Status result, string? problem)
    {
        if (_sink != null)
        {
            SetResult(result, problem);
        }
    }

    private void SetResult(Status result, string? problem)
    {
        _sink = null;
        _result = result;
        _problem = problem;
        _vendorCode = Diagnostics.NoVendorCode;
        _faults = 0;
    }
}
