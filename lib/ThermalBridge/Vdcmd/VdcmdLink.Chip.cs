namespace ThermalBridge.Vdcmd;

// Read-only questions about the chip that need no command table.
internal sealed partial class VdcmdLink
{
    /// <summary>The parameter bytes with which the manual's test for ROM mode asks for the version.</summary>
    public const int RomTestParameter = 0x0004_0000;

    private const int Signature = 0x5352;
    private const int VersionBytes = 4;

    /// <summary>Ask this first, so that no command goes to a display, which often has the same address.</summary>
    public VdcmdFault CheckSignature()
    {
        int signature = 0;
        for (int register = 0; register < 2; register++)
        {
            if (!ReadRegister(register, 1))
            {
                return VdcmdFault.Silent;
            }

            signature = (signature << 8) | Buffer[0];
        }

        return signature == Signature ? VdcmdFault.None : VdcmdFault.ForeignChip;
    }

    /// <summary>Checks the signature, then that firmware runs: a chip in ROM mode cannot give its version.</summary>
    public VdcmdFault CheckChip(int parameter = 0)
    {
        VdcmdFault fault = CheckSignature();
        return fault == VdcmdFault.None ? CheckFirmware(parameter) : fault;
    }

    public VdcmdFault CheckFirmware(int parameter = 0)
    {
        VdcmdFault fault = ReadVersion(parameter);
        return VdcmdFaultTable.IsVerdict(fault) ? VdcmdFault.RomMode : fault;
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

    /// <summary>Right after a command, finds out whether this core's buffer can witness a restart.</summary>
    public void QualifyWitness()
    {
        if (ReadHeldOpcode(out bool isRecognised))
        {
            Witness.Qualify(isRecognised);
        }
    }
}
