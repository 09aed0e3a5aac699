namespace ThermalBridge.Astir2;

// The neutral settings, the temperature and the crosshair.
public sealed partial class Astir2Core
{
    private const int StrongestFilter = 3;

    /// <inheritdoc/>
    public override Status ReadSensorTemperature(out int centiCelsius)
    {
        centiCelsius = 0;
        Status status = Get(Astir2Command.TemperatureCode, out int code);
        if (status == Status.Ok)
        {
            // In 1/10000 degree: 94.4306 - code / 37044.1 and code / 99321.1 - 58.2162.
            long scaled = code * 100_000L;
            int fine = Link.SensorId == Register.LargeSensor
                ? 944_306 - (int)(scaled / 370_441)
                : (int)(scaled / 993_211) - 582_162;
            centiCelsius = (fine + (fine < 0 ? -50 : 50)) / 100;
        }

        return status;
    }

    /// <summary>Places the crosshair over a pixel of the unzoomed picture. <see cref="Setting.Reticle"/> shows it.</summary>
    public override Status MoveReticle(int x, int y)
    {
        Status status = _overlay == null ? Unsupported() : CheckAgainstSensor(Astir2Command.Overlay, x, 0, y, 0);
        return status == Status.Ok ? _overlay!.MoveReticle(x, y) : status;
    }

    /// <summary>Gives the last place set, which at first is the centre. The core cannot report it.</summary>
    public override Status ReadReticlePosition(out int x, out int y)
    {
        Status status = _overlay == null ? Unsupported() : LearnSensor();
        x = _overlay == null ? 0 : _overlay.ReticleX;
        y = _overlay == null ? 0 : _overlay.ReticleY;
        LastReadWasCached = status == Status.Ok;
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

        return native == 0 ? _overlay!.HideReticle() : ShowReticle();
    }

    // The core's two flip bits are the other way round.
    private static int Translate(Setting setting, int value) =>
        setting == Setting.Flip ? ((value & 1) << 1) | ((value >> 1) & 1) : value;

    private Status ShowReticle()
    {
        Status status = LearnSensor();
        return status == Status.Ok ? _overlay!.ShowReticle(_overlay.ReticleX, _overlay.ReticleY) : status;
    }
}
