namespace ThermalBridge.BoardTime;

/// <summary>The Astir2's trigger pulses, which the loop itself must time, while pictures are on the move.</summary>
internal sealed class SyncScenario : Scenario
{
    public override string Name => "sync";

    public override IEnumerable<Figure> Run()
    {
        foreach (BoardModel board in new[] { BoardModel.Esp32, BoardModel.F769 })
        {
            var bench = Bench.Start(board, "astir2-spi", hasCamera: true);
            bench.Chip.MediumMicrosecondsPerByte = Bench.FlashMicrosecondsPerByte;
            bench.Ask("sync 6");
            foreach ((string name, Func<double> transfer) in bench.AllTransfers())
            {
                yield return Figure.AtMost(board, $"sync 6, longest gap during {name}", LongestGapMs(bench, transfer), 200, "ms");
            }

            if (board.IsEsp32)
            {
                yield return Figure.WithoutTarget(
                    board, "sync 6, longest gap during snap to flash", LongestGapMs(bench, bench.Snap), "ms");
            }
        }
    }

    private static double LongestGapMs(Bench bench, Func<double> transfer)
    {
        List<long> pulsesUs = [];
        bench.Chip.Pad(bench.Board.SyncPin).OnWrite = _ => pulsesUs.Add(bench.NowUs);
        bench.RunUntil(() => pulsesUs.Count > 0, "a pulse");
        Meter.Reset();
        for (int round = 0; round < 3; round++)
        {
            transfer();
        }

        pulsesUs.Add(bench.NowUs);
        return pulsesUs.Zip(pulsesUs.Skip(1), (earlier, later) => later - earlier).Max() / 1000.0;
    }
}
