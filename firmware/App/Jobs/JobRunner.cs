namespace ThermalBridge.App;

/// <summary>Runs the one job that there can be, and gives its final line to whoever started it.</summary>
internal sealed class JobRunner
{
    // Longer than any job needs to clean up.
    private const int CancelDeadlineMs = 10000;

    private static readonly string Occupied = "a snapshot or transfer is running; wait for its reply, or 'cancel' it";
    private static readonly string Cancelled = "% was cancelled";
    private static readonly string ConsoleOnly = "this needs the console";
    private static readonly string NoJob = "none";
    private static readonly string CancelledKey = "cancelled";

    private readonly Reply _reply;
    private readonly TraceWriter _trace;
    private readonly HostOutput _output;
    private readonly IClock _clock;
    private bool _hasMuted;

    public Job? Current;

    /// <summary>Who started the current job.</summary>
    public Origin Origin;

    public JobRunner(Reply reply, TraceWriter trace, HostOutput output, IClock clock)
    {
        _reply = reply;
        _trace = trace;
        _output = output;
        _clock = clock;
    }

    public string CurrentName => Current == null ? NoJob : Current.Name;

    public static void RefuseBusy(Reply reply) => reply.Fail(ErrorCode.Busy, Occupied);

    public static void ReportCancelled(Job job, Reply reply) => reply.Fail(ErrorCode.Cancelled, Cancelled).With(job.Name);

    /// <summary>Whether a job can start. If not, the reply says why.</summary>
    public bool IsFree(Reply reply)
    {
        if (Current != null)
        {
            RefuseBusy(reply);
        }

        return Current == null;
    }

    /// <summary>Whether the host's line is free for a job's bytes. If not, the reply says why.</summary>
    public bool HasConsole(Reply reply)
    {
        if (_output.IsMuted)
        {
            reply.Fail(ErrorCode.Unsupported, ConsoleOnly);
        }

        return !_output.IsMuted;
    }

    public void Start(Job job, Origin origin)
    {
        Current = job;
        Origin = origin;
    }

    /// <summary>Starts a job that gives the open command its final line.</summary>
    public void StartFor(Reply reply, Job job)
    {
        Start(job, reply.Origin);
        reply.Defer();
    }

    /// <summary>Advances the job by a step. Returns false if there was nothing to do.</summary>
    public bool Poll()
    {
        Job? job = Current;
        if (job == null)
        {
            return false;
        }

        _trace.IsInCommand = Origin == Origin.Console;
        Progress progress = job.Advance();
        _trace.IsInCommand = false;
        Mute(progress != Progress.Finished && job.OwnsHost);
        if (progress == Progress.Finished)
        {
            Current = null;
            _reply.Begin(Origin);
            job.Report(_reply);
            _reply.End();
        }

        return progress != Progress.Waiting;
    }

    /// <summary>Drops the job after an exception, and opens its reply for the error.</summary>
    public void Abort()
    {
        Job job = Current!;
        Current = null;
        Mute(false);
        _reply.Begin(Origin);
        job.Abort();
    }

    /// <summary>The console's "cancel".</summary>
    public void Cancel(Reply reply)
    {
        // The job's own final line comes first, in the order in which the two were asked for.
        string name = CurrentName;
        Origin origin = reply.Origin;
        int startMs = _clock.NowMs;
        Current?.Cancel();
        while (Current != null && _clock.NowMs - startMs < CancelDeadlineMs)
        {
            if (!Poll())
            {
                _clock.Idle();
            }
        }

        reply.Begin(origin);
        if (IsFree(reply))
        {
            reply.Word(CancelledKey, name);
        }
    }

    private void Mute(bool isMuted)
    {
        if (isMuted != _hasMuted)
        {
            _hasMuted = isMuted;
            _output.IsMuted = isMuted;
        }
    }
}
