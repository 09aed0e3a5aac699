using ThermalBridge.App.Payload;
using ThermalBridge.App.Text;

namespace ThermalBridge.App.Mavlink;

/// <summary>Takes single pictures and series, announces every picture whoever asked for it, and reports on storage.</summary>
internal sealed class MavlinkCaptures : ISnapshotListener
{
    private const int MiB = 1024 * 1024;
    private const int StorageReady = 2;
    private const int StorageNotSupported = 3;
    private const int UsedForPhotos = 3;
    private const int NoIndex = -1;

    private readonly MavlinkParts _parts;
    private readonly SnapshotJob _snapshot;
    private readonly MavlinkWriter _writer;
    private bool _hasEnded;
    private bool _isOwed;
    private int _lastTakenMs;

    // Negative while a series has no end.
    private int _picturesLeft;
    private int _periodMs;
    private int _dueMs;

    // Kept, because a file system may be too slow to ask while a driver waits.
    private long _totalBytes;
    private long _freeBytes;

    /// <summary>How many pictures have been announced.</summary>
    public int Count;

    public MavlinkCaptures(MavlinkParts parts, SnapshotJob snapshot, MavlinkWriter writer)
    {
        _parts = parts;
        _snapshot = snapshot;
        _writer = writer;
    }

    public bool IsPossible => _parts.Camera.Device != null && _snapshot.Store != null;

    public void Reset()
    {
        Stop();
        _snapshot.Listener = this;
        MeasureStorage();
    }

    /// <param name="pictures">0 for a series without an end.</param>
    public Status Start(int pictures, int periodMs)
    {
        if (_parts.Jobs.Current != null)
        {
            return Status.Busy;
        }

        if (!Take())
        {
            return Status.Device;
        }

        // A single picture leaves a running series alone.
        if (pictures != 1)
        {
            _picturesLeft = pictures - 1;
            _periodMs = periodMs;
            _dueMs = _parts.Clock.NowMs + periodMs;
        }

        return Status.Ok;
    }

    public void Stop() => _picturesLeft = 0;

    public void TakeSoon() => _isOwed = true;

    public void SnapshotEnded(Status result) => _hasEnded = true;

    public void Poll(int nowMs)
    {
        if (_hasEnded)
        {
            _hasEnded = false;
            if (_snapshot.Result == Status.Ok)
            {
                Count++;
                _lastTakenMs = _snapshot.TakenAtMs;
            }
            else if (_snapshot.Result == Status.Storage)
            {
                Stop();
            }

            Announce(_snapshot.Result == Status.Ok);
            MeasureStorage();
        }

        if (_isOwed && _parts.Jobs.Current == null)
        {
            _isOwed = false;
            Take();
        }

        int lateMs = nowMs - _dueMs;
        if (_picturesLeft != 0 && lateMs >= 0 && _parts.Jobs.Current == null)
        {
            // The beat does not drift, and beats that were missed are not made up for.
            _dueMs += lateMs - (lateMs % _periodMs) + _periodMs;
            _picturesLeft -= _picturesLeft > 0 ? 1 : 0;
            if (!Take())
            {
                Announce(false);
            }
        }
    }

    /// <summary>Tells of the last stored picture, or of a failure.</summary>
    public void Announce(bool isStored)
    {
        MavlinkWriter writer = _writer.Begin(MessageId.ImageCaptured)
            .Put(8, isStored ? _lastTakenMs : _parts.Clock.NowMs).Put(44, isStored ? Count - 1 : NoIndex);
        if (isStored)
        {
            TextBuffer name = _snapshot.Store!.LastName;
            writer.Put(49, 1).Put(50, name.Bytes, 0, name.Length);
        }

        writer.Send();
    }

    public void SendStatus()
    {
        bool hasSeries = _picturesLeft != 0;
        Begin(MessageId.CaptureStatus).PutFloat(4, hasSeries ? _periodMs : 0, 1000)
            .Put(16, (hasSeries ? 2 : 0) + (_parts.Jobs.Current == _snapshot ? 1 : 0)).Put(18, Count).Send();
    }

    public void SendStorage()
    {
        MavlinkWriter writer = Begin(MessageId.StorageInformation).Put(24, 1);
        if (_snapshot.Store != null)
        {
            writer.Put(25, 1).Put(60, UsedForPhotos);
        }

        // This status tells the receiver to ignore the capacities.
        bool isKnown = _totalBytes >= 0 && _freeBytes >= 0;
        if (isKnown)
        {
            writer.PutFloat(4, _totalBytes, MiB).PutFloat(8, _totalBytes - _freeBytes, MiB);
        }

        writer.Put(26, isKnown ? StorageReady : StorageNotSupported).Send();
    }

    /// <summary>Both reports have the time and the free space in the same places.</summary>
    private MavlinkWriter Begin(MessageId id) => _writer.Begin(id).Put(0, _parts.Clock.NowMs).PutFloat(12, _freeBytes < 0 ? 0 : _freeBytes, MiB);

    private bool Take()
    {
        _parts.Camera.Confirm();
        if (_parts.Camera.State == LinkState.Ready)
        {
            _snapshot.Start(null, null);
        }

        return _parts.Jobs.Current != null;
    }

    private void MeasureStorage()
    {
        IVolume? volume = _snapshot.Store?.Volume;
        _totalBytes = volume == null ? -1 : volume.TotalBytes;
        _freeBytes = volume == null ? -1 : volume.FreeBytes;
    }
}
