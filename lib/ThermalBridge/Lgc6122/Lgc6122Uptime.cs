namespace ThermalBridge.Lgc6122;

/// <summary>
/// Sees a restart in the core's running time. Few settings can be read, so a quick restart leaves no other sign.
/// </summary>
internal sealed class Lgc6122Uptime
{
    // Over an hour, even if the unit is a millisecond.
    private const int LongestStep = 1 << 22;

    private long _lowByteFirst;
    private long _highByteFirst;

    /// <summary>
    /// Takes the four bytes of a reading. Their order is a ruling, so a small step forward in the other is no restart.
    /// </summary>
    public bool HasGoneBack(byte[] buffer, int at)
    {
        long lowByteFirst = 0;
        long highByteFirst = 0;
        for (int index = 0; index < sizeof(int); index++)
        {
            lowByteFirst |= (long)buffer[at + index] << (8 * index);
            highByteFirst = (highByteFirst << 8) | buffer[at + index];
        }

        bool hasGoneBack = lowByteFirst < _lowByteFirst && highByteFirst - _highByteFirst is < 0 or > LongestStep;
        _lowByteFirst = lowByteFirst;
        _highByteFirst = highByteFirst;
        return hasGoneBack;
    }
}
