namespace ThermalBridge.Vdcmd;

// Hands each plain row to the part that it concerns, and keeps track of what it changes.
public sealed partial class VdcmdCore
{
    private const int LowGain = 0;
    private const int HighGain = 1;
    private const int MaxKelvinAtHighGain = 500;
    private const int SourcesOfBothFamilies = (1 << 0) | (1 << 1) | (1 << 2) | (1 << 6) | (1 << 8) | (1 << VdcmdRows.YuvSource);

    private static bool NeedsLowGain(VdcmdCommand command, int value) =>
        command is VdcmdCommand.ReflectedTemperature or VdcmdCommand.AirTemperature && value > MaxKelvinAtHighGain;

    private protected override Status ReadRow(int row, out int value)
    {
        var command = (VdcmdCommand)row;
        Status status;
        if (command is VdcmdCommand.FrameMax or VdcmdCommand.FrameMin)
        {
            status = Conclude(_scene.Measure(command));
            value = _link.ReplyAt(0);
        }
        else
        {
            status = Conclude(_plainRows.Read(command, out value));
        }

        if (status != Status.Ok)
        {
            value = 0;
        }
        else if (command == VdcmdCommand.Gain)
        {
            _gain = value;
        }
        else if (command == VdcmdCommand.Palette && value == VdcmdRows.UntoldPalette)
        {
            status = Recall(_paletteSet != Unknown);
            value = status == Status.Ok ? _paletteSet : 0;
        }

        return status;
    }

    private protected override Status WriteRow(int row, int value)
    {
        var command = (VdcmdCommand)row;
        Status status = CheckAgainstState(command, value);
        if (status != Status.Ok)
        {
            return status;
        }

        VdcmdFault fault = Dispatch(command, value);
        Track(command, fault == VdcmdFault.None ? value : Unknown);
        return Conclude(fault);
    }

    /// <summary>Checks the limits that depend on the family, the gain or an earlier command.</summary>
    private Status CheckAgainstState(VdcmdCommand command, int value)
    {
        if (command == VdcmdCommand.DataSource && !_is2121W && ((SourcesOfBothFamilies >> value) & 1) == 0)
        {
            return Unsupported();
        }

        if (command == VdcmdCommand.CalibrateHigh)
        {
            int lowKelvin = _calibration.LowPointKelvin;
            if (lowKelvin == VdcmdCalibration.NoLowPoint)
            {
                return Conclude(VdcmdFault.LowPointMissing);
            }

            return IsInRange(Commands.Name((int)command), value, lowKelvin + 1, VdcmdTable.MaxKelvin) ? Status.Ok : Status.Range;
        }

        if (!NeedsLowGain(command, value))
        {
            return Status.Ok;
        }

        Status status = _gain == Unknown ? Get(VdcmdCommand.Gain, out _) : Status.Ok;
        return _gain == HighGain
            ? _diagnostics.OutOfRange(Commands.Name((int)command), VdcmdTable.MinKelvin, MaxKelvinAtHighGain)
            : status;
    }

    private VdcmdFault Dispatch(VdcmdCommand command, int value) => command switch
    {
        VdcmdCommand.StopVideo => Video.Stop(),
        VdcmdCommand.DataSource => Video.ChooseSource(value),
        VdcmdCommand.Ffc => _shutter.CorrectFlatField(),
        VdcmdCommand.Shutter => _shutter.Move(value),
        VdcmdCommand.ZoomIn or VdcmdCommand.ZoomOut => _zoom.Step(command, value),
        >= VdcmdCommand.CalibrateOnePoint and <= VdcmdCommand.CalibrateHigh => Calibrate(command, value),
        VdcmdCommand.CalibrateVignetting => _calibration.CalibrateVignetting(value),
        VdcmdCommand.Save => SaveWithAutoShutter(),
        _ when Commands.Has((int)command, Traits.Resets) => ResetToFactory(command),
        _ => _plainRows.Write(command, value),
    };

    private VdcmdFault Calibrate(VdcmdCommand command, int kelvin)
    {
        VdcmdFault fault = _calibration.CalibrateTemperature(command, kelvin);
        if (_calibration.HasRebooted)
        {
            NoteRestart();
        }

        return fault;
    }

    /// <summary>Between two calibration points the automatic shutter is off, which is not the user's setting.</summary>
    private VdcmdFault SaveWithAutoShutter()
    {
        VdcmdFault fault = _shutter.Resume();
        return fault == VdcmdFault.None ? _plainRows.Write(VdcmdCommand.Save) : fault;
    }

    private VdcmdFault ResetToFactory(VdcmdCommand command)
    {
        VdcmdFault fault = _plainRows.Write(command);
        return fault == VdcmdFault.None ? Video.ResetSource() : fault;
    }

    /// <summary>Updates what the driver remembers. The value of a command that failed is <see cref="Unknown"/>.</summary>
    private void Track(VdcmdCommand command, int value)
    {
        switch (command)
        {
            case VdcmdCommand.Gain:
                _gain = value;
                break;
            case VdcmdCommand.Palette:
                _paletteSet = value;
                break;
            case VdcmdCommand.LoadImageDefaults:
                ForgetImage();
                break;
            case VdcmdCommand.ResetMeasurement or VdcmdCommand.LoadMeasurementDefaults:
                _gain = Unknown;
                _calibration.Abandon();
                break;
            case VdcmdCommand.AutoFfc or VdcmdCommand.LoadShutterDefaults when value != Unknown:
                _shutter.ForgetSuspension();
                break;
        }
    }
}
