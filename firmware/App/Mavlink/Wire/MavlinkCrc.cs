namespace ThermalBridge.App.Mavlink;

/// <summary>A frame's checksum: CRC-16/MCRF4XX over all but the start byte, and then over the message's extra byte.</summary>
internal static class MavlinkCrc
{
    private const int Initial = 0xFFFF;

    public static int OfFrame(byte[] bytes, int frameAt, int checksumAt, MessageId id)
    {
        int crc = Of(bytes, frameAt + 1, checksumAt);
        int mixed = MessageFacts.CrcExtra(id) ^ crc;
        return Advance(crc, (mixed ^ (mixed << 4)) & 0xFF);
    }

    /// <summary>Whether a frame is whole with any extra byte at all. Damage goes unnoticed once in 256 times.</summary>
    public static bool FitsAnyMessage(byte[] bytes, int frameAt, int checksumAt)
    {
        // The checksum's high byte gives away the one value that the last step can have mixed in.
        int high = bytes[checksumAt + 1];
        return Advance(Of(bytes, frameAt + 1, checksumAt), high ^ (high >> 5)) == (bytes[checksumAt] | (high << 8));
    }

    private static int Of(byte[] bytes, int offset, int end)
    {
        // The step is written out, because a call for each byte would nearly double the time on a board.
        int crc = Initial;
        for (; offset < end; offset++)
        {
            int mixed = bytes[offset] ^ crc;
            mixed = (mixed ^ (mixed << 4)) & 0xFF;
            crc = (crc >> 8) ^ (mixed << 8) ^ (mixed << 3) ^ (mixed >> 4);
        }

        return crc;
    }

    private static int Advance(int crc, int mixed) => (crc >> 8) ^ (mixed << 8) ^ (mixed << 3) ^ (mixed >> 4);
}
