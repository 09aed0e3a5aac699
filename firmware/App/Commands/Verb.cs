namespace ThermalBridge.App;

/// <summary>The console's commands. Help lists them in this order, and the first are found fastest.</summary>
internal enum Verb
{
    None = -1,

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

    Ffc,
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
    Core,
    Camera,

    // These eight go to the camera when they follow its name.
    Info,
    Status,
    List,
    Get,
    Set,
    Do,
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
