using System;

namespace ThermalBridge.Astir2;

// What the table's parts cannot tell a WantedState.
public sealed partial class Astir2Core
{
    internal override Status Compare(int choice, Arguments wanted, ValueMatcher matcher, out bool holds)
    {
        Status status = base.Compare(choice, wanted, matcher, out holds);
        int value = wanted.Values[0];
        switch (choice)
        {
            case Choice.Sync:
                holds |= status == Status.Ok && value == (int)SyncMode.Off && _sync.IsHeldByShot;
                break;
            case (int)Astir2Command.ZoomWindow or (int)Astir2Command.ContinuousZoom when holds:
                // These can only be remembered, but their mode can be read.
                status = Get(Astir2Command.ZoomMode, out int mode);
                holds = mode == (choice == (int)Astir2Command.ZoomWindow ? Register.WindowZoom : Register.ContinuousZoom);
                break;
        }

        return status;
    }

    /// <summary>A zoom mode is kept as the registers that it has put in force, since the core does not save those.</summary>
    internal override int Restate(int row, int[] values)
    {
        if (row == (int)Astir2Command.ZoomMode && values[0] == Register.ContinuousZoom && _margin != NoMargin)
        {
            values[0] = _margin;
            return (int)Astir2Command.ContinuousZoom;
        }

        if (row == (int)Astir2Command.ZoomMode && values[0] == Register.WindowZoom && _window[WidthIndex] > 0)
        {
            Array.Copy(_window, values, _window.Length);
            return (int)Astir2Command.ZoomWindow;
        }

        return row;
    }

    /// <summary>The registers that "write-registers" has just written are still in <see cref="_write"/>.</summary>
    internal override bool HasOverwritten(int row, int choice)
    {
        for (int other = 0; row == (int)Astir2Command.WriteRegisters && other < Commands.RowCount; other++)
        {
            bool sharesState = other == RowOf(choice) || (Commands.PartsReplacedBy(other) & PartsOf(choice)) != 0;
            if (sharesState && _write.Touches(Commands.Opcode(other)))
            {
                return true;
            }
        }

        return false;
    }
}
