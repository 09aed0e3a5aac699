namespace ThermalBridge.Vdcmd;

// Read-only questions about the chip that need no command table.
internal sealed partial class VdcmdLink
{
    /// <summary>The parameter bytes with which the manual's test for ROM mode asks for the version.</summary>
    public const int RomTestParameter = 0x0004_0000;

    private const int Signature = 0x5352;
    private const int VersionBytes = 4;

    /// <summary>Checks the signature in registers 0 and 1, then that firmware runs: a chip in ROM mode cannot give its version.</summary>
    public VdcmdFault Check(int parameter = 0)
    {
        // The signature comes first, so that no command goes to a display, which often has the same address.
        int signature = 0;
        for (int register = 0; register < 2; register++)
        {
            if (!ReadRegister(register, 1))
            {
                return VdcmdFault.Silent;
            }

            signature = (signature << 8) | Buffer[0];
        }

        if (signature != Signature)
        {
            return VdcmdFault.ForeignChip;
        }

        VdcmdFault fault = ReadVersion(parameter);
        return fault != VdcmdFault.None && fault <= VdcmdFault.Failed ? VdcmdFault.RomMode : fault;
    }

    /// <summary>Leaves the minor and the major number in the first two bytes of the reply.</summary>
    public VdcmdFault ReadVersion(int parameter = 0)
    {
        VdcmdFault fault;
        int attempts = 0;
        do
        {
            fault = Read(VdcmdTable.FirmwareOpcode, VersionBytes, parameter);
        }
        while (MustReread(ReplyAt(0) != ushort.MaxValue, ref fault, ref attempts));
        return fault;
    }

    /// <summary>Only ASIC_2121W has the detector temperature command, so a running chip that does not know it is of the other family.</summary>
    public bool IsOfFamily(VdcmdFamily family)
    {
        VdcmdFault fault = Read(VdcmdTable.DetectorTemperatureOpcode, sizeof(ushort));
        return family == VdcmdFamily.Asic2121W
            ? fault == VdcmdFault.None
            : fault == VdcmdFault.UnknownCommand || fault == VdcmdFault.UnknownSubCommand;
    }
}
