namespace ThermalBridge;

internal static class ClockExtensions
{
    /// <summary>Returns after more than the given time, wherever in a millisecond it starts.</summary>
    public static void Wait(this IClock clock, int durationMs) => clock.WaitSince(clock.NowMs, durationMs);

    /// <summary>Waits out the rest of a pause that began at <paramref name="sinceMs"/>, however long ago that was.</summary>
    public static void WaitSince(this IClock clock, int sinceMs, int pauseMs)
    {
        // Unsigned, so that a time more than half a wrap old does not look like the future.
        while ((uint)(clock.NowMs - sinceMs) <= (uint)pauseMs)
        {
            clock.Idle();
        }
    }
}
