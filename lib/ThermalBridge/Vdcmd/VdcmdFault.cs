namespace ThermalBridge.Vdcmd;

/// <summary>How an exchange ended. The order is that of the texts in VdcmdCore.Faults.cs.</summary>
internal enum VdcmdFault
{
    None,

    // The core's own error codes, 1 to 5.
    Length,
    UnknownCommand,
    Hardware,
    UnknownSubCommand,
    Parameter,

    /// <summary>The core reported a failure without a known code.</summary>
    Failed,

    RomMode,
    ForeignChip,
    NotApplied,
    Implausible,

    /// <summary>The core is at work on an earlier command, so this one was not sent.</summary>
    Occupied,

    Silent,

    /// <summary>The command may have started, but its end was not seen.</summary>
    Unconfirmed,
}
