using ThermalBridge.App.Storage;
using ThermalBridge.Vc0706;

namespace ThermalBridge.App.Payload;

/// <summary>The snapshot camera. Its driver is built when it is chosen, and let go with "camera none".</summary>
internal sealed class CameraSlot : DeviceSlot
{
    /// <summary>About a turn of the loop on an ESP32, for which the line would otherwise be idle after each chunk.</summary>
    private const int LingerMs = 10;

    // By the board-time profile. Larger chunks leave the line idle less often, but cost heap.
    // A press waits while one goes out to the host, which matters only if there is a core for it to change.
    private const int ChunkBytesToStore = 3000;
    private const int ChunkBytesToSend = 2048;
    private const int ChunkBytesToSendBesideCore = 1408;

    private readonly Board _board;
    private readonly CoreSlot _core;
    private readonly Vc0706Options _options;
    private Vc0706Camera? _driver;

    public CameraSlot(Board board, CoreSlot core, Vc0706Options options, Config config, IClock clock, IDeviceListener listener)
        : base(ConfigKey.Camera, config, clock, listener)
    {
        _board = board;
        _core = core;
        _options = options;
    }

    /// <summary>The same as <see cref="DeviceSlot.Device"/>.</summary>
    public Vc0706Camera? Camera { get; private set; }

    public override Device? Owner => _driver;

    public override WantedState Wanted => _driver!.Wanted;

    public override ISerialPort? Uart => Device?.Uart;

    protected override bool IsOccupied => Camera is { IsSnapshotRunning: true };

    // A look for a missing camera holds up the buttons, so it is rare.
    protected override int SearchPauseMs => 1000;

    public override Refusal Select(int value)
    {
        bool isWanted = value != ConfigKeys.NoDevice;
        if (IsOccupied)
        {
            return Refusal.JobRunning;
        }

        if (isWanted && _board.CameraUart != null && _core.BlocksCamera)
        {
            return Refusal.BusClash;
        }

        Refusal refusal = isWanted ? Own(value) : Refusal.None;
        if (refusal != Refusal.None)
        {
            return refusal;
        }

        Config[Key] = value;
        _driver = isWanted ? _driver : null;
        if (Camera != _driver)
        {
            Camera = _driver;
            Install(Camera, isWanted, PingPeriodMs);
            Configure();
        }

        return Refusal.None;
    }

    [AllocatesOnce]
    public override Refusal Own(int value)
    {
        if (_board.CameraUart == null)
        {
            return Refusal.NoPort;
        }

        _driver ??= new Vc0706Camera(_board.CameraUart, Clock);
        return Refusal.None;
    }

    public override void Configure()
    {
        if (Camera != null)
        {
            Camera.Linger(LingerMs);
            _options.Configure(Camera, Config.Options);
            Camera.WantMotion(Config[ConfigKey.Motion] != 0);
        }
    }

    /// <summary>Starts a picture on the acquired camera, in chunks that suit where it goes.</summary>
    public Status BeginSnapshot(IImageSink sink, bool isForHost)
    {
        int bytesToSend = _core.Core == null ? ChunkBytesToSend : ChunkBytesToSendBesideCore;
        Camera!.ChunkBytes = isForHost ? bytesToSend : ChunkBytesToStore;
        return Camera.BeginSnapshot(sink);
    }

    /// <summary>Lets a pull whose job was aborted come to its end, so that the camera runs again.</summary>
    public void FinishOrphanedSnapshot()
    {
        if (IsOccupied)
        {
            Camera!.ContinueSnapshot();
        }
    }
}
