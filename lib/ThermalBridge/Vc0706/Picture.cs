namespace ThermalBridge.Vc0706;

/// <summary>The picture being pulled: how far it has come, and whether it starts and ends as a JPEG.</summary>
internal sealed class Picture
{
    public const int MinimumBytes = 4;

    /// <summary>Far above any camera's frame buffer.</summary>
    public const int MaximumBytes = 16 << 20;

    private const int Marker = 0xFF;
    private const int StartOfImage = 0xD8;
    private const int EndOfImage = 0xD9;
    private const int MaxPaddingBytes = 8;

    public int LengthBytes;
    public uint Crc;

    public int AcceptedBytes;

    private int _lastByte;
    private bool _hasEnded;

    public int RemainingBytes => LengthBytes - AcceptedBytes;

    public void Clear()
    {
        LengthBytes = 0;
        AcceptedBytes = 0;
        Crc = 0;
        _lastByte = 0;
        _hasEnded = false;
    }

    /// <summary>Counts the next chunk in, unless it is the first and lacks the start marker, or the last and no end marker came.</summary>
    public bool Accept(byte[] chunk, int count)
    {
        bool hasEnded = _hasEnded;
        int index = RemainingBytes - 1 - MaxPaddingBytes;
        for (index = index < 0 ? 0 : index; index < count; index++)
        {
            hasEnded |= chunk[index] == EndOfImage && (index == 0 ? _lastByte : chunk[index - 1]) == Marker;
        }

        if ((AcceptedBytes == 0 && (chunk[0] != Marker || chunk[1] != StartOfImage)) || (count == RemainingBytes && !hasEnded))
        {
            return false;
        }

        _hasEnded = hasEnded;
        _lastByte = chunk[count - 1];
        AcceptedBytes += count;
        return true;
    }
}
