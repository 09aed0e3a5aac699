namespace ThermalBridge.Vdcmd;

/// <summary>Puts the value of a plain row on the wire, and takes it off.</summary>
internal sealed class VdcmdRows
{
    /// <summary>The palette number of a core that does not say which one it shows.</summary>
    public const int UntoldPalette = 0;

    // Set in the sub-command that writes a setting, clear in the one that reads it.
    private const int WriteBit = 0x0040_0000;

    private const int ShutterStateOpcode = 0x0C83_0000;
    private const int YuvSourceOpcode = 0x0A02_0000;
    private const int VignettingOnOpcode = 0x0D0D_0000;

    private const int YuvSource = 11;
    private const int SourcesOfBothFamilies = (1 << 0) | (1 << 1) | (1 << 2) | (1 << 6) | (1 << 8) | (1 << YuvSource);

    // The vendor's SDK goes beyond the manual's 3, so other software may have saved such a level.
    private const int MaxDetailRead = 6;

    private readonly VdcmdLink _link;
    private readonly CommandTable _commands;

    public VdcmdRows(VdcmdLink link, CommandTable commands)
    {
        _link = link;
        _commands = commands;
    }

    public static bool BothFamiliesHaveSource(int source) => ((SourcesOfBothFamilies >> source) & 1) != 0;

    public VdcmdFault Read(VdcmdCommand command, out int value)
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

    public VdcmdFault Write(VdcmdCommand command, int value)
    {
        int opcode = _commands.Opcode((int)command);
        if (_commands.ArgumentCount((int)command) == 0)
        {
            // Of the commands without an argument, only this one has data: a zero byte.
            return Send(command, opcode, command == VdcmdCommand.CalibrateVignetting ? 1 : 0);
        }

        return command switch
        {
            VdcmdCommand.Palette => Send(command, opcode, 1, value << 24),
            VdcmdCommand.CalibrateOnePoint or VdcmdCommand.CalibrateLow or VdcmdCommand.CalibrateHigh => Send(command, opcode, 2, value << 16),
            VdcmdCommand.DataSource => value == YuvSource ? Send(command, YuvSourceOpcode) : Send(command, opcode, value << 16),
            VdcmdCommand.Vignetting => Send(command, value == 0 ? opcode : VignettingOnOpcode),
            VdcmdCommand.ZoomLevel => Send(command, opcode | value),
            _ => VdcmdLink.IsLong(opcode) ? Send(command, opcode, value) : Send(command, opcode | (value << 8)),
        };
    }

    /// <summary>Writes a command's words, with its row's deadline and its rule on retries.</summary>
    public VdcmdFault Send(VdcmdCommand command, int opcode, int second = 0, int third = 0, int fourth = 0) =>
        _link.Write(opcode, second, third, fourth, _commands.TimeoutMs((int)command), _commands.Has((int)command, Traits.Once));

    private VdcmdFault ReadUnchecked(VdcmdCommand command, out int value)
    {
        VdcmdLink link = _link;
        VdcmdFault fault;
        if (command == VdcmdCommand.LastResult)
        {
            // Busy is an answer here.
            fault = link.AwaitIdle();
            value = link.StatusByte;
            return fault == VdcmdFault.Occupied ? VdcmdFault.None : fault;
        }

        if (command == VdcmdCommand.Shutter || command == VdcmdCommand.ShutterControl)
        {
            // The state has 1 for open, while the command that moves the shutter has 0.
            fault = link.Read(ShutterStateOpcode, sizeof(ushort));
            value = command == VdcmdCommand.Shutter ? 1 - link.Reply[1] : link.Reply[0];
            return fault;
        }

        bool isByte = command == VdcmdCommand.Palette;
        fault = link.Read(_commands.Opcode((int)command) & ~WriteBit, isByte ? sizeof(byte) : sizeof(ushort));
        value = isByte ? link.Reply[0] : link.ReplyAt(0);
        return fault;
    }

    private bool IsPlausible(VdcmdCommand command, int value) => command switch
    {
        VdcmdCommand.LastResult => true,
        VdcmdCommand.Detail => value <= MaxDetailRead,
        VdcmdCommand.Palette when value == UntoldPalette => true,
        VdcmdCommand.DetectorTemperature or VdcmdCommand.FrameMax or VdcmdCommand.FrameMin => VdcmdScene.IsTemperature(value),
        _ => _commands.Accepts(_commands.FirstArgument((int)command), value),
    };
}
