using System;

namespace ThermalBridge;

/// <summary>Names with their numbers, packed into one array because each string costs two heap blocks on nanoCLR.</summary>
internal sealed class NameList
{
    public const int None = -1;

    // An entry is: name length, value low byte, value high byte, name.
    private const int HeaderBytes = 3;

    public static readonly NameList OffOn = new("off|on");

    /// <summary>Holds the names, at <see cref="NameOffset"/>.</summary>
    public readonly byte[] Bytes;

    /// <param name="names">Such as "off|on" or "raw|zoomed=5". A name without a value follows the one before it, from 0.</param>
    public NameList(string names)
    {
        string[] entries = names.Split('|');
        var packed = new byte[names.Length + (entries.Length * HeaderBytes)];
        int end = 0;
        int value = -1;
        foreach (string entry in entries)
        {
            int equals = entry.IndexOf('=');
            int length = equals < 0 ? entry.Length : equals;
            value = equals < 0 ? value + 1 : int.Parse(entry.Substring(equals + 1));
            packed[end++] = (byte)length;
            packed[end++] = (byte)value;
            packed[end++] = (byte)(value >> 8);
            for (int index = 0; index < length; index++)
            {
                packed[end++] = (byte)entry[index];
            }
        }

        Bytes = new byte[end];
        Array.Copy(packed, Bytes, end);
    }

    public static int NameOffset(int entry) => entry + HeaderBytes;

    public int NameLength(int entry) => Bytes[entry];

    public int ValueOf(int entry) => Bytes[entry + 1] | (Bytes[entry + 2] << 8);

    /// <summary>The entry after this one, or <see cref="None"/>. The first entry is 0.</summary>
    public int Next(int entry)
    {
        entry += HeaderBytes + Bytes[entry];
        return entry < Bytes.Length ? entry : None;
    }

    /// <summary>The first entry with this value, or <see cref="None"/>.</summary>
    public int FindValue(int value)
    {
        int entry = 0;
        while (entry != None && ValueOf(entry) != value)
        {
            entry = Next(entry);
        }

        return entry;
    }

    /// <summary>The entry with this lower-case name, or <see cref="None"/>.</summary>
    public int FindName(byte[] text, int offset, int length)
    {
        byte[] bytes = Bytes;
        for (int entry = 0; entry < bytes.Length; entry += HeaderBytes + bytes[entry])
        {
            if (bytes[entry] != length)
            {
                continue;
            }

            int same = 0;
            while (same < length && bytes[entry + HeaderBytes + same] == text[offset + same])
            {
                same++;
            }

            if (same == length)
            {
                return entry;
            }
        }

        return None;
    }
}
