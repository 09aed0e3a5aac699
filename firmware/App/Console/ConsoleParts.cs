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

        // One command runs at a time, so they share a buffer.
        var arguments = new Arguments(ConfigKeys.CommandBytes);

        var commands = new CommandList();
        var refusals = new Refusals(board, config, core, storageAdvice);
        var session = new ConsoleSession(board.Host, input, writer, output, Jobs, payload, clock);
        var trace = new TraceWriter(output, Reply, Jobs, core, camera);
        var configReader = new ConfigReader(config, arguments.Data);
        var reports = new DeviceReports(board, config, camera, Jobs, faults, refusals);
        var vendor = new VendorCommands(arguments, refusals);
        var selfTest = new SelfTest(reports, vendor, trace, refusals);
        Dispatcher = new Dispatcher(
            commands,
            Reply,
            new PictureCommands(payload.Picture, config, commands, refusals),
            new CoreCommands(payload.Picture, commands, refusals),
            new SyncCommand(payload.Picture, config, commands, refusals),
            new CapsCommand(core, config, commands, refusals),
            new SnapCommand(payload.Snapshot, camera, core, Jobs, output, commands, refusals),
            new ImageCommands(payload.Snapshot.Store, session, Jobs, commands, refusals),
            new TimeCommand(payload.Geotagger, arguments.Data),
            new DeviceCommands(core, camera, config, commands, refusals, reports, vendor, selfTest, session),
            new ConfigCommands(config, configReader, payload.Settings, core, session, commands, refusals),
            new SessionCommands(commands, Jobs, trace, output, core, camera));
        LineWatch? watch = board.Host is IReopenable ? new LineWatch(board.Host, input, commands, clock) : null;
        FrontEnd = new TextConsole(session, output, Dispatcher, Reply, Words, watch);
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
