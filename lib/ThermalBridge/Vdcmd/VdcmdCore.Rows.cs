namespace ThermalBridge.Vdcmd;

// Puts the value of a plain row on the wire, and takes it off.
public sealed partial class VdcmdCore
{
    /// <summary>The palette number of a core that does not say which one it shows.</summary>
    private const int UntoldPalette = 0;

    // Set in the sub-command that writes a setting, clear in the one that reads it.
    private const int WriteBit = 0x0040_0000;

    private const int ShutterStateOpcode = 0x0C83_0000;
    private const int YuvSourceOpcode = 0x0A02_0000;
    private const int VignettingOnOpcode = 0x0D0D_0000;

    private const int YuvSource = 11;
    private const int SourcesOfBothFamilies = (1 << 0) | (1 << 1) | (1 << 2) | (1 << 6) | (1 << 8) | (1 << YuvSource);

    // The vendor's SDK goes beyond the manual's 3, so other software may have saved such a level.
    private const int MaxDetailRead = 6;

    private VdcmdFault Read(VdcmdCommand command, out int value)
    {
        VdcmdFault fault;
        int attempts = 0;
        do
        {
            fault = ReadUnchecked(command, out value);
        }
        while (_link.MustReread(IsPlausible(command, value), ref fault, ref attempts));
        return fault;
    }

    private VdcmdFault Write(VdcmdCommand command, int value)
    {
        int opcode = Commands.Opcode((int)command);
        int second = 0;
        int third = 0;
        if (Commands.ArgumentCount((int)command) == 0)
        {
            // Of the commands without an argument, only this one has data: a zero byte.
            second = command == VdcmdCommand.CalibrateVignetting ? sizeof(byte) : 0;
        }
        else if (command == VdcmdCommand.Palette)
        {
            second = sizeof(byte);
            third = value << 24;
        }
        else if (command is >= VdcmdCommand.CalibrateOnePoint and <= VdcmdCommand.CalibrateHigh)
        {
            second = sizeof(ushort);
            third = value << 16;
        }
        else if (command == VdcmdCommand.DataSource)
        {
            opcode = value == YuvSource ? YuvSourceOpcode : opcode;
            second = value == YuvSource ? 0 : value << 16;
        }
        else if (command == VdcmdCommand.Vignetting)
        {
            opcode = value == 0 ? opcode : VignettingOnOpcode;
        }
        else if (command == VdcmdCommand.ZoomLevel)
        {
            opcode |= value;
        }
        else if (VdcmdLink.IsLong(opcode))
        {
            second = value;
        }
        else
        {
            opcode |= value << 8;
        }

        return Send(command, opcode, second, third);
    }

    /// <summary>Writes a command's words, with its row's deadline and its rule on retries.</summary>
    private VdcmdFault Send(VdcmdCommand command, int opcode, int second, int third = 0, int fourth = 0) =>
        _link.Run(opcode, second, third, fourth, 0, Commands.TimeoutMs((int)command), Commands.Has((int)command, Traits.Once));

    private VdcmdFault ReadUnchecked(VdcmdCommand command, out int value)
    {
        VdcmdFault fault;
        if (command == VdcmdCommand.LastResult)
        {
            // Busy is an answer here.
            fault = _link.AwaitIdle();
            value = _link.StatusByte;
            return fault == VdcmdFault.Occupied ? VdcmdFault.None : fault;
        }

        if (command == VdcmdCommand.Shutter || command == VdcmdCommand.ShutterControl)
        {
            // The state has 1 for open, while the command that moves the shutter has 0.
            fault = _link.Read(ShutterStateOpcode, sizeof(ushort));
            value = command == VdcmdCommand.Shutter ? 1 - _link.Buffer[1] : _link.Buffer[0];
            return fault;
        }

        bool isByte = command == VdcmdCommand.Palette;
        fault = _link.Read(Commands.Opcode((int)command) & ~WriteBit, isByte ? sizeof(byte) : sizeof(ushort));
        value = isByte ? _link.Buffer[0] : _link.ReplyAt(0);
        return fault;
    }

    private bool IsPlausible(VdcmdCommand command, int value) => command switch
    {
        VdcmdCommand.LastResult => true,
        VdcmdCommand.Detail => value <= MaxDetailRead,
        VdcmdCommand.Palette when value == UntoldPalette => true,
        VdcmdCommand.DetectorTemperature or VdcmdCommand.FrameMax or VdcmdCommand.FrameMin => IsTemperature(value),
        _ => Commands.Accepts(Commands.FirstArgument((int)command), value),
    };
}
