namespace ThermalBridge.Vdcmd;

/// <summary>Scene temperatures. The core gives them in 1/16 K, and only while its video runs.</summary>
internal sealed class VdcmdScene
{
    public const int CountsPerKelvin = 16;

    /// <summary>The offsets in the reply for an area, after the mean that a line or a box puts first.</summary>
    public const int Max = 0;

    public const int Min = 2;

    private const int MaxPixel = 4;
    private const int MinPixel = 8;
    private const int ExtremesBytes = 12;
    private const int MeanBytes = 2;
    private const int ZeroCelsiusCentiKelvin = 27315;

    private readonly VdcmdLink _link;
    private readonly CommandTable _commands;
    private readonly VdcmdVideo _video;

    public VdcmdScene(VdcmdLink link, CommandTable commands, VdcmdVideo video)
    {
        _link = link;
        _commands = commands;
        _video = video;
    }

    /// <summary>All zeros and all ones are what an empty buffer and a dead bus read as.</summary>
    public static bool IsTemperature(int counts) => counts != 0 && counts != ushort.MaxValue;

    public static int ToCentiCelsius(int counts) =>
        (((counts * 100) + (CountsPerKelvin / 2)) / CountsPerKelvin) - ZeroCelsiusCentiKelvin;

    /// <summary>Runs any measurement, and leaves its reply in the link's buffer.</summary>
    public VdcmdFault Measure(VdcmdCommand command, int fromPixel = 0, int toPixel = 0)
    {
        if (_video.IsStopped)
        {
            return VdcmdFault.NoVideo;
        }

        int replyBytes = command switch
        {
            VdcmdCommand.Line or VdcmdCommand.Box => MeanBytes + ExtremesBytes,
            VdcmdCommand.Frame => ExtremesBytes,
            _ => sizeof(ushort),
        };
        VdcmdFault fault;
        int attempts = 0;
        bool hasStarted = false;
        do
        {
            fault = _link.Read(_commands.Opcode((int)command), replyBytes, fromPixel, toPixel);
            if (fault == VdcmdFault.None && _link.ReplyAt(0) == 0)
            {
                fault = VdcmdFault.Blank;
            }
        }
        while (_video.MustRetry(ref fault, ref hasStarted) || _link.MustReread(IsPlausible(replyBytes), ref fault, ref attempts));
        return fault;
    }

    /// <summary>Measures a line, a box or the frame. A failure leaves the result as it was.</summary>
    public VdcmdFault MeasureArea(VdcmdCommand command, int fromPixel, int toPixel, SceneRange result)
    {
        VdcmdFault fault = Measure(command, fromPixel, toPixel);
        if (fault == VdcmdFault.None)
        {
            VdcmdLink link = _link;
            bool hasMean = command != VdcmdCommand.Frame;
            int start = hasMean ? MeanBytes : 0;
            result.HasMean = hasMean;
            result.MeanCentiCelsius = hasMean ? ToCentiCelsius(link.ReplyAt(0)) : 0;
            result.MaxCentiCelsius = ToCentiCelsius(link.ReplyAt(start + Max));
            result.MinCentiCelsius = ToCentiCelsius(link.ReplyAt(start + Min));
            result.MaxX = link.ReplyAt(start + MaxPixel);
            result.MaxY = link.ReplyAt(start + MaxPixel + sizeof(ushort));
            result.MinX = link.ReplyAt(start + MinPixel);
            result.MinY = link.ReplyAt(start + MinPixel + sizeof(ushort));
        }

        return fault;
    }

    private bool IsPlausible(int replyBytes)
    {
        // In a frame's reply this is the maximum.
        int first = _link.ReplyAt(0);
        if (replyBytes < ExtremesBytes)
        {
            return IsTemperature(first);
        }

        // A mean gets a kelvin of slack for the core's rounding.
        int start = replyBytes - ExtremesBytes;
        int max = _link.ReplyAt(start + Max);
        int min = _link.ReplyAt(start + Min);
        return IsTemperature(min) && IsTemperature(max) && min <= max
            && first >= min - CountsPerKelvin && first <= max + CountsPerKelvin
            && IsOnSensor(start + MaxPixel) && IsOnSensor(start + MinPixel);
    }

    private bool IsOnSensor(int offset) =>
        _link.ReplyAt(offset) < _commands.SensorWidth && _link.ReplyAt(offset + sizeof(ushort)) < _commands.SensorHeight;
}
