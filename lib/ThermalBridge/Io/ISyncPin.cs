namespace ThermalBridge;

/// <summary>The pin wired to a core's sync line. It starts as an input, because the core may drive that line.</summary>
public interface ISyncPin
{
    /// <summary>Drives a square wave from a hardware timer, or changes its rate. After false the pin is an input.</summary>
    bool StartWave(int rateHz);

    /// <summary>Stops any wave and drives the line low.</summary>
    void DriveLow();

    /// <summary>Drives one short high pulse, and leaves the line low.</summary>
    void Pulse();

    /// <summary>Stops any wave and makes the pin an input.</summary>
    void Release();
}
