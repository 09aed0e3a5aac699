namespace ThermalBridge.BoardTime;

/// <summary>A thermal still from a VDCMD core, to storage and to the host.</summary>
internal sealed class StillScenario : Scenario
{
    private const int ChipSelectPin = 38;
    private const int FileBytes = 99_328;
    private const double WireLimitMs = FileBytes * 10 / 115.2;

    public override string Name => "still";

    public override IEnumerable<Figure> Run()
    {
        BoardModel board = BoardModel.Esp32S3;
        var bench = Bench.Start(board, "vdcmd-256");
        bench.Devices.FrameSpi.Open();
        bench.World.Connect(bench.Devices.FrameSpi, ChipSelectPin);
        bench.Ask("config video spi");
        bench.Ask("time 2026-12-20T14:05:00Z");

        // The first still also takes its memory, mounts the volume and makes the folder.
        bench.Ask("snap thermal");
        bench.RunFor(500);
        Meter.Reset();
        double storedMs = bench.Ask("snap thermal");
        byte[] stored = bench.Chip.Storage.Files[@"I:\images\IMG_0002.TIF"];
        bench.Require(stored.Length == FileBytes, "the still was not stored");
        yield return Figure.AtMost(board, "snap thermal, without the medium's time", storedMs, 500, "ms");

        double sentMs = bench.Ask("snap thermal send");
        bench.Require(bench.Host.Data.Skip(1024).SequenceEqual(stored.Skip(1024)), "the still arrived damaged");
        yield return Figure.AtMost(board, "snap thermal send, times the limit", sentMs / WireLimitMs, 1.12);

        bench.Chip.MediumMicrosecondsPerByte = Bench.FlashMicrosecondsPerByte;
        foreach (string command in new[] { "snap thermal", "snap thermal send" })
        {
            foreach (Figure figure in PressScenario.FiguresDuring(bench, command, () => bench.Ask(command)))
            {
                yield return figure;
            }
        }
    }
}
