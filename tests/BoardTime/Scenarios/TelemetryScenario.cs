namespace ThermalBridge.BoardTime;

/// <summary>An autopilot's streams, meant for others, on the host's line.</summary>
internal sealed class TelemetryScenario : Scenario
{
    private const int Seconds = 30;

    public override string Name => "telemetry";

    public override IEnumerable<Figure> Run()
    {
        var bench = Bench.Start(BoardModel.Esp32, "vdcmd-256", hasCamera: true);
        bench.Chip.MediumMicrosecondsPerByte = Bench.FlashMicrosecondsPerByte;
        bench.Ask("config interval 1");
        Listen(bench, loadPercent: 95);
        int pictures = bench.Chip.Storage.Files.Values.Count(file => file.Length >= Bench.ImageBytes);
        yield return Figure.AtMost(bench.Board, "MAVLink bytes lost at 95 % load during captures", bench.HostUart.LostBytes, 0);
        yield return Figure.AtLeast(bench.Board, $"  pictures stored in those {Seconds} s", pictures, 4);

        bench = Bench.Start(BoardModel.F769, "vdcmd-256");
        Listen(bench, loadPercent: 95);
        yield return Figure.AtMost(bench.Board, "MAVLink bytes lost at 95 % load", bench.HostUart.LostBytes, 0);

        foreach (BoardModel board in new[] { BoardModel.Esp32, BoardModel.F769 })
        {
            bench = Bench.Start(board, "vdcmd-256");
            Listen(bench, loadPercent: 12);
            yield return Figure.WithoutTarget(
                board, $"reads close to new input, in {Seconds} s at 12 % load", bench.HostUart.RiskyReads);
        }
    }

    private static void Listen(Bench bench, int loadPercent)
    {
        bench.Ask("config host mavlink");
        bench.RunFor(100);
        Meter.Reset();
        Telemetry.Stream(bench, loadPercent);
        bench.RunFor(Seconds * 1000);
    }
}
