namespace ThermalBridge.App.Storage;

/// <summary>The bridge's own keys. The vendors' keys are numbered after them. Files hold names, never these numbers.</summary>
internal enum ConfigKey
{
    None = -1,

    Palette = Setting.Palette,
    Zoom = Setting.Zoom,
    Brightness = Setting.Brightness,
    Contrast = Setting.Contrast,
    Detail = Setting.Detail,
    Denoise = Setting.Denoise,
    Flip = Setting.Flip,
    AutoFfc = Setting.AutoFfc,
    Reticle = Setting.Reticle,
    ReticleX = ThermalCore.SettingCount,
    ReticleY,
    Sync,
    SyncHz,

    Core,
    CoreBaud,
    CoreInvert,

    Camera,
    Motion,
    IntervalSeconds,
    SnapSource,

    Host,
    HostBaud,
    MavlinkSystem,
    MavlinkComponent,
    MavlinkDefinition,
    MavlinkUri,
    RcPalette,
    RcZoom,
    RcFfc,
    RcSnap,

    TriggerEdge,
    Trigger,
    AlarmAbove,
    Alarm,

    /// <summary>The first of the keys that <see cref="Bindings"/> names.</summary>
    FirstButton,
    FirstVendorKey = FirstButton + Bindings.Count,
}
