namespace ThermalBridge.Astir2;

/// <summary>The UART's command words, in the order in which <see cref="UartLink"/> spells them.</summary>
internal enum UartWord
{
    /// <summary>"rw", which serves every register that has no word of its own.</summary>
    WriteRegister,
    ReadConfig,
    ReadInfo,
    ReadStatus,

    /// <summary>No command at all. It spoils and ends whatever is in the core's line buffer.</summary>
    Spoiler,
    Palette,
    Zoom,
    Bright,
    Contrast,
    ContrastBias,
    ExtraContrast,
    BcMode,
    MinWindow,
    Division,
    DismissLevels,
    Gamma,
    NoiseFilter,
    Destripe,
    Sharpen,
    Flip,
    VideoOutput,
    Sync,
    AreaZoom,
    AbpDetect,
    AbpErase,
    AbpMode,
    ConfigSave,
    Restart,
    Shift,
}
