namespace ThermalBridge.App.Storage;

/// <summary>Writes numbers into a buffer. BitConverter would allocate.</summary>
internal static class LittleEndian
{
    public static void Write16(byte[] target, int offset, int value)
    {
        target[offset] = (byte)value;
        target[offset + 1] = (byte)(value >> 8);
    }

    public static void Write32(byte[] target, int offset, int value)
    {
        target[offset] = (byte)value;
        target[offset + 1] = (byte)(value >> 8);
        target[offset + 2] = (byte)(value >> 16);
        target[offset + 3] = (byte)(value >> 24);
    }
}
