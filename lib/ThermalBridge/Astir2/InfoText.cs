namespace ThermalBridge.Astir2;

/// <summary>The core's free text, whose form is undocumented.</summary>
internal static class InfoText
{
    private const int ShortestLine = 6;

    /// <summary>
    /// Puts the text on one line at the start of its buffer, without the echo of a "?", and returns its length.
    /// </summary>
    public static int Tidy(byte[] text, int start, int end)
    {
        int length = 0;
        int next = 0;
        for (int index = start; index < end; index++)
        {
            if (text[index] is > (byte)' ' and <= (byte)'~'
                && (text[index] != '?' || index + 1 == end || text[index + 1] != '\r'))
            {
                text[next++] = text[index];
                length = next;
            }
            else if (length > 0 && next == length)
            {
                text[next++] = (byte)' ';
            }
        }

        return length;
    }

    /// <summary>Whether the bytes hold a line of text that is no reply. Noise seldom makes one.</summary>
    public static bool HasProse(byte[] text, int length)
    {
        int start = 0;
        for (int index = 0; index < length; index++)
        {
            bool endsLine = text[index] is (byte)'\r' or (byte)'\n';
            if (endsLine && index - start >= ShortestLine && !UartReader.IsReplyAt(text, start, index))
            {
                return true;
            }

            start = text[index] is >= (byte)' ' and <= (byte)'~' ? start : index + 1;
        }

        return false;
    }

    /// <summary>
    /// The sensor whose width is next to its height, or else the only one whose width is there. 0 if there is none.
    /// </summary>
    public static int FindSensor(byte[] text, int length)
    {
        bool namesLarge = false;
        bool namesSmall = false;
        int earlier = 0;
        int number = 0;
        for (int index = 0; index <= length; index++)
        {
            int digit = index < length ? text[index] - '0' : -1;
            if (digit is >= 0 and <= 9)
            {
                number = (number * 10) + digit;
            }
            else if (number != 0)
            {
                int width = Numbers.Max(earlier, number);
                int height = Numbers.Min(earlier, number);
                bool isLarge = width == Astir2Core.LargeWidth && height == Astir2Core.LargeHeight;
                if (isLarge || (width == Astir2Core.SmallWidth && height == Astir2Core.SmallHeight))
                {
                    return isLarge ? Register.LargeSensor : Register.SmallSensor;
                }

                namesLarge |= number == Astir2Core.LargeWidth;
                namesSmall |= number == Astir2Core.SmallWidth;
                earlier = number;
                number = 0;
            }
        }

        if (namesLarge == namesSmall)
        {
            return 0;
        }

        return namesLarge ? Register.LargeSensor : Register.SmallSensor;
    }
}
