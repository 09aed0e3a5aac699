using System.Diagnostics;

namespace ThermalBridge.Hardware;

/// <summary>Real time, to the millisecond. Setting the time of day does not disturb it.</summary>
public sealed class SystemClock : IClock
{
    private readonly long _start = Stopwatch.GetTimestamp();

    /// <inheritdoc/>
    public int NowMs => (int)(Stopwatch.GetElapsedTime(_start).Ticks / TimeSpan.TicksPerMillisecond);

    /// <inheritdoc/>
    public void Idle() => Thread.Sleep(1);

    /// <inheritdoc/>
    public void Spin() => Thread.SpinWait(20);
}
