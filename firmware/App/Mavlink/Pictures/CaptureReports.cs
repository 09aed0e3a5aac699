using ThermalBridge.App.Storage;
using static ThermalBridge.App.Mavlink.Layout;

namespace ThermalBridge.App.Mavlink;

/// <summary>CAMERA_CAPTURE_STATUS, which is also sent on each change, and STORAGE_INFORMATION.</summary>
internal sealed class CaptureReports
{
    private const int MiB = 1024 * 1024;
    private const int MsPerSecond = 1000;
    private const int Unknown = -1;

    // The bits of the image status.
    private const int Taking = 1;
    private const int InSeries = 2;

    // STORAGE_STATUS and STORAGE_USAGE_FLAG.
    private const int Ready = 2;
    private const int NotSupported = 3;
    private const int UsedForPhotos = 3;
    private const int OurStorage = 1;

    private readonly Captures _captures;
    private readonly PictureLog _log;
    private readonly ImageStore? _store;
    private readonly MavlinkWriter _writer;
    private int _toldState;
    private int _toldCount = Unknown;

    // Kept, because a file system may be too slow to ask while a driver waits.
    private long _totalBytes = Unknown;
    private long _freeBytes = Unknown;

    public CaptureReports(Captures captures, PictureLog log, ImageStore? store, MavlinkWriter writer)
    {
        _captures = captures;
        _log = log;
        _store = store;
        _writer = writer;
    }

    public Repeater Repeater { get; } = new();

    /// <summary>False until the store has found its highest number. Too low a count looks like a formatted card.</summary>
    public bool IsCountKnown => _toldCount != Unknown;

    private int State => (_captures.IsTaking ? Taking : 0) | (_captures.HasSeries ? InSeries : 0);

    /// <summary>Takes a step towards <see cref="IsCountKnown"/>.</summary>
    public void Prepare()
    {
        if (_store == null || _store.Prepare())
        {
            _log.CountUpTo(_store == null ? 0 : _store.HighestNumber);
            _toldCount = _log.Count;
            MeasureStorage();
        }
    }

    public void Poll(int nowMs)
    {
        int state = State;
        bool hasChanged = state != _toldState || _log.Count != _toldCount;
        if (hasChanged && (state & Taking) == 0)
        {
            MeasureStorage();
        }

        if (Repeater.TakeTurn(nowMs) || hasChanged)
        {
            _toldState = state;
            _toldCount = _log.Count;
            TellStatus(_writer.System, nowMs);
        }
    }

    public void TellStatus(int asSystem, int nowMs) => _writer.Begin(MessageId.CaptureStatus, asSystem)
        .Put(CaptureStatusBootMs, nowMs)
        .PutFloat(CaptureStatusIntervalSeconds, _captures.SeriesPeriodMs, MsPerSecond)
        .PutFloat(CaptureStatusFreeMiB, _freeBytes < 0 ? 0 : _freeBytes, MiB)
        .Put(CaptureStatusState, State)
        .Put(CaptureStatusCount, _log.Count)
        .Send();

    public void TellStorage(int asSystem, int nowMs)
    {
        MavlinkWriter writer = _writer.Begin(MessageId.StorageInformation, asSystem)
            .Put(StorageInformationBootMs, nowMs)
            .Put(StorageInformationId, OurStorage);
        if (_store != null)
        {
            writer.Put(StorageInformationCount, 1).Put(StorageInformationUsage, UsedForPhotos);
        }

        bool isKnown = _totalBytes >= 0 && _freeBytes >= 0;
        if (isKnown)
        {
            writer.PutFloat(StorageInformationTotalMiB, _totalBytes, MiB)
                .PutFloat(StorageInformationUsedMiB, _totalBytes - _freeBytes, MiB)
                .PutFloat(StorageInformationFreeMiB, _freeBytes, MiB);
        }

        // "Not supported" tells the receiver to ignore the capacities.
        writer.Put(StorageInformationState, isKnown ? Ready : NotSupported).Send();
    }

    private void MeasureStorage()
    {
        if (_store != null)
        {
            _totalBytes = _store.Volume.TotalBytes;
            _freeBytes = _store.Volume.FreeBytes;
        }
    }
}
