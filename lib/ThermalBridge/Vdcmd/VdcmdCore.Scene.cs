namespace ThermalBridge.Vdcmd;

// The video, and what needs it.
public sealed partial class VdcmdCore
{
    /// <summary>
    /// Starts the detector and image output. Coordinates follow this size from then on. The manual's formats are 256x192 at 25
    /// frames a second, and 384x288 and 640x512 at 30.
    /// </summary>
    public Status StartVideo(int width, int height, int framesPerSecond, VdcmdVideoPort port, bool testImage = false)
    {
        Status status = CheckArguments((int)VdcmdCommand.StartVideo, 4, width, height, framesPerSecond, (int)port);
        return status == Status.Ok ? Conclude(Video.Start(width, height, framesPerSecond, port, testImage)) : status;
    }

    /// <summary>Only ASIC_2121W has stills, and only with its video started at 256x192 on SPI.</summary>
    public override Status OpenStills(out StillReader? reader)
    {
        VdcmdFault obstacle = _stills == null ? VdcmdFault.NoStillsInFamily : _stills.Obstacle;
        reader = obstacle == VdcmdFault.None ? _stills : null;
        return Conclude(obstacle);
    }

    /// <inheritdoc/>
    public override Status MeasureSpot(int x, int y, out int centiCelsius)
    {
        Status status = AcceptsPair((int)VdcmdCommand.Point, x, y)
            ? Conclude(_scene.Measure(VdcmdCommand.Point, VdcmdLink.Pair(x, y)))
            : Status.Range;
        centiCelsius = status == Status.Ok ? VdcmdScene.ToCentiCelsius(_link.ReplyAt(0)) : 0;
        return status;
    }

    /// <summary>Measures the scene along a line, both ends included.</summary>
    public Status MeasureLine(int fromX, int fromY, int toX, int toY, SceneRange result) =>
        MeasureBetween(VdcmdCommand.Line, fromX, fromY, toX, toY, result);

    /// <inheritdoc/>
    public override Status MeasureBox(int left, int top, int right, int bottom, SceneRange result) =>
        MeasureBetween(VdcmdCommand.Box, left, top, right, bottom, result);

    /// <inheritdoc/>
    public override Status MeasureFrame(SceneRange result) => Conclude(_scene.MeasureArea(VdcmdCommand.Frame, 0, 0, result));

    private Status MeasureBetween(VdcmdCommand command, int fromX, int fromY, int toX, int toY, SceneRange result)
    {
        Status status = CheckArguments((int)command, 4, fromX, fromY, toX, toY);
        if (status != Status.Ok)
        {
            return status;
        }

        bool isInOrder = command != VdcmdCommand.Box
            || (IsInRange(Keys.X, toX, fromX, SensorWidth - 1) && IsInRange(Keys.Y, toY, fromY, SensorHeight - 1));
        return isInOrder
            ? Conclude(_scene.MeasureArea(command, VdcmdLink.Pair(fromX, fromY), VdcmdLink.Pair(toX, toY), result))
            : Status.Range;
    }
}
