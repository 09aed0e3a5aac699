using SkiaSharp;

namespace ThermalBridge.Desktop.Thermal;

/// <summary>The few characters of a temperature scale, as strokes. A server or a container often has no fonts.</summary>
internal static class ScaleFigures
{
    public const float Height = 14;

    private const float DigitWidth = 11.5f;
    private const float MarkWidth = 6;

    /// <summary>Draws text whose top left corner is at the given point.</summary>
    public static void Draw(SKCanvas canvas, string text, float left, float top, SKPaint stroke)
    {
        canvas.Save();
        canvas.Translate(left, top);
        foreach (char character in text)
        {
            if (character != ' ')
            {
                using SKPath path = SKPath.ParseSvgPathData(Outline(character));
                canvas.DrawPath(path, stroke);
            }

            canvas.Translate(WidthOf(character), 0);
        }

        canvas.Restore();
    }

    public static float WidthOf(string text) => text.Sum(WidthOf);

    private static float WidthOf(char character) => character is '.' or ' ' or '°' ? MarkWidth : DigitWidth;

    /// <summary>SVG path data in a box of 8 by 14.</summary>
    private static string Outline(char character) => character switch
    {
        '0' => "M4 0C1 0 0 3 0 7S1 14 4 14 8 11 8 7 7 0 4 0Z",
        '1' => "M1.5 2.5L5 0V14",
        '2' => "M.3 3.5C.3-1 7.7-1.2 7.7 3.6 7.7 7 3 10 .2 14H8",
        '3' => "M.5 2.3C2-1.2 7.5-.6 7.5 3.3 7.5 5.5 5.5 6.6 3.3 6.6 6 6.6 8 7.8 8 10.2 8 14.8 1.3 15.2 0 11.5",
        '4' => "M6.2 14V0L0 10.3H8.4",
        '5' => "M7.3 0H1.3L.6 6.5C3 4 8 5 8 9.5 8 15 1.3 15 .2 11.7",
        '6' => "M7.3 1.6C5-1.5 0-.3 0 7.5 0 12 1.3 14 4.1 14 9.3 14 9.3 5.4 4.2 5.4 2 5.4 .2 7 .1 9.5",
        '7' => "M0 0H8L2.5 14",
        '8' => "M4 6.5C-.6 6.5-.6 0 4 0S8.6 6.5 4 6.5C-1.3 6.5-1.3 14 4 14S9.3 6.5 4 6.5Z",
        '9' => "M.7 12.4C3 15.5 8 14.3 8 6.5 8 2 6.7 0 3.9 0-1.3 0-1.3 8.6 3.8 8.6 6 8.6 7.8 7 7.9 4.5",
        '-' => "M1 7.5H7",
        '.' => "M1.2 13.4V14",
        '°' => "M1.5 0C-.9 0-.9 3.6 1.5 3.6S3.9 0 1.5 0Z",
        'C' => "M9.5 2.7C7.5-1.7 0-1 0 7S7.5 15.7 9.5 11.3",
        _ => throw new ArgumentOutOfRangeException(nameof(character)),
    };
}
