namespace ThermalBridge.App;

/// <summary>The parts that commands, jobs and front ends share.</summary>
internal sealed class Services
{
    private const int RecentFaultMs = 10000;

    private int _lastFaultMs;

    public readonly Board Board;

    public readonly LoopClock Clock;

    public readonly HostInput Input;

    public readonly HostOutput Output;

    public readonly LineReader Reader;

    public readonly TraceWriter Trace;

    public readonly Reply Reply;

    public readonly Dispatcher Dispatcher;

    public readonly JobRunner Jobs;

    public readonly Config Config;

    public readonly CoreSlot Core;

    public readonly CameraSlot Camera;

    /// <summary>True from finding the stored settings unreadable until the next save.</summary>
    public bool HasDamagedSettings;

    /// <summary>How many unexpected exceptions the loop has caught.</summary>
    public int Faults;

    public Services(Board board)
    {
        Board = board;
        Clock = new LoopClock(board.Clock);
        Input = new HostInput(board.Host);
        Output = new HostOutput(board.Host, Clock);
        Reader = new LineReader(Input, Output, Clock);
        Trace = new TraceWriter(Output);
        Reply = new Reply(Output, Trace);
        Dispatcher = new Dispatcher(Reply);
        Jobs = new JobRunner(Reply, Trace, Output, Clock);

        var wiring = new CoreWiring(Clock, new OptionTable(12), board.CoreUart, board.I2c, board.Spi, board.SpiReady);
        CoreKind[] kinds = CoreKinds.All(wiring);
        foreach (CoreKind kind in kinds)
        {
            kind.DeclareOptions();
        }

        Config = new Config(kinds);
        Core = new CoreSlot(board, kinds, wiring, Config, Output, Trace);
        Camera = new CameraSlot(board, Core, Config, Clock, Output, Trace);
    }

    public bool HasRecentFault => Faults > 0 && (uint)(Clock.NowMs - _lastFaultMs) < RecentFaultMs;

    /// <summary>Whether this is a snapshot box on which no core has turned up.</summary>
    public bool IsCameraAlone => Camera.State == LinkState.Ready && Core.Device == null;

    public void CountFault()
    {
        Faults++;
        _lastFaultMs = Clock.NowMs;
    }
}
