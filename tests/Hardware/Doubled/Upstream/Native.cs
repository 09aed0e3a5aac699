// Doubles of what we call in nanoFramework.Runtime.Native's own namespace.
using ThermalBridge.Doubles;

namespace nanoFramework.Runtime.Native;

public enum RebootOption
{
    NormalReboot = 0,
}

public class Power
{
    protected Power()
    {
    }

    public static void RebootDevice(RebootOption rebootOption = RebootOption.NormalReboot)
    {
        Chip.Current.Require(rebootOption == RebootOption.NormalReboot, "the board would not come back by itself");
        Chip.Current.RestartedAtMicroseconds ??= Chip.Current.Microseconds;
    }
}
