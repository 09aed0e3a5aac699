namespace ThermalBridge.BoardTime;

/// <summary>A picture to the host, from the camera or from storage.</summary>
internal sealed class SendScenario : Scenario
{
    public override string Name => "send";

    public override IEnumerable<Figure> Run()
    {
        var bench = Bench.Start(BoardModel.Esp32, hasCamera: true);
        yield return TimesTheLimit(bench, "snap send", bench.SnapSend, 1.12);

        StoredImage image = bench.Store();
        yield return TimesTheLimit(bench, "send", () => bench.Send(image), 1.06);
        yield return TimesTheLimit(bench, "YMODEM", () => bench.SendByYmodem(image), 1.12);

        bench = Bench.Start(BoardModel.F769, hasCamera: true);
        yield return TimesTheLimit(bench, "snap send", bench.SnapSend, 1.22);

        // Beside a core the blocks are smaller, so that a press can still change it within 250 ms.
        bench = Bench.Start(BoardModel.Esp32, "vdcmd-256", hasCamera: true);
        yield return TimesTheLimit(bench, "snap send beside a core", bench.SnapSend, 1.12);
        bench = Bench.Start(BoardModel.F769, "astir2-spi", hasCamera: true);
        yield return TimesTheLimit(bench, "snap send beside a core", bench.SnapSend, null);
    }

    private static Figure TimesTheLimit(Bench bench, string name, Func<double> transfer, double? target)
    {
        Meter.Reset();
        double times = transfer() / Bench.WireLimitMs;
        name += ", times the wire's limit";
        return target is double limit ? Figure.AtMost(bench.Board, name, times, limit) : Figure.WithoutTarget(bench.Board, name, times);
    }
}
