namespace ThermalBridge.Simulation;

/// <summary>The time that simulated devices live in: virtual in tests, real on the desktop board.</summary>
internal interface ISimulationTime
{
    /// <summary>Microseconds since the simulation began.</summary>
    long NowUs { get; }

    /// <summary>Holds the caller up, as a blocking bus transfer does.</summary>
    void BlockUntil(long timeUs);
}
