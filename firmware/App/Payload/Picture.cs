namespace ThermalBridge.App.Payload;

/// <summary>
/// The thermal core's picture as a user thinks of it. Each call needs a core that its slot has acquired or prepared.
/// </summary>
internal sealed class Picture
{
    private readonly CoreSlot _slot;
    private readonly PictureKeys _keys;

    public Picture(CoreSlot slot, PictureKeys keys)
    {
        _slot = slot;
        _keys = keys;
    }

    /// <summary>The result of the last measurement of an area.</summary>
    public SceneRange Scene { get; } = new();

    private ThermalCore Core => _slot.Core!;

    /// <summary>Whether the core has a setting. It is asked, if only that could tell.</summary>
    public bool Supports(Setting setting)
    {
        if (!Core.Supports(setting) && Core.MayHave(setting))
        {
            _slot.Identify();
        }

        return Core.Supports(setting);
    }

    /// <summary>What a driver remembers of a core that is lost counts as not known, since the core may be restarting.</summary>
    public Status Get(Setting setting, out int value)
    {
        Status status = _slot.Note(Core.Get(setting, out value));
        return status == Status.Ok && _slot.State == LinkState.Lost ? Status.NotKnown : status;
    }

    /// <summary>Changes a setting, and keeps it for when the core restarts.</summary>
    public Status Set(Setting setting, int value, out int applied)
    {
        Status status;
        do
        {
            status = Keep(Core.Set(setting, value, out applied), setting, applied);
        }
        while (_slot.NeedsRepeat(status));
        return status;
    }

    public Status Step(Setting setting, bool up, out int applied)
    {
        Status status;
        do
        {
            status = Keep(Core.Step(setting, up, out applied), setting, applied);
        }
        while (_slot.NeedsRepeat(status));
        return status;
    }

    /// <summary>Places the crosshair and shows it.</summary>
    public Status MoveReticle(int x, int y)
    {
        Status status = Core.MoveReticle(x, y);
        if (status == Status.Ok)
        {
            _keys.KeepReticle(Core, x, y);
        }

        return _slot.Note(status) == Status.Ok ? Set(Setting.Reticle, 1, out _) : status;
    }

    public Status SelectSync(SyncMode mode, int rateHz)
    {
        Status status = Core.Sync!.Select(mode, rateHz);
        if (status == Status.Ok)
        {
            _keys.KeepSync(Core, mode, rateHz);
        }

        return _slot.Note(status);
    }

    public Status ReadSync(out SyncMode mode) => _slot.Note(Core.Sync!.ReadMode(out mode));

    /// <summary>Triggers one frame, by a pulse on the sync pin or by a command.</summary>
    public Status TriggerFrame(bool usesPin) => _slot.Note(usesPin ? Core.Sync!.Pulse() : Core.Sync!.Trigger());

    public Status RunFfc()
    {
        Status status;
        do
        {
            status = Core.RunFfc();
        }
        while (_slot.NeedsRepeat(status));
        return status;
    }

    /// <summary>Stores the core's settings in its own flash.</summary>
    public Status Save() => _slot.Note(Core.Save());

    /// <summary>Gives the core its factory settings, which voids every choice.</summary>
    public Status RestoreDefaults()
    {
        Status status = Core.RestoreDefaults();
        if (status == Status.Ok)
        {
            _slot.Wanted.Clear();
            _slot.Wanted.MarkAllPending();
            _keys.DropReplaced();
        }

        return _slot.Note(status);
    }

    public Status ReadSensorTemperature(out int centiCelsius) => _slot.Note(Core.ReadSensorTemperature(out centiCelsius));

    public Status MeasureSpot(int x, int y, out int centiCelsius)
    {
        Status status;
        do
        {
            status = Core.MeasureSpot(x, y, out centiCelsius);
        }
        while (_slot.NeedsRepeat(status));
        return status;
    }

    public Status MeasureFrame()
    {
        Status status;
        do
        {
            status = Core.MeasureFrame(Scene);
        }
        while (_slot.NeedsRepeat(status));
        return status;
    }

    /// <summary>Measures the box between any two opposite corners.</summary>
    public Status MeasureBox(int x1, int y1, int x2, int y2)
    {
        Status status;
        do
        {
            status = Core.MeasureBox(Numbers.Min(x1, x2), Numbers.Min(y1, y2), Numbers.Max(x1, x2), Numbers.Max(y1, y2), Scene);
        }
        while (_slot.NeedsRepeat(status));
        return status;
    }

    // The choice is kept before the slot hears the result, so that a restart during the command restores it too.
    private Status Keep(Status status, Setting setting, int applied)
    {
        if (status == Status.Ok)
        {
            _keys.Keep(Core, setting, applied);
        }

        return status;
    }
}
