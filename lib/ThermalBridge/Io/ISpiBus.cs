namespace ThermalBridge;

/// <summary>
/// An SPI master, most significant bit first. It is in mode 0 without chip select, unless its user says otherwise.
/// </summary>
public interface ISpiBus
{
    /// <summary>The name to show in messages, such as SPI2.</summary>
    string Name { get; }

    /// <summary>Readies the bus if it is not ready yet, and returns true if that may have put stray clocks on it.</summary>
    bool Open();

    /// <summary>Exchanges the first <paramref name="count"/> bytes of two separate buffers in one gapless transfer.</summary>
    Status Transfer(byte[] send, byte[] receive, int count);
}
