namespace ThermalBridge;

/// <summary>The CRC-32 of zip and Ethernet.</summary>
internal static class Crc32
{
    private static readonly uint[] Table = new uint[256];

    static Crc32()
    {
        for (int index = 0; index < Table.Length; index++)
        {
            uint entry = (uint)index;
            for (int bit = 0; bit < 8; bit++)
            {
                entry = (entry & 1) != 0 ? (entry >> 1) ^ 0xEDB88320 : entry >> 1;
            }

            Table[index] = entry;
        }
    }

    /// <summary>Extends a CRC by more bytes. The CRC of no bytes is 0.</summary>
    public static uint Append(uint crc, byte[] buffer, int offset, int count)
    {
        uint[] table = Table;
        crc = ~crc;
        for (int end = offset + count; offset < end; offset++)
        {
            crc = table[(int)(crc ^ buffer[offset]) & 0xFF] ^ (crc >> 8);
        }

        return ~crc;
    }
}
