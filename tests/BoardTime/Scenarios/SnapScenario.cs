namespace ThermalBridge.BoardTime;

/// <summary>A picture from the camera to storage.</summary>
internal sealed class SnapScenario : Scenario
{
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
        return 100 * Bench.WireLimitMs / bench.Snap();
    }
}
