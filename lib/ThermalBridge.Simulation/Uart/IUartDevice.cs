namespace ThermalBridge.Simulation;

/// <summary>The far end of a <see cref="SimulatedUart"/>. It answers through <see cref="SimulatedUart.Send"/>.</summary>
internal interface IUartDevice
{
    int BaudRate { get; }

    /// <summary>
    /// A byte has arrived. Its time may lie a little ahead of the clock, as the sender does not wait for the wire.
    /// </summary>
    void Receive(byte value, long atUs);

    /// <summary>Lets the device send what it says unasked.</summary>
    void Advance(long nowUs);
}
