using System.Threading;
using nanoFramework.Hardware.Esp32;

namespace ThermalBridge.Hardware;

/// <summary>The microsecond timer. The system tick moves in steps of 10 ms, and the time of day can jump.</summary>
internal sealed class Esp32Clock : IClock, IRestingClock
{
    private const int MicrosecondsPerMs = 1000;
    private const int TickMs = 10;

    public int NowMs => (int)((long)HighResTimer.GetCurrent() / MicrosecondsPerMs);

    /// <summary>Only lets pin events in. A sleep of 1 ms would spin until the next tick, and save no power either.</summary>
    public void Idle() => Thread.Sleep(0);

    public void Rest() => Thread.Sleep(TickMs);

    public void Spin()
    {
    }
}
