using System;
using System.Threading;

namespace ThermalBridge.Hardware;

/// <summary>The system tick, which is 0.1 ms on the F769.</summary>
internal sealed class Stm32Clock : IClock
{
    public int NowMs => (int)Environment.TickCount64;

    public void Idle() => Thread.Sleep(1);

    public void Spin()
    {
    }
}
