namespace ThermalBridge.App.Mavlink;

/// <summary>Requests that wait for the loop, and their acknowledgements. It knows a retransmission from a new request.</summary>
internal sealed class MavlinkQueue
{
    private const int Capacity = 6;
    private const int Remembered = 4;
    private const int RememberMs = 10000;

    // Senders retry after half a second or more, and wait a few seconds after "in progress".
    private const int FirstProgressMs = 300;
    private const int ProgressPeriodMs = 1000;
    private const int UnknownProgress = byte.MaxValue;

    // One more than can wait, so that there is always one to read a new request into.
    private readonly MavlinkRequest[] _requests = new MavlinkRequest[Capacity + 1];
    private readonly int[] _doneKeys = new int[Remembered];
    private readonly int[] _doneMs = new int[Remembered];
    private readonly MavlinkParameters _parameters;
    private readonly MavlinkWriter _writer;
    private int _count;
    private int _oldestDone;

    /// <summary>Whether the oldest is with a driver.</summary>
    public bool IsRunning;

    public MavlinkQueue(MavlinkParameters parameters, MavlinkWriter writer)
    {
        _parameters = parameters;
        _writer = writer;
        for (int index = 0; index <= Capacity; index++)
        {
            _requests[index] = new MavlinkRequest();
        }
    }

    /// <summary>Where the request being read goes.</summary>
    public MavlinkRequest Incoming => _requests[_count];

    public MavlinkRequest? Oldest => _count == 0 ? null : _requests[0];

    public void Clear()
    {
        _count = 0;
        IsRunning = false;
    }

    /// <summary>Queues the incoming request, or gives the answer that it gets at once.</summary>
    /// <param name="mayBeRepeat">Whether it is the same request as an equal one before it.</param>
    public MavResult Add(bool mayBeRepeat, int nowMs, bool mayWait = true)
    {
        MavlinkRequest request = Incoming;

        // A value set back to an earlier one is no repeat, so a parameter is compared with the newest alone.
        for (int index = request.Command == MavCommand.SetParameter && _count > 0 ? _count - 1 : 0; mayBeRepeat && index < _count; index++)
        {
            if (_requests[index].Key == request.Key)
            {
                return MavResult.InProgress;
            }
        }

        for (int index = 0; mayBeRepeat && index < Remembered; index++)
        {
            if (_doneKeys[index] == request.Key && (uint)(nowMs - _doneMs[index]) < RememberMs)
            {
                return MavResult.Accepted;
            }
        }

        if (_count == Capacity || !mayWait)
        {
            return MavResult.TemporarilyRejected;
        }

        request.DueMs = nowMs + FirstProgressMs;
        _count++;
        return MavResult.None;
    }

    /// <summary>Keeps a request that must not be done twice, to answer its retransmissions.</summary>
    public void Remember(MavlinkRequest request, int nowMs)
    {
        _doneKeys[_oldestDone] = request.Key;
        _doneMs[_oldestDone] = nowMs;
        _oldestDone = (_oldestDone + 1) % Remembered;
    }

    /// <summary>Ends the zoom commands that have not begun, since a newer one says where the zoom is to be.</summary>
    public void CancelZooms()
    {
        for (int index = _count - 1; index >= (IsRunning ? 1 : 0); index--)
        {
            if (_requests[index].Command == MavCommand.SetZoom)
            {
                Finish(index, MavResult.Cancelled);
            }
        }
    }

    public void Finish(int index, MavResult result)
    {
        MavlinkRequest request = _requests[index];
        IsRunning &= index != 0;
        for (_count--; index < Capacity; index++)
        {
            _requests[index] = _requests[index + 1];
        }

        _requests[Capacity] = request;
        Acknowledge(request, result);
    }

    public void TellProgress(int nowMs)
    {
        for (int index = 0; index < _count; index++)
        {
            MavlinkRequest request = _requests[index];
            if (nowMs - request.DueMs >= 0)
            {
                request.DueMs = nowMs + ProgressPeriodMs;
                Acknowledge(request, MavResult.InProgress);
            }
        }
    }

    public void Acknowledge(MavlinkRequest request, MavResult result)
    {
        if (result == MavResult.None)
        {
            return;
        }

        if (request.Command == MavCommand.SetParameter)
        {
            _parameters.Acknowledge(request.Subject, result);
        }
        else
        {
            _writer.Begin(MessageId.CommandAck).Put(0, (int)request.Command).Put(2, (int)result)
                .Put(3, result == MavResult.InProgress ? UnknownProgress : 0).Put(8, request.Sender).Send();
        }
    }
}
