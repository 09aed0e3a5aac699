using System.Globalization;
using SkiaSharp;

namespace ThermalBridge.Desktop.Thermal;

/// <summary>A still in colour, with its temperature scale on the right. The picture starts at the top left corner.</summary>
internal static class StillPng
{
    private const int LeastHeight = 480;
    private const int Margin = 24;
    private const int BarWidth = 20;
    private const int TickLength = 5;
    private const int LabelGap = 12;
    private const int MostTicks = 8;

    private static readonly SKColor Background = new(0x15, 0x18, 0x1D);
    private static readonly SKColor Ink = new(0xE8, 0xEA, 0xED);

    public static byte[] Encode(ThermalStill still, Palette palette, TemperatureSpan span)
    {
        try
        {
            return Draw(still, palette, span);
        }
        catch (Exception exception) when (exception.GetBaseException() is DllNotFoundException)
        {
            throw new UsageException("a PNG needs Skia, which is here for Windows, macOS and glibc Linux, on x64 and Arm");
        }
    }

    private static byte[] Draw(ThermalStill still, Palette palette, TemperatureSpan span)
    {
        // A whole factor and no smoothing, so that every colour in the picture is a measured temperature.
        int factor = Math.Max(1, (int)Math.Ceiling((double)LeastHeight / Math.Max(still.Height, still.Width * 3 / 4)));
        var picture = SKRect.Create(still.Width * factor, still.Height * factor);
        int height = Math.Max(LeastHeight, (int)picture.Height);
        var bar = SKRect.Create(picture.Right + Margin, Margin, BarWidth, height - (2 * Margin));
        float labelWidth = Math.Max(ScaleFigures.WidthOf(Label(span.LowCelsius)), ScaleFigures.WidthOf(Label(span.HighCelsius)));

        using var bitmap = new SKBitmap((int)(bar.Right + LabelGap + labelWidth + Margin), height, isOpaque: true);
        using var canvas = new SKCanvas(bitmap);
        canvas.Clear(Background);
        DrawPixels(canvas, picture, still.Width, [.. still.Celsius.Select(celsius => Colour(palette, span.FractionOf(celsius)))]);
        DrawPixels(canvas, bar, 1, [.. Enumerable.Range(0, Palette.Steps).Select(step => Colour(palette, 1 - (step / 255.0)))]);
        DrawLabels(canvas, bar, span);
        using SKData png = bitmap.Encode(SKEncodedImageFormat.Png, 100);
        return png.ToArray();
    }

    private static void DrawPixels(SKCanvas canvas, SKRect target, int width, SKColor[] pixels)
    {
        using var bitmap = new SKBitmap(width, pixels.Length / width, isOpaque: true) { Pixels = pixels };
        using SKImage image = SKImage.FromBitmap(bitmap);
        canvas.DrawImage(image, target, new SKSamplingOptions(SKFilterMode.Nearest));
    }

    private static void DrawLabels(SKCanvas canvas, SKRect bar, TemperatureSpan span)
    {
        using var stroke = new SKPaint
        {
            Color = Ink,
            IsAntialias = true,
            Style = SKPaintStyle.Stroke,
            StrokeWidth = 1.5f,
            StrokeCap = SKStrokeCap.Round,
            StrokeJoin = SKStrokeJoin.Round,
        };
        foreach (double celsius in Ticks(span))
        {
            float y = bar.Bottom - (bar.Height * (float)span.FractionOf(celsius));
            canvas.DrawLine(bar.Right + 1, y, bar.Right + TickLength, y, stroke);
            ScaleFigures.Draw(canvas, Label(celsius), bar.Right + LabelGap, y - (ScaleFigures.Height / 2), stroke);
        }
    }

    /// <summary>Both ends, and round temperatures between them that keep clear of the ends.</summary>
    private static IEnumerable<double> Ticks(TemperatureSpan span)
    {
        double leastStep = Math.Max(0.1, (span.HighCelsius - span.LowCelsius) / MostTicks);
        double decade = Math.Pow(10, Math.Floor(Math.Log10(leastStep)));
        double step = ((double[])[1, 2, 5, 10, 20]).Select(multiple => multiple * decade).First(size => size >= leastStep);
        double first = Math.Ceiling(span.LowCelsius / step);
        return Enumerable.Range(0, MostTicks + 1)
            .Select(index => (first + index) * step)
            .Where(celsius => celsius < span.HighCelsius && span.FractionOf(celsius) is > 0.06 and < 0.94)
            .Append(span.LowCelsius)
            .Append(span.HighCelsius)
            .Distinct();
    }

    // Adding zero turns a rounded -0.0 into 0.0.
    private static string Label(double celsius) =>
        (Math.Round(celsius, 1) + 0.0).ToString("F1", CultureInfo.InvariantCulture) + " °C";

    private static SKColor Colour(Palette palette, double fraction)
    {
        ReadOnlySpan<byte> rgb = palette.ColourAt(fraction);
        return new SKColor(rgb[0], rgb[1], rgb[2]);
    }
}
