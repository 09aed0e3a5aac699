using System;
using System.Threading;
using ThermalBridge;

namespace Sample;

public sealed class SleepingClock : IClock
{
    // CoreLibrary has only the time of day. A program that sets it needs a monotonic source here, as in firmware/Hardware.
    public int NowMs => (int)(DateTime.UtcNow.Ticks / TimeSpan.TicksPerMillisecond);

    public void Idle() => Thread.Sleep(1);

    public void Spin()
    {
    }
}
