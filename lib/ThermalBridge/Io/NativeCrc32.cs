namespace ThermalBridge;

/// <summary>A platform's own CRC-32, for the drivers to use in place of their loop, which costs a chip 30 µs a byte.</summary>
public abstract class NativeCrc32
{
    private const int RegisterBytes = 4;

    /// <summary>Takes it into use everywhere, if it gives a known answer in two parts. If not, the loop stays in use.</summary>
    [StartUp]
    public bool TryInstall()
    {
        const uint CrcOfTheDigits = 0xCBF43926;
        const int FirstPartBytes = 4;
        byte[] digits = new byte[9];
        for (int index = 0; index < digits.Length; index++)
        {
            digits[index] = (byte)('1' + index);
        }

        bool isRight;
        try
        {
            uint first = Append(0, digits, 0, FirstPartBytes);
            isRight = Append(first, digits, FirstPartBytes, digits.Length - FirstPartBytes) == CrcOfTheDigits;
        }
        catch (System.Exception)
        {
            // Some chips lack it.
            isRight = false;
        }

        Crc32.Native = isRight ? this : null;
        return isRight;
    }

    internal uint Append(uint crc, byte[] buffer, int offset, int count)
    {
        if (count < RegisterBytes)
        {
            return Crc32.AppendByBits(crc, buffer, offset, count);
        }

        // nanoFramework cannot resume a CRC on an STM32. Starting anew with the CRC so far mixed into the data is the same.
        Mix(crc, buffer, offset);
        try
        {
            return Compute(buffer, offset, count);
        }
        finally
        {
            Mix(crc, buffer, offset);
        }
    }

    /// <summary>The CRC-32 of zip and Ethernet over these bytes alone. There are at least four.</summary>
    protected abstract uint Compute(byte[] buffer, int offset, int count);

    private static void Mix(uint crc, byte[] buffer, int offset)
    {
        buffer[offset] ^= (byte)crc;
        buffer[offset + 1] ^= (byte)(crc >> 8);
        buffer[offset + 2] ^= (byte)(crc >> 16);
        buffer[offset + 3] ^= (byte)(crc >> 24);
    }
}
