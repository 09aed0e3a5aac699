using ThermalBridge.Simulation;

namespace ThermalBridge.Tests;

/// <summary>Bytes as the manuals print them: "F0 05 36".</summary>
internal static class Hex
{
    private const string Digits = "0123456789ABCDEF";

    public static byte[] Parse(string text)
    {
        var bytes = new byte[(text.Length + 1) / 3];
        for (int index = 0; index < bytes.Length; index++)
        {
            bytes[index] = (byte)((Digits.IndexOf(text[index * 3]) << 4) | Digits.IndexOf(text[(index * 3) + 1]));
        }

        return bytes;
    }

    public static string Of(byte[] bytes) => Of(bytes, 0, bytes.Length);

    public static string Of(byte[] bytes, int offset, int count)
    {
        if (count == 0)
        {
            return "";
        }

        var text = new char[(count * 3) - 1];
        for (int index = 0; index < count; index++)
        {
            text[index * 3] = Digits[bytes[offset + index] >> 4];
            text[(index * 3) + 1] = Digits[bytes[offset + index] & 15];
            if (index > 0)
            {
                text[(index * 3) - 1] = ' ';
            }
        }

        return new string(text);
    }

    /// <summary>Empties a log, such as what was written to a port.</summary>
    public static string Drain(ByteRing log)
    {
        var bytes = new byte[log.Count];
        log.Take(bytes, 0, bytes.Length);
        return Of(bytes);
    }
}
