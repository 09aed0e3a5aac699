namespace ThermalBridge.Simulation;

/// <summary>Time that passes only when somebody waits.</summary>
internal sealed class VirtualClock : IClock, ISimulationTime
{
    private const int SpinUs = 50;

    private readonly int _startMs;

    /// <param name="startMs">The first value of <see cref="NowMs"/>. Choose one near int.MaxValue to cross the wrap.</param>
    public VirtualClock(int startMs = 0) => _startMs = startMs;

    public long NowUs { get; private set; }

    public int NowMs => _startMs + (int)(NowUs / 1000);

    /// <summary>The length of an idle step: 1 ms on STM32, up to 10 ms on ESP32.</summary>
    public int IdleUs { get; set; } = 1000;

    public void Idle() => NowUs += IdleUs;

    public void Spin() => NowUs += SpinUs;

    public void AdvanceMs(int durationMs) => NowUs += durationMs * 1000L;

    public void BlockUntil(long timeUs)
    {
        if (timeUs > NowUs)
        {
            NowUs = timeUs;
        }
    }
}
