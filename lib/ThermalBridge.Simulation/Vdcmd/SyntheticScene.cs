namespace ThermalBridge.Simulation;

/// <summary>
/// A scene in 1/16 K. It is 20.10 °C at the top left and rises by one count for every 8 of x + y.
/// One pixel, the warm spot, is at 60.10 °C.
/// </summary>
internal sealed class SyntheticScene
{
    private const int CornerCounts = 4692;
    private const int PixelsPerCount = 8;

    // The part of the sensor that the video covers.
    private int _width;
    private int _height;

    public SyntheticScene(int width, int height)
    {
        Width = _width = width;
        Height = _height = height;
        SpotX = width * 5 / 8;
        SpotY = height / 4;
    }

    public int Width { get; }

    public int Height { get; }

    public int SpotX { get; set; }

    public int SpotY { get; set; }

    /// <summary>Keep it above the gradient, which ends below 40 °C.</summary>
    public int SpotCounts { get; set; } = 5332;

    // The results of the last measurement.
    public int Mean { get; private set; }

    public int Max { get; private set; }

    public int MaxX { get; private set; }

    public int MaxY { get; private set; }

    public int Min { get; private set; }

    public int MinX { get; private set; }

    public int MinY { get; private set; }

    /// <summary>The counts of a pixel whose column and row add up to this, unless it is the warm spot.</summary>
    public static int Gradient(int distance) => CornerCounts + (distance / PixelsPerCount);

    public void Crop(int width, int height)
    {
        _width = width < Width ? width : Width;
        _height = height < Height ? height : Height;
    }

    public bool Contains(int x, int y) => x < _width && y < _height;

    public int CountsAt(int x, int y) => x == SpotX && y == SpotY ? SpotCounts : Gradient(x + y);

    public void MeasureFrame() => MeasureBox(0, 0, _width - 1, _height - 1);

    /// <summary>Visits only the pixels that can be extremes, since an interpreter would take seconds over them all.</summary>
    public void MeasureBox(int left, int top, int right, int bottom)
    {
        Begin();
        Visit(left, top);
        Visit(left < right ? left + 1 : left, left == right && top < bottom ? top + 1 : top);
        Visit(right, bottom);
        Mean = Gradient((left + top + right + bottom) / 2);
        if (SpotX >= left && SpotX <= right && SpotY >= top && SpotY <= bottom)
        {
            Visit(SpotX, SpotY);
            Mean += (SpotCounts - Gradient(SpotX + SpotY)) / ((right - left + 1) * (bottom - top + 1));
        }
    }

    public void MeasureLine(int fromX, int fromY, int toX, int toY)
    {
        int across = toX > fromX ? toX - fromX : fromX - toX;
        int down = toY > fromY ? toY - fromY : fromY - toY;
        int steps = across > down ? across : down;
        Begin();
        int sum = Visit(fromX, fromY);
        for (int step = 1; step <= steps; step++)
        {
            sum += Visit(fromX + ((toX - fromX) * step / steps), fromY + ((toY - fromY) * step / steps));
        }

        Mean = sum / (steps + 1);
    }

    private void Begin()
    {
        Min = int.MaxValue;
        Max = 0;
    }

    /// <summary>Of equal pixels, the first is the coldest and the last the hottest.</summary>
    private int Visit(int x, int y)
    {
        int counts = CountsAt(x, y);
        if (counts < Min)
        {
            Min = counts;
            MinX = x;
            MinY = y;
        }

        if (counts >= Max)
        {
            Max = counts;
            MaxX = x;
            MaxY = y;
        }

        return counts;
    }
}
