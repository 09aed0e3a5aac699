using System;

namespace ThermalBridge.Simulation;

/// <summary>
/// A simulated device with the links to build a driver on. It is running from the start.
/// Its time is virtual, and passes only while a driver waits or in <see cref="AdvanceMs"/>.
/// </summary>
public abstract class Simulator
{
    private protected Simulator(string name, Quirk[] quirks)
    {
        Quirk[] possible = QuirksOf(name);
        foreach (Quirk quirk in quirks)
        {
            if (!DeviceQuirks.Contains(possible, quirk))
            {
                throw new ArgumentException(name + " cannot have the quirk " + quirk.ToString() + "; see Simulator.QuirksOf");
            }
        }
    }

    /// <summary>The clock to give the driver.</summary>
    public IClock Clock => Time;

    /// <summary>The host's end of the UART, at the rate that the device starts with.</summary>
    public abstract ISerialPort Uart { get; }

    /// <summary>How often the host broke the manual's rules of order, timing or range.</summary>
    public abstract int Violations { get; }

    private protected VirtualClock Time { get; } = new();

    /// <summary>Every quirk that a device can have.</summary>
    /// <param name="driverName">One of <see cref="CoreSimulator.DriverNames"/>, or vc0706.</param>
    /// <exception cref="ArgumentException">There is no such driver.</exception>
    public static Quirk[] QuirksOf(string driverName) =>
        DeviceQuirks.Of(driverName) ?? throw new ArgumentException("there is no simulator for '" + driverName + "'");

    /// <summary>Lets time pass.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The duration is negative.</exception>
    public void AdvanceMs(int durationMs) =>
        Time.AdvanceMs(durationMs >= 0 ? durationMs : throw new ArgumentOutOfRangeException(nameof(durationMs)));

    /// <summary>Cuts the power. The device is silent, and loses what it has not saved.</summary>
    public abstract void PowerOff();

    /// <summary>Boots the device with the settings in its flash. That takes as long as a real one's start.</summary>
    public abstract void PowerOn();
}
