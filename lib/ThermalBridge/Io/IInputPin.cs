namespace ThermalBridge;

/// <summary>A digital input.</summary>
public interface IInputPin
{
    /// <summary>The level on the pin now.</summary>
    bool IsHigh { get; }
}
