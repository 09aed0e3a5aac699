using System.Threading;

namespace ThermalBridge.Hardware;

/// <summary>What the chips' clocks share. Sleeping lets the interpreter deliver pin events.</summary>
internal abstract class SleepingClock : IClock
{
    public abstract int NowMs { get; }

    /// <summary>Takes up to 10 ms on an ESP32, whose tick is that long.</summary>
    public void Idle() => Thread.Sleep(1);

    public void Spin()
    {
    }
}
