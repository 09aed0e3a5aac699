using ThermalBridge.App.Payload;
using ThermalBridge.App.Platform;
using ThermalBridge.App.Storage;

namespace ThermalBridge.App.Console;

/// <summary>
/// What the console needs only while it has the host's line: the line reader, the jobs that use the line, and help texts.
/// They are let go for MAVLink's front end, since the heap has no room for both. The commands stay, for the buttons.
/// </summary>
internal sealed class ConsoleSession
{
    private readonly ISerialPort _port;
    private readonly HostInput _input;
    private readonly HostWriter _writer;
    private readonly ConsoleOutput _output;
    private readonly ConsoleJobs _jobs;
    private readonly PayloadParts _payload;
    private readonly IClock _clock;
    private string[]? _keySummaries;

    public ConsoleSession(
        ISerialPort port,
        HostInput input,
        HostWriter writer,
        ConsoleOutput output,
        ConsoleJobs jobs,
        PayloadParts payload,
        IClock clock)
    {
        _port = port;
        _input = input;
        _writer = writer;
        _output = output;
        _jobs = jobs;
        _payload = payload;
        _clock = clock;
        Open();
    }

    // These are there whenever ConsoleJobs.HasConsole says so.
    public LineReader? Reader { get; private set; }

    public SendJob? Send { get; private set; }

    public YmodemJob? Ymodem { get; private set; }

    public PassThrough? PassThrough { get; private set; }

    /// <summary>Null also on a board without storage.</summary>
    public ListJob? List { get; private set; }

    public string SummaryOf(ConfigKey key) => (_keySummaries ?? LoadKeySummaries())[(int)key];

    [AllocatesOnce]
    public void Open()
    {
        byte[] buffer = _payload.JobBuffer;
        ImageStore? store = _payload.Snapshot.Store;
        Reader = new LineReader(_input, _output, _clock);
        var line = new BorrowedLine(_port, _input, _writer, Reader);
        Send = new SendJob(_output, _clock, buffer);
        Ymodem = new YmodemJob(line, _jobs, _output, _clock, buffer);
        PassThrough = new PassThrough(line, _jobs, _clock, buffer);
        List = store == null ? null : new ListJob(store, _output, _clock);
    }

    public void Close()
    {
        Reader = null;
        Send = null;
        Ymodem = null;
        PassThrough = null;
        List = null;
        _keySummaries = null;
        _payload.Core.Owner?.DropSummaries();
        _payload.Camera.Owner?.DropSummaries();
    }

    [AllocatesOnce]
    private string[] LoadKeySummaries() => _keySummaries = PayloadParts.BuildKeySummaries(_clock);
}
