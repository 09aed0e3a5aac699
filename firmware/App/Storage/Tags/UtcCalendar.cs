using ThermalBridge.App.Text;

namespace ThermalBridge.App.Storage;

/// <summary>Unix time as dates and back, from 1970 to 9999. DateTime is a struct, and so would allocate.</summary>
internal static class UtcCalendar
{
    public const int MsPerDay = 86_400_000;

    /// <summary>The end of the year 9999.</summary>
    public const long LatestMs = 253_402_300_799_999;

    private const int FirstYear = 1970;

    // '0' stands for a digit.
    private static readonly string IsoPattern = "0000-00-00t00:00:00";
    private static readonly string UtcOffset = "+00:00";

    public static int MsOfDay(long unixMs) => (int)(unixMs % MsPerDay);

    /// <summary>Adds 2026-12-20T14:05:00Z.</summary>
    public static TextBuffer AddIso(TextBuffer text, long unixMs) =>
        AddTime(AddDate(text, unixMs, '-').Add('T'), unixMs).Add('Z');

    /// <summary>Adds year, month and day with a separator between them.</summary>
    public static TextBuffer AddDate(TextBuffer text, long unixMs, char separator)
    {
        int days = (int)(unixMs / MsPerDay);
        int year = FirstYear + (days / 366);
        while (DaysBefore(year + 1, 1) <= days)
        {
            year++;
        }

        int month = 1 + ((days - DaysBefore(year, 1)) / 31);
        month += DaysBefore(year, month + 1) <= days ? 1 : 0;
        AddTwoDigits(text.AddNumber(year).Add(separator), month).Add(separator);
        return AddTwoDigits(text, days - DaysBefore(year, month) + 1);
    }

    /// <summary>Adds 14:05:00.</summary>
    public static TextBuffer AddTime(TextBuffer text, long unixMs)
    {
        int seconds = MsOfDay(unixMs) / 1000;
        AddTwoDigits(text, seconds / 3600).Add(':');
        AddTwoDigits(text, seconds / 60 % 60).Add(':');
        return AddTwoDigits(text, seconds % 60);
    }

    /// <summary>
    /// Whether the text has the form 2026-12-20T14:05:00Z, in either case. It may have a fraction of a second,
    /// and +00:00 for the Z, as GNU date and Python write it.
    /// </summary>
    public static bool IsIso(byte[] text, int length)
    {
        int fraction = IsoPattern.Length;
        int zone = ZoneAt(text, length);
        bool isIso = zone == fraction || (zone > fraction + 1 && text[fraction] == '.');
        for (int index = 0; isIso && index < zone; index++)
        {
            char wanted = index < fraction ? IsoPattern[index] : '0';
            bool isDigit = text[index] >= '0' && text[index] <= '9';
            isIso = index == fraction || (wanted == '0' ? isDigit : ToLower(text[index]) == wanted);
        }

        return isIso;
    }

    /// <summary>Reads what <see cref="IsIso"/> accepts. It also fails if there is no such moment.</summary>
    public static bool TryParseIso(byte[] text, int length, out long unixMs)
    {
        unixMs = 0;
        if (!IsIso(text, length))
        {
            return false;
        }

        int year = (TwoDigits(text, 0) * 100) + TwoDigits(text, 2);
        int month = TwoDigits(text, 5);
        int day = TwoDigits(text, 8);
        int hour = TwoDigits(text, 11);
        int minute = TwoDigits(text, 14);
        int second = TwoDigits(text, 17);
        int days = DaysBefore(year, month) + day - 1;
        bool isDate = year >= FirstYear && month >= 1 && month <= 12 && day >= 1 && days < DaysBefore(year, month + 1);
        if (!isDate || hour > 23 || minute > 59 || second > 59)
        {
            return false;
        }

        unixMs = ((long)days * MsPerDay) + (((((hour * 60) + minute) * 60) + second) * 1000);
        int zone = ZoneAt(text, length);
        for (int index = IsoPattern.Length + 1, placeMs = 100; index < zone; index++, placeMs /= 10)
        {
            unixMs += (text[index] - '0') * placeMs;
        }

        return true;
    }

    /// <summary>Where the Z or +00:00 at the end starts, or -1.</summary>
    private static int ZoneAt(byte[] text, int length)
    {
        if (length > 0 && ToLower(text[length - 1]) == 'z')
        {
            return length - 1;
        }

        int zone = length - UtcOffset.Length;
        bool isUtc = zone >= 0;
        for (int index = 0; isUtc && index < UtcOffset.Length; index++)
        {
            isUtc = text[zone + index] == UtcOffset[index];
        }

        return isUtc ? zone : -1;
    }

    /// <summary>The days from 1970 to the start of a month. Month 13 is the next January.</summary>
    private static int DaysBefore(int year, int month)
    {
        const int DaysFromYearZeroTo1970 = 719_468;

        // With years that begin in March, the leap day comes last and each five months have 153 days.
        int years = month > 2 ? year : year - 1;
        int months = month > 2 ? month - 3 : month + 9;
        return (years * 365) + (years / 4) - (years / 100) + (years / 400) + (((months * 153) + 2) / 5) - DaysFromYearZeroTo1970;
    }

    private static TextBuffer AddTwoDigits(TextBuffer text, int value) =>
        text.Add((char)('0' + (value / 10))).Add((char)('0' + (value % 10)));

    private static int TwoDigits(byte[] text, int index) => ((text[index] - '0') * 10) + (text[index + 1] - '0');

    private static int ToLower(int character) => character >= 'A' && character <= 'Z' ? character + ('a' - 'A') : character;
}
