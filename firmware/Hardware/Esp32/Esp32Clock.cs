using nanoFramework.Hardware.Esp32;

namespace ThermalBridge.Hardware;

/// <summary>The microsecond timer. The system tick moves in steps of 10 ms, and the time of day can jump.</summary>
internal sealed class Esp32Clock : SleepingClock
{
    private const int MicrosecondsPerMs = 1000;

    public override int NowMs => (int)((long)HighResTimer.GetCurrent() / MicrosecondsPerMs);
}
