namespace ThermalBridge.Vdcmd;

/// <summary>The image output, without which the detector is off: its format, its data source, and who starts it.</summary>
internal sealed class VdcmdVideo
{
    /// <summary>The time of one frame at the slowest rate.</summary>
    public const int FrameMs = 40;

    private const int FormatBytes = 8;
    private const int TestImageFlag = 0x80;

    // How long after its start the detector may still measure nothing.
    private const int WarmUpMs = 2000;

    private readonly VdcmdLink _link;
    private readonly VdcmdRows _rows;
    private readonly CommandTable _commands;
    private readonly int _defaultFramesPerSecond;
    private VdcmdStartUp _startUp = VdcmdStartUp.OnDemand;
    private VdcmdVideoState _state;
    private int _sensorWidth;
    private int _sensorHeight;
    private int _startedMs;
    private bool _hasSwitched;

    // Of the last start; its size is the table's. The rate is 0 before the first.
    private int _framesPerSecond;
    private VdcmdVideoPort _port;
    private bool _isTestImage;

    private int _source = VdcmdRows.YuvSource;
    private bool _isSourceOwed;

    public VdcmdVideo(VdcmdLink link, VdcmdRows rows, CommandTable commands, int defaultFramesPerSecond)
    {
        _link = link;
        _rows = rows;
        _commands = commands;
        _defaultFramesPerSecond = defaultFramesPerSecond;
        SetSensorSize(commands.SensorWidth, commands.SensorHeight);
    }

    public bool IsStopped => _state == VdcmdVideoState.Stopped;

    /// <summary>Whether the output is on the parallel port, or will be once the core is brought up.</summary>
    public bool IsOnDvp => _state == VdcmdVideoState.Running ? _port == VdcmdVideoPort.Dvp : _startUp == VdcmdStartUp.Dvp;

    public bool ShowsTestImage => _state == VdcmdVideoState.Running && _isTestImage;

    public void ChooseStartUp(VdcmdStartUp startUp) => _startUp = startUp;

    public bool HasSensorSize(int width, int height) => width == _sensorWidth && height == _sensorHeight;

    public void SetSensorSize(int width, int height)
    {
        _sensorWidth = width;
        _sensorHeight = height;
        _commands.Sensor(width, height);
    }

    public void ForgetState() => _state = VdcmdVideoState.Unknown;

    /// <summary>A core that has restarted is back at its own source.</summary>
    public void ForgetSource()
    {
        _source = VdcmdRows.YuvSource;
        _isSourceOwed = false;
    }

    public VdcmdFault BringUp() => _startUp switch
    {
        VdcmdStartUp.Keep => VdcmdFault.None,
        VdcmdStartUp.Spi => StartWholeSensor(VdcmdVideoPort.Spi),
        _ => StartWholeSensor(VdcmdVideoPort.Dvp),
    };

    public VdcmdFault Start(int width, int height, int framesPerSecond, VdcmdVideoPort port, bool isTestImage)
    {
        LeaveToUser();
        return Launch(width, height, framesPerSecond, port, isTestImage);
    }

    /// <summary>Starts the last format again, after a restart that the driver has caused.</summary>
    public VdcmdFault Resume() => _framesPerSecond == 0
        ? VdcmdFault.None
        : Launch(_commands.SensorWidth, _commands.SensorHeight, _framesPerSecond, _port, _isTestImage);

    public VdcmdFault Stop()
    {
        LeaveToUser();
        return Halt();
    }

    public VdcmdFault ChooseSource(int source)
    {
        VdcmdFault fault = _rows.Write(VdcmdCommand.DataSource, source);
        if (fault == VdcmdFault.None)
        {
            _source = source;
            _isSourceOwed = false;
        }

        return fault;
    }

    /// <summary>A factory reset voids the user's source with the other choices, but the core's own reset leaves it.</summary>
    public VdcmdFault ResetSource() => _source == VdcmdRows.YuvSource ? VdcmdFault.None : ChooseSource(VdcmdRows.YuvSource);

    /// <summary>Switches to a source until <see cref="ReturnSource"/>.</summary>
    public VdcmdFault BorrowSource(int source)
    {
        _isSourceOwed = source != _source;
        return _rows.Write(VdcmdCommand.DataSource, source);
    }

    /// <summary>Puts the user's source back, if it is not in force.</summary>
    public VdcmdFault ReturnSource() => _isSourceOwed ? ChooseSource(_source) : VdcmdFault.None;

    /// <summary>Judges a command that needs video. Returns true to have it tried again, as the video comes up.</summary>
    public bool MustRetry(ref VdcmdFault fault, ref bool hasStarted)
    {
        if (fault is not (VdcmdFault.Hardware or VdcmdFault.Failed or VdcmdFault.Blank))
        {
            return false;
        }

        bool isRunning = _state == VdcmdVideoState.Running && !_link.Witness.HasRestarted;
        if (fault == VdcmdFault.Blank && isRunning && _link.Clock.MsSince(_startedMs) < WarmUpMs)
        {
            _link.Clock.Wait(FrameMs);
            return true;
        }

        if (_startUp == VdcmdStartUp.OnDemand && !hasStarted)
        {
            hasStarted = true;
            fault = BringUp();
            return fault == VdcmdFault.None;
        }

        // A core that was still booting when its owner looked for it has missed its bring-up.
        if (!_hasSwitched && _startUp != VdcmdStartUp.Keep)
        {
            _link.Witness.AssumeRestart();
        }

        if (_link.Witness.HasRestarted)
        {
            fault = VdcmdFault.Restarted;
        }
        else if (!isRunning && fault != VdcmdFault.Blank)
        {
            fault = VdcmdFault.LikelyNoVideo;
        }

        return false;
    }

    private void LeaveToUser()
    {
        if (_startUp == VdcmdStartUp.OnDemand)
        {
            _startUp = VdcmdStartUp.Keep;
        }
    }

    private VdcmdFault StartWholeSensor(VdcmdVideoPort port) =>
        Launch(_sensorWidth, _sensorHeight, _defaultFramesPerSecond, port, isTestImage: false);

    private VdcmdFault Launch(int width, int height, int framesPerSecond, VdcmdVideoPort port, bool isTestImage)
    {
        _hasSwitched = true;
        int head = VdcmdLink.Pair(isTestImage ? TestImageFlag : 0, width);
        int tail = VdcmdLink.Pair(height, (framesPerSecond << 8) | (int)port);
        VdcmdFault fault = _rows.Send(VdcmdCommand.StartVideo, FormatBytes, head, tail);

        // The core may refuse because it streams already, as it does when only the board has restarted.
        if (fault is VdcmdFault.Hardware or VdcmdFault.Failed && Halt() == VdcmdFault.None)
        {
            fault = _rows.Send(VdcmdCommand.StartVideo, FormatBytes, head, tail);
        }

        if (fault == VdcmdFault.Parameter)
        {
            return VdcmdFault.FormatRefused;
        }

        if (fault != VdcmdFault.None)
        {
            ForgetState();
            return fault;
        }

        _state = VdcmdVideoState.Running;
        _startedMs = _link.Clock.NowMs;
        _commands.Sensor(width, height);
        _framesPerSecond = framesPerSecond;
        _port = port;
        _isTestImage = isTestImage;

        // Field drivers choose the source only after the start, which may therefore reset it.
        _isSourceOwed |= _source != VdcmdRows.YuvSource;
        return ReturnSource();
    }

    private VdcmdFault Halt()
    {
        _hasSwitched = true;
        VdcmdFault fault = _rows.Write(VdcmdCommand.StopVideo);
        _state = fault == VdcmdFault.None ? VdcmdVideoState.Stopped : VdcmdVideoState.Unknown;
        return fault;
    }
}
