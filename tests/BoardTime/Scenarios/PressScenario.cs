namespace ThermalBridge.BoardTime;

/// <summary>Short presses that change the palette while pictures are on the move.</summary>
internal sealed class PressScenario : Scenario
{
    private const int Presses = 30;
    private const int PressMs = 50;

    // No multiple of a tick or of a chunk's time, so that presses meet every phase of a transfer.
    private const int PeriodMs = 613;

    public override string Name => "presses";

    public override IEnumerable<Figure> Run()
    {
        foreach ((BoardModel board, string core) in new[] { (BoardModel.Esp32, "vdcmd-256"), (BoardModel.F769, "astir2-spi") })
        {
            var bench = Bench.Start(board, core, hasCamera: true);
            bench.Chip.MediumMicrosecondsPerByte = Bench.FlashMicrosecondsPerByte;
            (string Name, Func<double> Run)[] transfers = board.IsEsp32
                ? [("snap", bench.Snap), .. bench.AllTransfers()]
                : bench.AllTransfers();
            foreach ((string name, Func<double> transfer) in transfers)
            {
                foreach (Figure figure in FiguresDuring(bench, name, transfer))
                {
                    yield return figure;
                }
            }
        }
    }

    public static IEnumerable<Figure> FiguresDuring(Bench bench, string name, Func<double> transfer)
    {
        List<int> delaysMs = PressDuring(bench, transfer);
        int longestMs = delaysMs.DefaultIfEmpty().Max();
        yield return Figure.AtLeast(
            bench.Board, $"presses of {PressMs} ms seen during {name}, of {Presses}", delaysMs.Count, Presses);
        yield return Figure.AtMost(bench.Board, "  longest from the press to the core's change", longestMs, 250, "ms");
    }

    /// <summary>Returns a delay for each press that changed the core before the next.</summary>
    private static List<int> PressDuring(Bench bench, Func<double> transfer)
    {
        Pad button = bench.Chip.Pad(bench.Board.ButtonPin);
        SimulatedCore core = bench.Devices.Core!;
        List<int> delaysMs = [];
        int? hashAtPress = null;
        int elapsedMs = 0;
        Meter.Reset();
        bench.Repeat(periodMs: 1, () =>
        {
            int sincePressMs = elapsedMs++ % PeriodMs;
            button.Drive(high: sincePressMs >= PressMs);
            if (sincePressMs == 0)
            {
                hashAtPress = core.SettingsHash;
            }
            else if (hashAtPress != null && hashAtPress != core.SettingsHash)
            {
                hashAtPress = null;
                delaysMs.Add(sincePressMs);
            }

            return elapsedMs < Presses * PeriodMs;
        });

        while (elapsedMs < Presses * PeriodMs)
        {
            transfer();
        }

        return delaysMs;
    }
}
