namespace ThermalBridge.Vdcmd;

// Scene temperatures. The core gives them in 1/16 K.
public sealed partial class VdcmdCore
{
    private const int CountsPerKelvin = 16;
    private const int ZeroCelsiusCentiKelvin = 27315;

    // The offsets in a reply, after the mean that a line or a box puts first.
    private const int Max = 0;
    private const int Min = 2;
    private const int MaxPixel = 4;
    private const int MinPixel = 8;
    private const int ExtremesBytes = 12;

    /// <inheritdoc/>
    public override Status MeasureSpot(int x, int y, out int centiCelsius)
    {
        centiCelsius = 0;
        if (!AcceptsPair((int)VdcmdCommand.Point, x, y))
        {
            return Status.Range;
        }

        VdcmdFault fault;
        int attempts = 0;
        do
        {
            fault = _link.Read(Commands.Opcode((int)VdcmdCommand.Point), sizeof(ushort), VdcmdLink.Pair(x, y));
        }
        while (_link.MustReread(IsTemperature(_link.ReplyAt(0)), ref fault, ref attempts));
        centiCelsius = fault == VdcmdFault.None ? CentiCelsiusAt(0) : 0;
        return Record(fault);
    }

    /// <summary>All zeros and all ones are what an empty buffer and a dead bus read as.</summary>
    private static bool IsTemperature(int counts) => counts != 0 && counts != ushort.MaxValue;

    /// <summary>Measures a line, a box or the frame. A failure leaves the result as it was.</summary>
    private Status MeasureArea(VdcmdCommand command, int fromPixel, int toPixel, SceneRange result)
    {
        VdcmdLink link = _link;
        bool hasMean = command != VdcmdCommand.Frame;
        int start = hasMean ? sizeof(ushort) : 0;
        VdcmdFault fault;
        int attempts = 0;
        do
        {
            fault = link.Read(Commands.Opcode((int)command), start + ExtremesBytes, fromPixel, toPixel);
        }
        while (link.MustReread(IsPlausibleArea(start), ref fault, ref attempts));
        if (fault == VdcmdFault.None)
        {
            result.HasMean = hasMean;
            result.MeanCentiCelsius = hasMean ? CentiCelsiusAt(0) : 0;
            result.MaxCentiCelsius = CentiCelsiusAt(start + Max);
            result.MinCentiCelsius = CentiCelsiusAt(start + Min);
            result.MaxX = link.ReplyAt(start + MaxPixel);
            result.MaxY = link.ReplyAt(start + MaxPixel + sizeof(ushort));
            result.MinX = link.ReplyAt(start + MinPixel);
            result.MinY = link.ReplyAt(start + MinPixel + sizeof(ushort));
        }

        return Record(fault);
    }

    private int CentiCelsiusAt(int offset) => (((_link.ReplyAt(offset) * 100) + (CountsPerKelvin / 2)) / CountsPerKelvin) - ZeroCelsiusCentiKelvin;

    private bool IsPlausibleArea(int start)
    {
        int max = _link.ReplyAt(start + Max);
        int min = _link.ReplyAt(start + Min);

        // A frame has its maximum here. A mean gets a kelvin of slack for the core's rounding.
        int mean = _link.ReplyAt(0);
        return IsTemperature(min) && IsTemperature(max) && min <= max
            && mean >= min - CountsPerKelvin && mean <= max + CountsPerKelvin
            && IsOnSensor(start + MaxPixel) && IsOnSensor(start + MinPixel);
    }

    private bool IsOnSensor(int offset) =>
        _link.ReplyAt(offset) < Commands.SensorWidth && _link.ReplyAt(offset + sizeof(ushort)) < Commands.SensorHeight;
}
