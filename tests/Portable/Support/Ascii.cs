using ThermalBridge.Simulation;

namespace ThermalBridge.Tests;

/// <summary>One byte per character, since nanoFramework's mscorlib has no encodings.</summary>
internal static class Ascii
{
    public static byte[] Bytes(string text)
    {
        char[] characters = text.ToCharArray();
        var bytes = new byte[characters.Length];
        for (int index = 0; index < bytes.Length; index++)
        {
            bytes[index] = (byte)characters[index];
        }

        return bytes;
    }

    /// <summary>A zero byte becomes '?', because it would end a string on nanoCLR.</summary>
    public static string Text(byte[] bytes, int offset, int count)
    {
        var characters = new char[count];
        for (int index = 0; index < count; index++)
        {
            characters[index] = bytes[offset + index] == 0 ? '?' : (char)bytes[offset + index];
        }

        return count == 0 ? "" : new string(characters);
    }

    /// <summary>Empties a log of text.</summary>
    public static string Drain(ByteRing log)
    {
        var bytes = new byte[log.Count];
        return Text(bytes, 0, log.Take(bytes, 0, bytes.Length));
    }
}
