namespace ThermalBridge.App;

/// <summary>A serial port that may be able to invert both of its lines.</summary>
public interface IInvertible
{
    /// <summary>Returns false, and changes nothing, if the hardware cannot.</summary>
    bool TrySetInverted(bool inverted);
}
