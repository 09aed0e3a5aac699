namespace ThermalBridge.Vc0706;

/// <summary>
/// Finds the width and height of a JPEG that passes in chunks. It steps from segment to segment, and looks at few bytes.
/// </summary>
internal sealed class JpegSize
{
    private const int Marker = 0xFF;
    private const int FirstFrameHeader = 0xC0;
    private const int LastFrameHeader = 0xC2;
    private const int StartOfScan = 0xDA;
    private const int StartOfImageBytes = 2;

    // A segment starts with FF, its kind and its length. A frame header goes on with precision, height and width.
    private const int KindEnd = 2;
    private const int LengthEnd = 4;
    private const int WidthEnd = 9;
    private const int Abandoned = -1;

    private int _bytesToSkip;
    private int _segmentBytes;
    private int _lastFourBytes;

    /// <summary>0 until the frame header has passed.</summary>
    public int Width => _segmentBytes == WidthEnd ? _lastFourBytes & 0xFFFF : 0;

    public int Height => _segmentBytes == WidthEnd ? (_lastFourBytes >> 16) & 0xFFFF : 0;

    public void Clear()
    {
        _bytesToSkip = StartOfImageBytes;
        _segmentBytes = 0;
    }

    public void Scan(byte[] chunk, int count)
    {
        int index = _bytesToSkip;
        while (index < count && _segmentBytes is not (WidthEnd or Abandoned))
        {
            int value = chunk[index++];
            _lastFourBytes = (_lastFourBytes << 8) | value;
            _segmentBytes++;
            if ((_segmentBytes == 1 && value != Marker) || (_segmentBytes == KindEnd && value == StartOfScan))
            {
                _segmentBytes = Abandoned;
            }
            else if (_segmentBytes == KindEnd && value == Marker)
            {
                // Any number of FF bytes may come before the kind.
                _segmentBytes--;
            }
            else if (_segmentBytes == LengthEnd && ((_lastFourBytes >> 16) & 0xFF) is < FirstFrameHeader or > LastFrameHeader)
            {
                index += Numbers.Max((_lastFourBytes & 0xFFFF) - (LengthEnd - KindEnd), 0);
                _segmentBytes = 0;
            }
        }

        _bytesToSkip = index - count;
    }
}
