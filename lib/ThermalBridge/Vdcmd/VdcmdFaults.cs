namespace ThermalBridge.Vdcmd;

/// <summary>Turns the end of an exchange into a status and words. Only a driver has one: a probe needs no words.</summary>
internal sealed class VdcmdFaults
{
    private readonly string[] _problems =
    {
        "length error",
        "unknown command; check the chip family, and get chip for rom mode",
        "hardware error",
        "unknown sub-command; check the chip family",
        "parameter error",
        "the command failed",
        "the chip is in rom mode; check the supply and soldering of its flash",
        "another device is at i2c address 0x3c",
        "the value was not applied",
        "implausible reply; check the wiring, the sensor size and that video runs",
        "the core is busy with an earlier command",
        "no acknowledge at 0x3c; check power, sda, scl and pull-ups",
        "the end of the command was not seen; it may have run",
    };

    private readonly VdcmdLink _link;

    public VdcmdFaults(VdcmdLink link) => _link = link;

    /// <summary>Call it once, on the result that a driver call is about to return.</summary>
    public Status Record(VdcmdFault fault)
    {
        if (fault == VdcmdFault.None)
        {
            return Status.Ok;
        }

        Status status = fault <= VdcmdFault.NotApplied ? Status.Device
            : fault == VdcmdFault.Implausible ? Status.Corrupt
            : fault == VdcmdFault.Occupied ? Status.Busy
            : Status.Timeout;
        return _link.Diagnostics.Fail(status, _problems[(int)fault - 1], fault <= VdcmdFault.RomMode ? _link.StatusByte : Diagnostics.NoVendorCode);
    }
}
