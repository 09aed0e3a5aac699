namespace ThermalBridge.Vc0706;

/// <summary>The camera's commands. A setting is read with the opcode after the one that sets it.</summary>
internal static class Vc0706Table
{
    /// <summary>The request's data starts with the byte above the opcode.</summary>
    public const Traits Selected = Traits.Vendor;

    /// <summary>A byte before the value says whether the UART or a pin is in control.</summary>
    public const Traits HasSource = (Traits)((int)Traits.Vendor << 1);

    public const int MaxConsoleFrameBytes = Arguments.MaxDataBytes;
    public const int MaxOsdCharacters = 14;

    /// <summary>The part of the camera's state that a clone lets nobody set while it saves power.</summary>
    private const int Awake = 1;

    private const int Selector = 1 << 8;
    private const int WriteTimeoutMs = 1000;
    private const int SectorEraseTimeoutMs = 5000;
    private const int FlashEraseTimeoutMs = 60000;

    [StartUp]
    public static CommandTable Build()
    {
        const Traits Switch = Traits.GetSet | HasSource;
        const Traits Timing = Traits.GetSet | Traits.Structured | Selected;
        const Traits Query = Traits.Get | Traits.Structured;
        const Traits Action = Traits.Do | Traits.Structured;
        const Traits Destructive = Traits.Do | Traits.Confirm | Traits.Once;
        const Traits Passing = Traits.GetSet | Traits.Transient;
        const Traits LastingOnce = Traits.GetSet | Traits.Lasting | Traits.Once;
        const int Word = ushort.MaxValue;
        var offOnGpio = new NameList("off|on|gpio=255");
        var memories = new NameList("chip=1|i2c-eeprom=4|spi-eeprom|flash");
        var sensors = new NameList("sensor=2|ccir656");

        return new CommandTable((int)Vc0706Command.EraseFlash + 1, Link.ReplyTimeoutMs)
            .Row(Vc0706Command.Compression, "compression", Opcode.WriteData, Traits.GetSet, "higher is smaller").Byte()
            .Row(Vc0706Command.Downsize, "downsize", Opcode.SetDownsize, Traits.GetSet, "shrink the picture")
            .Choice("full|half-width|quarter-width|half=17|quarter-width-half-height|quarter=34"
                + "|800x600=29|1024x768=28|1280x960=27|1600x1200=33")
            .Row(Vc0706Command.Mirror, "mirror", Opcode.SetMirror, Switch, "mirroring").Choice(offOnGpio)
            .Row(Vc0706Command.Colour, "colour", Opcode.SetColour, Switch, "colour scheme").Choice("auto|colour|mono|gpio=255")
            .Row(Vc0706Command.MainsFrequency, "mains-frequency", Opcode.SetExposure, Switch | Selected, "flicker filter")
            .Choice("50hz|60hz|gpio=255")
            .Row(Vc0706Command.Exposure, "exposure", Opcode.SetExposure + Selector, Switch | Selected, "how levels are found")
            .Choice("auto|indoor|gpio=255")
            .Row(Vc0706Command.Backlight, "backlight", Opcode.SetExposure + (2 * Selector), Switch | Selected, "compensation")
            .Choice(offOnGpio)
            .Row(Vc0706Command.MotionDetector, "motion-detector", Opcode.SetMotion, Switch | Selected, "watch for motion")
            .In(CommandTable.Foundation).Choice(offOnGpio)
            .Row(Vc0706Command.AlarmTiming, "alarm-timing", Opcode.SetMotion + Selector, Timing,
                "1 endless + 2 active low; 10 ms")
            .Number(0, 3, "flags").Number(0, Word, "time")
            .Row(Vc0706Command.AlarmEnable, "alarm-enable", Opcode.SetMotion + (2 * Selector), Traits.GetSet | Selected,
                "alarm on motion").OffOn()
            .Row(Vc0706Command.TvOut, "tv-out", Opcode.SetTvOut, Traits.Set, "analog video").OffOn()
            .Row(Vc0706Command.PowerSaveTiming, "power-save-timing", Opcode.SetPowerSave + Selector, Timing,
                "1 stop jpeg + 4 follow motion; idle time")
            .Number(0, 7, "flags").Number(0, Word, "time")
            .Row(Vc0706Command.PowerSave, "power-save", Opcode.SetPowerSave, Switch | Selected, "low-power mode")
            .Timeout(WriteTimeoutMs).Needs(Awake).Choice(offOnGpio)
            .Row(Vc0706Command.Alarm, "alarm", Opcode.SetMotion + (3 * Selector), Passing | Selected, "drive the alarm pin")
            .OffOn()
            .Row(Vc0706Command.MotionNotices, "motion-notices", Opcode.SetNotices, Traits.GetSet, "report motion")
            .In(CommandTable.Foundation).OffOn()
            .Row(Vc0706Command.CurrentColour, "current-colour", Opcode.SetColour, Traits.Get, "mode in force")
            .Row(Vc0706Command.Resolution, "resolution", Opcode.WriteData, Passing | Traits.Once, "stored size; restarts")
            .Timeout(WriteTimeoutMs)
            .Choice("vga|qvga=17|qqvga=34|1024x768=51|1280x720=68|1280x960=85|1920x1080=102|1600x1200=119|2304x1296=136")
            .Row(Vc0706Command.Version, "version", Opcode.Version, Query, "version number")
            .Row(Vc0706Command.SerialNumber, "serial-number", Opcode.SetSerialNumber, LastingOnce, "address on the uart").Byte()
            .Row(Vc0706Command.Baud, "baud", Opcode.SetPort, Traits.GetSet, "uart rate, bit/s")
            .Number(BaudRates.Lowest, BaudRates.Highest)
            .Row(Vc0706Command.Reset, "reset", Opcode.Reset, Traits.Do | Traits.Resets, "restart")
            .Row(Vc0706Command.Memory, "memory", Opcode.ReadData, Query, "read bytes")
            .Choice(memories).Address().Number(1, Request.MaxDataBytes, "count")
            .Row(Vc0706Command.WriteMemory, "write-memory", Opcode.WriteData, Destructive | Action, "write bytes")
            .Timeout(WriteTimeoutMs).Choice(memories).Address().Bytes(1, 12)
            .Row(Vc0706Command.Registers, "registers", Opcode.ReadData, Query, "read; sizes in bytes")
            .Choice(sensors).Number(0, Word, "address").Number(1, 3, "width").Number(1, Request.MaxDataBytes, "count")
            .Row(Vc0706Command.WriteRegisters, "write-registers", Opcode.WriteData, Action | Traits.Once, "write; width in bytes")
            .Choice(sensors).Number(0, Word, "address").Number(1, 3, "width").Bytes(1, 11)
            .Row(Vc0706Command.FrameControl, "frame-control", Opcode.ControlFrame, Traits.Do, "frame buffer state")
            .Choice("stop|stop-next|resume|step")
            .Row(Vc0706Command.FrameLength, "frame-length", Opcode.SetFrameLength, Passing, "size, bytes").Number(0, Word)
            .Row(Vc0706Command.NextFrameLength, "next-frame-length", Opcode.GetFrameLength, Traits.Get, "size, bytes")
            .Row(Vc0706Command.FrameData, "frame-data", Opcode.ReadFrame, Query, "read a stopped frame")
            .Choice("current|next").Address().Number(1, MaxConsoleFrameBytes, "count")
            .Row(Vc0706Command.WriteFrame, "write-frame", Opcode.WriteFrame, Action | Traits.Once, "write a stopped frame")
            .Address().Bytes(4, MaxConsoleFrameBytes)
            .Row(Vc0706Command.OsdText, "osd-text", Opcode.OsdText, Action, "show text")
            .Number(0, 15, "x").Number(0, 15, "y").Text(1, MaxOsdCharacters)
            .Row(Vc0706Command.ShowLogo, "show-logo", Opcode.ShowLogo, Action, "show a stored image")
            .Timeout(WriteTimeoutMs).Address().Number(1, Word, "bytes")
            .Row(Vc0706Command.ShowBitmap, "show-bitmap", Opcode.SetBitmap, Action, "show a stored image")
            .Timeout(WriteTimeoutMs).Address().Number(1, Word, "bytes")
            .Row(Vc0706Command.HideBitmap, "hide-bitmap", Opcode.SetBitmap + Selector, Traits.Do | Selected, "hide the image")
            .Row(Vc0706Command.FlashSize, "flash-size", Opcode.GetFlashSize, Traits.Get, "size, bytes")
            .Row(Vc0706Command.EraseFlashSector, "erase-flash-sector", Opcode.EraseFlashSector, Destructive,
                "erase at an address")
            .Timeout(SectorEraseTimeoutMs).Number(0, int.MaxValue)
            .Row(Vc0706Command.EraseFlash, "erase-flash", Opcode.EraseFlash, Destructive, "erase all spi flash")
            .Timeout(FlashEraseTimeoutMs);
    }

    [StartUp]
    private static CommandTable Row(
        this CommandTable table, Vc0706Command command, string name, Opcode opcode, Traits traits, string summary) =>
        table.Add((int)command, name, (int)opcode, traits, summary).In(command == Vc0706Command.PowerSave ? 0 : Awake);

    [StartUp]
    private static CommandTable Address(this CommandTable table) => table.Number(0, int.MaxValue, "address");
}
