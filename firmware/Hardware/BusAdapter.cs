using System;

namespace ThermalBridge.Hardware;

/// <summary>A bus that opens on first use, and gives way to any other that needs the same hardware.</summary>
internal abstract class BusAdapter
{
    protected BusAdapter(string name) => Name = name;

    public string Name { get; }

    /// <summary>The buses that cannot be open together with this one.</summary>
    public BusAdapter[] Rivals { get; set; } = new BusAdapter[0];

    protected abstract bool IsOpen { get; }

    protected static void Free(IDisposable? device)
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

    protected bool RivalIsOpen()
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

    protected void CloseRivals()
    {
        foreach (BusAdapter rival in Rivals)
        {
            rival.Close();
        }
    }

    /// <summary>Frees the hardware, if it is open. The next use opens it again.</summary>
    protected abstract void Close();
}
