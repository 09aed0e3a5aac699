namespace ThermalBridge;

/// <summary>The CRC-32 of zip and Ethernet. The CRC of no bytes is 0.</summary>
internal static class Crc32
{
    private const uint Polynomial = 0xEDB88320;

    // 1 KB of heap, which a board with a native CRC never needs.
    private static uint[]? _table;

    public static NativeCrc32? Native { get; set; }

    /// <summary>Extends a CRC by more bytes. Their first four may be changed for a moment.</summary>
    public static uint Append(uint crc, byte[] buffer, int offset, int count)
    {
        if (Native is NativeCrc32 native)
        {
            return native.Append(crc, buffer, offset, count);
        }

        uint[] table = _table ?? BuildTable();
        crc = ~crc;
        for (int end = offset + count; offset < end; offset++)
        {
            crc = table[(int)(crc ^ buffer[offset]) & 0xFF] ^ (crc >> 8);
        }

        return ~crc;
    }

    /// <summary>The same without a table, for a few bytes.</summary>
    public static uint AppendByBits(uint crc, byte[] buffer, int offset, int count)
    {
        crc = ~crc;
        for (int end = offset + count; offset < end; offset++)
        {
            crc = ShiftOutByte(crc ^ buffer[offset]);
        }

        return ~crc;
    }

    private static uint ShiftOutByte(uint register)
    {
        for (int bit = 0; bit < 8; bit++)
        {
            register = (register & 1) != 0 ? (register >> 1) ^ Polynomial : register >> 1;
        }

        return register;
    }

    [AllocatesOnce]
    private static uint[] BuildTable()
    {
        uint[] table = new uint[256];
        for (int index = 0; index < table.Length; index++)
        {
            table[index] = ShiftOutByte((uint)index);
        }

        return _table = table;
    }
}
