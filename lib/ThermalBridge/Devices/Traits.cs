using System;

namespace ThermalBridge;

/// <summary>What a row of a <see cref="CommandTable"/> allows and needs.</summary>
[Flags]
internal enum Traits
{
    None = 0,

    /// <summary>The device can report it.</summary>
    Get = 1,

    /// <summary>A setting. If the device cannot report it, reading gives the last value set.</summary>
    Set = 2,

    GetSet = Get | Set,

    /// <summary>An action.</summary>
    Do = 4,

    /// <summary>Not a single number: the driver handles it in <see cref="Device.RunStructured"/>.</summary>
    Structured = 8,

    /// <summary>Erases or overwrites calibration, flash or factory data, so the console wants "confirm".</summary>
    Confirm = 16,

    /// <summary>Never sent twice: a relative move, a calibration or a flash write.</summary>
    Once = 32,

    /// <summary>A setting that must not be set again, unasked, after the device restarts.</summary>
    Transient = 64,

    /// <summary>
    /// Puts the picture settings back to stored or factory values, so all earlier choices are void. Not for a partial
    /// reset.
    /// </summary>
    Resets = 128,

    /// <summary>The vendor has it, but not on this chip or link.</summary>
    Unsupported = 256,

    /// <summary>Wanted again after a restart, as a setting is, though it is an action or is never resent.</summary>
    Lasting = 512,

    /// <summary>This bit and the higher ones, up to bit 15, are the vendor's to define.</summary>
    Vendor = 1024,
}
