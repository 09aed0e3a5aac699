using ThermalBridge.Vc0706;

namespace ThermalBridge.App;

/// <summary>The snapshot camera.</summary>
internal sealed class CameraSlot : DeviceSlot
{
    // Not a row of the driver's table.
    private const int MotionId = 1000;

    private static readonly string NoPort = "port for a camera";
    private static readonly string Clash = "% and the camera cannot share this board's UART or its DMA; choose 'core none', or a core on another bus";

    private readonly Board _board;
    private readonly CoreSlot _core;
    private Vc0706Camera? _driver;
    private bool _hasWatchedMotion;

    public CameraSlot(Board board, CoreSlot core, Config config, IClock clock, HostOutput output, TraceWriter trace)
        : base(ConfigKey.Camera, config, clock, output, trace)
    {
        _board = board;
        _core = core;
    }

    public Vc0706Camera? Camera => Device == null ? null : _driver;

    public override ISerialPort? Uart => Device?.Uart;

    protected override bool IsOccupied => Camera != null && Camera.IsSnapshotRunning;

    // A look for a missing camera holds up the buttons, so it is rare.
    protected override int SearchPauseMs => 1000;

    public override bool Select(int choice, Reply reply)
    {
        bool isWanted = choice != NoneChoice;
        if (IsOccupied)
        {
            JobRunner.RefuseBusy(reply);
        }
        else if (isWanted && _board.CameraUart == null)
        {
            Failures.Lack(_board.Name, NoPort, reply);
        }
        else if (isWanted && _core.BlocksCamera)
        {
            reply.Fail(ErrorCode.Unsupported, Clash).With(_core.Core!.Name);
        }
        else
        {
            Config[ConfigKey.Camera] = choice;
            if (isWanted != (Device != null))
            {
                Install(isWanted ? Build() : null, isWanted, PingPeriodMs);
                Reconfigure();
            }
        }

        return !reply.HasFailed;
    }

    /// <summary>Takes changed camera settings into use.</summary>
    public void Reconfigure()
    {
        Vc0706Camera? camera = Camera;
        if (camera == null)
        {
            return;
        }

        camera.ResumeCode = Config[ConfigKey.CameraResume];
        camera.Verify = Config[ConfigKey.CameraVerify] != 0;
        if (Config[ConfigKey.Motion] != 0 || _hasWatchedMotion)
        {
            _hasWatchedMotion = true;
            Choices.Put(MotionId, 0, false);
        }
    }

    /// <summary>Lets a pull whose job was aborted come to its end, so that the camera runs again.</summary>
    public void FinishOrphanedSnapshot()
    {
        if (IsOccupied)
        {
            _driver!.ContinueSnapshot();
        }
    }

    public override void ForgetChoices() => Choices.RemoveBelow(MotionId);

    protected override Status Restore(int id, int value, out string name)
    {
        if (id != MotionId)
        {
            return base.Restore(id, value, out name);
        }

        name = Config.Table.Name((int)ConfigKey.Motion);
        return _driver!.WatchMotion(Config[ConfigKey.Motion] != 0);
    }

    [AllocatesOnce]
    private Vc0706Camera Build() => _driver ??= new Vc0706Camera(_board.CameraUart!, Clock);
}
