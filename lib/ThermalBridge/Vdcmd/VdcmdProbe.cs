namespace ThermalBridge.Vdcmd;

/// <summary>Looks for a core and tells its family. Once the signature is there, it waits as long as the driver would.</summary>
internal sealed class VdcmdProbe
{
    private readonly VdcmdLink _link;

    public VdcmdProbe(II2cBus bus, IClock clock) => _link = new VdcmdLink(bus, clock, new VdcmdWitness());

    public VdcmdWitness Witness => _link.Witness;

    /// <summary>Whether the core last found gave no clear answer about its family.</summary>
    public bool HasGuessed { get; private set; }

    public bool Finds(VdcmdFamily family, ITrace? trace)
    {
        _link.Diagnostics.Trace = trace;
        if (_link.CheckChip() != VdcmdFault.None)
        {
            return false;
        }

        // Only ASIC_2121W has either command. The second is a weaker sign, but needs no running detector.
        VdcmdFault answer = _link.Read(VdcmdTable.DetectorTemperatureOpcode, sizeof(ushort));
        HasGuessed = answer != VdcmdFault.None && !VdcmdFaultTable.IsUnknownToCore(answer);
        if (HasGuessed)
        {
            answer = _link.Read(VdcmdTable.SensorInfoOpcode, VdcmdTable.SensorInfoBytes);
        }

        if (answer != VdcmdFault.None && !VdcmdFaultTable.IsVerdict(answer))
        {
            return false;
        }

        bool lacksCommand = VdcmdFaultTable.IsUnknownToCore(answer) || answer == VdcmdFault.Parameter;
        return family == (lacksCommand ? VdcmdFamily.Asic640 : VdcmdFamily.Asic2121W);
    }
}
