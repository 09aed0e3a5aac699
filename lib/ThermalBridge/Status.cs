namespace ThermalBridge;

/// <summary>How a call ended. <see cref="Device.Diagnostics"/> has the details of a failure.</summary>
public enum Status
{
    /// <summary>Done, and confirmed as far as the device can confirm it.</summary>
    Ok,

    /// <summary>An argument is outside its limits. Nothing was sent.</summary>
    Range,

    /// <summary>This device or board lacks the function. Nothing was sent.</summary>
    Unsupported,

    /// <summary>The device is starting or is occupied with something else.</summary>
    Busy,

    /// <summary>No answer came before the deadline.</summary>
    Timeout,

    /// <summary>An answer came, but it was damaged.</summary>
    Corrupt,

    /// <summary>The device refused the command or did not apply it.</summary>
    Device,

    /// <summary>Data could not be stored or read back.</summary>
    Storage,

    /// <summary>The caller ended the job.</summary>
    Cancelled,

    /// <summary>The device cannot report this value, and it has not been set since the device started.</summary>
    NotKnown,
}
