namespace ThermalBridge.Desktop.Thermal;

/// <summary>Colours for temperatures, from cold to hot. The set-up page uses the same ones.</summary>
internal sealed class Palette
{
    public const int Steps = 256;

    /// <summary>The stops are evenly spaced, each as 0xRRGGBB.</summary>
    private Palette(string name, params int[] stops)
    {
        Name = name;
        for (int step = 0; step < Steps; step++)
        {
            double position = step * (stops.Length - 1.0) / (Steps - 1);
            int below = Math.Min((int)position, stops.Length - 2);
            for (int channel = 0; channel < 3; channel++)
            {
                int shift = 16 - (8 * channel);
                double level = double.Lerp((stops[below] >> shift) & 0xFF, (stops[below + 1] >> shift) & 0xFF, position - below);
                Rgb[(step * 3) + channel] = (byte)Math.Round(level);
            }
        }
    }

    /// <summary>The first is the default.</summary>
    public static Palette[] All { get; } =
    [
        new("iron", 0x05041A, 0x2E0A70, 0x7D0D94, 0xBF2473, 0xE8532B, 0xFA9408, 0xFDD333, 0xFFFDE8),
        new("rainbow", 0x10106B, 0x1459E0, 0x12BCD4, 0x2FC452, 0xEDE421, 0xF58514, 0xD91A1A),
        new("white-hot", 0x000000, 0xFFFFFF),
        new("black-hot", 0xFFFFFF, 0x000000),
    ];

    public static string Names => string.Join(", ", All.Select(palette => palette.Name));

    public string Name { get; }

    /// <summary>Red, green and blue of each step.</summary>
    public byte[] Rgb { get; } = new byte[Steps * 3];

    public static Palette Named(string name) =>
        All.FirstOrDefault(palette => palette.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
        ?? throw new UsageException($"there is no palette '{name}'; choose from {Names}");

    public ReadOnlySpan<byte> ColourAt(double fraction) => Rgb.AsSpan((int)Math.Round(fraction * (Steps - 1)) * 3, 3);
}
