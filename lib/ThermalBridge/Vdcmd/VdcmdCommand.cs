namespace ThermalBridge.Vdcmd;

/// <summary>The commands of a <see cref="VdcmdCore"/>, in the vendor's units.</summary>
public enum VdcmdCommand
{
    /// <summary>The chip probe. Use <see cref="VdcmdCore.CheckChip"/>.</summary>
    Chip,

    /// <summary>The status byte: bit 0 busy, bit 1 failed, the rest an error code.</summary>
    LastResult,

    /// <summary>Use <see cref="VdcmdCore.ReadFirmwareVersion"/>.</summary>
    Firmware,

    /// <summary>48 characters at most. Use <see cref="VdcmdCore.ReadText"/>.</summary>
    PartNumber,

    /// <summary>16 characters at most. Use <see cref="VdcmdCore.ReadText"/>.</summary>
    SerialNumber,

    /// <summary>26 characters at most. Use <see cref="VdcmdCore.ReadText"/>. ASIC_2121W only.</summary>
    SensorInfo,

    /// <summary>Raw counts with no known offset, 35 to 39 per kelvin. ASIC_2121W only.</summary>
    DetectorTemperature,

    /// <summary>Use <see cref="VdcmdCore.StartVideo"/>.</summary>
    StartVideo,

    /// <summary>Use <see cref="VdcmdCore.StartVideo"/>.</summary>
    StartTestVideo,

    /// <summary>Stops image output, and the detector with it.</summary>
    StopVideo,

    /// <summary>
    /// The stage to output: 0 temperature, 1 IR, 2 KBC, 6 SNR, 8 DDE, 11 the finished YUV picture.
    /// On ASIC_2121W also 3 HBC and DPC, 4 VBC, 5 TNR, 7 AGC, 9 gamma, 10 mirror.
    /// </summary>
    DataSource,

    /// <summary>0 UYVY, 1 VYUY, 2 YUYV, 3 YVYU. Not on ASIC_2121W.</summary>
    YuvOrder,

    /// <summary>Runs a flat-field correction.</summary>
    Ffc,

    /// <summary>The automatic shutter: 0 off, 1 on.</summary>
    AutoFfc,

    /// <summary>The shortest time between automatic corrections, 0 to 655 s.</summary>
    FfcMinInterval,

    /// <summary>The longest time between automatic corrections, 0 to 655 s.</summary>
    FfcMaxInterval,

    /// <summary>The drift in detector temperature that starts a correction, 0 to 65535 counts.</summary>
    FfcThreshold,

    /// <summary>The shortest time between a manual and an automatic correction, 0 to 655 s. ASIC_2121W only.</summary>
    FfcManualGap,

    /// <summary>0 open, 1 closed. ASIC_2121W only.</summary>
    Shutter,

    /// <summary>1 if the shutter can be moved. ASIC_2121W only.</summary>
    ShutterControl,

    /// <summary>1 to 12: 1 white hot, 3 iron red, 4 to 6, 9 and 10 rainbows, 7 red hot, 8 hot red, 11 black hot.</summary>
    Palette,

    /// <summary>Detail enhancement (DDE), 0 to 3.</summary>
    Detail,

    /// <summary>0 to 255.</summary>
    Brightness,

    /// <summary>0 to 255.</summary>
    Contrast,

    /// <summary>Automatic gain control, 0 to 5.</summary>
    AgcLevel,

    /// <summary>The limit of the automatic gain, 0 to 255. ASIC_2121W only.</summary>
    AgcMaxGain,

    /// <summary>A <see cref="ThermalBridge.Flip"/>.</summary>
    Flip,

    /// <summary>Temporal noise reduction (TNR), 0 to 3. ASIC_2121W only.</summary>
    TemporalDenoise,

    /// <summary>Spatial noise reduction (SNR), 0 to 3. ASIC_2121W only.</summary>
    SpatialDenoise,

    /// <summary>0 off, 1 on. ASIC_2121W only.</summary>
    BirdMode,

    /// <summary>0 to 10, for 1.0 to 2.0 times. Not on ASIC_2121W.</summary>
    ZoomLevel,

    /// <summary>Enlarges about the centre by a step from 1 (1/2) to 4 (1/16). ASIC_2121W only.</summary>
    ZoomIn,

    /// <summary>Reduces about the centre by a step from 1 (1/2) to 4 (1/16). ASIC_2121W only.</summary>
    ZoomOut,

    /// <summary>Use <see cref="VdcmdCore.ZoomInAt"/>. ASIC_2121W only.</summary>
    ZoomInAt,

    /// <summary>Use <see cref="VdcmdCore.ZoomOutAt"/>. ASIC_2121W only.</summary>
    ZoomOutAt,

    /// <summary>Use <see cref="VdcmdCore.MeasureSpot"/>.</summary>
    Point,

    /// <summary>Use <see cref="VdcmdCore.MeasureLine"/>.</summary>
    Line,

    /// <summary>Use <see cref="VdcmdCore.MeasureBox"/>.</summary>
    Box,

    /// <summary>Use <see cref="VdcmdCore.MeasureFrame"/>.</summary>
    Frame,

    /// <summary>The frame's highest temperature, in 1/16 K. ASIC_2121W only.</summary>
    FrameMax,

    /// <summary>The frame's lowest temperature, in 1/16 K. ASIC_2121W only.</summary>
    FrameMin,

    /// <summary>0 low, for hotter scenes; 1 high.</summary>
    Gain,

    /// <summary>230 to 500 K at high gain, to 900 K at low gain. ASIC_2121W only.</summary>
    ReflectedTemperature,

    /// <summary>230 to 500 K at high gain, to 900 K at low gain. ASIC_2121W only.</summary>
    AirTemperature,

    /// <summary>1 to 128, in 1/128. ASIC_2121W only.</summary>
    Emissivity,

    /// <summary>Of the air: 1 to 128, in 1/128. ASIC_2121W only.</summary>
    Transmittance,

    /// <summary>Calibrates on a black body at 230 to 900 K, after restoring the factory's calibration and an FFC.</summary>
    CalibrateOnePoint,

    /// <summary>The first of two calibration points: the colder black body, in K.</summary>
    CalibrateLow,

    /// <summary>The hotter black body, in K. It must follow <see cref="CalibrateLow"/>.</summary>
    CalibrateHigh,

    /// <summary>Use <see cref="VdcmdCore.AddDeadPixel"/>.</summary>
    AddDeadPixel,

    /// <summary>Use <see cref="VdcmdCore.RemoveDeadPixel"/>.</summary>
    RemoveDeadPixel,

    /// <summary>Stores the list of dead pixels in flash.</summary>
    SaveDeadPixels,

    /// <summary>Restores the factory's list of dead pixels.</summary>
    ResetDeadPixels,

    /// <summary>Erases the list of dead pixels. Not on ASIC_2121W.</summary>
    ClearDeadPixels,

    /// <summary>Vignetting correction: 0 off, 1 on. ASIC_2121W only.</summary>
    Vignetting,

    /// <summary>Erases the vignetting calibration for low gain. Not on ASIC_2121W.</summary>
    ClearLowGainVignetting,

    /// <summary>Erases the vignetting calibration for high gain. Not on ASIC_2121W.</summary>
    ClearHighGainVignetting,

    /// <summary>Calibrates vignetting on a uniform scene. ASIC_2121W takes a scale: 1 (the usual one), 2 or 4.</summary>
    CalibrateVignetting,

    /// <summary>Stores the shutter, image and measurement settings in flash.</summary>
    Save,

    /// <summary>Restores the factory values of what <see cref="Save"/> stores.</summary>
    ResetSettings,

    /// <summary>Restores the factory's temperature calibration.</summary>
    ResetMeasurement,

    /// <summary>Restores the factory's K calibration. ASIC_2121W only.</summary>
    ResetKCalibration,

    /// <summary>Restores the factory's configuration of every image processing stage. ASIC_2121W only.</summary>
    ResetUserConfig,

    /// <summary>Restores all factory data. ASIC_2121W only.</summary>
    ResetAll,

    /// <summary>Loads the default settings of the automatic shutter. ASIC_2121W only.</summary>
    LoadShutterDefaults,

    /// <summary>Loads the default levels, palette, flip and zoom. ASIC_2121W only.</summary>
    LoadImageDefaults,

    /// <summary>Loads the default gain, emissivity, transmittance and ambient temperatures. ASIC_2121W only.</summary>
    LoadMeasurementDefaults,
}
