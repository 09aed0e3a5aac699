namespace ThermalBridge;

/// <summary>A command's parsed arguments, in the order of its table row.</summary>
internal sealed class Arguments
{
    public const int MaxCount = 8;
    public const int MaxDataBytes = 128;

    /// <summary>Each argument's value. A text or bytes argument has its length here.</summary>
    public readonly int[] Values = new int[MaxCount];

    /// <summary>The content of the text or bytes argument.</summary>
    public readonly byte[] Data;

    public Arguments(int dataBytes = MaxDataBytes) => Data = new byte[dataBytes];
}
