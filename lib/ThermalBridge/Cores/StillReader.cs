namespace ThermalBridge;

/// <summary>Reads whole frames of temperatures from a core. <see cref="ThermalCore.OpenStills"/> gives one.</summary>
public abstract class StillReader
{
    /// <summary>The shortest array that can take a part of a frame.</summary>
    public const int MinPartBytes = 512;

    /// <summary>The longest, which is what nanoFramework moves in one SPI transfer.</summary>
    public const int MaxPartBytes = 16384;

    private protected StillReader(int width, int height, int countsPerKelvin)
    {
        Width = width;
        Height = height;
        CountsPerKelvin = countsPerKelvin;
    }

    /// <summary>The pixels in a row.</summary>
    public int Width { get; }

    /// <summary>The rows in a frame.</summary>
    public int Height { get; }

    /// <summary>The size of a frame: rows from the top, each pixel an unsigned 16-bit count, low byte first.</summary>
    public int FrameBytes => Width * Height * sizeof(ushort);

    /// <summary>A pixel's count divided by this is its temperature in kelvin.</summary>
    public int CountsPerKelvin { get; }

    /// <summary>
    /// The lowest temperature that the core measured just after the last frame, in hundredths of a degree Celsius.
    /// </summary>
    public int MinCentiCelsius { get; private protected set; }

    /// <summary>The highest, likewise.</summary>
    public int MaxCentiCelsius { get; private protected set; }

    /// <summary>The emissivity in force for the last frame: 1000 is 1.0.</summary>
    public int EmissivityThousandths { get; private protected set; }

    /// <summary>Whether the last frame was taken at high gain.</summary>
    public bool IsHighGain { get; private protected set; }

    /// <summary>
    /// Reads the next good frame, and leaves the core's settings as they were. After a failure the arrays hold no picture,
    /// and the core's <see cref="Device.Diagnostics"/> say why.
    /// </summary>
    /// <param name="bus">The core's frame bus: mode 3, with a chip select that rises after each transfer.</param>
    /// <param name="parts">Filled in order. Each has an even length within the two limits; together they hold a frame.</param>
    /// <param name="scratch">Another array, as long as the longest part. It is overwritten with what is sent.</param>
    public abstract Status Read(ISpiBus bus, byte[][] parts, byte[] scratch);

    private protected bool CanHoldFrame(byte[][] parts, byte[] scratch)
    {
        int left = FrameBytes;
        for (int index = 0; index < parts.Length && left > 0; index++)
        {
            byte[]? part = parts[index];
            int length = part == null || part == scratch ? 0 : part.Length;
            if (length < MinPartBytes || length > MaxPartBytes || length > scratch.Length || length % sizeof(ushort) != 0)
            {
                return false;
            }

            left -= length;
        }

        return left <= 0;
    }
}
