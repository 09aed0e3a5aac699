namespace ThermalBridge.Astir2;

// The three kinds of zoom: a fixed factor, a centred margin and a window.
public sealed partial class Astir2Core
{
    private const int MaxZoom = 800;
    private const int Sixteenths = 16;

    // A margin of one eighth on each side takes a quarter of a pixel off the width.
    private const int MarginsPerPixel = 4;

    private const int WidthIndex = 2;
    private const int NoMargin = -1;

    // The window (x, y, width, height; a width of 0 is none) and the margin that were last set. They outlast a restart here,
    // which they do not in the core, so that "zoom-mode" can give the core its registers before their mode.
    private readonly int[] _window = new int[4];
    private int _margin = NoMargin;

    /// <summary>Fills the picture with a part of the sensor, given in sixteenths of a pixel.</summary>
    public Status SetZoomWindow(int x, int y, int width, int height)
    {
        Status status = Accepts((int)Astir2Command.ZoomWindow, 2, width) && Accepts((int)Astir2Command.ZoomWindow, 3, height)
            ? CheckAgainstSensor(Astir2Command.ZoomWindow, x, width, y, height)
            : Status.Range;
        if (status != Status.Ok)
        {
            return status;
        }

        _write.Begin(Register.WindowY).Parameter(Register.WindowY, 2, y).Parameter(Register.WindowHeight, 2, height)
            .Parameter(Register.WindowX, 2, x).Parameter(Register.WindowWidth, 2, width);
        status = CommitWithMode(Register.WindowZoom);
        _window[0] = x;
        _window[1] = y;
        _window[WidthIndex] = status == Status.Ok ? width : 0;
        _window[3] = height;
        RememberRow((int)Astir2Command.ZoomWindow, width, status);
        return status;
    }

    /// <summary>Whether a mode rests on registers that were set, and that the core may since have lost.</summary>
    private bool LacksRegistersFor(int mode) => mode switch
    {
        Register.WindowZoom => _window[WidthIndex] > 0 && !IsRemembered((int)Astir2Command.ZoomWindow),
        Register.ContinuousZoom => _margin != NoMargin && !IsRemembered((int)Astir2Command.ContinuousZoom),
        _ => false,
    };

    private void ForgetWindow()
    {
        _window[WidthIndex] = 0;
        ForgetRow((int)Astir2Command.ZoomWindow);
    }

    private Status WriteZoomMode(int mode)
    {
        if (!LacksRegistersFor(mode))
        {
            return WriteSetting(Astir2Command.ZoomMode, mode);
        }

        return mode == Register.WindowZoom
            ? SetZoomWindow(_window[0], _window[1], _window[WidthIndex], _window[3])
            : Set(Astir2Command.ContinuousZoom, _margin);
    }

    private Status WriteContinuousZoom(int margin)
    {
        Status status = CheckAgainstSensor(Astir2Command.ContinuousZoom, 0, margin, 0, 0);
        if (status == Status.Ok)
        {
            Prepare(Astir2Command.ContinuousZoom, margin);
            status = CommitWithMode(Register.ContinuousZoom);
            _margin = status == Status.Ok ? margin : NoMargin;
        }

        return status;
    }

    private Status CommitWithMode(int mode)
    {
        _write.Byte(Register.Zoom, mode);
        Status status = CommitAndVerify(Astir2Command.ZoomMode, mode);
        RememberRow((int)Astir2Command.ZoomMode, mode, status);
        return status;
    }

    private Status ReadZoom(out int hundredths)
    {
        Status status = Get(Astir2Command.ZoomMode, out int mode);
        hundredths = mode == 0 ? NoZoom : mode * NoZoom;
        if (status != Status.Ok || mode < Register.ContinuousZoom)
        {
            return status;
        }

        // The registers behind the other two kinds are write-only. Either is known only if the sensor is.
        bool isWindow = mode == Register.WindowZoom;
        status = RecallRow((int)(isWindow ? Astir2Command.ZoomWindow : Astir2Command.ContinuousZoom), out int value);
        int width = isWindow ? value : (SensorWidth * Sixteenths) - (value * (Sixteenths / MarginsPerPixel));
        hundredths = status == Status.Ok ? NearestZoom(SensorWidth * Sixteenths * NoZoom / width) : 0;
        return status;
    }

    private Status WriteZoom(int hundredths)
    {
        int factor = hundredths / NoZoom;
        if (hundredths % NoZoom == 0 && (factor & (factor - 1)) == 0)
        {
            return Set(Astir2Command.ZoomMode, factor);
        }

        Status status = LearnSensor();
        int margin = ((SensorWidth * MarginsPerPixel * (hundredths - NoZoom)) + (hundredths / 2)) / hundredths;
        return status == Status.Ok ? Set(Astir2Command.ContinuousZoom, margin) : status;
    }

    /// <summary>
    /// Checks a zoom margin (as the width), a zoom window or else a pixel: first against the larger
    /// sensor if ours is not known yet, so that what fits neither sends nothing.
    /// </summary>
    private Status CheckAgainstSensor(Astir2Command command, int x, int width, int y, int height)
    {
        Status status = FitsSensor(command, x, width, y, height) ? LearnSensor() : Status.Range;
        return status != Status.Ok || FitsSensor(command, x, width, y, height) ? status : Status.Range;
    }

    private bool FitsSensor(Astir2Command command, int x, int width, int y, int height)
    {
        int columns = SensorWidth == 0 ? LargeWidth : SensorWidth;
        int rows = SensorWidth == 0 ? LargeHeight : SensorHeight;
        if (command == Astir2Command.ContinuousZoom)
        {
            return IsInRange(Commands.Name((int)command), width, 0, (columns - 1) * MarginsPerPixel);
        }

        return command == Astir2Command.ZoomWindow
            ? FitsFrame(x, y, width, height, Sixteenths, columns * Sixteenths, rows * Sixteenths)
            : FitsFrame(x, y, 1, 1, 1, columns, rows);
    }

    private bool FitsFrame(int x, int y, int width, int height, int minimumWidth, int frameWidth, int frameHeight) =>
        IsInRange(ArgumentName(Astir2Command.ZoomWindow, WidthIndex), width, minimumWidth, frameWidth)
        && IsInRange(ArgumentName(Astir2Command.ZoomWindow, WidthIndex + 1), height, 1, frameHeight)
        && IsInRange(Keys.X, x, 0, frameWidth - width) && IsInRange(Keys.Y, y, 0, frameHeight - height);

    private string? ArgumentName(Astir2Command command, int index) =>
        Commands.ArgumentName(Commands.FirstArgument((int)command) + index);
}
