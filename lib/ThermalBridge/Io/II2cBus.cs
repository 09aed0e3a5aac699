namespace ThermalBridge;

/// <summary>An I2C master. Calls give <see cref="Status.Timeout"/> for a missing acknowledge or a stuck bus.</summary>
public interface II2cBus
{
    /// <summary>The name to show in messages, such as I2C1.</summary>
    string Name { get; }

    /// <summary>Writes the first <paramref name="count"/> bytes to the device at a 7-bit address.</summary>
    Status Write(int address, byte[] data, int count);

    /// <summary>Writes, then reads after a repeated start. Both buffers are used from their first byte.</summary>
    Status WriteRead(int address, byte[] data, int count, byte[] reply, int replyCount);
}
