using ThermalBridge.App.Storage;
using ThermalBridge.Vc0706;

namespace ThermalBridge.App.Payload;

/// <summary>
/// A JPEG from the camera. It gains an EXIF segment if anything is known of its freeze, and is otherwise left as it is.
/// </summary>
internal sealed class CameraShot : Shot, IImageSink
{
    private readonly CameraSlot _slot;
    private readonly Geotagger _geotagger;
    private readonly FeedbackPin _feedback;
    private readonly byte[] _header;
    private ExifHeader? _exif;
    private int _bytesToDrop;
    private bool _wasFrozen;
    private bool _hasAdvanced;

    public CameraShot(CameraSlot slot, ImageStore? store, Geotagger geotagger, FeedbackPin feedback, byte[] jobBuffer)
        : base(store)
    {
        _slot = slot;
        _geotagger = geotagger;
        _feedback = feedback;
        _header = jobBuffer;
    }

    public override string Extension => ImageName.Jpeg;

    /// <summary>Whether the camera gave the same picture as last time, whatever the driver tried.</summary>
    public bool IsRepeated { get; private set; }

    public bool IsSelected => _slot.Device != null;

    bool IImageSink.MayOverlapReceive => true;

    private bool IsTagged => !_geotagger.AtFreeze.IsEmpty;

    public Refusal Acquire() => _slot.Acquire();

    /// <summary>Sets an acquired camera going.</summary>
    public Refusal Start(IImageSink? target)
    {
        // A pull whose job was aborted may still be ending.
        Vc0706Camera camera = _slot.Camera!;
        if (camera.IsSnapshotRunning)
        {
            return Refusal.JobRunning;
        }

        Reset(target);
        _wasFrozen = false;
        TakenAtMs = camera.SnapshotFrozenAtMs;
        return _slot.BeginSnapshot(this, isForHost: target != null) == Status.Ok ? Refusal.None : Refusal.JobRunning;
    }

    public override void Cancel()
    {
        base.Cancel();
        _slot.Camera?.CancelSnapshot();
    }

    Status IImageSink.Begin(int lengthBytes)
    {
        FollowFreeze(_slot.Camera!);
        if (!IsTagged)
        {
            return Open(lengthBytes);
        }

        ExifHeader exif = _exif ?? BuildExif();
        int headerBytes = exif.Write(_geotagger.AtFreeze);
        _bytesToDrop = ExifHeader.ReplacedBytes;
        Status status = Open(headerBytes + lengthBytes - ExifHeader.ReplacedBytes);
        return status == Status.Ok ? SumAndPut(_header, 0, headerBytes) : status;
    }

    Status IImageSink.Write(byte[] buffer, int offset, int count)
    {
        _hasAdvanced = true;
        if (!IsTagged)
        {
            return Put(buffer, offset, count);
        }

        int droppedBytes = Numbers.Min(_bytesToDrop, count);
        _bytesToDrop -= droppedBytes;
        return SumAndPut(buffer, offset + droppedBytes, count - droppedBytes);
    }

    protected override Progress Transfer(out Status status)
    {
        Vc0706Camera camera = _slot.Camera!;
        _hasAdvanced = false;
        status = camera.ContinueSnapshot();
        if (camera.IsSnapshotRunning)
        {
            FollowFreeze(camera);
            return _hasAdvanced ? Progress.Advanced : Progress.Waiting;
        }

        _slot.Note(status);
        IsRepeated = camera.IsSnapshotRepeated;
        Crc32 = IsTagged ? Crc32 : camera.SnapshotCrc32;
        return Progress.Finished;
    }

    /// <summary>The tag is of the moment when the stop leaves, since a slow camera confirms it seconds later.</summary>
    private void FollowFreeze(Vc0706Camera camera)
    {
        int frozenAtMs = camera.SnapshotFrozenAtMs;
        if (frozenAtMs != TakenAtMs)
        {
            TakenAtMs = frozenAtMs;
            _geotagger.Latch();
        }

        bool isFrozen = camera.IsSnapshotFrozen;
        if (isFrozen && !_wasFrozen)
        {
            _feedback.Pulse();
        }

        _wasFrozen = isFrozen;
    }

    [AllocatesOnce]
    private ExifHeader BuildExif() => _exif = new ExifHeader(_header);
}
