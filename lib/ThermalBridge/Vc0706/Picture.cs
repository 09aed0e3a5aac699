namespace ThermalBridge.Vc0706;

/// <summary>
/// The picture being pulled: how far it has come, whether it is a whole JPEG, and whether it is the last one again.
/// </summary>
internal sealed class Picture
{
    public const int MinimumBytes = 4;

    /// <summary>Far above any camera's frame buffer.</summary>
    public const int MaximumBytes = 16 << 20;

    private const int Marker = 0xFF;
    private const int StartOfImage = 0xD8;
    private const int EndOfImage = 0xD9;
    private const int MaxPaddingBytes = 8;

    /// <summary>Enough to reach past the headers, which all pictures share, into the sensor's noise.</summary>
    private const int MaxStartBytes = 1024;

    private int _lastByte;
    private bool _hasEnded;
    private bool _mayBeRepeated;

    // Of the last picture, which need not have come whole.
    private int _lastLengthBytes;
    private int _lastStartBytes;
    private uint _lastStartCrc;
    private uint _lastCrc;
    private bool _wasLastWhole;

    public JpegSize Size { get; } = new();

    public int LengthBytes { get; private set; }

    public int AcceptedBytes { get; private set; }

    /// <summary>Of the bytes given to <see cref="Digest"/>.</summary>
    public uint Crc { get; private set; }

    /// <summary>Whether it is whole, and the same as the last whole one.</summary>
    public bool IsRepeated => _mayBeRepeated && RemainingBytes == 0;

    public int RemainingBytes => LengthBytes - AcceptedBytes;

    public bool IsAsLongAsLast => LengthBytes == _lastLengthBytes;

    /// <summary>Once it is whole, and if it starts as the last: whether nothing tells the two apart.</summary>
    public bool EndsAsLast => !_wasLastWhole || Crc == _lastCrc;

    public void Begin(int lengthBytes)
    {
        LengthBytes = lengthBytes;
        AcceptedBytes = _lastByte = 0;
        Crc = 0;
        _hasEnded = _mayBeRepeated = false;
        Size.Clear();
    }

    /// <summary>Whether the first chunk fails to tell this picture from the last. It nearly always does tell.</summary>
    public bool StartsAsLast(byte[] chunk, int count) =>
        count < _lastStartBytes || Crc32.Append(0, chunk, 0, _lastStartBytes) == _lastStartCrc;

    /// <summary>
    /// Counts the next chunk in, unless it is the first and lacks the start marker, or the last and no end came.
    /// </summary>
    public bool Accept(byte[] chunk, int count)
    {
        int remainingBytes = RemainingBytes;
        bool hasEnded = _hasEnded;
        for (int index = Numbers.Max(remainingBytes - 1 - MaxPaddingBytes, 0); index < count; index++)
        {
            hasEnded |= chunk[index] == EndOfImage && (index == 0 ? _lastByte : chunk[index - 1]) == Marker;
        }

        bool hasStarted = remainingBytes < LengthBytes || (chunk[0] == Marker && chunk[1] == StartOfImage);
        if (!hasStarted || (count == remainingBytes && !hasEnded))
        {
            return false;
        }

        _hasEnded = hasEnded;
        _lastByte = chunk[count - 1];
        AcceptedBytes += count;
        return true;
    }

    /// <summary>The slow work on the chunk that was just accepted. Do it while the next is on the wire.</summary>
    public void Digest(byte[] chunk, int count)
    {
        Crc = Crc32.Append(Crc, chunk, 0, count);
        Size.Scan(chunk, count);
    }

    /// <summary>Makes this the last picture, as far as it has come with a chunk that was digested.</summary>
    public void Remember(byte[] chunk, int count)
    {
        if (AcceptedBytes == count)
        {
            _mayBeRepeated = _wasLastWhole && IsAsLongAsLast;
            _wasLastWhole = false;
            _lastLengthBytes = LengthBytes;
            _lastStartBytes = Numbers.Min(count, MaxStartBytes);
            _lastStartCrc = Crc32.Append(0, chunk, 0, _lastStartBytes);
        }

        if (RemainingBytes == 0)
        {
            _mayBeRepeated &= Crc == _lastCrc;
            _lastCrc = Crc;
            _wasLastWhole = true;
        }
    }
}
