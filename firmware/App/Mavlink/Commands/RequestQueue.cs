namespace ThermalBridge.App.Mavlink;

/// <summary>Requests that wait for the loop. Those that must not be done twice stay in the unused places when they end.</summary>
internal sealed class RequestQueue
{
    private const int Capacity = 6;

    // The waiting ones, oldest first; then the one to read a new request into; then ended ones, newest last.
    private readonly Request[] _requests = new Request[Capacity + 2];

    public RequestQueue()
    {
        for (int index = 0; index < _requests.Length; index++)
        {
            _requests[index] = new Request();
        }
    }

    public int Count { get; private set; }

    /// <summary>Where the request being read goes.</summary>
    public Request Incoming => _requests[Count];

    /// <summary>The one that is with a driver.</summary>
    public Request? Running { get; private set; }

    public Request this[int index] => _requests[index];

    /// <summary>Marks the next one as running, and gives it. Captures go first, since the vehicle moves on.</summary>
    public Request Begin()
    {
        Running = _requests[0];
        for (int index = Count - 1; index >= 0; index--)
        {
            Running = _requests[index].IsAboutCapture ? _requests[index] : Running;
        }

        return Running;
    }

    /// <summary>Queues the incoming request, and gives the answer that it gets at once, if any.</summary>
    public MavResult Add()
    {
        if (Count == Capacity)
        {
            return MavResult.TemporarilyRejected;
        }

        _requests[Count++].Conclude(MavResult.InProgress);
        return MavResult.None;
    }

    /// <summary>As <see cref="Add"/>, unless an equal request is waiting already.</summary>
    public MavResult AddOnce() => HoldsIncoming() ? MavResult.InProgress : Add();

    /// <summary>Ends a waiting request, or the incoming one.</summary>
    public void End(Request request, MavResult result)
    {
        int index = 0;
        while (_requests[index] != request)
        {
            index++;
        }

        // The incoming request stays the incoming one, unless it is this one and is remembered.
        int place = request.IsAboutCapture || request.IsZoomStep ? _requests.Length - 1 : Count;
        Count -= index < Count ? 1 : 0;
        Running = request == Running ? null : Running;
        request.Conclude(result);
        for (; index < place; index++)
        {
            _requests[index] = _requests[index + 1];
            _requests[index + 1] = request;
        }
    }

    /// <summary>The last request of the incoming one's kind from the same sender, waiting or ended; or null.</summary>
    public Request? Predecessor()
    {
        Request incoming = Incoming;
        for (int back = 1; back < _requests.Length; back++)
        {
            Request request = _requests[(Count - back + _requests.Length) % _requests.Length];
            bool isAlike = request.Command == incoming.Command || (request.IsAboutCapture && incoming.IsAboutCapture);
            if (isAlike && request.Result != MavResult.None && request.HasSameSender(incoming))
            {
                return request;
            }
        }

        return null;
    }

    /// <summary>Whether the incoming request only asks again for what is waiting.</summary>
    private bool HoldsIncoming()
    {
        // A parameter set back to an earlier value is no repeat, so only the newest of a kind counts.
        Request incoming = Incoming;
        for (int index = Count - 1; index >= 0; index--)
        {
            Request waiting = _requests[index];
            if (waiting.Command == incoming.Command && waiting.Subject == incoming.Subject)
            {
                return waiting.AsksSameAs(incoming);
            }
        }

        return false;
    }
}
