using System.Text.RegularExpressions;

namespace ThermalBridge.BoardTime;

/// <summary>Each port's receive ring is spoilt in each way, and must work again without help.</summary>
internal sealed class SpoiltRingScenario : Scenario
{
    private const int MostSeconds = 10;
    private const int GiveUpMs = 30_000;

    public override string Name => "ring";

    public override IEnumerable<Figure> Run()
    {
        foreach (BoardModel board in new[] { BoardModel.Esp32, BoardModel.F769 })
        {
            yield return Healing(board, "the console, lines ending in LF", fault => HealConsole(board, fault, ""));
            yield return Healing(board, "the console, lines ending in CR LF", fault => HealConsole(board, fault, "\r"));
            foreach (string core in new[] { "tm5x", "lgc6122", "astir2" })
            {
                yield return Healing(
                    board, $"the core, {core}", fault => HealDevice(Bench.Start(board, core), fault, "brightness 40"));
            }

            yield return Healing(
                board, "the camera", fault => HealDevice(Bench.Start(board, hasCamera: true), fault, "snap send"));
            yield return Figure.AtMost(
                board, "bytes lost by a healthy host that errs, pauses and floods", LostByHealthyHost(board), 0);
        }
    }

    private static Figure Healing(BoardModel board, string port, Func<RingFault, double> heal) =>
        Figure.AtMost(board, $"time to heal {port}", Enum.GetValues<RingFault>().Max(heal) / 1000, MostSeconds, "s");

    /// <summary>
    /// The host waits two seconds for each reply. With CR LF a count that is too low does no harm, and may stay.
    /// </summary>
    private static double HealConsole(BoardModel board, RingFault fault, string beforeLineFeed)
    {
        var bench = Bench.Start(board);
        bench.HostUart.Ring.Spoil(fault);
        long startUs = bench.NowUs;
        for (int round = 1; bench.NowUs - startUs < GiveUpMs * 1000L; round++)
        {
            if (bench.TryAsk($"config rc-zoom {round % 10}{beforeLineFeed}", deadlineMs: 2000) == $"ok rc-zoom={round % 10}")
            {
                break;
            }
        }

        double milliseconds = (bench.NowUs - startUs) / 1000.0;
        RequireCounted(bench, bench.HostUart);
        return milliseconds;
    }

    /// <summary>An Astir2's driver gets its lines through a spoilt ring all the same, and then nothing needs reopening.</summary>
    private static double HealDevice(Bench bench, RingFault fault, string command)
    {
        bench.DeviceUart.Ring.Spoil(fault);
        long startUs = bench.NowUs;
        long askedUs;
        bool isHealed;
        do
        {
            bench.RunFor(500);
            askedUs = bench.NowUs;
            isHealed = bench.TryAsk(command, GiveUpMs)?.Split(' ')[0] == "ok"
                && (!bench.DeviceUart.Ring.IsSpoilt || bench.Devices.Core is SimulatedAstir2);
        }
        while (!isHealed && askedUs - startUs < GiveUpMs * 1000L);

        RequireCounted(bench, bench.DeviceUart);
        return (askedUs - startUs) / 1000.0;
    }

    private static int LostByHealthyHost(BoardModel board)
    {
        const string Line = "config rc-zoom 7\n";
        var bench = Bench.Start(board);
        for (int round = 0; round < 10; round++)
        {
            bench.Require(bench.TryAsk("nonsense", deadlineMs: 1000) != null, "a mistake got no reply");
        }

        int linesBefore = bench.Host.Lines.Count;
        bench.Host.Send(string.Concat(Enumerable.Repeat("nonsense\n", 100)) + Line[..9]);
        bench.RunFor(15_000);
        bench.Host.Send(Line[9..]);
        bench.RunFor(1000);
        bench.Require(
            bench.Host.Lines.Count - linesBefore == 101 && bench.Host.Reply?.Text == "ok rc-zoom=7", "a line went missing");
        return bench.HostUart.LostBytes;
    }

    private static void RequireCounted(Bench bench, Uart uart)
    {
        string? status = bench.TryAsk("status\r", deadlineMs: 2000);
        bench.Require(
            uart.Ring.IsSpoilt || Regex.IsMatch(status ?? "", " reopened=[1-9]"), "status does not count the reopening");
    }
}
