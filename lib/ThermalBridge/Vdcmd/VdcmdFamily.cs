namespace ThermalBridge.Vdcmd;

/// <summary>The chip in a VDCMD core. Each family has commands that the other lacks.</summary>
public enum VdcmdFamily
{
    /// <summary>ASIC_2121W: the Tiny series, P2 and Mini256.</summary>
    Asic2121W,

    /// <summary>ASIC384, ASIC640 and ASIC1280: Mini384, Mini640, Mini1280, G640 and G1280.</summary>
    Asic640,
}
