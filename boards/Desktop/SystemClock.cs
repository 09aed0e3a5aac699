using System.Diagnostics;
using ThermalBridge.Simulation;

namespace ThermalBridge.Desktop;

/// <summary>Real time, for the app and for simulated devices alike.</summary>
internal sealed class SystemClock : IClock, ISimulationTime
{
    private readonly long _start = Stopwatch.GetTimestamp();

    public long NowUs => (long)Stopwatch.GetElapsedTime(_start).TotalMicroseconds;

    public int NowMs => (int)(NowUs / 1000);

    public void Idle() => Thread.Sleep(1);

    public void Spin() => Thread.SpinWait(20);

    public void BlockUntil(long timeUs)
    {
        var spinner = default(SpinWait);
        while (NowUs < timeUs)
        {
            spinner.SpinOnce(sleep1Threshold: timeUs - NowUs > 20_000 ? 0 : -1);
        }
    }
}
