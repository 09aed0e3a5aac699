namespace ThermalBridge;

/// <summary>The hottest and coldest pixel of an area. Make one at start-up and reuse it.</summary>
public sealed class SceneRange
{
    internal int _minCentiCelsius;
    internal int _minX;
    internal int _minY;
    internal int _maxCentiCelsius;
    internal int _maxX;
    internal int _maxY;
    internal bool _hasMean;
    internal int _meanCentiCelsius;

    /// <summary>The lowest temperature, in hundredths of a degree Celsius.</summary>
    public int MinCentiCelsius => _minCentiCelsius;

    /// <summary>The coldest pixel's column.</summary>
    public int MinX => _minX;

    /// <summary>The coldest pixel's row.</summary>
    public int MinY => _minY;

    /// <summary>The highest temperature, in hundredths of a degree Celsius.</summary>
    public int MaxCentiCelsius => _maxCentiCelsius;

    /// <summary>The hottest pixel's column.</summary>
    public int MaxX => _maxX;

    /// <summary>The hottest pixel's row.</summary>
    public int MaxY => _maxY;

    /// <summary>Whether the core gave <see cref="MeanCentiCelsius"/>.</summary>
    public bool HasMean => _hasMean;

    /// <summary>The mean temperature, in hundredths of a degree Celsius.</summary>
    public int MeanCentiCelsius => _meanCentiCelsius;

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
