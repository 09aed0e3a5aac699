namespace ThermalBridge.Vdcmd;

/// <summary>Puts the value of a plain row on the wire, and takes it off. It remembers nothing.</summary>
internal sealed class VdcmdRows
{
    /// <summary>The palette number of a core that does not say which one it shows.</summary>
    public const int UntoldPalette = 0;

    public const int TemperatureSource = 0;
    public const int YuvSource = 11;

    // Set in the sub-command that writes a setting, clear in the one that reads it.
    private const int WriteBit = 0x0040_0000;

    private const int UnlockShutterOpcode = 0x0C41_0100;
    private const int ShutterStateOpcode = 0x0C83_0000;
    private const int YuvSourceOpcode = 0x0A02_0000;
    private const int VignettingOnOpcode = 0x0D0D_0000;
    private const int RestoreCommand = 0x010E;

    // Some firmware reboots after a restore: how soon it must begin for us to wait, and how long it may take.
    private const int RebootNoticeMs = 100;
    private const int RebootMs = 5000;

    // The vendor's SDK goes beyond the manual's 3, so other software may have saved such a level.
    private const int MaxDetailRead = 6;

    private readonly VdcmdLink _link;
    private readonly CommandTable _commands;

    public VdcmdRows(VdcmdLink link, CommandTable commands)
    {
        _link = link;
        _commands = commands;
    }

    public bool Has(VdcmdCommand command) => !_commands.Has((int)command, Traits.Unsupported);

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

    /// <summary>Writes a value, and reads it back if the core can report it.</summary>
    public VdcmdFault Write(VdcmdCommand command, int value = 0)
    {
        VdcmdFault fault = WriteUnchecked(command, value);
        if (_commands.Opcode((int)command) >> 16 == RestoreCommand && fault is VdcmdFault.None or VdcmdFault.Interrupted)
        {
            _link.Clock.Wait(RebootNoticeMs);
            return _link.AwaitIdle(RebootMs) == VdcmdFault.None ? VdcmdFault.None : VdcmdFault.Unconfirmed;
        }

        if (fault != VdcmdFault.None || !_commands.Has((int)command, Traits.Get))
        {
            return fault;
        }

        fault = Read(command, out int inForce);
        bool isUntold = command == VdcmdCommand.Palette && inForce == UntoldPalette;
        return fault == VdcmdFault.None && inForce != value && !isUntold ? VdcmdFault.NotApplied : fault;
    }

    /// <summary>Writes the words after a row's opcode.</summary>
    public VdcmdFault Send(VdcmdCommand command, int second, int third = 0, int fourth = 0) =>
        SendAs(command, _commands.Opcode((int)command), second, third, fourth);

    /// <summary>Lets the shutter move, as the vendor's sample does. A core that refuses this may not need it.</summary>
    public VdcmdFault UnlockShutter()
    {
        if (!Has(VdcmdCommand.Shutter))
        {
            return VdcmdFault.None;
        }

        VdcmdFault fault = _link.Write(UnlockShutterOpcode, 0, 0, 0, VdcmdLink.OrdinaryMs, once: false);
        return VdcmdFaultTable.IsVerdict(fault) ? VdcmdFault.None : fault;
    }

    private VdcmdFault WriteUnchecked(VdcmdCommand command, int value)
    {
        int opcode = _commands.Opcode((int)command);
        if (_commands.ArgumentCount((int)command) == 0)
        {
            // Of the commands without an argument, only this one has data: a zero byte.
            return Send(command, command == VdcmdCommand.CalibrateVignetting ? sizeof(byte) : 0);
        }

        return command switch
        {
            VdcmdCommand.Palette => Send(command, sizeof(byte), value << 24),
            >= VdcmdCommand.CalibrateOnePoint and <= VdcmdCommand.CalibrateHigh => Send(command, sizeof(ushort), value << 16),
            VdcmdCommand.DataSource when value == YuvSource => SendAs(command, YuvSourceOpcode),
            VdcmdCommand.DataSource => Send(command, value << 16),
            VdcmdCommand.Vignetting => SendAs(command, value == 0 ? opcode : VignettingOnOpcode),
            VdcmdCommand.ZoomLevel => SendAs(command, opcode | value),
            _ => VdcmdLink.IsLong(opcode) ? Send(command, value) : SendAs(command, opcode | (value << 8)),
        };
    }

    /// <summary>Writes any words, with a row's deadline and its rule on retries.</summary>
    private VdcmdFault SendAs(VdcmdCommand command, int opcode, int second = 0, int third = 0, int fourth = 0) =>
        _link.Write(opcode, second, third, fourth, _commands.TimeoutMs((int)command), _commands.Has((int)command, Traits.Once));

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

        if (command is VdcmdCommand.Shutter or VdcmdCommand.ShutterControl)
        {
            // The state has 1 for open, while the command that moves the shutter has 0.
            fault = _link.Read(ShutterStateOpcode, sizeof(ushort));
            value = command == VdcmdCommand.Shutter ? 1 - _link.Buffer[1] : _link.Buffer[0];
            return fault;
        }

        bool isByte = command == VdcmdCommand.Palette;
        fault = _link.Read(_commands.Opcode((int)command) & ~WriteBit, isByte ? sizeof(byte) : sizeof(ushort));
        value = isByte ? _link.Buffer[0] : _link.ReplyAt(0);
        return fault;
    }

    private bool IsPlausible(VdcmdCommand command, int value) => command switch
    {
        VdcmdCommand.LastResult => true,
        VdcmdCommand.Detail => value <= MaxDetailRead,
        VdcmdCommand.Palette when value == UntoldPalette => true,
        VdcmdCommand.DetectorTemperature => VdcmdScene.IsTemperature(value),
        _ => _commands.Accepts(_commands.FirstArgument((int)command), value),
    };
}
