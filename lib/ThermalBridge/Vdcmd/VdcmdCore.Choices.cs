namespace ThermalBridge.Vdcmd;

// What keeping a core at the user's choices needs beyond the table's declarations.
public sealed partial class VdcmdCore
{
    internal override bool TellsPauseFromRestart => _link.Witness.IsReliable;

    internal override string BringUpName { get; } = VdcmdTable.VideoKey;

    internal override Status BringUp() => Conclude(Video.BringUp());

    internal override Status Compare(int choice, Arguments wanted, ValueMatcher matcher, out bool holds)
    {
        // An automatic shutter that a calibration holds off is no sign of a restart.
        bool isHeldOff = _shutter.IsSuspended && RowOf(choice) == (int)VdcmdCommand.AutoFfc;
        holds = false;
        return isHeldOff || HoldsRawCommand ? Status.NotKnown : base.Compare(choice, wanted, matcher, out holds);
    }

    internal override Status Apply(int choice, Arguments wanted, IReport report)
    {
        Status status = base.Apply(choice, wanted, report);
        if (status != Status.Range || _gain != HighGain || !NeedsLowGain((VdcmdCommand)choice, wanted.Values[0]))
        {
            return status;
        }

        // The user set this temperature at low gain and then raised the gain, so it can come back only by the same way.
        status = Set(VdcmdCommand.Gain, LowGain);
        if (status == Status.Ok)
        {
            status = base.Apply(choice, wanted, report);
        }

        Status raised = Set(VdcmdCommand.Gain, HighGain);
        return raised == Status.Ok ? status : raised;
    }
}
