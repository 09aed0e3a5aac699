// A double of what we call in System.IO.Hashing.
using ThermalBridge.Doubles;

namespace System.IO.Hashing;

public class Crc32
{
    protected Crc32()
    {
    }

    public static uint HashToUInt32(SpanByte source)
    {
        uint register = uint.MaxValue;
        foreach (byte value in source.Bytes)
        {
            register ^= value;
            for (int bit = 0; bit < 8; bit++)
            {
                register = (register >> 1) ^ ((register & 1) * 0xEDB88320);
            }
        }

        return Chip.Current.BrokenBuses.Contains("CRC") ? throw new NotSupportedException() : ~register;
    }
}
