namespace ThermalBridge.Desktop.Thermal;

/// <summary>A picture of temperatures, top row first, with what its file says about it.</summary>
internal sealed record ThermalStill(int Width, int Height, float[] Celsius, IReadOnlyList<StillFact> Facts)
{
    public TemperatureSpan Span => new(Celsius.Min(), Celsius.Max());
}

/// <summary>Such as "Emissivity" and "0.953", for people to read.</summary>
internal sealed record StillFact(string Name, string Value);

/// <summary>The temperatures at the two ends of a palette.</summary>
internal readonly record struct TemperatureSpan(double LowCelsius, double HighCelsius)
{
    public const double LowestCelsius = -273.15;
    public const double HighestCelsius = 10_000;

    // A count of 0 is absolute zero, give or take a float's rounding.
    public static bool IsTemperature(double celsius) => celsius is >= LowestCelsius - 0.01 and <= HighestCelsius;

    /// <summary>From 0 at the cold end to 1 at the hot end. A scene of one temperature lies in the middle.</summary>
    public double FractionOf(double celsius) =>
        HighCelsius > LowCelsius ? Math.Clamp((celsius - LowCelsius) / (HighCelsius - LowCelsius), 0, 1) : 0.5;
}
