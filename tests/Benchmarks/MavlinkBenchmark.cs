using System;
using ThermalBridge.App;
using ThermalBridge.App.Mavlink;
using ThermalBridge.App.Platform;
using ThermalBridge.Simulation;
using ThermalBridge.Tests;
using ThermalBridge.Tests.Mavlink;

namespace ThermalBridge.Benchmarks;

/// <summary>
/// What the MAVLink front end spends on telemetry that is not for us. It is sampled every millisecond, as the loop does, and all
/// of that counts, the port's reads too. Only the cost of this benchmark's own feeding is taken off.
/// </summary>
internal static class MavlinkBenchmark
{
    private const string Digits = "0123456789ABCDEF";
    private const int Repeats = 3;

    // The front end lets bytes gather for at most this long.
    private const int ReadPauseMs = 20;
    private const int AckPayloadBytes = 10;
    private const int Rounds = 1000;

    public static void Run()
    {
        string second = string.Concat(Telemetry.Frames);
        string stream = "";
        for (int repeat = 0; repeat < Repeats; repeat++)
        {
            stream += second;
        }

        byte[] telemetry = Parse(stream);
        Measure("at 115200 baud, 12 bytes a turn", telemetry, 115200, 12, 1);
        Measure("at 921600 baud, 92 bytes a turn", telemetry, 921600, 92, 1);
        Measure("in bulk, 1000 bytes a turn", telemetry, 115200, 1000, ReadPauseMs);
    }

    private static void Measure(string title, byte[] telemetry, int baudRate, int bytesPerTurn, int turnMs)
    {
        var clock = new VirtualClock();
        var host = new LoopbackPort();
        Board board = new Board("benchmark", clock, host) { Defaults = "core none\nhost mavlink\nhost-baud " + baudRate.ToString() };
        var bridge = new Bridge(board);
        var frontEnd = new MavlinkFrontEnd(new MavlinkParts(board, bridge.Input, bridge.Payload));
        frontEnd.Start();
        bool isSampled = true;
        int fed = 0;
        Action turns = () =>
        {
            // The stream goes round, and what has not been read stays waiting.
            for (int done = 0; done < telemetry.Length; done += bytesPerTurn)
            {
                int waiting = host.Available;
                fed = waiting == 0 && fed == telemetry.Length ? 0 : fed;
                int count = telemetry.Length - fed < bytesPerTurn ? telemetry.Length - fed : bytesPerTurn;
                host.Feed(telemetry, fed - waiting, waiting + count);
                fed += count;
                clock.AdvanceMs(fed == telemetry.Length ? ReadPauseMs : turnMs);
                if (isSampled)
                {
                    frontEnd.Sample();
                }
            }
        };
        double loopNs = Yardstick.CopyLoopNs();
        double totalNs = Yardstick.FastestNs(turns, 1, Rounds);
        Yardstick.Require(fed == telemetry.Length && host.Available == 0, "telemetry was left unread");

        byte[] probe = Hex.Parse(Frames.SetImageMode);
        host.Feed(probe, 0, probe.Length);
        clock.AdvanceMs(ReadPauseMs);
        frontEnd.Sample();
        Yardstick.Require(host.LastWrite[1] == AckPayloadBytes, "a command after the telemetry was not answered");

        isSampled = false;
        double feedingNs = Yardstick.FastestNs(
            () =>
            {
                host.Feed(telemetry, 0, 0);
                turns();
            },
            1,
            Rounds);
        double byteNs = (totalNs - feedingNs) / telemetry.Length;
        double laterLoopNs = Yardstick.CopyLoopNs();
        double stepNs = (loopNs < laterLoopNs ? loopNs : laterLoopNs) / Yardstick.Steps;
        Console.WriteLine("foreign MAVLink telemetry " + title + ": " + byteNs.ToString("F1") + " ns a byte, copy loop "
            + stepNs.ToString("F1") + " ns, ratio " + (byteNs / stepNs).ToString("F2") + " (target: at most 3)");
    }

    private static byte[] Parse(string hex)
    {
        var bytes = new byte[hex.Length / 2];
        for (int index = 0; index < bytes.Length; index++)
        {
            bytes[index] = (byte)((Digits.IndexOf(hex[index * 2]) << 4) | Digits.IndexOf(hex[(index * 2) + 1]));
        }

        return bytes;
    }
}
