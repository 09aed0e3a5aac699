namespace ThermalBridge.Vdcmd;

/// <summary>The driver vdcmd-256 or vdcmd-640.</summary>
internal sealed class VdcmdKind : CoreKind
{
    private readonly VdcmdFamily _family;
    private readonly VdcmdLink? _probeLink;
    private int _widthKey;
    private int _heightKey;

    public VdcmdKind(CoreWiring wiring, VdcmdFamily family)
        : base(VdcmdTable.DriverName(family), Bus.I2c, wiring)
    {
        _family = family;
        if (wiring.I2c != null)
        {
            _probeLink = new VdcmdLink(wiring.I2c, wiring.Clock) { IsBrief = true };
        }
    }

    public override bool Probe(ITrace? trace)
    {
        if (_probeLink == null)
        {
            return false;
        }

        _probeLink.Diagnostics.Trace = trace;
        return _probeLink.Check() == VdcmdFault.None && _probeLink.IsOfFamily(_family);
    }

    [StartUp]
    public override void DeclareOptions()
    {
        if (_family == VdcmdFamily.Asic640)
        {
            Wiring.Options.Add(out _widthKey, "sensor-width", 640, "vdcmd-640: pixels across").Number(384, 1280);
            Wiring.Options.Add(out _heightKey, "sensor-height", 512, "vdcmd-640: pixels down").Number(288, 1024);
        }
    }

    [StartUp]
    public override ThermalCore Build() => new VdcmdCore(Wiring.I2c!, Wiring.Clock, _family);

    public override void Configure(ThermalCore driver)
    {
        if (_family == VdcmdFamily.Asic640)
        {
            // A size that no such core has leaves the one before it in force.
            _ = ((VdcmdCore)driver).SetSensorSize(Wiring.Options[_widthKey], Wiring.Options[_heightKey]);
        }
    }
}
