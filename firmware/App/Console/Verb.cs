using ThermalBridge.App.Storage;

namespace ThermalBridge.App.Console;

/// <summary>The console's commands. Help lists them in this order, and the first are found fastest.</summary>
internal enum Verb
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

    Ffc = ThermalCore.SettingCount,
    Temp,
    Spot,
    Range,
    Save,
    Defaults,
    Sync,
    Caps,
    Snap,
    Files,
    Send,
    Remove,
    Time,
    Core,
    Camera,

    // From Info to SelfTest they go to the camera when they follow its name.
    Info,
    Status,
    List,
    Get,
    Set,
    Do,
    Choices,
    Forget,
    Raw,
    Bridge,
    SelfTest,

    Bind,
    Press,
    Config,
    Cancel,
    Trace,
    Echo,
    Help,
    Count,
}
