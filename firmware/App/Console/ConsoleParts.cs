using ThermalBridge.App.Payload;
using ThermalBridge.App.Platform;
using ThermalBridge.App.Storage;
using ThermalBridge.App.Text;

namespace ThermalBridge.App.Console;

/// <summary>Builds the console over a payload. It is needed at start-up only.</summary>
internal sealed class ConsoleParts
{
    public ConsoleParts(
        Board board,
        PayloadParts payload,
        HostInput input,
        HostWriter writer,
        ConsoleOutput output,
        FaultLog faults,
        IClock clock,
        string storageAdvice)
    {
        Config config = payload.Config;
        CoreSlot core = payload.Core;
        CameraSlot camera = payload.Camera;
        Reply = new Reply(output, config);
        Jobs = new ConsoleJobs(payload.Jobs, Reply, output);

        // One command and one job run at a time, so they share their buffers.
        var arguments = new Arguments(ConfigKeys.CommandBytes);
        byte[] jobBuffer = payload.JobBuffer;

        var commands = new CommandList();
        var refusals = new Refusals(board, config, core, storageAdvice);
        var reader = new LineReader(input, output, clock);
        var line = new BorrowedLine(board.Host, input, writer, reader);
        var trace = new TraceWriter(output, Reply, Jobs, core, camera);
        var configReader = new ConfigReader(config, arguments.Data);
        var reports = new DeviceReports(board, config, camera, Jobs, faults, refusals);
        var vendor = new VendorCommands(arguments, refusals);
        var selfTest = new SelfTest(reports, vendor, trace, refusals);
        var passThrough = new PassThrough(line, Jobs, clock, jobBuffer);
        ImageStore? store = payload.Snapshot.Store;
        ListJob? list = store == null ? null : new ListJob(store, output, clock);
        var send = new SendJob(output, clock, jobBuffer);
        var ymodem = new YmodemJob(line, Jobs, output, clock, jobBuffer);
        Dispatcher = new Dispatcher(
            commands,
            Reply,
            new PictureCommands(payload.Picture, config, commands, refusals),
            new CoreCommands(payload.Picture, commands, refusals),
            new SyncCommand(payload.Picture, config, commands, refusals),
            new CapsCommand(core, config, commands, refusals),
            new SnapCommand(payload.Snapshot, camera, core, Jobs, output, commands, refusals),
            new ImageCommands(store, list, send, ymodem, Jobs, commands, refusals),
            new TimeCommand(payload.Geotagger, arguments.Data),
            new DeviceCommands(core, camera, config, commands, refusals, reports, vendor, selfTest, passThrough),
            new ConfigCommands(config, configReader, payload.Settings, core, commands, refusals),
            new SessionCommands(commands, Jobs, trace, reader, core, camera));
        LineWatch? watch = board.Host is IReopenable ? new LineWatch(board.Host, input, commands, clock) : null;
        FrontEnd = new TextConsole(reader, output, Dispatcher, Reply, Words, watch);
        PowerUp = new PowerUp(config, configReader, payload.Settings, refusals, Reply, Words);
    }

    /// <summary>The line being run, whoever runs it.</summary>
    public Words Words { get; } = new();

    public Reply Reply { get; }

    public ConsoleJobs Jobs { get; }

    public Dispatcher Dispatcher { get; }

    public TextConsole FrontEnd { get; }

    public PowerUp PowerUp { get; }
}
