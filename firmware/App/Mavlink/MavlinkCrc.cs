namespace ThermalBridge.App.Mavlink;

/// <summary>A frame's checksum: CRC-16/MCRF4XX over all but the start byte, then over one extra byte that stands for the message's layout.</summary>
internal static class MavlinkCrc
{
    public static int Of(byte[] bytes, int offset, int end)
    {
        int crc = 0xFFFF;
        while (offset < end)
        {
            crc = Append(crc, bytes[offset++]);
        }

        return crc;
    }

    public static int Append(int crc, int value)
    {
        value ^= crc;
        value = (value ^ (value << 4)) & 0xFF;
        return (crc >> 8) ^ (value << 8) ^ (value << 3) ^ (value >> 4);
    }

    /// <summary>Whether any extra byte leads from a CRC to this checksum. Damage goes unnoticed once in 256 times.</summary>
    public static bool CanEndIn(int crc, int checksum)
    {
        // The checksum's high byte gives away the one value that the last step can have mixed in.
        int mixed = (checksum >> 8) ^ (checksum >> 13);
        return checksum == ((crc >> 8) ^ (mixed << 8) ^ (mixed << 3) ^ (mixed >> 4));
    }

    public static int Extra(MessageId id) => id switch
    {
        MessageId.Heartbeat => 50,
        MessageId.SysStatus => 124,
        MessageId.RcChannels => 118,
        MessageId.CommandInt => 158,
        MessageId.CommandLong => 152,
        MessageId.CommandAck => 143,
        MessageId.CameraInformation => 92,
        MessageId.CameraSettings => 146,
        MessageId.StorageInformation => 179,
        MessageId.CaptureStatus => 12,
        MessageId.ImageCaptured => 133,
        MessageId.ThermalRange => 62,
        MessageId.ParamRead or MessageId.ParamValue => 243,
        MessageId.ParamList => 88,
        MessageId.ParamSet => 78,
        MessageId.ParamAck => 132,
        _ => 0,
    };
}
