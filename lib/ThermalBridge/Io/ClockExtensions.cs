namespace ThermalBridge;

internal static class ClockExtensions
{
    /// <summary>The time since a past moment. One more than half a wrap old gives the longest time, not a negative one.</summary>
    public static int MsSince(this IClock clock, int sinceMs)
    {
        int elapsedMs = clock.NowMs - sinceMs;
        return elapsedMs < 0 ? int.MaxValue : elapsedMs;
    }

    /// <summary>The same from a time that has been read already: <c>nowMs.MsSince(startMs)</c>.</summary>
    public static int MsSince(this int nowMs, int sinceMs) => nowMs - sinceMs < 0 ? int.MaxValue : nowMs - sinceMs;

    /// <summary>Returns after more than the given time, wherever in a millisecond it starts.</summary>
    public static void Wait(this IClock clock, int durationMs) => clock.WaitSince(clock.NowMs, durationMs);

    /// <summary>Waits out the rest of a pause that began at <paramref name="sinceMs"/>, however long ago that was.</summary>
    public static void WaitSince(this IClock clock, int sinceMs, int pauseMs)
    {
        while (clock.MsSince(sinceMs) <= pauseMs)
        {
            clock.Idle();
        }
    }
}
