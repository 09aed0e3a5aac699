namespace ThermalBridge.Lgc6122;

/// <summary>
/// The LGC6122's commands, in the vendor's own units. A setting that the core cannot report reads as the last value set.
/// </summary>
public enum Lgc6122Command
{
    /// <summary>Get, set: 9600, 19200, 38400, 57600, 115200, 230400 or 921600. The port follows.</summary>
    Baud,

    /// <summary>Set: automatic flat-field correction, 0 or 1.</summary>
    AutoFfc,

    /// <summary>Do: a correction with the standard, bistable shutter.</summary>
    Ffc,

    /// <summary>Do: a correction with a monostable shutter.</summary>
    FfcMonostable,

    /// <summary>Do: a correction against the scene.</summary>
    BackgroundCorrection,

    /// <summary>Set: 1 freezes the analog video, 0 lets it run.</summary>
    Freeze,

    /// <summary>Get: the electronics' temperature, in hundredths of a degree Celsius.</summary>
    CoreTemperature,

    /// <summary>Get: the sensor's temperature, in hundredths of a degree Celsius.</summary>
    SensorTemperature,

    /// <summary>Do: stores the settings in flash.</summary>
    Save,

    /// <summary>Do: restores the factory settings, after ending our sync pulses.</summary>
    Defaults,

    /// <summary>Do: measures the vignetting. The lens must face a uniform surface.</summary>
    VignettingAcquire,

    /// <summary>Do: stores the vignetting correction.</summary>
    VignettingSave,

    /// <summary>Do: drops the vignetting correction.</summary>
    VignettingClear,

    /// <summary>Get, set: a <see cref="ThermalBridge.SyncMode"/>. <see cref="ThermalCore.Sync"/> also chooses the rate.</summary>
    SyncMode,

    /// <summary>Get: the frequency byte of the sync setting, which the core does not use.</summary>
    SyncRate,

    /// <summary>Set: 0 or 1.</summary>
    TemporalFilter,

    /// <summary>Set: 0 or 1.</summary>
    SpatialFilter,

    /// <summary>Set: 1 holds the shutter closed, 0 frees it.</summary>
    ShutterClosed,

    /// <summary>Get: runs the self-test. 0 is good; bit 0 is DDR, 2 the sensor, 4 flash and 6 the thermometer.</summary>
    SelfTest,

    /// <summary>Set: detail enhancement, 0 to 7.</summary>
    Dde,

    /// <summary>Get, set: 0 to 255.</summary>
    Contrast,

    /// <summary>Get, set: 0 to 255.</summary>
    Brightness,

    /// <summary>Set: 0 raw, 1 corrected, 2 enhanced, 5 enhanced and zoomed.</summary>
    VideoSource,

    /// <summary>Set: 0 off, 2 CMOS, 3 LVDS-H, 4 BT.1120, 5 BT.656 interlaced, 6 LVDS-F, 7 BT.656 progressive.</summary>
    VideoInterface,

    /// <summary>Set: digital zoom in tenths, 10 to 40.</summary>
    Zoom,

    /// <summary>Set: 1 shows the crosshair, 0 hides it.</summary>
    Reticle,

    /// <summary>Use <see cref="ThermalCore.MoveReticle"/> and <see cref="ThermalCore.ReadReticlePosition"/>.</summary>
    ReticlePosition,

    /// <summary>Do: moves the crosshair a step: 6 up, 7 down, 8 left, 9 right.</summary>
    ReticleMove,

    /// <summary>Set: 0 white hot, 1 black hot.</summary>
    Polarity,

    /// <summary>Set: 1 none, 2 left and right, 4 up and down, 8 both.</summary>
    Flip,

    /// <summary>Read it with <see cref="Lgc6122Core.ReadText"/>.</summary>
    DetectorSerial,

    /// <summary>Read it with <see cref="Lgc6122Core.ReadText"/>.</summary>
    PartNumber,

    /// <summary>Read it with <see cref="Lgc6122Core.ReadText"/>.</summary>
    Serial,

    /// <summary>Get: the time since power-up. The manual gives no unit. It starts again at 0 after 2^31.</summary>
    Uptime,

    /// <summary>Get: the mean of all pixels, in raw counts.</summary>
    ArrayMean,

    /// <summary>Set: 1 shows the defective-pixel cursor, 0 hides it.</summary>
    Cursor,

    /// <summary>Do: moves that cursor: 0 to the middle, 1 up, 2 down, 3 left, 4 right.</summary>
    CursorMove,

    /// <summary>Do: adds the pixel under the cursor to the defective-pixel table.</summary>
    PixelAdd,

    /// <summary>Do: looks for defective pixels once.</summary>
    PixelScan,

    /// <summary>Run it with <see cref="Lgc6122Core.CalibratePixels"/>.</summary>
    PixelCalibrate,

    /// <summary>Do: stores the defective-pixel table.</summary>
    PixelSave,
}
