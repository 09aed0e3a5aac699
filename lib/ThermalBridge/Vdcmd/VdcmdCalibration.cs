namespace ThermalBridge.Vdcmd;

/// <summary>
/// Calibration as field drivers do it: restore the factory's, turn the automatic shutter off, run an FFC, calibrate with the
/// shutter open, and restore again on failure.
/// </summary>
internal sealed class VdcmdCalibration
{
    public const int NoLowPoint = 0;

    // The rows that a measurement depends on, the gain first.
    private const VdcmdCommand FirstParameter = VdcmdCommand.Gain;
    private const int ParameterCount = VdcmdCommand.Transmittance - FirstParameter + 1;

    // After this long without its second point, a calibration no longer keeps the automatic shutter off.
    private const int AbandonedMs = 10 * 60 * 1000;

    private readonly VdcmdLink _link;
    private readonly VdcmdRows _rows;
    private readonly VdcmdVideo _video;
    private readonly VdcmdScene _scene;
    private readonly VdcmdShutter _shutter;
    private readonly int[] _parameters = new int[ParameterCount];
    private int _lowPointMs;

    // The core rebooted before the low point, and the driver's owner has yet to react to that.
    private bool _isForgetExpected;

    public VdcmdCalibration(VdcmdLink link, VdcmdRows rows, VdcmdVideo video, VdcmdScene scene, VdcmdShutter shutter)
    {
        _link = link;
        _rows = rows;
        _video = video;
        _scene = scene;
        _shutter = shutter;
    }

    /// <summary>The first point of a calibration that awaits its second, or <see cref="NoLowPoint"/>.</summary>
    public int LowPointKelvin { get; private set; }

    /// <summary>Whether the core rebooted, as it may, in the last <see cref="CalibrateTemperature"/>.</summary>
    public bool HasRebooted { get; private set; }

    public void Abandon() => LowPointKelvin = NoLowPoint;

    public void Forget()
    {
        if (!_isForgetExpected)
        {
            Abandon();
        }

        _isForgetExpected = false;
    }

    /// <summary>Gives the automatic shutter back after a calibration that will not be finished.</summary>
    public VdcmdFault TidyUp()
    {
        bool isOver = _shutter.IsSuspended && (LowPointKelvin == NoLowPoint || _link.Clock.MsSince(_lowPointMs) > AbandonedMs);
        return isOver ? _shutter.Resume() : VdcmdFault.None;
    }

    public VdcmdFault CalibrateVignetting(int scale)
    {
        VdcmdFault fault = CheckView();
        return fault == VdcmdFault.None ? _rows.Write(VdcmdCommand.CalibrateVignetting, scale) : fault;
    }

    public VdcmdFault CalibrateTemperature(VdcmdCommand command, int kelvin)
    {
        HasRebooted = false;
        VdcmdFault fault = Prepare(command);
        if (fault == VdcmdFault.None)
        {
            fault = _rows.Write(command, kelvin);
            bool isPending = command == VdcmdCommand.CalibrateLow && fault == VdcmdFault.None;
            LowPointKelvin = isPending ? kelvin : NoLowPoint;
            _lowPointMs = _link.Clock.NowMs;
            _isForgetExpected = isPending && HasRebooted;
            if (VdcmdFaultTable.IsVerdict(fault) || fault == VdcmdFault.Interrupted)
            {
                fault = Undo(fault);
            }
        }

        // If this fails, or the core is not listening, the next ping makes up for it.
        if (fault is not (VdcmdFault.Silent or VdcmdFault.Unconfirmed or VdcmdFault.Occupied))
        {
            _ = TidyUp();
        }

        return fault;
    }

    /// <summary>Checks that the detector runs and sees the scene. A core without measurements passes.</summary>
    private VdcmdFault CheckView()
    {
        VdcmdFault fault = _scene.Measure(VdcmdCommand.Point);
        if (fault != VdcmdFault.None && !VdcmdFaultTable.IsUnknownToCore(fault))
        {
            return fault;
        }

        // A restart in the middle of a calibration must not pass for its success.
        _link.QualifyWitness();
        return _link.Witness.HasRestarted ? VdcmdFault.Restarted : _shutter.CheckOpen();
    }

    private VdcmdFault Prepare(VdcmdCommand command)
    {
        int wasAutomatic = 0;
        VdcmdFault fault = CheckView();
        if (fault == VdcmdFault.None)
        {
            fault = _rows.Read(VdcmdCommand.AutoFfc, out wasAutomatic);
        }

        if (fault == VdcmdFault.None && command != VdcmdCommand.CalibrateHigh)
        {
            fault = RestoreFactory();
        }

        if (fault == VdcmdFault.None)
        {
            fault = _shutter.Suspend(wasAutomatic != 0);
        }

        return fault == VdcmdFault.None ? _shutter.CorrectFlatField() : fault;
    }

    /// <summary>Restores the factory's calibration, and keeps the video and the parameters, which that may cost.</summary>
    private VdcmdFault RestoreFactory()
    {
        VdcmdFault fault = ReadParameters();
        if (fault == VdcmdFault.None)
        {
            Abandon();
            fault = _rows.Write(VdcmdCommand.ResetMeasurement);
        }

        // Without a witness a reboot cannot be seen, so it is assumed.
        if (fault == VdcmdFault.None && (TakeReboot() || !_link.Witness.IsReliable))
        {
            fault = _video.Resume();
        }

        return fault == VdcmdFault.None ? PutParametersBack() : fault;
    }

    private VdcmdFault Undo(VdcmdFault cause)
    {
        _ = TakeReboot();
        bool isUndone = _rows.Write(VdcmdCommand.ResetMeasurement) == VdcmdFault.None;
        if (isUndone && cause != VdcmdFault.Interrupted)
        {
            _ = PutParametersBack();
            return VdcmdFault.CalibrationUndone;
        }

        return cause;
    }

    private bool TakeReboot()
    {
        bool hasRestarted = _link.Witness.TakeRestart();
        HasRebooted |= hasRestarted;
        return hasRestarted;
    }

    private VdcmdFault ReadParameters()
    {
        for (int index = 0; index < ParameterCount; index++)
        {
            VdcmdCommand row = FirstParameter + index;
            int value = 0;
            VdcmdFault fault = _rows.Has(row) ? _rows.Read(row, out value) : VdcmdFault.UnknownCommand;
            if (fault != VdcmdFault.None && !VdcmdFaultTable.IsVerdict(fault))
            {
                return fault;
            }

            // A module with one gain refuses that question.
            _parameters[index] = fault == VdcmdFault.None ? value : -1;
        }

        return VdcmdFault.None;
    }

    private VdcmdFault PutParametersBack()
    {
        VdcmdFault fault = VdcmdFault.None;
        for (int index = 0; index < ParameterCount && fault == VdcmdFault.None; index++)
        {
            VdcmdCommand row = FirstParameter + index;
            int wanted = _parameters[index];
            if (wanted >= 0 && (fault = _rows.Read(row, out int value)) == VdcmdFault.None && value != wanted)
            {
                fault = _rows.Write(row, wanted);
            }
        }

        return fault;
    }
}
