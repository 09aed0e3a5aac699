using System;
using System.Collections.Generic;

namespace ThermalBridge.Doubles;

/// <summary>The one device on the I2C bus.</summary>
internal sealed class I2cPeer
{
    /// <summary>Null while nothing is attached.</summary>
    public int? Address { get; set; }

    /// <summary>A simulated device, which then answers in place of this script.</summary>
    public II2cBus? Device { get; set; }

    public bool HoldsTheClock { get; set; }

    /// <summary>Transactions begun, acknowledged or not.</summary>
    public int Attempts { get; set; }

    public byte[] Reply { get; set; } = Array.Empty<byte>();

    /// <summary>An entry per transaction: the bytes written in hex, a slash, and the count read.</summary>
    public List<string> Transactions { get; } = new();
}
