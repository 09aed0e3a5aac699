using ThermalBridge.App.Payload;
using ThermalBridge.App.Storage;

namespace ThermalBridge.App.Mavlink;

/// <summary>Takes single pictures and series, and hears how every picture ends, whoever asked for it.</summary>
internal sealed class Captures : ISnapshotListener
{
    private const int Endless = -1;

    private readonly SnapshotJob _snapshot;
    private readonly JobRunner _jobs;
    private readonly CameraSlot _camera;
    private readonly Geotagger _geotagger;
    private readonly PictureLog _log;
    private readonly Losses _losses;
    private int _picturesLeft;
    private int _periodMs;
    private int _dueMs;
    private bool _mayWarnOfPace;
    private bool _isSwitchWaiting;

    public Captures(SnapshotJob snapshot, JobRunner jobs, CameraSlot camera, Geotagger geotagger, PictureLog log, Losses losses)
    {
        _snapshot = snapshot;
        _jobs = jobs;
        _camera = camera;
        _geotagger = geotagger;
        _log = log;
        _losses = losses;
    }

    public bool IsTaking => _jobs.Current == _snapshot;

    public bool HasSeries => _picturesLeft != 0;

    public int SeriesPeriodMs => HasSeries ? _periodMs : 0;

    /// <summary>Starts a picture or a series, or tells of the loss.</summary>
    /// <param name="pictures">0 for a series without an end.</param>
    /// <param name="periodMs">0 for as fast as they come.</param>
    public Status Start(int pictures, int periodMs, int nowMs)
    {
        Status status = Take();

        // A single picture leaves a running series alone.
        if (status == Status.Ok && pictures != 1)
        {
            _picturesLeft = pictures == 0 ? Endless : pictures - 1;
            _periodMs = Numbers.Max(periodMs, 1);
            _dueMs = nowMs + periodMs;
            _mayWarnOfPace = periodMs != 0;
        }

        return status;
    }

    public void Stop() => _picturesLeft = 0;

    /// <summary>Takes a picture as a button does: after the one in progress. Only one can wait.</summary>
    public void TakeWhenFree()
    {
        if (_isSwitchWaiting)
        {
            _losses.Tell(Status.Busy);
        }

        _isSwitchWaiting = true;
    }

    public void Poll(int nowMs)
    {
        int lateMs = nowMs - _dueMs;
        if (!(_isSwitchWaiting || (_picturesLeft != 0 && lateMs >= 0)) || _jobs.Current != null)
        {
            return;
        }

        if (_isSwitchWaiting)
        {
            _isSwitchWaiting = false;
        }
        else
        {
            CountBeat(lateMs);
        }

        Take();
    }

    void ISnapshotListener.SnapshotEnded(Status result)
    {
        if (result == Status.Ok)
        {
            ImageStore store = _snapshot.Store!;
            FileKind kind = ServedFiles.KindOfPicture(store.LastName);
            _log.Record(store.LastNumber, kind, _geotagger.AtFreeze, _snapshot.TakenAtMs);
            if (kind == FileKind.Jpeg && _snapshot.Picture.IsRepeated)
            {
                _losses.TellRepeatedPicture();
            }

            return;
        }

        if (result == Status.Storage)
        {
            Stop();
        }

        _losses.Tell(result);
    }

    /// <summary>The beat does not drift, and beats that were missed are not made up for.</summary>
    private void CountBeat(int lateMs)
    {
        if (_mayWarnOfPace && lateMs >= _periodMs / 2)
        {
            _mayWarnOfPace = false;
            _losses.TellSlowSeries();
        }

        _dueMs += lateMs - (lateMs % _periodMs) + _periodMs;
        if (_picturesLeft != Endless)
        {
            _picturesLeft--;
        }
    }

    private Status Take()
    {
        // A snapshot would start even on a camera that is gone, and the sender would be told that it had been accepted.
        if (_jobs.Current == null && _snapshot.Source == SnapSource.Camera)
        {
            _camera.Confirm();
            if (_camera.State != LinkState.Ready)
            {
                return Lose(Status.Device);
            }
        }

        // The snapshot tells of its other refusals itself.
        return _snapshot.Start(null, null) switch
        {
            Refusal.None => Status.Ok,
            Refusal.JobRunning => Lose(Status.Busy),
            _ => Status.Device,
        };
    }

    private Status Lose(Status cause)
    {
        _losses.Tell(cause);
        return cause;
    }
}
