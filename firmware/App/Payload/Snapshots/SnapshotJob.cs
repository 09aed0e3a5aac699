using ThermalBridge.App.Storage;
using ThermalBridge.Vc0706;

namespace ThermalBridge.App.Payload;

/// <summary>
/// A picture, a thermal still or both, to storage or straight to a sink of the caller's. With both, the frame is read first
/// and waits in memory, so that the two are of the same moment; and either is stored even if the other fails.
/// </summary>
internal sealed class SnapshotJob : Job
{
    private readonly StillSource _stills;
    private readonly JobRunner _jobs;
    private readonly Config _config;
    private readonly FeedbackPin _feedback;
    private IImageSink? _target;
    private Shot? _current;

    // The sources that are still to be taken. A frame is read while there is no current shot.
    private SnapSource _pending;

    public SnapshotJob(
        CameraShot picture, StillSource stills, ImageStore? store, JobRunner jobs, Config config, FeedbackPin feedback)
        : base("snap")
    {
        Picture = picture;
        _stills = stills;
        Store = store;
        _jobs = jobs;
        _config = config;
        _feedback = feedback;
    }

    /// <summary>Null on a board without storage.</summary>
    public ImageStore? Store { get; }

    public ISnapshotListener? Listener { get; set; }

    public CameraShot Picture { get; }

    /// <summary>Null until a still has been asked for.</summary>
    public ThermalShot? Still => _stills.Shot;

    /// <summary>What a plain snapshot takes: never <see cref="SnapSource.Auto"/>.</summary>
    public SnapSource Source
    {
        get
        {
            var chosen = (SnapSource)_config[ConfigKey.SnapSource];
            if (chosen != SnapSource.Auto)
            {
                return chosen;
            }

            return Picture.IsSelected || !_stills.IsPossible ? SnapSource.Camera : SnapSource.Thermal;
        }
    }

    /// <summary>Whether a plain snapshot could be stored, as far as is known without talking to a device.</summary>
    public bool IsPossible => Store != null
        && ((Has(Source, SnapSource.Camera) && Picture.IsSelected) || (Has(Source, SnapSource.Thermal) && _stills.IsPossible));

    /// <summary>What the last snapshot was to take.</summary>
    public SnapSource Asked { get; private set; }

    /// <summary>What it did take.</summary>
    public SnapSource Taken { get; private set; }

    /// <summary>The source that was last refused, or that last failed.</summary>
    public SnapSource Failed { get; private set; }

    /// <summary>Ok, or how the last failure ended.</summary>
    public Status Result { get; private set; }

    /// <summary>When the image that a listener is told of was frozen.</summary>
    public int TakenAtMs => _current == null ? 0 : _current.TakenAtMs;

    public bool IsForStorage => _target == null;

    /// <param name="target">Takes one image, the camera's if both are asked for. Null stores them.</param>
    /// <param name="owner">Hears of the job's end.</param>
    /// <param name="source">What to take.</param>
    public Refusal Start(IImageSink? target, IJobOwner? owner, SnapSource source = SnapSource.Auto)
    {
        if (_jobs.Current != null)
        {
            return Refusal.JobRunning;
        }

        source = source == SnapSource.Auto ? Source : source;
        _target = target;
        _current = null;
        _pending = Asked = source == SnapSource.Both && target != null ? SnapSource.Camera : source;
        Taken = SnapSource.None;
        Result = Status.Ok;
        Refusal refusal = Acquire();
        if (refusal == Refusal.None)
        {
            _jobs.Start(this, owner);
        }
        else if (refusal != Refusal.JobRunning)
        {
            Fail(Failed, refusal == Refusal.NoStorage ? Status.Storage : Status.Device);
        }

        return refusal;
    }

    public override Progress Advance()
    {
        Shot? shot = _current;
        if (shot == null)
        {
            return CaptureStill();
        }

        Progress progress = shot.Advance();
        if (progress != Progress.Finished)
        {
            return progress;
        }

        Conclude(shot == Picture ? SnapSource.Camera : SnapSource.Thermal, shot.Result);
        return StartNext();
    }

    public override void Cancel()
    {
        _pending = SnapSource.None;
        Result = Status.Cancelled;
        _current?.Cancel();
    }

    public override void Abort()
    {
        if (_current != null)
        {
            _current.Cancel();
            _current.End(Status.Device);
        }

        Fail(Asked, Status.Device);
    }

    private static bool Has(SnapSource sources, SnapSource source) => (sources & source) != 0;

    /// <summary>Readies the first source that works.</summary>
    private Refusal Acquire()
    {
        Failed = Asked == SnapSource.Camera ? SnapSource.Camera : SnapSource.Thermal;
        if (Asked == SnapSource.Camera)
        {
            return StartPicture();
        }

        Refusal refusal = CheckStorage(_stills.Acquire(Store));
        if (refusal == Refusal.None || Asked == SnapSource.Thermal)
        {
            return refusal;
        }

        if (StartPicture() != Refusal.None)
        {
            return refusal;
        }

        Fail(SnapSource.Thermal, Status.Device);
        return Refusal.None;
    }

    private Refusal CheckStorage(Refusal refusal) =>
        refusal == Refusal.None && IsForStorage && Store == null ? Refusal.NoStorage : refusal;

    private Refusal StartPicture()
    {
        Refusal refusal = CheckStorage(Picture.Acquire());
        refusal = refusal == Refusal.None ? Picture.Start(_target) : refusal;
        _current = Picture;
        return refusal;
    }

    private Progress CaptureStill()
    {
        Status status = Result == Status.Cancelled ? Result : _stills.Capture(_target);
        if (status != Status.Ok)
        {
            Fail(SnapSource.Thermal, status);
        }
        else if (Asked == SnapSource.Thermal)
        {
            _feedback.Pulse();
        }

        return StartNext();
    }

    private Progress StartNext()
    {
        if (Has(_pending, SnapSource.Camera))
        {
            if (StartPicture() == Refusal.None)
            {
                return Progress.Advanced;
            }

            // If the still has failed too, its failure is the one with a cause to report.
            _pending &= ~SnapSource.Camera;
            if (Result == Status.Ok)
            {
                Fail(SnapSource.Camera, Status.Device);
            }
        }

        if (!Has(_pending, SnapSource.Thermal))
        {
            return Progress.Finished;
        }

        _current = Still;
        return Progress.Advanced;
    }

    private void Conclude(SnapSource source, Status status)
    {
        if (status != Status.Ok)
        {
            Fail(source, status);
            return;
        }

        _pending &= ~source;
        Taken |= source;
        Tell(Status.Ok);
    }

    private void Fail(SnapSource source, Status status)
    {
        _pending &= ~source;
        Failed = source;
        Result = status;
        Tell(status);
    }

    private void Tell(Status status)
    {
        if (IsForStorage)
        {
            Listener?.SnapshotEnded(status);
        }
    }
}
