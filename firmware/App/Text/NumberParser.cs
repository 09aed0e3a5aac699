namespace ThermalBridge.App.Text;

/// <summary>Reads numbers from lower-case ASCII.</summary>
internal static class NumberParser
{
    private const int NotADigit = 16;

    /// <summary>Reads 12, -12, 0x1f, 2.5 or 2,5. A whole number may have only a fraction of zero.</summary>
    public static bool TryParse(byte[] text, int index, int end, bool inHundredths, out int value)
    {
        value = 0;
        bool isNegative = text[index] == '-';
        index += isNegative || text[index] == '+' ? 1 : 0;
        int radix = HasHexPrefix(text, index, end) ? 16 : 10;
        index += radix == 16 ? 2 : 0;

        int firstDigit = index;
        long whole = 0;
        for (; index < end && DigitValue(text[index]) < radix; index++)
        {
            whole = whole > int.MaxValue ? whole : (whole * radix) + DigitValue(text[index]);
        }

        if (index == firstDigit)
        {
            return false;
        }

        int thousandths = 0;
        if (index < end)
        {
            // Three decimals on a whole number may be a thousands separator, so that is refused.
            int decimals = end - index - 1;
            if (radix != 10 || (text[index] != '.' && text[index] != ',') || decimals == 0 || (!inHundredths && decimals > 2))
            {
                return false;
            }

            for (int place = 100; ++index < end; place /= 10)
            {
                if (DigitValue(text[index]) > 9)
                {
                    return false;
                }

                thousandths += DigitValue(text[index]) * place;
            }
        }

        long result = inHundredths ? (whole * 100) + ((thousandths + 5) / 10) : whole;
        long signed = isNegative ? -result : result;
        value = result > int.MaxValue ? Words.Overflow : (int)signed;
        return inHundredths || thousandths == 0;
    }

    /// <summary>Appends the bytes of a word such as f0, 0xf0, 5, f00536 or "f0,". Returns the new count, or -1.</summary>
    public static int AppendHex(byte[] text, int index, int end, byte[] target, int count)
    {
        index += HasHexPrefix(text, index, end) ? 2 : 0;
        end -= end - index > 1 && text[end - 1] == ',' ? 1 : 0;
        bool isOneDigit = end - index == 1;
        if (!isOneDigit && (end - index) % 2 != 0)
        {
            return -1;
        }

        while (index < end)
        {
            int high = isOneDigit ? 0 : DigitValue(text[index++]);
            int low = DigitValue(text[index++]);
            if (high == NotADigit || low == NotADigit)
            {
                return -1;
            }

            if (count < target.Length)
            {
                target[count] = (byte)((high << 4) | low);
            }

            count++;
        }

        return count;
    }

    private static bool HasHexPrefix(byte[] text, int index, int end) =>
        end - index > 2 && text[index] == '0' && text[index + 1] == 'x';

    private static int DigitValue(int character) => character switch
    {
        >= '0' and <= '9' => character - '0',
        >= 'a' and <= 'f' => character - 'a' + 10,
        _ => NotADigit,
    };
}
