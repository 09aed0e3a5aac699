namespace ThermalBridge.Astir2;

// The neutral settings, and the kinds of zoom behind one of them.
public sealed partial class Astir2Core
{
    private const int MaxZoom = 800;
    private const int StrongestFilter = 3;
    private const int Sixteenths = 16;

    // A margin of one eighth on each side takes a quarter of a pixel off the width.
    private const int MarginsPerPixel = 4;

    private const int WidthIndex = 2;

    // The zoom window's x, y, width and height. The width is 0 while it is not known.
    private readonly int[] _window = new int[4];

    // Unknown until the crosshair is first placed.
    private int _reticleX = Overlay.Unknown;
    private int _reticleY;

    /// <inheritdoc/>
    public override Status ReadSensorTemperature(out int centiCelsius)
    {
        centiCelsius = 0;
        Status status = Get(Astir2Command.TemperatureCode, out int code);
        if (status == Status.Ok)
        {
            // In 1/10000 degree: 94.4306 - code / 37044.1 and code / 99321.1 - 58.2162.
            long scaled = code * 100_000L;
            int fine = _link.SensorId == Register.LargeSensor ? 944_306 - (int)(scaled / 370_441) : (int)(scaled / 993_211) - 582_162;
            centiCelsius = (fine + (fine < 0 ? -50 : 50)) / 100;
        }

        return status;
    }

    /// <summary>Places the crosshair over a pixel of the unzoomed picture. <see cref="Setting.Reticle"/> decides whether it is shown.</summary>
    public override Status MoveReticle(int x, int y)
    {
        Status status = _overlay == null ? Unsupported() : CheckAgainstSensor(Astir2Command.Overlay, x, 0, y, 0);
        if (status == Status.Ok)
        {
            status = _overlay!.IsReticleWanted ? _overlay.ShowReticle(x, y) : _link.Confirm();
        }

        if (status == Status.Ok)
        {
            _reticleX = x;
            _reticleY = y;
        }

        return status;
    }

    /// <summary>Gives the last place set, which at first is the centre. The core cannot report it.</summary>
    public override Status ReadReticlePosition(out int x, out int y)
    {
        Status status = _overlay == null ? Unsupported() : LearnSensor();
        x = _reticleX == Overlay.Unknown ? SensorWidth / 2 : _reticleX;
        y = _reticleX == Overlay.Unknown ? SensorHeight / 2 : _reticleY;
        LastReadWasCached = status == Status.Ok;
        return status;
    }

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

        _write.Begin(UartWord.AreaZoom).Parameter(Register.WindowY, 2, y).Parameter(Register.WindowHeight, 2, height)
            .Parameter(Register.WindowX, 2, x).Parameter(Register.WindowWidth, 2, width).Byte(Register.Zoom, Register.WindowZoom);
        status = CommitAndVerify(Astir2Command.ZoomMode, Register.WindowZoom);
        _window[0] = x;
        _window[1] = y;
        _window[WidthIndex] = status == Status.Ok ? width : 0;
        _window[3] = height;
        return status;
    }

    private protected override Status ReadSetting(Setting setting, out int native)
    {
        if (setting == Setting.Zoom)
        {
            return ReadZoom(out native);
        }

        if (setting == Setting.Reticle)
        {
            native = _overlay!.Reticle;
            return Recall(native != Overlay.Unknown);
        }

        Status status = base.ReadSetting(setting, out native);
        native = Translate(setting, native);
        return status;
    }

    private protected override Status WriteSetting(Setting setting, int native)
    {
        if (setting == Setting.Zoom)
        {
            return WriteZoom(native);
        }

        if (setting != Setting.Reticle)
        {
            return base.WriteSetting(setting, Translate(setting, native));
        }

        if (native == 0)
        {
            return _overlay!.HideReticle();
        }

        Status status = ReadReticlePosition(out int x, out int y);
        return status == Status.Ok ? _overlay!.ShowReticle(x, y) : status;
    }

    // The core's two flip bits are the other way round.
    private static int Translate(Setting setting, int value) => setting == Setting.Flip ? ((value & 1) << 1) | ((value >> 1) & 1) : value;

    private Status ReadZoom(out int hundredths)
    {
        Status status = Get(Astir2Command.ZoomMode, out int mode);
        hundredths = mode == 0 ? NoZoom : mode * NoZoom;
        if (status != Status.Ok || mode < Register.ContinuousZoom)
        {
            return status;
        }

        // The registers behind the other two kinds are write-only. Either is known only if the sensor is.
        int width = _window[WidthIndex];
        if (mode == Register.ContinuousZoom)
        {
            bool isSet = Get(Astir2Command.ContinuousZoom, out int margin) == Status.Ok;
            width = isSet ? (SensorWidth * Sixteenths) - (margin * (Sixteenths / MarginsPerPixel)) : 0;
        }

        hundredths = width > 0 ? NearestZoom(SensorWidth * Sixteenths * NoZoom / width) : 0;
        return Recall(width > 0);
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
        IsInRange(_widthKey, width, minimumWidth, frameWidth) && IsInRange(_heightKey, height, 1, frameHeight)
        && IsInRange(Keys.X, x, 0, frameWidth - width) && IsInRange(Keys.Y, y, 0, frameHeight - height);
}
