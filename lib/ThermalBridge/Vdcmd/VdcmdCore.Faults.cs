namespace ThermalBridge.Vdcmd;

// Turns the end of an exchange into a status and words. A probe needs no words, so the link has none.
public sealed partial class VdcmdCore
{
    private readonly string[] _problems =
    {
        "length error",
        "unknown command; check the chip family, and get chip for rom mode",
        "hardware error",
        "unknown sub-command; check the chip family",
        "parameter error",
        "the command failed",
        "chip in rom mode; check the supply and soldering of its flash",
        "another device is at i2c 0x3c",
        "value not applied",
        "implausible reply; check wiring, sensor size and that video runs",
        "an earlier command is still running",
        "no acknowledge at 0x3c; check power, sda, scl and pull-ups",
        "the command's end was not seen; it may have run",
    };

    /// <summary>Call it once, on the result that a driver call is about to return.</summary>
    private Status Record(VdcmdFault fault)
    {
        if (fault == VdcmdFault.None)
        {
            return Status.Ok;
        }

        Status status = fault <= VdcmdFault.NotApplied ? Status.Device
            : fault == VdcmdFault.Implausible ? Status.Corrupt
            : fault == VdcmdFault.Occupied ? Status.Busy
            : Status.Timeout;
        return _diagnostics.Fail(status, _problems[(int)fault - 1], fault <= VdcmdFault.RomMode ? _link.StatusByte : Diagnostics.NoVendorCode);
    }
}
