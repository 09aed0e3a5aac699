using System;

namespace ThermalBridge.Benchmarks;

/// <summary>Timing. Costs are given against a byte-copy loop, because that ratio carries over to a microcontroller and a time does not.</summary>
internal static class Yardstick
{
    public const int Steps = 1024;

    private static readonly byte[] Source = new byte[Steps];
    private static readonly byte[] Target = new byte[Steps];

    /// <summary>The time of one 1,024-step byte-copy loop.</summary>
    public static double CopyLoopNs() => FastestNs(() => Copy(Source, Target));

    /// <summary>The time of one call, from the fastest of many short rounds, which other load on the machine does not reach.</summary>
    public static double FastestNs(Action work, int callsPerRound = 20, int rounds = 300)
    {
        long fastestTicks = long.MaxValue;
        for (int round = 0; round < rounds; round++)
        {
            long startTicks = DateTime.UtcNow.Ticks;
            for (int call = 0; call < callsPerRound; call++)
            {
                work();
            }

            long ticks = DateTime.UtcNow.Ticks - startTicks;
            fastestTicks = ticks < fastestTicks ? ticks : fastestTicks;
        }

        return fastestTicks * 100.0 / callsPerRound;
    }

    /// <summary>Stops a benchmark that is not measuring what it claims to.</summary>
    public static void Require(bool condition, string what)
    {
        if (!condition)
        {
            throw new InvalidOperationException(what);
        }
    }

    private static void Copy(byte[] source, byte[] target)
    {
        for (int index = 0; index < Steps; index++)
        {
            target[index] = source[index];
        }
    }
}
