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
    }

    private static Figure TimesTheLimit(Bench bench, string name, Func<double> transfer, double target)
    {
        Meter.Reset();
        return Figure.AtMost(bench.Board, $"{name}, times the wire's limit", transfer() / Bench.WireLimitMs, target);
    }
}
