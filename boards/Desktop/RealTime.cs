using System.Diagnostics;
using ThermalBridge.Simulation;

namespace ThermalBridge.Desktop;

/// <summary>Real time, for simulated devices.</summary>
internal sealed class RealTime : ISimulationTime
{
    private readonly long _start = Stopwatch.GetTimestamp();

    public long NowUs => (long)Stopwatch.GetElapsedTime(_start).TotalMicroseconds;

    public void BlockUntil(long timeUs)
    {
        var spinner = default(SpinWait);
        while (NowUs < timeUs)
        {
            spinner.SpinOnce(sleep1Threshold: timeUs - NowUs > 20_000 ? 0 : -1);
        }
    }
}
