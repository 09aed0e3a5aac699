using ThermalBridge;
using ThermalBridge.Vdcmd;

namespace Sample;

public static class StillExample
{
    /// <summary>The top left pixel in degrees Celsius, or NaN.</summary>
    public static double ReadCorner(VdcmdCore core, ISpiBus frameBus)
    {
        const int PartBytes = StillReader.MaxPartBytes;
        byte[][] parts = new byte[256 * 192 * 2 / PartBytes][];
        for (int index = 0; index < parts.Length; index++)
        {
            parts[index] = new byte[PartBytes];
        }

        if (core.StartVideo(256, 192, 25, VdcmdVideoPort.Spi) == Status.Ok
            && core.OpenStills(out StillReader? stills) == Status.Ok
            && stills!.Read(frameBus, parts, new byte[PartBytes]) == Status.Ok)
        {
            int count = parts[0][0] | (parts[0][1] << 8);
            return ((double)count / stills.CountsPerKelvin) - 273.15;
        }

        return double.NaN;
    }
}
