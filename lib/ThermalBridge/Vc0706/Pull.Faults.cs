namespace ThermalBridge.Vc0706;

// What is tried again, what ends a snapshot, and in which words.
internal sealed partial class Pull
{
    private const int MaxFaultsPerChunk = 5;
    private const int MaxPatienceMs = 4 * Link.ReplyTimeoutMs;

    /// <summary>
    /// A flash write can keep the UART from being served. After this many faults, writing and receiving take turns.
    /// </summary>
    private const int MaxChunksLostToOverlap = 2;

    private readonly string _lost = "camera stopped answering or restarted; check its power and wires";
    private readonly string _damaged = "picture keeps arriving damaged; check the wires";
    private readonly string _refused = "camera refused a snapshot step; check power-save and the resume code";
    private readonly string _notJpeg = "camera holds no whole jpeg; check power-save, and raise compression if over 64 kb";
    private readonly string _noPicture =
        "camera answers, but is slow or makes no picture; check power-save, or lower its resolution";
    private Status _result;
    private string? _problem;
    private int _vendorCode;
    private int _faults;
    private int _chunksLost;
    private int _patienceMs;
    private bool _wasRefused;

    private void ForgetFaults()
    {
        _faults = _chunksLost = 0;
        _patienceMs = Link.ReplyTimeoutMs;
        _wasRefused = false;
    }

    private void TakeFault(PullStep step, Status status)
    {
        bool wasRefused = _wasRefused;
        _wasRefused = status == Status.Device;
        if (_wasRefused)
        {
            // One dropped byte can turn a good reply into a refusal, so the first is not believed.
            Recover(wasRefused ? Status.Device : Status.Corrupt, wasRefused ? _refused : _damaged);
            return;
        }

        if (step == PullStep.Stop)
        {
            // Each try of a stop takes seconds, so it gets only two. A restart would swallow it too.
            _faults += MaxFaultsPerChunk / 2;
            _connection.Suspect(Suspicion.Pause);
        }
        else
        {
            _chunksLost += step == PullStep.Chunk && _hasBegunSink ? 1 : 0;
            _patienceMs = Numbers.Min(2 * _patienceMs, MaxPatienceMs);
        }

        if (_link.Noise.HasBootText)
        {
            Recover(Status.Timeout, _lost);
        }
        else
        {
            Recover(status, status == Status.Corrupt ? _damaged : _noPicture);
        }
    }

    private void TakeBadData(string problem)
    {
        _link.Diagnostics.CountCorruptFrame();
        Recover(Status.Corrupt, problem);
    }

    private void Recover(Status status, string problem)
    {
        if (++_faults < MaxFaultsPerChunk)
        {
            _link.Diagnostics.CountRetry();
        }
        else if (_sink != null)
        {
            SetResult(status, problem);
            _vendorCode = status == Status.Device ? _link.VendorCode : Diagnostics.NoVendorCode;
        }

        // Asking for the length again also shows up most changes of the frame.
        _isLengthConfirmed = _hasFirstCopy = false;
        _connection.Resynchronise();
    }

    // Until the sink has been told a length, a search may still save the snapshot.
    private void TakeLoss(bool isNew)
    {
        if (_sink == null)
        {
            if (isNew)
            {
                _connection.ResumeUnconfirmed();
            }

            return;
        }

        // A camera on a weak supply may restart at every stop, so it does not get new time for ever.
        if (IsFrozen && ++_faults < MaxFaultsPerChunk)
        {
            _connection.Search.Begin();
        }

        if (_hasBegunSink || _connection.HasGivenUp)
        {
            SetResult(Status.Timeout, _hasBegunSink || _faults > 0 ? _lost : _connection.Search.Problem);
            _connection.ResumeUnconfirmed();
            return;
        }

        StartOver();
    }

    private void SetResult(Status result, string? problem)
    {
        _sink = null;
        _result = result;
        _problem = problem;
        _vendorCode = Diagnostics.NoVendorCode;
        _connection.EndPicture();

        // A restart whose text was lost or damaged shows only as a picture that fails.
        if (result is Status.Timeout or Status.Corrupt or Status.Device)
        {
            _connection.Suspect(Suspicion.Pause);
        }
    }

    private Status Fail() => _link.Diagnostics.Fail(_result, _problem, _vendorCode);
}
