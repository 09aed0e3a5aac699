namespace ThermalBridge.App.Payload;

/// <summary>Why the payload did not do what it was asked. What a device itself answers is a <see cref="Status"/>.</summary>
internal enum Refusal
{
    None,

    /// <summary>The slot is empty by the user's choice.</summary>
    NotSelected,

    /// <summary>A search found no core.</summary>
    NotFound,

    /// <summary>The device was needed first, and failed as <see cref="DeviceSlot.LastStatus"/> says.</summary>
    DeviceFailed,

    /// <summary>The board has no port for this device.</summary>
    NoPort,

    /// <summary>The core and the camera would need the same UART or DMA channel.</summary>
    BusClash,

    /// <summary>The core gives no thermal stills as things stand. Its diagnostics say why.</summary>
    NoStills,

    /// <summary>The board has no frame bus, or not enough heap for a frame.</summary>
    NoFrameRoom,

    NoInversion,
    JobRunning,
    NoStorage,
    NotWritten,
}
