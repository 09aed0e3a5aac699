namespace ThermalBridge.BoardTime;

/// <summary>A card that the first release has filled with 10 images, and one with 10,000.</summary>
internal sealed class FolderScenario : Scenario
{
    private const int ListingDeadlineMs = 600_000;

    public override string Name => "folder";

    public override IEnumerable<Figure> Run()
    {
        BoardModel board = BoardModel.Esp32;
        Bench bench = WithImages(board, 10);
        yield return Figure.WithoutTarget(board, "first snap, among 10 images without an index", bench.Snap() / 1000, "s");
        (double fewMs, long fewObjects) = SnapAgain(bench, 12);
        yield return Figure.WithoutTarget(board, "a later snap", fewMs, "ms");

        bench = WithImages(board, 10_000);
        yield return Figure.WithoutTarget(board, "first snap, among 10,000 without an index", bench.Snap() / 1000, "s");
        (double manyMs, long manyObjects) = SnapAgain(bench, 10_002);
        yield return Figure.AtMost(board, "a later snap, times that among 10", manyMs / fewMs, 1.01);
        yield return Figure.AtMost(board, "its objects, times those among 10", (double)manyObjects / fewObjects, 1.01);

        bench.Send(new StoredImage("IMG_5000.JPG", [0xFF]));
        bench.Ask("rm IMG_5000.JPG");
        double listingMs = bench.Ask("files", ListingDeadlineMs);
        bench.Require(bench.Host.Reply!.Value.Text == "ok files=10001", "images are missing");
        yield return Figure.WithoutTarget(board, "files, with 10,000 images", listingMs / 1000, "s");
    }

    private static Bench WithImages(BoardModel board, int count)
    {
        var bench = Bench.Start(board, hasCamera: true);
        bench.Chip.Storage.CardInserted = true;
        bench.Chip.Storage.Folders.Add(@"D:\IMAGES");
        for (int number = 1; number <= count; number++)
        {
            bench.Chip.Storage.Files[$@"D:\IMAGES\IMG_{number:D4}.JPG"] = [0xFF];
        }

        return bench;
    }

    private static (double Milliseconds, long Objects) SnapAgain(Bench bench, int number)
    {
        bench.RunFor(500);
        Meter.Reset();
        double milliseconds = bench.Snap();
        bench.Require(bench.Host.Reply!.Value.Text.Contains($"IMG_{number:D4}.JPG", StringComparison.Ordinal), "a wrong number");
        return (milliseconds, Meter.Total.Objects);
    }
}
