namespace ThermalBridge.Simulation;

// The video, the shutter and calibration. Without video the detector is off.
internal sealed partial class SimulatedVdcmd
{
    public const int YuvSource = -1;
    public const int TemperatureSource = 0;

    private const int TestImageFlag = 0x80;
    private const int SpiPort = 0x08;

    // Two frames are on their way through the chip at any time.
    private const int PipelineUs = 80_000;

    private int _videoWidth;
    private int _videoHeight;
    private int _framesPerSecond;
    private long _startedUs;
    private int _formerSource = YuvSource;
    private long _sourceChangedUs;
    private bool _hasEnabledShutter;
    private bool _isFlatFieldFresh;
    private int _lowPointKelvin;

    public bool IsStreaming => _framesPerSecond > 0;

    public bool StreamsOnSpi { get; private set; }

    public bool ShowsTestImage { get; private set; }

    public bool IsShutterClosed { get; private set; }

    public bool HasAutomaticShutter => _settings[VdcmdSettings.AutoShutter] == 1;

    public bool IsHighGain => _settings[VdcmdSettings.Gain] == 1;

    /// <summary>The intermediate stage that was last chosen for output, or <see cref="YuvSource"/>.</summary>
    public int DataSource { get; private set; } = YuvSource;

    /// <summary>Temperature and vignetting calibrations completed.</summary>
    public int Calibrations { get; private set; }

    public bool HasFactoryCalibration { get; private set; } = true;

    /// <summary>The source of the frame that leaves the chip now.</summary>
    public int SourceOnOutput => Time.NowUs - _sourceChangedUs < PipelineUs ? _formerSource : DataSource;

    public bool IsWarm => Time.NowUs - _startedUs >= WarmUpMs * 1000L;

    public bool IsRunning => IsRunningAt(Time.NowUs);

    private bool IsShutterLocked => BootsWithShutterLocked && !_hasEnabledShutter;

    private int VideoHash
    {
        get
        {
            int format = (((_videoWidth * 2048) + _videoHeight) * 64) + _framesPerSecond;
            return IsStreaming ? (format * 4) + (StreamsOnSpi ? 2 : 0) + (ShowsTestImage ? 1 : 0) : 0;
        }
    }

    private void SwitchDetectorOff()
    {
        _ = StopVideo();
        DataSource = _formerSource = YuvSource;
        IsShutterClosed = false;
        _hasEnabledShutter = false;
        _isFlatFieldFresh = false;
        _lowPointKelvin = 0;
    }

    private int StartVideo()
    {
        bool isWellFormed = (At(8) & ~TestImageFlag) == 0 && At(10) > 0 && At(12) > 0 && _buffer[14] > 0
            && (_buffer[15] & ~SpiPort) == 0;
        if (!isWellFormed || (RefusesOtherFormats && (At(10) != Scene.Width || At(12) != Scene.Height)))
        {
            return ParameterError;
        }

        if (IsStreaming && RefusesSecondStart)
        {
            return HardwareError;
        }

        ShowsTestImage = At(8) == TestImageFlag;
        _videoWidth = At(10);
        _videoHeight = At(12);
        _framesPerSecond = _buffer[14];
        StreamsOnSpi = _buffer[15] == SpiPort;
        DataSource = _formerSource = YuvSource;
        Scene.Crop(_videoWidth, _videoHeight);
        _durationMs = ShutterMs;
        _startedUs = Time.NowUs + (ShutterMs * 1000L);
        return Done;
    }

    private int StopVideo()
    {
        _framesPerSecond = 0;
        StreamsOnSpi = ShowsTestImage = false;
        Scene.Crop(Scene.Width, Scene.Height);
        return Done;
    }

    private int SelectSource(int source)
    {
        if (source > 10 || (!_is2121W && source > 2 && source != 6 && source != 8))
        {
            return ParameterError;
        }

        _formerSource = SourceOnOutput;
        _sourceChangedUs = Time.NowUs;
        DataSource = source;
        return Done;
    }

    private int EnableShutter(int isEnabled)
    {
        _hasEnabledShutter = isEnabled == 1;
        return isEnabled > 1 ? ParameterError : Done;
    }

    private int MoveShutter(int position)
    {
        if (position > 1)
        {
            return ParameterError;
        }

        if (!IsShutterLocked)
        {
            IsShutterClosed = position == 1;
            _durationMs = ShutterMs;
        }

        return Done;
    }

    private int CorrectFlatField()
    {
        if (!IsStreaming)
        {
            return HardwareError;
        }

        if (!IsShutterLocked || !_is2121W)
        {
            FfcCount++;
            _isFlatFieldFresh = true;
            _durationMs = ShutterMs;
        }

        return Done;
    }

    private int CalibrateTemperature(bool hasTwoPoints, int point, int kelvin)
    {
        bool followsLowPoint = hasTwoPoints && point == 1 && _lowPointKelvin > 0 && kelvin > _lowPointKelvin;
        int status = Calibrate(kelvin > 0 && (point == 0 || followsLowPoint));
        _lowPointKelvin = status == Done && hasTwoPoints && point == 0 ? kelvin : 0;
        if (status == Done)
        {
            // A real core accepts these too, and is wrong from then on.
            bool isPrepared = _isFlatFieldFresh && !HasAutomaticShutter && (HasFactoryCalibration || followsLowPoint);
            Violations += isPrepared ? 0 : 1;
            HasFactoryCalibration = _isFlatFieldFresh = false;
        }

        return status;
    }

    private int Calibrate(bool isValid)
    {
        if (!isValid)
        {
            return ParameterError;
        }

        if (!IsStreaming)
        {
            Violations++;
            return HardwareError;
        }

        Violations += IsShutterClosed ? 1 : 0;
        Calibrations++;
        FlashWrites++;
        _durationMs = CalibrationMs;
        return Done;
    }
}
