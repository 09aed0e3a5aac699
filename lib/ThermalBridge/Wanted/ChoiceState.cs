namespace ThermalBridge;

internal enum ChoiceState
{
    /// <summary>Still to be put in force.</summary>
    Pending,

    /// <summary>The device took it, so another value there means that it has restarted.</summary>
    InForce,

    /// <summary>Left as it is until the next restart: the device refused it, or somebody may have changed it past us.</summary>
    Doubtful,
}
