namespace ThermalBridge.BoardTime;

/// <summary>A picture from the camera to storage.</summary>
internal sealed class SnapScenario : Scenario
{
    private const int Rounds = 4;

    public override string Name => "snap";

    public override IEnumerable<Figure> Run()
    {
        BoardModel board = BoardModel.Esp32;
        yield return Figure.AtLeast(board, "snap, share of the line", ShareOfLine(board, 0), 93, "%");
        yield return Figure.AtLeast(
            board, "the same with flash time", ShareOfLine(board, Bench.FlashMicrosecondsPerByte), 90, "%");
    }

    private static double ShareOfLine(BoardModel board, int mediumMicrosecondsPerByte)
    {
        var bench = Bench.Start(board, hasCamera: true);
        bench.Chip.MediumMicrosecondsPerByte = mediumMicrosecondsPerByte;

        // The first picture also mounts the volume and makes the folder.
        bench.Store();

        // The pauses differ, since a snapshot may have to wait for a ping.
        double totalMs = 0;
        for (int round = 0; round < Rounds; round++)
        {
            Meter.Reset();
            totalMs += bench.Snap();
            bench.RunFor(600 + (round * 170));
        }

        return 100 * Bench.WireLimitMs * Rounds / totalMs;
    }
}
