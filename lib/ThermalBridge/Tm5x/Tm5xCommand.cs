namespace ThermalBridge.Tm5x;

/// <summary>The HM-TM5X's commands, in the vendor's own units.</summary>
public enum Tm5xCommand
{
    /// <summary>The model name. Read it with <see cref="Tm5xCore.ReadModel"/>.</summary>
    Model,

    /// <summary>Read it with <see cref="Tm5xCore.ReadVersion"/>.</summary>
    FpgaVersion,

    /// <summary>Get: the FPGA program's build date, such as 20140820.</summary>
    FpgaDate,

    /// <summary>Read it with <see cref="Tm5xCore.ReadVersion"/>.</summary>
    SoftwareVersion,

    /// <summary>Get: the software's build date, such as 20140820.</summary>
    SoftwareDate,

    /// <summary>Get: the date of the calibration version, such as 20170101.</summary>
    CalibrationDate,

    /// <summary>Get: the version of the image-processing parameters.</summary>
    IspVersion,

    /// <summary>Get: 0 while the core is loading, 1 once it outputs video.</summary>
    Ready,

    /// <summary>Do: stores the settings in flash.</summary>
    Save,

    /// <summary>Do: restores the factory settings.</summary>
    Defaults,

    /// <summary>Do: a flat-field correction with the shutter.</summary>
    Ffc,

    /// <summary>Do: a correction against the scene.</summary>
    BackgroundCorrection,

    /// <summary>Do: corrects vignetting. The lens must face a uniform surface.</summary>
    VignettingCorrection,

    /// <summary>Get, set: 0 off, 1 timed, 2 on a change of temperature, 3 both.</summary>
    AutoShutter,

    /// <summary>Get, set: minutes between timed corrections, 1 to 65535.</summary>
    ShutterInterval,

    /// <summary>Get, set: 0 to 100.</summary>
    Brightness,

    /// <summary>Get, set: 0 to 100.</summary>
    Contrast,

    /// <summary>Get, set: detail enhancement, 0 to 100.</summary>
    Detail,

    /// <summary>Get, set: 0 to 100.</summary>
    StaticDenoise,

    /// <summary>Get, set: 0 to 100.</summary>
    DynamicDenoise,

    /// <summary>Get, set: 0 to 14; 0 is white hot and 1 black hot.</summary>
    Palette,

    /// <summary>Get, set: 0 none, 1 both ways, 2 left and right, 3 up and down.</summary>
    Mirror,

    /// <summary>Set: 1 shows the defective-pixel cursor, 0 hides it.</summary>
    Cursor,

    /// <summary>Do: moves the cursor up by 1 to 15 pixels.</summary>
    CursorUp,

    /// <summary>Do: moves the cursor down by 1 to 15 pixels.</summary>
    CursorDown,

    /// <summary>Do: moves the cursor left by 1 to 15 pixels.</summary>
    CursorLeft,

    /// <summary>Do: moves the cursor right by 1 to 15 pixels.</summary>
    CursorRight,

    /// <summary>Do: puts the cursor in the middle.</summary>
    CursorCenter,

    /// <summary>Do: adds the pixel under the cursor to the defective-pixel table.</summary>
    PixelAdd,

    /// <summary>Do: takes the pixel under the cursor out of that table.</summary>
    PixelRemove,

    /// <summary>Get, set: 0 to 3 for 1, 2, 4 and 8 times. Only once a ping has shown that this core has it.</summary>
    Zoom,
}
