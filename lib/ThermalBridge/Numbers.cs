namespace ThermalBridge;

/// <summary>What nanoFramework's core library lacks of System.Math.</summary>
internal static class Numbers
{
    public static int Min(int first, int second) => first < second ? first : second;

    public static int Max(int first, int second) => first > second ? first : second;

    public static int Clamp(int value, int minimum, int maximum) => value < minimum ? minimum : Min(value, maximum);
}
