using ThermalBridge.App.Payload;
using ThermalBridge.App.Storage;
using ThermalBridge.App.Text;

namespace ThermalBridge.App.Console;

/// <summary>The console's "time": reads or sets the clock that dates pictures.</summary>
internal sealed class TimeCommand
{
    private const int LongestTimeBytes = 32;

    private static readonly string TimeKey = "time";
    private static readonly string NotATime = "time takes a date and time in UTC, after 1970, such as 2026-12-20T14:05:00Z";

    private readonly Geotagger _geotagger;
    private readonly byte[] _text;

    /// <param name="geotagger">Has the clock.</param>
    /// <param name="text">Room for a time. Others may use it between two commands.</param>
    public TimeCommand(Geotagger geotagger, byte[] text)
    {
        _geotagger = geotagger;
        _text = text;
    }

    public void Run(Words words, Reply reply)
    {
        if (words.Count > 1 && !TrySet(words, reply))
        {
            return;
        }

        Geotag now = _geotagger.Now();
        if (now.HasTime)
        {
            UtcCalendar.AddIso(reply.Field(TimeKey), now.UnixMs);
        }
        else
        {
            reply.Word(TimeKey, Failures.Unknown);
        }
    }

    private bool TrySet(Words words, Reply reply)
    {
        int length = words.ReadText(1, 1, _text);
        if (length > LongestTimeBytes || !UtcCalendar.IsIso(_text, length))
        {
            reply.Fail(ErrorCode.Syntax, NotATime);
            return false;
        }

        if (!UtcCalendar.TryParseIso(_text, length, out long unixMs) || unixMs == 0)
        {
            reply.Fail(ErrorCode.Range, NotATime);
            return false;
        }

        _geotagger.SetTime(unixMs);
        return true;
    }
}
