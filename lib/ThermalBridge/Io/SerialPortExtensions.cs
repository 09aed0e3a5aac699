namespace ThermalBridge;

internal static class SerialPortExtensions
{
    /// <summary>Sets the rate only if it differs, since setting it waits for the bytes already written.</summary>
    public static void EnsureBaudRate(this ISerialPort port, int baudRate)
    {
        if (port.BaudRate != baudRate)
        {
            port.BaudRate = baudRate;
        }
    }
}
