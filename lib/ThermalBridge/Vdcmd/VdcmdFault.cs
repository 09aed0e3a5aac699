namespace ThermalBridge.Vdcmd;

/// <summary>How an exchange or a job ended. <see cref="VdcmdFaultTable"/> has each one's status and words.</summary>
internal enum VdcmdFault
{
    None,

    // The core's verdicts. The first five are its own error codes.
    Length = 1,
    UnknownCommand = 2,
    Hardware = 3,
    UnknownSubCommand = 4,
    Parameter = 5,

    /// <summary>The core reported a failure without a known code.</summary>
    Failed,

    RomMode,
    LikelyNoVideo,
    FormatRefused,
    CalibrationUndone,

    // What the driver concludes.
    ForeignChip,
    NotApplied,
    Implausible,

    /// <summary>A measurement of all zeros, as from a detector that has no frame yet.</summary>
    Blank,

    NoVideo,
    ShutterClosed,
    LowPointMissing,

    /// <summary>The core is at work on an earlier command, so this one was not sent.</summary>
    Occupied,

    /// <summary>The core has lost the state that this command builds on, so it was not carried out.</summary>
    Restarted,

    /// <summary>The core restarted before it gave its verdict.</summary>
    Interrupted,

    Silent,

    /// <summary>The command may have started, but its end was not seen.</summary>
    Unconfirmed,

    // Stills.
    NoStillsInFamily,
    NoStillsOnDvp,
    NoStillsInFormat,
    UnfitBuffers,
    EmptyBus,
    FrameNotReady,
    FrameBehindShutter,
    FrameDamaged,

    Count,
}
