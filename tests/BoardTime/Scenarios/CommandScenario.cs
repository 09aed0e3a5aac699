namespace ThermalBridge.BoardTime;

/// <summary>Start-up, a plain command, and the loop with nothing to do.</summary>
internal sealed class CommandScenario : Scenario
{
    private const string Core = "lgc6122";
    private const int Rounds = 10;
    private const int RestsAfterMs = 61_000;

    public override string Name => "command";

    public override IEnumerable<Figure> Run()
    {
        foreach (BoardModel board in new[] { BoardModel.Esp32, BoardModel.F769 })
        {
            yield return Figure.WithoutTarget(board, "from Main until the console listens", StartUpMs(board), "ms");
            yield return Figure.AtMost(board, $"palette black-hot on an {Core}, mean", PaletteMs(board, pauseMs: 1330), 30, "ms");
            if (board.IsEsp32)
            {
                yield return Figure.WithoutTarget(board, "  after a minute's silence", PaletteMs(board, RestsAfterMs), "ms");
            }

            yield return Figure.AtMost(board, "an idle turn, mean", IdleTurnInstructions(Bench.Start(board)), 250, "IL");
            yield return Figure.WithoutTarget(
                board, "  with the checks on a core", IdleTurnInstructions(Bench.Start(board, Core)), "IL");
        }
    }

    private static double StartUpMs(BoardModel board)
    {
        var bench = new Bench(board, Core);
        Meter.Reset();
        bench.RunUntil(() => bench.HostUart.IsOpen, "the console to open");
        return bench.NowUs / 1000.0;
    }

    private static double PaletteMs(BoardModel board, int pauseMs)
    {
        var bench = Bench.Start(board, Core);
        double totalMs = 0;
        for (int round = 0; round < Rounds; round++)
        {
            // Each round begins at another point between two of an ESP32's ticks.
            bench.RunFor(pauseMs - (bench.NowUs % 10_000 / 1000.0) + (10.0 * round / Rounds));
            Meter.Reset();
            totalMs += bench.Ask(round % 2 == 0 ? "palette white-hot" : "palette black-hot");
        }

        return totalMs / Rounds;
    }

    /// <summary>A resting loop makes the fewest turns, and so the longest.</summary>
    private static double IdleTurnInstructions(Bench bench)
    {
        int turns = 0;
        bench.RunFor(RestsAfterMs);
        Meter.Reset();
        bench.Chip.Scheduler.OnSleep = milliseconds => turns += milliseconds > 0 ? 1 : 0;
        bench.RunFor(5000);
        bench.Require(turns > 0, "the loop never sleeps");
        return (double)Meter.Total.Instructions / turns;
    }
}
