namespace ThermalBridge.BoardTime;

/// <summary>How often a survey may trigger, with the streams that geotags need. These cost a checksum each.</summary>
internal sealed class SurveyScenario : Scenario
{
    private const int Pictures = 4;

    /// <summary>GLOBAL_POSITION_INT and ATTITUDE_QUATERNION from 1/1, encoded by node-mavlink 2.3.0.</summary>
    private static readonly byte[] Motion = Convert.FromHexString(
        "FD1C0000000101210000E80300004C52401C44F4170559D10700349E0000E803FDFF02002923E98A"
        + "FD2000000001011F0000E80300000000003F000000BF0000003F0000003F0AD7233C0AD7A33C8FC2F53C5FFC");

    public override string Name => "survey";

    public override IEnumerable<Figure> Run()
    {
        (Bench bench, double seconds) = Fly(motionHz: 10, otherLoadPercent: 12);
        yield return Figure.AtMost(bench.Board, "a geotagged picture, place and attitude at 10 Hz", seconds, 6, "s");

        (bench, seconds) = Fly(motionHz: 50, otherLoadPercent: 58);
        yield return Figure.AtMost(bench.Board, "  at 50 Hz and 95 % load, as PX4 sends", seconds, 8, "s");
        yield return Figure.AtMost(bench.Board, "  MAVLink bytes lost meanwhile", bench.HostUart.LostBytes, 0);
    }

    /// <summary>Takes one picture after another, and gives the seconds for each.</summary>
    private static (Bench, double) Fly(int motionHz, int otherLoadPercent)
    {
        var bench = Bench.Start(BoardModel.Esp32, "vdcmd-256", hasCamera: true);
        bench.Chip.MediumMicrosecondsPerByte = Bench.FlashMicrosecondsPerByte;
        bench.Ask("config interval 1");
        bench.Ask("config host mavlink");
        bench.RunFor(100);
        Telemetry.Stream(bench, otherLoadPercent);
        bench.Repeat(1000.0 / motionHz, () =>
        {
            bench.Host.Send(Motion);
            return true;
        });

        bench.RunUntil(() => CountGeotagged(bench) == 1, "a geotagged picture");
        long startUs = bench.NowUs;
        Meter.Reset();
        bench.RunUntil(() => CountGeotagged(bench) > Pictures, "more pictures", 120_000);
        return (bench, (bench.NowUs - startUs) / 1e6 / Pictures);
    }

    private static int CountGeotagged(Bench bench) => bench.Chip.Storage.Files
        .Count(file => file.Key.EndsWith(".JPG", StringComparison.Ordinal) && file.Value.Length > Bench.ImageBytes);
}
