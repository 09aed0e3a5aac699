namespace ThermalBridge.BoardTime;

/// <summary>"bridge", with both ends talking at once.</summary>
internal sealed class BridgeScenario : Scenario
{
    private const int Seconds = 20;
    private const int BytesPerSecond = 11_520;
    private const int BurstsPerSecond = 90;

    public override string Name => "bridge";

    public override IEnumerable<Figure> Run()
    {
        Outcome outcome = Pass(BoardModel.Esp32, loadPercent: 100);
        yield return Figure.AtMost(BoardModel.Esp32, "lost with both ways full", outcome.LostPercent, 0, "%");
        yield return Figure.Holds(BoardModel.Esp32, "  and it closes without a warning", !outcome.Warns);

        outcome = Pass(BoardModel.F769, loadPercent: 45);
        yield return Figure.AtMost(BoardModel.F769, "lost at 45 % each way", outcome.LostPercent, 0, "%");
        yield return Figure.Holds(BoardModel.F769, "  and it closes without a warning", !outcome.Warns);

        outcome = Pass(BoardModel.F769, loadPercent: 100);
        yield return Figure.WithoutTarget(BoardModel.F769, "lost with both ways full", outcome.LostPercent, "%");
        yield return Figure.Holds(BoardModel.F769, "  and the closing event warns of it", outcome.Warns);
    }

    private static Outcome Pass(BoardModel board, int loadPercent)
    {
        const string Closed = "! bridge closed";
        var bench = Bench.Start(board, "lgc6122");
        Terminal host = bench.Host;
        bench.Ask("bridge");
        bench.RunFor(100);
        var device = new Peer(bench.Devices.Uart, bench.World);
        host.ReadsLines = false;
        host.Heard.Clear();
        Meter.Reset();

        List<byte> down = Talk(bench, host, loadPercent, seed: 1);
        List<byte> up = Talk(bench, device, loadPercent, seed: 2);
        bench.RunFor((Seconds + 3) * 1000);
        int lostBytes = down.Count - device.Heard.Count + up.Count - host.Heard.Count;
        bench.Require(lostBytes > 0 || (down.SequenceEqual(device.Heard) && up.SequenceEqual(host.Heard)), "bytes were changed");

        host.ReadsLines = true;
        host.Send("+++");
        bench.RunUntil(() => host.Lines[^1].Text.StartsWith(Closed, StringComparison.Ordinal), "the closing event");
        return new Outcome(100.0 * lostBytes / (down.Count + up.Count), Warns: host.Lines[^1].Text != Closed);
    }

    /// <summary>Returns the list that will hold all that was sent.</summary>
    private static List<byte> Talk(Bench bench, Peer peer, int loadPercent, int seed)
    {
        var random = new Random(seed);
        List<byte> sent = [];
        int bursts = 0;
        bench.Repeat(1000.0 / BurstsPerSecond, () =>
        {
            byte[] burst = new byte[(++bursts * BytesPerSecond / BurstsPerSecond * loadPercent / 100) - sent.Count];
            random.NextBytes(burst);
            peer.Send(burst);
            sent.AddRange(burst);
            return bursts < Seconds * BurstsPerSecond;
        });
        return sent;
    }

    private sealed record Outcome(double LostPercent, bool Warns);
}
