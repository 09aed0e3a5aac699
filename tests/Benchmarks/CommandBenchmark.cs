using System;
using ThermalBridge.App;
using ThermalBridge.Simulation;

namespace ThermalBridge.Benchmarks;

/// <summary>"palette black-hot", from the first byte in to the reply out, on each driver. It includes the loop's whole turn.</summary>
internal static class CommandBenchmark
{
    private const int PauseMs = 300;
    private const int CallsPerRound = 20;
    private const int Rounds = 300;

    public static void Run()
    {
        foreach (string core in SimulatedRig.CoreNames())
        {
            Measure(core);
        }
    }

    private static void Measure(string core)
    {
        var clock = new VirtualClock();
        var rig = new SimulatedRig(clock);
        rig.Attach(core);
        var tape = new TapedRig(rig, clock);
        var host = new LoopbackPort();
        var board = new Board("benchmark", clock, host) { CoreUart = tape, I2c = tape, Spi = tape, SpiReady = tape, Defaults = "core " + core };
        var bridge = new Bridge(new IdlePin().FitTo(board));
        byte[] line = LoopbackPort.Line("palette black-hot");
        Action command = () =>
        {
            // The pause that a driver leaves between writes is the device's time.
            clock.AdvanceMs(PauseMs);
            tape.Rewind();
            host.Feed(line, 0, line.Length);
            bridge.Turn();
        };
        for (int warmUp = 0; warmUp < 3; warmUp++)
        {
            command();
        }

        int steps = tape.Steps;
        tape.IsPlaying = true;
        int okBefore = host.OkCount;
        double commandNs = Yardstick.FastestNs(command, CallsPerRound, Rounds);
        double loopNs = Yardstick.CopyLoopNs();
        Yardstick.Require(host.LastWrite == "ok palette=black-hot\r\n" && host.OkCount - okBefore == CallsPerRound * Rounds && tape.Steps == steps, core + ": " + host.LastWrite);
        Console.WriteLine("palette black-hot on " + core + ": " + (commandNs / 1000).ToString("F1") + " us, copy loop "
            + (loopNs / 1000).ToString("F1") + " us, ratio " + (commandNs / loopNs).ToString("F2") + " (target: at most 2)");
    }
}
