namespace ThermalBridge;

/// <summary>A serial port that sends by itself from a FIFO, so that the caller can do other work between short writes.</summary>
public interface IPacedPort
{
    /// <summary>How many bytes a write takes now without waiting.</summary>
    int WriteRoom { get; }
}
