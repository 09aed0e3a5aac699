namespace ThermalBridge.Simulation;

/// <summary>An Astir2's two overlay buffers. Each lists the first 4,096 pixels written: whole ones would take 800 KB.</summary>
internal sealed class SimulatedAstir2Overlay
{
    private const int MaxPixels = 4096;
    private const int Transparent = 0xFF;
    private const int RowStride = 1024;
    private const long FrameUs = 40_000;

    // An entry is the pixel's place shifted left by 8, plus its colour.
    private int[] _shown = new int[MaxPixels];
    private int[] _hidden = new int[MaxPixels];
    private int _shownCount;
    private int _hiddenCount;
    private int _shownBackground = Transparent;
    private int _hiddenBackground = Transparent;
    private long _switchedUs = -FrameUs;

    public int Switches { get; private set; }

    /// <summary>Whether the last switch, which waits for a frame to start, has cleared the hidden buffer.</summary>
    public bool IsSettled(long atUs) => atUs - _switchedUs >= FrameUs;

    public int ShownPixel(int x, int y) => Find(_shown, _shownCount, x, y, _shownBackground);

    public int HiddenPixel(int x, int y) => Find(_hidden, _hiddenCount, x, y, _hiddenBackground);

    /// <summary>How many pixels were drawn in this colour in the shown buffer.</summary>
    public int CountShown(int color)
    {
        int count = 0;
        for (int index = 0; index < _shownCount; index++)
        {
            count += (_shown[index] & 0xFF) == color ? 1 : 0;
        }

        return count;
    }

    /// <summary>A hash of where this colour was drawn in the shown buffer.</summary>
    public int HashShown(int color)
    {
        int hash = 0;
        for (int index = 0; index < _shownCount; index++)
        {
            hash += (_shown[index] & 0xFF) == color ? _shown[index] >> 8 : 0;
        }

        return hash;
    }

    public void Draw(int x, int y, int color)
    {
        if (_hiddenCount < MaxPixels)
        {
            _hidden[_hiddenCount++] = (((y * RowStride) + x) << 8) | color;
        }
    }

    /// <summary>Returns whether the switch before it had settled.</summary>
    public bool Switch(int clearColor, long atUs)
    {
        bool wasSettled = IsSettled(atUs);
        int[] spare = _shown;
        _shown = _hidden;
        _shownCount = _hiddenCount;
        _shownBackground = _hiddenBackground;
        _hidden = spare;
        _hiddenCount = 0;
        _hiddenBackground = clearColor;
        _switchedUs = atUs;
        Switches++;
        return wasSettled;
    }

    public void Reset()
    {
        _shownCount = _hiddenCount = 0;
        _shownBackground = _hiddenBackground = Transparent;
    }

    private static int Find(int[] pixels, int count, int x, int y, int background)
    {
        while (count-- > 0)
        {
            if (pixels[count] >> 8 == (y * RowStride) + x)
            {
                return pixels[count] & 0xFF;
            }
        }

        return background;
    }
}
