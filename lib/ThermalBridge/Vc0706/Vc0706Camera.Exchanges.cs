namespace ThermalBridge.Vc0706;

// How a command reaches the camera, and when it is sent again.
public sealed partial class Vc0706Camera
{
    private const int MaxAttempts = 3;

    /// <summary>How much longer each further attempt waits, as the camera has shown that it is there.</summary>
    private const int ExtraPatienceMs = 300;

    private readonly string _refused = "the device refused the command";
    private readonly string _asleep = "camera is saving power; set power-save off";
    private readonly string _ignored = "camera answers, but not this command; a clone may lack it";
    private Request _request = new();

    /// <summary>Makes the link free, the camera connected and the user's choices in force.</summary>
    private Status Prepare()
    {
        if (IsSnapshotRunning && !(_isRestoring && _pull.AwaitsSetUp))
        {
            return RefuseDuringSnapshot();
        }

        TakeLinkChoices();
        BeginSearch();
        return Connect();
    }

    // The firmware restores and checks choices between its other work. It goes on looking for a lost camera by short pings.
    private void BeginSearch()
    {
        bool isInBackground = _isRestoring && !IsSnapshotRunning && _request != _restoreRequest;
        _connection.Search.Begin(reservedMs: isInBackground ? Search.LimitMs - Link.ReplyTimeoutMs : 0);
    }

    /// <summary>Connects within the time of the search that was last begun.</summary>
    private Status Connect()
    {
        if (!_connection.Connect())
        {
            return NotFound();
        }

        TakeSuspicion();
        return _isReplayDue && !_isRestoring ? Replay() : Status.Ok;
    }

    /// <summary>Makes sure, by asking, that the camera is listening now.</summary>
    private Status Reach()
    {
        if (!IsSnapshotRunning)
        {
            _connection.Check();
        }

        return Prepare();
    }

    private Status NotFound() => _diagnostics.Fail(Status.Timeout, _connection.Search.Problem);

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
        Status status = Prepare();
        bool wasRefused = false;
        bool wasIgnored = attempts > 1;
        for (; status == Status.Ok; timeoutMs += ExtraPatienceMs)
        {
            BeginSearch();
            Status outcome = _link.Exchange(_request, timeoutMs);
            if (outcome == Status.Ok && _link.DataBytes < minimumDataBytes)
            {
                _diagnostics.CountCorruptFrame();
                outcome = Status.Corrupt;
            }

            // One dropped byte can turn a good reply into a refusal, so a safe command must be refused twice.
            if (outcome == Status.Ok || (outcome == Status.Device && (wasRefused || attempts == 1)))
            {
                return Conclude(outcome);
            }

            wasRefused = outcome == Status.Device;
            wasIgnored &= outcome == Status.Timeout;

            // The check flushes out a late reply, and shows up a camera that has gone or restarted.
            _connection.Check();
            status = Connect();
            if (status == Status.Ok && --attempts == 0)
            {
                return wasIgnored ? _diagnostics.Fail(Status.Device, _ignored) : Conclude(outcome);
            }

            if (status == Status.Ok)
            {
                _diagnostics.CountRetry();
            }
        }

        return status;
    }

    private Status Conclude(Status outcome) => outcome switch
    {
        Status.Ok => outcome,
        Status.Device => _diagnostics.Fail(outcome, _link.VendorCode == Link.AsleepCode ? _asleep : _refused, _link.VendorCode),
        Status.Timeout => _diagnostics.Fail(outcome, _ignored),
        _ => _diagnostics.Fail(outcome),
    };
}
