namespace ThermalBridge.Framing;

/// <summary>
/// Frames of the shape: start byte, count, body, 8-bit sum, trailer. A frame is four bytes longer than its count.
/// </summary>
internal sealed class FrameFormat
{
    /// <summary>No reply in either manual is longer, so a larger count marks a false start.</summary>
    public const int MaxFrameBytes = 64;

    public const int Incomplete = 0;
    public const int Noise = -1;
    public const int Damaged = -2;

    private const int UncountedBytes = 4;
    private const int MinFrameBytes = 8;

    private readonly byte _replyStart;
    private readonly int _sumFrom;
    private readonly byte[] _trailer;

    /// <param name="replyStart">The first byte of the core's frames.</param>
    /// <param name="sumFrom">The offset of the first byte that the checksum covers.</param>
    /// <param name="trailer">The bytes after the checksum.</param>
    public FrameFormat(byte replyStart, int sumFrom, byte[] trailer)
    {
        _replyStart = replyStart;
        _sumFrom = sumFrom;
        _trailer = trailer;
    }

    /// <summary>Adds the count, checksum and trailer to a request whose body ends at <paramref name="end"/>.</summary>
    public void Seal(byte[] frame, int end)
    {
        byte[] trailer = _trailer;
        frame[1] = (byte)(end + 1 + trailer.Length - UncountedBytes);
        frame[end] = Sum(frame, _sumFrom, end);
        for (int index = 0; index < trailer.Length; index++)
        {
            frame[++end] = trailer[index];
        }
    }

    public static int LengthOf(byte[] frame) => frame[1] + UncountedBytes;

    /// <summary>
    /// The length of the good reply at an offset, or <see cref="Incomplete"/>, <see cref="Noise"/> or <see cref="Damaged"/>.
    /// </summary>
    public int Measure(byte[] buffer, int at, int end)
    {
        if (buffer[at] != _replyStart)
        {
            return Noise;
        }

        if (at + 1 == end)
        {
            return Incomplete;
        }

        int length = buffer[at + 1] + UncountedBytes;
        if (length < MinFrameBytes || length > MaxFrameBytes)
        {
            return Noise;
        }

        int tail = at + length;
        if (tail > end)
        {
            return Incomplete;
        }

        byte[] trailer = _trailer;
        for (int index = trailer.Length - 1; index >= 0; index--)
        {
            if (buffer[--tail] != trailer[index])
            {
                return Damaged;
            }
        }

        return buffer[--tail] == Sum(buffer, at + _sumFrom, tail) ? length : Damaged;
    }

    private static byte Sum(byte[] buffer, int from, int end)
    {
        int sum = 0;
        while (from < end)
        {
            sum += buffer[from++];
        }

        return (byte)sum;
    }
}
