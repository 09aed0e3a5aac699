using ThermalBridge.App.Storage;
using ThermalBridge.Vc0706;

namespace ThermalBridge.App.Payload;

/// <summary>One picture from the camera, to storage or straight to a sink of the caller's.</summary>
internal sealed class SnapshotJob : Job, IImageSink
{
    private readonly CameraSlot _slot;
    private readonly JobRunner _jobs;
    private readonly FeedbackPin _feedback;
    private readonly IClock _clock;
    private IImageSink? _target;
    private bool _hasAdvanced;

    public SnapshotJob(CameraSlot slot, JobRunner jobs, ImageStore? store, FeedbackPin feedback, IClock clock)
        : base("snap")
    {
        _slot = slot;
        _jobs = jobs;
        Store = store;
        _feedback = feedback;
        _clock = clock;
    }

    /// <summary>Null on a board without storage.</summary>
    public ImageStore? Store { get; }

    public ISnapshotListener? Listener { get; set; }

    /// <summary>When the camera last froze a picture.</summary>
    public int TakenAtMs { get; private set; }

    /// <summary>How the last snapshot ended.</summary>
    public Status Result { get; private set; }

    public bool IsForStorage => _target == null;

    public int LengthBytes => Camera.SnapshotBytes;

    public uint Crc32 => Camera.SnapshotCrc32;

    // Flash writes stall the interpreter, so they wait until the camera is quiet.
    bool IImageSink.MayOverlapReceive => _target != null;

    private Vc0706Camera Camera => _slot.Camera!;

    /// <param name="target">Takes the picture. Null stores it.</param>
    /// <param name="owner">Hears of the job's end.</param>
    public Refusal Start(IImageSink? target, IJobOwner? owner)
    {
        Refusal refusal = _jobs.Current != null ? Refusal.JobRunning : _slot.Acquire();
        if (refusal != Refusal.None)
        {
            return refusal;
        }

        if (target == null && Store == null)
        {
            return Refusal.NoStorage;
        }

        // The driver refuses only while a pull whose job was aborted is still ending.
        _target = target;
        if (Camera.BeginSnapshot(this) != Status.Ok)
        {
            return Refusal.JobRunning;
        }

        _jobs.Start(this, owner);
        return Refusal.None;
    }

    Status IImageSink.Begin(int lengthBytes)
    {
        _feedback.Pulse();
        TakenAtMs = _clock.NowMs;
        if (_target != null)
        {
            return _target.Begin(lengthBytes);
        }

        return Store!.Begin() ? Status.Ok : Status.Storage;
    }

    Status IImageSink.Write(byte[] buffer, int offset, int count)
    {
        _hasAdvanced = true;
        if (_target != null)
        {
            return _target.Write(buffer, offset, count);
        }

        return Store!.Volume.Write(buffer, offset, count) ? Status.Ok : Status.Storage;
    }

    public override Progress Advance()
    {
        _hasAdvanced = false;
        Status status = Camera.ContinueSnapshot();
        if (Camera.IsSnapshotRunning)
        {
            return _hasAdvanced ? Progress.Advanced : Progress.Waiting;
        }

        _slot.Note(status);
        if (IsForStorage && status == Status.Ok && !Store!.Commit(LengthBytes))
        {
            status = Status.Storage;
        }

        End(status);
        return Progress.Finished;
    }

    public override void Cancel() => Camera.CancelSnapshot();

    public override void Abort()
    {
        Camera.CancelSnapshot();
        End(Status.Device);
    }

    private void End(Status result)
    {
        Result = result;
        if (!IsForStorage)
        {
            return;
        }

        if (result != Status.Ok)
        {
            Store!.Discard();
        }

        Listener?.SnapshotEnded(result);
    }
}
