using System;

namespace ThermalBridge.Hardware;

/// <summary>The system tick, which is 0.1 ms on the F769.</summary>
internal sealed class Stm32Clock : SleepingClock
{
    public override int NowMs => (int)Environment.TickCount64;
}
