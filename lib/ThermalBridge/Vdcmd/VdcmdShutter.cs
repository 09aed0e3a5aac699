namespace ThermalBridge.Vdcmd;

/// <summary>The shutter: moving it, the flat-field correction, and keeping the automatic one out of a calibration.</summary>
internal sealed class VdcmdShutter
{
    private const int Closed = 1;

    private readonly VdcmdRows _rows;
    private readonly VdcmdVideo _video;

    public VdcmdShutter(VdcmdRows rows, VdcmdVideo video)
    {
        _rows = rows;
        _video = video;
    }

    /// <summary>Whether the automatic shutter is off only because the driver turned it off.</summary>
    public bool IsSuspended { get; private set; }

    public VdcmdFault Move(int position)
    {
        VdcmdFault fault = _rows.Write(VdcmdCommand.Shutter, position);
        bool mayBeLocked = fault == VdcmdFault.NotApplied && _rows.UnlockShutter() == VdcmdFault.None;
        return mayBeLocked ? _rows.Write(VdcmdCommand.Shutter, position) : fault;
    }

    public VdcmdFault CorrectFlatField()
    {
        VdcmdFault fault = _video.IsStopped ? VdcmdFault.NoVideo : _rows.UnlockShutter();
        if (fault != VdcmdFault.None)
        {
            return fault;
        }

        bool hasStarted = false;
        do
        {
            fault = _rows.Write(VdcmdCommand.Ffc);
        }
        while (_video.MustRetry(ref fault, ref hasStarted));
        return fault;
    }

    /// <summary>A core that cannot say passes.</summary>
    public VdcmdFault CheckOpen()
    {
        if (!_rows.Has(VdcmdCommand.Shutter))
        {
            return VdcmdFault.None;
        }

        VdcmdFault fault = _rows.Read(VdcmdCommand.Shutter, out int position);
        if (fault == VdcmdFault.None && position == Closed)
        {
            return VdcmdFault.ShutterClosed;
        }

        return VdcmdFaultTable.IsUnknownToCore(fault) ? VdcmdFault.None : fault;
    }

    /// <summary>Turns the automatic shutter off until <see cref="Resume"/>.</summary>
    /// <param name="wasOn">Its state before the calibration began, which a reboot since then may have changed.</param>
    public VdcmdFault Suspend(bool wasOn)
    {
        IsSuspended |= wasOn;
        return _rows.Write(VdcmdCommand.AutoFfc, 0);
    }

    public VdcmdFault Resume()
    {
        VdcmdFault fault = IsSuspended ? _rows.Write(VdcmdCommand.AutoFfc, 1) : VdcmdFault.None;

        // Only a core that has not heard it is told again.
        IsSuspended &= fault is VdcmdFault.Silent or VdcmdFault.Unconfirmed or VdcmdFault.Occupied or VdcmdFault.Interrupted;
        return fault;
    }

    /// <summary>The user has decided about the automatic shutter since.</summary>
    public void ForgetSuspension() => IsSuspended = false;
}
