namespace ThermalBridge;

/// <summary>
/// A thermal core, in terms that mean the same for every vendor. What a core lacks gives <see cref="Status.Unsupported"/>.
/// </summary>
public abstract partial class ThermalCore : Device
{
    internal const int SettingCount = (int)Setting.Reticle + 1;
    internal const int NoZoom = 100;

    /// <summary>
    /// In place of a row: the driver handles the setting in <see cref="ReadSetting"/> and <see cref="WriteSetting"/>.
    /// </summary>
    private protected const int NoRow = -1;

    private const int LevelMaximum = 100;
    private const int LevelStep = 5;
    private const int ZoomStep = 50;
    private const int NotOffered = -2;

    // In _rows, the neutral actions follow the settings.
    private const int FfcSlot = SettingCount;
    private const int SaveSlot = SettingCount + 1;
    private const int DefaultsSlot = SettingCount + 2;

    internal readonly NameList PaletteNames;

    private readonly string _noStills = "this core gives no frames of temperatures; stills need a vdcmd-256";
    private readonly Features _features;
    private readonly int _whiteHot;
    private readonly int _blackHot;
    private readonly int[] _rows = new int[DefaultsSlot + 1];
    private readonly int[] _minimums = new int[SettingCount];
    private readonly int[] _maximums = new int[SettingCount];

    private protected ThermalCore(string name, CommandTable commands, DeviceLink link, string paletteNames, Features features)
        : base(name, commands, link)
    {
        PaletteNames = new NameList(paletteNames);
        _features = features;
        _whiteHot = PaletteNumber("white-hot");
        _blackHot = PaletteNumber("black-hot");
        for (int slot = 0; slot <= DefaultsSlot; slot++)
        {
            _rows[slot] = NotOffered;
        }
    }

    /// <summary>What this core can do besides its settings.</summary>
    public Features Features => _features;

    /// <summary>This core's number for the white-hot palette.</summary>
    public int WhiteHot => _whiteHot;

    /// <summary>This core's number for the black-hot palette.</summary>
    public int BlackHot => _blackHot;

    /// <summary>The sensor's width in pixels, or 0 while it is not known.</summary>
    public int SensorWidth => Commands.SensorWidth;

    /// <summary>The sensor's height in pixels, or 0 while it is not known.</summary>
    public int SensorHeight => Commands.SensorHeight;

    /// <summary>External sync, or null if this core has none.</summary>
    public virtual ExternalSync? Sync => null;

    /// <summary>Whether this core has the setting.</summary>
    public bool Supports(Setting setting) => (uint)setting < SettingCount && _rows[(int)setting] != NotOffered;

    /// <summary>The lowest value that <see cref="Set"/> accepts.</summary>
    public int Minimum(Setting setting) => IsLevel(setting) || !Supports(setting) ? 0 : _minimums[(int)setting];

    /// <summary>The highest value that <see cref="Set"/> accepts.</summary>
    public int Maximum(Setting setting)
    {
        if (!Supports(setting))
        {
            return 0;
        }

        return IsLevel(setting) ? LevelMaximum : _maximums[(int)setting];
    }

    /// <summary>
    /// Reads a setting. If the core cannot report it, gives the last value set or <see cref="Status.NotKnown"/>.
    /// </summary>
    public Status Get(Setting setting, out int value)
    {
        value = 0;
        LastReadWasCached = false;
        if (!Supports(setting))
        {
            return Unsupported();
        }

        Status status = ReadSetting(setting, out int native);
        if (status == Status.Ok)
        {
            value = FromNative(setting, native);
        }

        return status;
    }

    /// <summary>Changes a setting to the nearest value that the core has, and gives that value.</summary>
    public Status Set(Setting setting, int value, out int applied)
    {
        applied = 0;
        if (!Supports(setting))
        {
            return Unsupported();
        }

        return IsInRange(null, value, Minimum(setting), Maximum(setting))
            ? Change(setting, ToNative(setting, value), out applied)
            : Status.Range;
    }

    /// <summary>Moves a setting by one step. Zoom and levels stop at their ends; the others go round.</summary>
    public Status Step(Setting setting, bool up, out int applied)
    {
        applied = 0;
        Status status = Get(setting, out int value);
        if (status == Status.NotKnown)
        {
            value = LikelyDefault(setting);
        }
        else if (status != Status.Ok)
        {
            return status;
        }

        int direction = up ? 1 : -1;
        int minimum = _minimums[(int)setting];
        int maximum = _maximums[(int)setting];
        if (setting == Setting.Zoom)
        {
            // A core with few factors must still move.
            int from = value;
            int aim = value;
            do
            {
                aim = Numbers.Clamp(aim + (direction * ZoomStep), minimum, maximum);
                value = NearestZoom(aim);
            }
            while (value == from && aim != minimum && aim != maximum);
        }
        else if (IsLevel(setting))
        {
            // A core with few steps must still move.
            int from = ToNative(setting, value);
            int to = ToNative(setting, Numbers.Clamp(value + (direction * LevelStep), 0, LevelMaximum));
            value = Numbers.Clamp(to == from ? from + direction : to, minimum, maximum);
        }
        else
        {
            do
            {
                value = up ? Following(value, minimum, maximum) : Preceding(value, minimum, maximum);
            }
            while (setting == Setting.Palette && !IsPaletteInCycle(value));
        }

        return Change(setting, value, out applied);
    }

    /// <summary>Runs a flat-field correction.</summary>
    public Status RunFfc() => PutRow(_rows[FfcSlot], Traits.Do, 0);

    /// <summary>Stores the current settings in the core's flash.</summary>
    public Status Save() => PutRow(_rows[SaveSlot], Traits.Do, 0);

    /// <summary>Puts the core's settings back to the factory's.</summary>
    public Status RestoreDefaults() => PutRow(_rows[DefaultsSlot], Traits.Do, 0);

    /// <summary>Reads the sensor's own temperature, in hundredths of a degree Celsius.</summary>
    public virtual Status ReadSensorTemperature(out int centiCelsius)
    {
        centiCelsius = 0;
        return Unsupported();
    }

    /// <summary>Measures the scene at one pixel, in hundredths of a degree Celsius.</summary>
    public virtual Status MeasureSpot(int x, int y, out int centiCelsius)
    {
        centiCelsius = 0;
        return Unsupported();
    }

    /// <summary>Measures the scene between two corners, both included.</summary>
    public virtual Status MeasureBox(int left, int top, int right, int bottom, SceneRange result) => Unsupported();

    /// <summary>Measures the whole scene.</summary>
    public virtual Status MeasureFrame(SceneRange result) => Unsupported();

    /// <summary>
    /// Gives the reader of radiometric stills, without talking to the core. If there can be none as things stand, the result is
    /// <see cref="Status.Unsupported"/>, and <see cref="Diagnostics.Problem"/> has the reason and the cure.
    /// </summary>
    public virtual Status OpenStills(out StillReader? reader)
    {
        reader = null;
        return _diagnostics.Fail(Status.Unsupported, _noStills);
    }

    /// <summary>Places the crosshair. <see cref="Setting.Reticle"/> decides whether it is shown.</summary>
    public virtual Status MoveReticle(int x, int y) => Unsupported();

    /// <summary>Reads where the crosshair is.</summary>
    public virtual Status ReadReticlePosition(out int x, out int y)
    {
        x = 0;
        y = 0;
        return Unsupported();
    }

    internal static bool IsLevel(Setting setting) => setting >= Setting.Brightness && setting <= Setting.Denoise;

    /// <summary>Whether <see cref="Supports"/> can still turn true, when the core has answered a ping.</summary>
    internal virtual bool MayHave(Setting setting) => false;

    /// <summary>Whether stepping through the palettes stops at this number.</summary>
    internal virtual bool IsPaletteInCycle(int palette) => true;

    /// <summary>
    /// Declares a setting with its native limits: the vendor's for a level or palette, the neutral ones for the rest.
    /// </summary>
    private protected void Offer(Setting setting, int row, int minimum, int maximum)
    {
        _rows[(int)setting] = row;
        _minimums[(int)setting] = minimum;
        _maximums[(int)setting] = maximum;
    }

    /// <summary>Declares a setting that is a plain row, with that row's limits.</summary>
    private protected void Offer(Setting setting, int row)
    {
        int argument = Commands.FirstArgument(row);
        Offer(setting, row, Commands.Minimum(argument), Commands.Maximum(argument));
    }

    /// <summary>Declares the rows of the neutral actions. <see cref="NoRow"/> is one that the core lacks.</summary>
    private protected void OfferActions(int ffcRow, int saveRow, int defaultsRow)
    {
        _rows[FfcSlot] = ffcRow;
        _rows[SaveSlot] = saveRow;
        _rows[DefaultsSlot] = defaultsRow;
    }

    /// <summary>Reads a native value. A driver overrides this where its own numbering differs.</summary>
    private protected virtual Status ReadSetting(Setting setting, out int native) => GetRow(_rows[(int)setting], out native);

    /// <summary>Writes a native value, which is in range and one that the core has.</summary>
    private protected virtual Status WriteSetting(Setting setting, int native) => PutRow(_rows[(int)setting], Traits.Set, native);

    /// <summary>The core's zoom factor nearest to one within its span, in hundredths. By default it has every tenth.</summary>
    private protected virtual int NearestZoom(int hundredths) => (hundredths + 5) / 10 * 10;

    private static int Following(int value, int minimum, int maximum) =>
        value >= maximum ? minimum : Numbers.Max(value + 1, minimum);

    private static int Preceding(int value, int minimum, int maximum) =>
        value <= minimum ? maximum : Numbers.Min(value - 1, maximum);

    private int LikelyDefault(Setting setting)
    {
        if (setting == Setting.Palette)
        {
            return WhiteHot;
        }

        return IsLevel(setting) ? LevelMaximum / 2 : Minimum(setting);
    }

    private Status Change(Setting setting, int native, out int applied)
    {
        Status status = WriteSetting(setting, native);
        LastReadWasCached = false;
        applied = status == Status.Ok ? FromNative(setting, native) : 0;
        return status;
    }

    private int ToNative(Setting setting, int value)
    {
        if (!IsLevel(setting))
        {
            return setting == Setting.Zoom ? NearestZoom(value) : value;
        }

        int minimum = _minimums[(int)setting];
        return minimum + (((value * (_maximums[(int)setting] - minimum)) + (LevelMaximum / 2)) / LevelMaximum);
    }

    private int FromNative(Setting setting, int native)
    {
        if (!IsLevel(setting))
        {
            return native;
        }

        int minimum = _minimums[(int)setting];
        int span = _maximums[(int)setting] - minimum;
        return Numbers.Clamp((((native - minimum) * LevelMaximum) + (span / 2)) / span, 0, LevelMaximum);
    }

    [StartUp]
    private int PaletteNumber(string name) =>
        PaletteNames.ValueOf(PaletteNames.FindName(new NameList(name).Bytes, NameList.NameOffset(0), name.Length));
}
