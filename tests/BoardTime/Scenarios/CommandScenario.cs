namespace ThermalBridge.BoardTime;

/// <summary>Start-up, a plain command, and the loop with nothing to do.</summary>
internal sealed class CommandScenario : Scenario
{
    private const string Core = "lgc6122";
    private const int Rounds = 20;

    public override string Name => "command";

    public override IEnumerable<Figure> Run()
    {
        foreach (BoardModel board in new[] { BoardModel.Esp32, BoardModel.F769 })
        {
            yield return Figure.WithoutTarget(board, "from Main to the first reply", StartUpMs(board), "ms");

            var bench = Bench.Start(board, Core);
            yield return Figure.AtMost(board, $"palette black-hot on an {Core}, mean of {Rounds}", PaletteMs(bench), 30, "ms");
            yield return Figure.AtMost(board, "an idle turn, mean", IdleTurnInstructions(Bench.Start(board)), 250, "IL");
            yield return Figure.WithoutTarget(board, "  with the checks on a core", IdleTurnInstructions(Bench.Start(board, Core)), "IL");
        }
    }

    private static double StartUpMs(BoardModel board)
    {
        var bench = new Bench(board, Core);
        Meter.Reset();
        bench.RunUntil(() => bench.HostUart.IsOpen, "the console to open");
        bench.Ask("status");
        return bench.NowUs / 1000.0;
    }

    private static double PaletteMs(Bench bench)
    {
        double totalMs = 0;
        for (int round = 0; round < Rounds; round++)
        {
            // Each round begins at another point between two of an ESP32's ticks.
            bench.RunFor(20 - (bench.NowUs % 10_000 / 1000.0) + (10.0 * round / Rounds));
            totalMs += bench.Ask(round % 2 == 0 ? "palette black-hot" : "palette white-hot");
        }

        return totalMs / Rounds;
    }

    private static double IdleTurnInstructions(Bench bench)
    {
        int turns = 0;
        bench.Chip.Scheduler.OnSleep = milliseconds => turns += milliseconds > 0 ? 1 : 0;
        bench.RunFor(5000);
        bench.Require(turns > 0, "the loop never sleeps");
        return (double)Meter.Total.Instructions / turns;
    }
}
