using ThermalBridge.App.Storage;
using ThermalBridge.Vc0706;

namespace ThermalBridge.App.Payload;

/// <summary>Builds the payload on a board. It is for those who build other parts; these take only what they need of it.</summary>
internal sealed class PayloadParts
{
    public PayloadParts(Board board, IClock clock, IDeviceListener listener)
    {
        OptionTable keys = ConfigKeys.NewTable();
        var wiring = new CoreWiring(clock, keys, board.CoreUart, board.I2c, board.Spi, board.SpiReady);
        CoreKind[] kinds = CoreKinds.All(wiring);
        var cameraOptions = new Vc0706Options();
        DeclareKeys(keys, kinds, cameraOptions);
        keys.Rows.TakeSummaries();

        Config = new Config(keys);
        Core = new CoreSlot(board, new CoreFinder(kinds, wiring, board, Config), Config, clock, listener);
        Camera = new CameraSlot(board, Core, cameraOptions, Config, clock, listener);
        Picture = new Picture(Core, Core.Keys);
        Jobs = new JobRunner(clock);
        Feedback = new FeedbackPin(board.CaptureFeedback, clock);
        Geotagger = new Geotagger(clock);
        ImageStore? store = board.Images == null ? null : new ImageStore(board.Images);
        var pictures = new CameraShot(Camera, store, Geotagger, Feedback, JobBuffer);
        var stills = new StillSource(board.FrameSpi, Core, Geotagger, clock);
        Snapshot = new SnapshotJob(pictures, stills, store, Jobs, Config, Feedback);
        SettingsFile? file = board.Settings == null ? null : new SettingsFile(board.Settings);
        Settings = new SettingsKeeper(Config, file, Core, Camera, board.CoreUart);
    }

    public Config Config { get; }

    public SettingsKeeper Settings { get; }

    public CoreSlot Core { get; }

    public CameraSlot Camera { get; }

    public Picture Picture { get; }

    public JobRunner Jobs { get; }

    public byte[] JobBuffer { get; } = new byte[Job.BufferBytes];

    public FeedbackPin Feedback { get; }

    public Geotagger Geotagger { get; }

    public SnapshotJob Snapshot { get; }

    /// <summary>Each key's line of help, from a table that is built for the purpose.</summary>
    [StartUp]
    public static string[] BuildKeySummaries(IClock clock)
    {
        OptionTable keys = ConfigKeys.NewTable();
        DeclareKeys(keys, CoreKinds.All(new CoreWiring(clock, keys)), new Vc0706Options());
        return keys.Rows.TakeSummaries();
    }

    [StartUp]
    private static void DeclareKeys(OptionTable keys, CoreKind[] kinds, Vc0706Options cameraOptions)
    {
        string coreNames = "";
        foreach (CoreKind kind in kinds)
        {
            kind.DeclareOptions();
            coreNames += "|" + kind.Name;
        }

        cameraOptions.Declare(keys);
        ConfigKeys.Declare(keys, coreNames);
    }
}
