namespace ThermalBridge.Vc0706;

/// <summary>The camera's commands. A setting is read with the opcode after the one that sets it.</summary>
internal static class Vc0706Table
{
    /// <summary>The request's data starts with the byte above the opcode.</summary>
    public const Traits Selected = Traits.Vendor;

    /// <summary>A byte before the value says whether the UART or a pin is in control.</summary>
    public const Traits HasSource = (Traits)((int)Traits.Vendor << 1);

    public const int MaxConsoleFrameBytes = 128;
    public const int MaxOsdCharacters = 14;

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
        const int Word = ushort.MaxValue;
        const int Any = int.MaxValue;
        var offOn = new NameList("off|on");
        var offOnGpio = new NameList("off|on|gpio=255");
        var memories = new NameList("chip=1|i2c-eeprom=4|spi-eeprom|flash");
        var sensors = new NameList("sensor=2|ccir656");

        return new CommandTable((int)Vc0706Command.EraseFlash + 1, Link.ReplyTimeoutMs)
            .Row(Vc0706Command.Compression, "compression", Opcode.WriteData, Traits.GetSet, "JPEG compression; higher is smaller").Number(0, 255)
            .Row(Vc0706Command.Downsize, "downsize", Opcode.SetDownsize, Traits.GetSet, "Shrinks the picture")
            .Choice("full|half-width|quarter-width|half=17|quarter-width-half-height|quarter=34")
            .Row(Vc0706Command.Mirror, "mirror", Opcode.SetMirror, Switch, "Mirrors the picture").Choice(offOnGpio)
            .Row(Vc0706Command.Colour, "colour", Opcode.SetColour, Switch, "Colour mode").Choice("auto|colour|mono|gpio=255")
            .Row(Vc0706Command.MainsFrequency, "mains-frequency", Opcode.SetExposure, Switch | Selected, "Flicker filter").Choice("50hz|60hz|gpio=255")
            .Row(Vc0706Command.Exposure, "exposure", Opcode.SetExposure + Selector, Switch | Selected, "Exposure program").Choice("auto|indoor|gpio=255")
            .Row(Vc0706Command.Backlight, "backlight", Opcode.SetExposure + (2 * Selector), Switch | Selected, "Backlight compensation").Choice(offOnGpio)
            .Row(Vc0706Command.MotionDetector, "motion-detector", Opcode.SetMotion, Switch | Selected, "Motion detection").Choice(offOnGpio)
            .Row(Vc0706Command.AlarmTiming, "alarm-timing", Opcode.SetMotion + Selector, Timing, "Flags (1 endless, 2 active low), time in 10 ms")
            .Number(0, 3, "flags").Number(0, Word, "time")
            .Row(Vc0706Command.AlarmEnable, "alarm-enable", Opcode.SetMotion + (2 * Selector), Traits.GetSet | Selected, "Motion drives the alarm pin").Choice(offOn)
            .Row(Vc0706Command.TvOut, "tv-out", Opcode.SetTvOut, Traits.Set, "Analogue video").Choice(offOn)
            .Row(Vc0706Command.PowerSaveTiming, "power-save-timing", Opcode.SetPowerSave + Selector, Timing, "Flags (1 stops JPEG, 4 follows motion), idle time")
            .Number(0, 7, "flags").Number(0, Word, "time")
            .Row(Vc0706Command.PowerSave, "power-save", Opcode.SetPowerSave, Switch | Selected, "Power saving").Choice(offOnGpio)
            .Row(Vc0706Command.Alarm, "alarm", Opcode.SetMotion + (3 * Selector), Passing | Selected, "Drives the alarm pin").Choice(offOn)
            .Row(Vc0706Command.MotionNotices, "motion-notices", Opcode.SetNotices, Traits.GetSet, "Reports motion on the UART").Choice(offOn)
            .Row(Vc0706Command.CurrentColour, "current-colour", Opcode.SetColour, Traits.Get, "Colour mode in force")
            .Row(Vc0706Command.Resolution, "resolution", Opcode.WriteData, Passing | Traits.Once, "Stored picture size; restarts the camera")
            .Timeout(WriteTimeoutMs).Choice("vga|qvga=17|qqvga=34")
            .Row(Vc0706Command.Version, "version", Opcode.Version, Query, "Firmware version")
            .Row(Vc0706Command.SerialNumber, "serial-number", Opcode.SetSerialNumber, Passing | Traits.Once, "Address on the UART").Number(0, 255)
            .Row(Vc0706Command.Baud, "baud", Opcode.SetPort, Passing, "UART rate in bit/s").Number(9600, 115200)
            .Row(Vc0706Command.Reset, "reset", Opcode.Reset, Traits.Do | Traits.Resets, "Restarts the camera")
            .Row(Vc0706Command.Memory, "memory", Opcode.ReadData, Query, "Reads bytes")
            .Choice(memories).Number(0, Any, "address").Number(1, Request.MaxDataBytes, "count")
            .Row(Vc0706Command.WriteMemory, "write-memory", Opcode.WriteData, Destructive | Action, "Writes bytes")
            .Timeout(WriteTimeoutMs).Choice(memories).Number(0, Any, "address").Bytes(1, 12)
            .Row(Vc0706Command.Registers, "registers", Opcode.ReadData, Query, "Reads registers; width and count in bytes")
            .Choice(sensors).Number(0, Word, "address").Number(1, 3, "width").Number(1, Request.MaxDataBytes, "count")
            .Row(Vc0706Command.WriteRegisters, "write-registers", Opcode.WriteData, Action | Traits.Once, "Writes registers; width in bytes")
            .Choice(sensors).Number(0, Word, "address").Number(1, 3, "width").Bytes(1, 11)
            .Row(Vc0706Command.FrameControl, "frame-control", Opcode.ControlFrame, Traits.Do, "Stops or resumes the frame buffer").Choice("stop|stop-next|resume|step")
            .Row(Vc0706Command.FrameLength, "frame-length", Opcode.SetFrameLength, Passing, "Bytes in the current frame").Number(0, Word)
            .Row(Vc0706Command.NextFrameLength, "next-frame-length", Opcode.GetFrameLength, Traits.Get, "Bytes in the next frame")
            .Row(Vc0706Command.FrameData, "frame-data", Opcode.ReadFrame, Query, "Reads bytes of a stopped frame")
            .Choice("current|next").Number(0, Any, "address").Number(1, MaxConsoleFrameBytes, "count")
            .Row(Vc0706Command.WriteFrame, "write-frame", Opcode.WriteFrame, Action | Traits.Once, "Writes bytes to the stopped frame")
            .Number(0, Any, "address").Bytes(4, MaxConsoleFrameBytes)
            .Row(Vc0706Command.OsdText, "osd-text", Opcode.OsdText, Action, "Shows text").Number(0, 15, "x").Number(0, 15, "y").Text(1, MaxOsdCharacters)
            .Row(Vc0706Command.ShowLogo, "show-logo", Opcode.ShowLogo, Action, "Shows a stored logo")
            .Timeout(WriteTimeoutMs).Number(0, Any, "address").Number(1, Word, "bytes")
            .Row(Vc0706Command.ShowBitmap, "show-bitmap", Opcode.SetBitmap, Action, "Shows a stored bitmap")
            .Timeout(WriteTimeoutMs).Number(0, Any, "address").Number(1, Word, "bytes")
            .Row(Vc0706Command.HideBitmap, "hide-bitmap", Opcode.SetBitmap + Selector, Traits.Do | Selected, "Hides the bitmap")
            .Row(Vc0706Command.FlashSize, "flash-size", Opcode.GetFlashSize, Traits.Get, "Bytes of SPI flash")
            .Row(Vc0706Command.EraseFlashSector, "erase-flash-sector", Opcode.EraseFlashSector, Destructive, "Erases the sector at an address")
            .Timeout(SectorEraseTimeoutMs).Number(0, Any)
            .Row(Vc0706Command.EraseFlash, "erase-flash", Opcode.EraseFlash, Destructive, "Erases all SPI flash").Timeout(FlashEraseTimeoutMs);
    }

    [StartUp]
    private static CommandTable Row(this CommandTable table, Vc0706Command command, string name, Opcode opcode, Traits traits, string summary) =>
        table.Add((int)command, name, (int)opcode, traits, summary);
}
