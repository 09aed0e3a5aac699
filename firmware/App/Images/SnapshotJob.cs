using ThermalBridge.Vc0706;

namespace ThermalBridge.App;

/// <summary>One picture from the camera, to storage or straight to the host.</summary>
internal sealed class SnapshotJob : Job, IImageSink
{
    private static readonly string NotStored = "cannot write to %; it may be full: see 'files' and 'rm'";

    private readonly Services _services;
    private readonly FeedbackPin _feedback;
    private Vc0706Camera? _camera;
    private bool _isForHost;
    private bool _hasAdvanced;

    public readonly ImageStore? Store;

    /// <summary>Goes up each time that a snapshot for storage ends, well or not.</summary>
    public int EndedCount;

    /// <summary>When the camera last froze a picture.</summary>
    public int TakenAtMs;

    /// <summary>How the last snapshot ended.</summary>
    public Status Result;

    public SnapshotJob(Services services, ImageStore? store, FeedbackPin feedback)
        : base("snap")
    {
        _services = services;
        Store = store;
        _feedback = feedback;
    }

    // Flash writes stall the interpreter, so they wait until the camera is quiet.
    public bool MayOverlapReceive => _isForHost;

    /// <summary>Starts a snapshot, or fails the reply.</summary>
    public void Start(bool isForHost, Reply reply)
    {
        CameraSlot slot = _services.Camera;
        if (!_services.Jobs.IsFree(reply) || slot.Acquire(reply) == null)
        {
            return;
        }

        if (!isForHost && Store == null)
        {
            Failures.NoStorage(_services.Board, reply);
            return;
        }

        _isForHost = isForHost;
        _camera = slot.Camera!;
        Status status = _camera.BeginSnapshot(this);
        if (status == Status.Ok || slot.Conclude(status, Name, reply))
        {
            _services.Jobs.StartFor(reply, this);
        }
    }

    public Status Begin(int lengthBytes)
    {
        _feedback.Pulse();
        TakenAtMs = _services.Clock.NowMs;
        if (_isForHost)
        {
            ImageReply.Announce(lengthBytes, _services.Output);
        }

        return _isForHost || Store!.Begin() ? Status.Ok : Status.Storage;
    }

    public Status Write(byte[] buffer, int offset, int count)
    {
        _hasAdvanced = true;
        if (_isForHost)
        {
            _services.Output.WriteDataBlock(buffer, offset, count);
        }

        return _isForHost || Store!.Volume.Write(buffer, offset, count) ? Status.Ok : Status.Storage;
    }

    public override Progress Advance()
    {
        _hasAdvanced = false;
        Status status = _camera!.ContinueSnapshot();
        if (_camera.IsSnapshotRunning)
        {
            return _hasAdvanced ? Progress.Advanced : Progress.Waiting;
        }

        Result = _services.Camera.Note(status);
        if (!_isForHost && (status != Status.Ok || !Store!.Commit(_camera.SnapshotBytes)))
        {
            Store!.Discard();
            Result = status == Status.Ok ? Status.Storage : status;
        }

        EndedCount += _isForHost ? 0 : 1;
        return Progress.Finished;
    }

    public override void Cancel() => _camera!.CancelSnapshot();

    public override void Report(Reply reply)
    {
        if (Result == Status.Cancelled)
        {
            JobRunner.ReportCancelled(this, reply);
        }
        else if (Result == Status.Storage)
        {
            reply.Fail(ErrorCode.Storage, NotStored).AddValue(Store!.Volume.Name).Resume();
        }
        else if (Failures.Check(Result, _camera!, Name, reply))
        {
            if (!_isForHost)
            {
                reply.Text(ImageReply.FileKey, Store!.LastName.Bytes, 0, Store.LastName.Length);
            }

            ImageReply.Summarise(_camera!.SnapshotBytes, _camera.SnapshotCrc32, reply);
        }
    }

    public override void Abort()
    {
        Result = Status.Device;
        EndedCount += _isForHost ? 0 : 1;
        _camera!.CancelSnapshot();
        Store?.Discard();
    }
}
