namespace ThermalBridge;

/// <summary>The hottest and coldest pixel of an area. Make one at start-up and reuse it.</summary>
public sealed class SceneRange
{
    /// <summary>The lowest temperature, in hundredths of a degree Celsius.</summary>
    public int MinCentiCelsius { get; internal set; }

    /// <summary>The coldest pixel's column.</summary>
    public int MinX { get; internal set; }

    /// <summary>The coldest pixel's row.</summary>
    public int MinY { get; internal set; }

    /// <summary>The highest temperature, in hundredths of a degree Celsius.</summary>
    public int MaxCentiCelsius { get; internal set; }

    /// <summary>The hottest pixel's column.</summary>
    public int MaxX { get; internal set; }

    /// <summary>The hottest pixel's row.</summary>
    public int MaxY { get; internal set; }

    /// <summary>Whether the core gave <see cref="MeanCentiCelsius"/>.</summary>
    public bool HasMean { get; internal set; }

    /// <summary>The mean temperature, in hundredths of a degree Celsius.</summary>
    public int MeanCentiCelsius { get; internal set; }

    internal void Report(IReport report)
    {
        report.Number(Keys.Min, MinCentiCelsius, 2);
        report.Number(Keys.MinX, MinX);
        report.Number(Keys.MinY, MinY);
        report.Number(Keys.Max, MaxCentiCelsius, 2);
        report.Number(Keys.MaxX, MaxX);
        report.Number(Keys.MaxY, MaxY);
        if (HasMean)
        {
            report.Number(Keys.Mean, MeanCentiCelsius, 2);
        }
    }
}
