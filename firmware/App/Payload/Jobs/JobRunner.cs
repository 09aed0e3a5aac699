namespace ThermalBridge.App.Payload;

/// <summary>Runs the one job that there can be.</summary>
internal sealed class JobRunner
{
    // Longer than any job needs to clean up.
    private const int CancelDeadlineMs = 10000;

    private readonly IClock _clock;

    public JobRunner(IClock clock) => _clock = clock;

    public Job? Current { get; private set; }

    /// <summary>Who hears of the current job's end.</summary>
    public IJobOwner? Owner { get; private set; }

    /// <summary>True during a step of the job, and after one that has thrown.</summary>
    public bool IsAdvancing { get; private set; }

    public void Start(Job job, IJobOwner? owner)
    {
        Current = job;
        Owner = owner;
    }

    /// <summary>Advances the job by a step. Returns false if there was nothing to do.</summary>
    public bool Poll()
    {
        Job? job = Current;
        if (job == null)
        {
            return false;
        }

        IsAdvancing = true;
        Progress progress = job.Advance();
        IsAdvancing = false;
        if (progress == Progress.Finished)
        {
            Release()?.JobFinished();
        }

        return progress != Progress.Waiting;
    }

    /// <summary>Cancels the job and waits for its end. Returns false if it is still running.</summary>
    public bool Cancel()
    {
        int startMs = _clock.NowMs;
        Current?.Cancel();
        while (Current != null && _clock.MsSince(startMs) < CancelDeadlineMs)
        {
            if (!Poll())
            {
                _clock.Idle();
            }
        }

        return Current == null;
    }

    /// <summary>Drops the job, if it was the job that threw an exception.</summary>
    public void AbortIfAdvancing()
    {
        if (IsAdvancing)
        {
            Job job = Current!;
            IsAdvancing = false;
            Release()?.JobAborted();
            job.Abort();
        }
    }

    private IJobOwner? Release()
    {
        IJobOwner? owner = Owner;
        Current = null;
        Owner = null;
        return owner;
    }
}
