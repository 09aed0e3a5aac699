namespace ThermalBridge.Vdcmd;

/// <summary>The driver vdcmd-256 or vdcmd-640.</summary>
internal sealed class VdcmdKind : CoreKind
{
    private readonly VdcmdFamily _family;

    // The kind that declares the key for both.
    private readonly VdcmdKind _first;
    private readonly VdcmdProbe? _probe;
    private int _videoKey;
    private int _widthKey;
    private int _heightKey;

    /// <param name="wiring">The board's links.</param>
    /// <param name="family">The chip.</param>
    /// <param name="sibling">The other family's kind, if it exists already. The two share a probe and the video key.</param>
    public VdcmdKind(CoreWiring wiring, VdcmdFamily family, VdcmdKind? sibling = null)
        : base(VdcmdTable.DriverName(family), Bus.I2c, wiring)
    {
        _family = family;
        _first = sibling ?? this;
        if (wiring.I2c != null)
        {
            _probe = sibling?._probe ?? new VdcmdProbe(wiring.I2c, wiring.Clock);
        }
    }

    public override bool HasGuessed => _probe != null && _probe.HasGuessed;

    public override bool Probe(ITrace? trace) => _probe != null && _probe.Finds(_family, trace);

    [StartUp]
    public override void DeclareOptions()
    {
        const Traits BringsUp = OptionTable.BringsUp;
        OptionTable options = Wiring.Options;
        if (_first == this)
        {
            options.Add(out _videoKey, VdcmdTable.VideoKey, (int)VdcmdStartUp.Dvp, "vdcmd: where its output is started", BringsUp)
                .Choice("dvp=0|spi=1|keep=2");
        }

        if (_family == VdcmdFamily.Asic640)
        {
            options.Add(out _widthKey, "sensor-width", 640, "vdcmd-640: pixels across", BringsUp).Number(384, 1280);
            options.Add(out _heightKey, "sensor-height", 512, "vdcmd-640: pixels down", BringsUp).Number(288, 1024);
        }
    }

    [StartUp]
    public override ThermalCore Build() => new VdcmdCore(new VdcmdLink(Wiring.I2c!, Wiring.Clock, _probe!.Witness), _family);

    public override void Configure(ThermalCore driver)
    {
        OptionTable options = Wiring.Options;
        VdcmdVideo video = ((VdcmdCore)driver).Video;
        video.ChooseStartUp((VdcmdStartUp)options[_first._videoKey]);
        if (_family == VdcmdFamily.Asic640 && !video.HasSensorSize(options[_widthKey], options[_heightKey]))
        {
            video.SetSensorSize(options[_widthKey], options[_heightKey]);
        }
    }
}
