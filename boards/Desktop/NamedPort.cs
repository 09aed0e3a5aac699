using ThermalBridge.Hardware;

namespace ThermalBridge.Desktop;

/// <summary>A serial port that the user has named, so that a failure to open it is the user's to fix.</summary>
internal static class NamedPort
{
    public static SerialAdapter Open(string name, int baudRate)
    {
        try
        {
            return new SerialAdapter(name, baudRate);
        }
        catch (IOException exception)
        {
            throw new UsageException(exception.Message);
        }
    }
}
