namespace ThermalBridge.BoardTime;

/// <summary>Upstream's receive ring goes wrong under an autopilot's streams.</summary>
internal sealed class SpoiltMavlinkScenario : Scenario
{
    public override string Name => "spoilt-mavlink";

    public override IEnumerable<Figure> Run()
    {
        const string Row = "spoilt host UART reopened under MAVLink, 12 % load";
        yield return Figure.AtMost(BoardModel.Esp32, Row, Heal(BoardModel.Esp32, 12), 5000, "ms");
        yield return Figure.AtMost(BoardModel.Esp32, "  at 95 % load", Heal(BoardModel.Esp32, 95), 5000, "ms");

        // On a full line the F769 never empties its ring, and only then would the skew damage a frame.
        yield return Figure.AtMost(BoardModel.F769, Row, Heal(BoardModel.F769, 12), 5000, "ms");
    }

    private static double Heal(BoardModel board, int loadPercent)
    {
        var bench = Bench.Start(board, "vdcmd-256");
        bench.Ask("config host mavlink");
        bench.RunFor(100);
        int openings = bench.HostUart.Openings;
        Telemetry.Stream(bench, loadPercent);
        bench.RunFor(10_000);
        bench.Require(bench.HostUart.Openings == openings, "a healthy port was reopened");

        long startUs = bench.NowUs;
        bench.HostUart.Ring.Spoil(RingFault.Skewed);
        bench.RunUntil(() => bench.HostUart.Openings > openings, "the port to be reopened");
        double healedMs = (bench.NowUs - startUs) / 1000.0;
        bench.RunFor(100);
        new GroundStation(bench).Download("/camera.xml");
        return healedMs;
    }
}
