using System;

namespace ThermalBridge.Hardware;

/// <summary>A port or bus that opens when it is used, and gives way to any other that needs the same hardware.</summary>
public abstract class BusAdapter : IDisposable
{
    private protected BusAdapter(string name) => Name = name;

    /// <summary>The name to show in messages, such as COM3 or I2C1.</summary>
    public string Name { get; }

    /// <summary>The buses that cannot be open together with this one.</summary>
    internal BusAdapter[] Rivals { get; set; } = new BusAdapter[0];

    private protected abstract bool IsOpen { get; }

    /// <summary>Frees the hardware for other users. Using the adapter after that opens it again.</summary>
    public void Dispose() => Close();

    private protected static void Free(IDisposable? device)
    {
        try
        {
            device?.Dispose();
        }
        catch (Exception)
        {
            // A driver that failed to start can fail to stop too, and the first fault is the one that counts.
        }
    }

    private protected bool RivalIsOpen()
    {
        foreach (BusAdapter rival in Rivals)
        {
            if (rival.IsOpen)
            {
                return true;
            }
        }

        return false;
    }

    private protected void CloseRivals()
    {
        foreach (BusAdapter rival in Rivals)
        {
            rival.Close();
        }
    }

    /// <summary>Frees the hardware, if it is open. The next use opens it again.</summary>
    private protected abstract void Close();
}
