namespace ThermalBridge.Vdcmd;

/// <summary>Gives a fault its status, and words that name the likeliest cause. A probe needs neither.</summary>
internal sealed class VdcmdFaultTable
{
    private readonly byte[] _statuses = new byte[(int)VdcmdFault.Count];
    private readonly string[] _problems = new string[(int)VdcmdFault.Count];

    public VdcmdFaultTable()
    {
        Add(VdcmdFault.Length, Status.Device, "length error");
        Add(VdcmdFault.UnknownCommand, Status.Device, "unknown command; check the chip family, and get chip for rom mode");
        Add(VdcmdFault.Hardware, Status.Device, "hardware error");
        Add(VdcmdFault.UnknownSubCommand, Status.Device, "unknown sub-command; check the chip family");
        Add(VdcmdFault.Parameter, Status.Device, "parameter error");
        Add(VdcmdFault.Failed, Status.Device, "the command failed");
        Add(VdcmdFault.RomMode, Status.Device, "chip in rom mode; check the supply and soldering of its flash");
        Add(VdcmdFault.LikelyNoVideo, Status.Device, "hardware error; most likely the video is off, so do start-video");
        Add(VdcmdFault.FormatRefused, Status.Device, "video format refused; check the sensor's width and height");
        Add(VdcmdFault.CalibrationUndone, Status.Device, "calibration failed; the factory calibration is in force");

        Add(VdcmdFault.ForeignChip, Status.Device, "another device is at i2c 0x3c");
        Add(VdcmdFault.NotApplied, Status.Device, "value not applied");
        Add(VdcmdFault.Implausible, Status.Corrupt, "implausible reply; check pull-ups, cable length and the sensor's size");
        Add(VdcmdFault.Blank, Status.Corrupt, "the detector gives no temperatures; do start-video");
        Add(VdcmdFault.NoVideo, Status.Device, "the video is off, and the detector with it; do start-video");
        Add(VdcmdFault.ShutterClosed, Status.Device, "the shutter is closed; set shutter open");
        Add(VdcmdFault.LowPointMissing, Status.Range, "do calibrate-low first");
        Add(VdcmdFault.Occupied, Status.Busy, "an earlier command is still running");
        Add(VdcmdFault.Restarted, Status.Busy, "the core has just restarted; try again");
        Add(VdcmdFault.Interrupted, Status.Device, "the core restarted during the command; check its supply");
        Add(VdcmdFault.Silent, Status.Timeout, "no acknowledge at 0x3c; check power, sda, scl and pull-ups");
        Add(VdcmdFault.Unconfirmed, Status.Timeout, "the command's end was not seen; it may have run");

        Add(VdcmdFault.NoStillsInFamily, Status.Unsupported, "this family's frames are undocumented; stills need a vdcmd-256");
        Add(VdcmdFault.NoStillsOnDvp, Status.Unsupported, "the video is on dvp, which takes the pins; use 'config video spi'");
        Add(VdcmdFault.NoStillsInFormat, Status.Unsupported, "stills need live video; do start-video 256 192 25 spi");
        Add(VdcmdFault.UnfitBuffers, Status.Range, "parts are even, 512..16384 bytes and hold a frame; scratch is as long");
        Add(VdcmdFault.EmptyBus, Status.Corrupt, "no frame on spi; check chip select, clock and data, and that video is on spi");
        Add(VdcmdFault.FrameNotReady, Status.Busy, "the frames stay invalid or frozen; try again");
        Add(VdcmdFault.FrameBehindShutter, Status.Busy, "the shutter stays closed; set shutter open");
        Add(VdcmdFault.FrameDamaged, Status.Corrupt, "the frame holds no temperatures; check the spi wires and their length");
    }

    /// <summary>Whether the core heard the command and turned it down.</summary>
    public static bool IsVerdict(VdcmdFault fault) => fault is >= VdcmdFault.Length and <= VdcmdFault.CalibrationUndone;

    public static bool IsUnknownToCore(VdcmdFault fault) => fault is VdcmdFault.UnknownCommand or VdcmdFault.UnknownSubCommand;

    public Status Record(VdcmdFault fault, VdcmdLink link) => link.Diagnostics.Fail(
        (Status)_statuses[(int)fault], _problems[(int)fault], IsVerdict(fault) ? link.FailureStatus : Diagnostics.NoVendorCode);

    [StartUp]
    private void Add(VdcmdFault fault, Status status, string problem)
    {
        _statuses[(int)fault] = (byte)status;
        _problems[(int)fault] = problem;
    }
}
