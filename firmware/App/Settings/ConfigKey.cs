namespace ThermalBridge.App;

/// <summary>The rows of <see cref="Config"/>. Files hold their names, never these numbers.</summary>
internal enum ConfigKey
{
    // These nine have the values of the library's Setting.
    Palette,
    Zoom,
    Brightness,
    Contrast,
    Detail,
    Denoise,
    Flip,
    AutoFfc,
    Reticle,

    ReticleX,
    ReticleY,
    Sync,
    SyncHz,

    Core,
    CoreBaud,
    CoreInvert,
    WriteGapMs,
    SensorWidth,
    SensorHeight,
    SpiReady,

    Camera,
    CameraResume,
    CameraVerify,
    Motion,
    IntervalSeconds,

    Host,
    HostBaud,
    MavlinkComponent,
    MavlinkDefinition,
    RcPalette,
    RcZoom,
    RcFfc,
    RcSnap,

    TriggerEdge,

    // The bindings, in the order of Origin.
    Trigger,
    Button1Short,
    Count = Button1Short + (Button.MaxCount * Button.PressKinds),
}
