using System;

namespace ThermalBridge;

/// <summary>What a core can do besides its settings.</summary>
[Flags]
public enum Features
{
    /// <summary>Nothing.</summary>
    None = 0,

    /// <summary><see cref="ThermalCore.RunFfc"/>.</summary>
    Ffc = 1,

    /// <summary><see cref="ThermalCore.ReadSensorTemperature"/>.</summary>
    SensorTemperature = 2,

    /// <summary>
    /// <see cref="ThermalCore.MeasureSpot"/>, <see cref="ThermalCore.MeasureBox"/> and
    /// <see cref="ThermalCore.MeasureFrame"/>.
    /// </summary>
    SceneTemperature = 4,

    /// <summary><see cref="ThermalCore.MoveReticle"/> and <see cref="ThermalCore.ReadReticlePosition"/>.</summary>
    ReticlePosition = 8,

    /// <summary><see cref="ThermalCore.Save"/>.</summary>
    Save = 16,

    /// <summary><see cref="ThermalCore.RestoreDefaults"/>.</summary>
    Defaults = 32,
}
