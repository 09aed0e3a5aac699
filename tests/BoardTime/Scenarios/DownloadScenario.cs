namespace ThermalBridge.BoardTime;

/// <summary>MAVLink FTP: on a quiet line, and with the line nearly full while one picture follows another.</summary>
internal sealed class DownloadScenario : Scenario
{
    private const string Picture = "IMG_0001.JPG";

    public override string Name => "download";

    public override IEnumerable<Figure> Run()
    {
        (Bench bench, GroundStation station) = Start(intervalSeconds: 0);
        yield return Figure.WithoutTarget(bench.Board, "MAVLink FTP of a picture", Download(bench, station), "KB/s");

        (bench, station) = Start(intervalSeconds: 1);
        Telemetry.Stream(bench, loadPercent: 95);
        bench.RunFor(1500);
        station.Download("/camera.xml");
        double openMs = station.OpenMs;
        int pictures = CountPictures(bench);
        double rate = Download(bench, station);
        bench.Require(CountPictures(bench) > pictures, "no picture was stored during the download");
        yield return Figure.WithoutTarget(bench.Board, "  at 95 % load during captures", rate, "KB/s");
        yield return Figure.AtMost(bench.Board, "  MAVLink bytes lost meanwhile", bench.HostUart.LostBytes, 0);
        yield return Figure.AtMost(bench.Board, "  longest gap between heartbeats", station.LongestHeartbeatGapMs, 1200, "ms");
        yield return Figure.AtMost(bench.Board, "  answer to opening the camera definition", openMs, 500, "ms");
    }

    private static (Bench, GroundStation) Start(int intervalSeconds)
    {
        var bench = Bench.Start(BoardModel.Esp32, "vdcmd-256", hasCamera: true);
        bench.Chip.MediumMicrosecondsPerByte = Bench.FlashMicrosecondsPerByte;
        bench.Ask("snap");
        bench.Ask("config mavlink-system 1");
        bench.Ask($"config interval {intervalSeconds}");
        bench.Ask("config host mavlink");
        bench.RunFor(500);
        return (bench, new GroundStation(bench));
    }

    private static int CountPictures(Bench bench) =>
        bench.Chip.Storage.Files.Keys.Count(path => path.EndsWith(".JPG", StringComparison.Ordinal));

    /// <summary>Gives the rate in KB/s.</summary>
    private static double Download(Bench bench, GroundStation station)
    {
        byte[] stored = [.. bench.Chip.Storage.Files.Single(file => file.Key.EndsWith(Picture, StringComparison.Ordinal)).Value];
        long startUs = bench.NowUs;
        Meter.Reset();
        bench.Require(station.Download(Picture).SequenceEqual(stored), "the download differs from the stored picture");
        return stored.Length / 1024.0 / ((bench.NowUs - startUs) / 1e6);
    }
}
