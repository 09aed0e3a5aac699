using CsCheck;

namespace ThermalBridge.Tests.Campaign;

/// <summary>
/// The quick campaign always tries the same cases. With THERMALBRIDGE_CAMPAIGN=long it tries fresh ones, and shrinks a failure.
/// With CsCheck_Seed it tries only the case that a failure named.
/// </summary>
internal static class Campaign
{
    private const int LongFactor = 50;

    public static bool IsLong { get; } = Environment.GetEnvironmentVariable("THERMALBRIDGE_CAMPAIGN") == "long";

    /// <summary>Clock values shortly before both wraps, and a plain one.</summary>
    public static Gen<int> StartMs { get; } = Gen.OneOf(Gen.Const(0), Gen.Int[int.MaxValue - 5000, int.MaxValue], Gen.Int[-5000, -1]);

    public static Gen<string> CoreName { get; } = Gen.OneOfConst(Simulation.SimulatedRig.CoreNames());

    /// <param name="hardSeeds">Rare cases that every run tries. They hold only while their generator stays as it is.</param>
    public static void Check<T>(Gen<T> cases, int quickCount, Action<T> property, params string[] hardSeeds)
    {
        if (Environment.GetEnvironmentVariable("CsCheck_Seed") is string failure)
        {
            cases.Sample(property, seed: failure, iter: 1, threads: 1);
            return;
        }

        foreach (string seed in hardSeeds)
        {
            cases.Sample(property, seed: seed, iter: 1, threads: 1);
        }

        if (IsLong)
        {
            cases.Sample(property, iter: quickCount * LongFactor);
            return;
        }

        for (ulong seed = 1; seed <= (ulong)quickCount; seed++)
        {
            cases.Sample(property, seed: new PCG(1, seed * 0x9E3779B97F4A7C15).ToString(), iter: 1, threads: 1);
        }
    }

    /// <summary>Sends bytes in pieces of the given sizes, with the firmware running in between.</summary>
    public static void Trickle(Bench bench, byte[] bytes, int[] pieceSizes)
    {
        for (int done = 0, piece = 0; done < bytes.Length; piece++)
        {
            int size = Math.Min(pieceSizes[piece % pieceSizes.Length], bytes.Length - done);
            bench.Host.Send(bytes[done..(done + size)]);
            done += size;
            bench.RunFor(1 + (size / 11));
        }
    }

    public static void AssertNoException(Bench bench) => Assert.AreEqual(0, bench.Bridge.Faults.Count, bench.Host.Events);
}
