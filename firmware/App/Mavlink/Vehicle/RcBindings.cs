using ThermalBridge.App.Payload;
using ThermalBridge.App.Storage;

namespace ThermalBridge.App.Mavlink;

/// <summary>What the pilot's switches and knobs do, by the rc-* settings.</summary>
internal sealed class RcBindings
{
    private const int WhiteHotUs = 1200;
    private const int BlackHotUs = 1800;

    // Inside 1100..1900, so that every transmitter reaches both ends.
    private const int WidestUs = 1125;
    private const int NarrowestUs = 1875;

    // For the core, after each change.
    private const int PauseMs = 250;

    private readonly RcControl _palette = new();
    private readonly RcControl _zoom = new();
    private readonly RcControl _ffc = new();
    private readonly RcControl _snap = new();
    private readonly RcLink _link;
    private readonly Config _config;
    private readonly CoreSlot _core;
    private readonly Parameters _parameters;
    private readonly Zoom _zooming;
    private readonly Captures _captures;
    private RcControl? _lastServed;
    private int _lastActionMs;

    public RcBindings(Config config, CoreSlot core, Parameters parameters, Zoom zoom, Captures captures, int nowMs)
    {
        _config = config;
        _core = core;
        _parameters = parameters;
        _zooming = zoom;
        _captures = captures;
        _link = new RcLink(nowMs);
    }

    public bool AreInUse =>
        (_config[ConfigKey.RcPalette] | _config[ConfigKey.RcZoom] | _config[ConfigKey.RcFfc] | _config[ConfigKey.RcSnap]) != 0;

    /// <summary>The pulses now come from another autopilot.</summary>
    public void Restart(int nowMs)
    {
        _link.Restart(nowMs);
        Release(hasLinkHeld: false);
    }

    public void TakeStatus(Message status, int nowMs)
    {
        _link.TakeStatus(status, nowMs);
        Release(hasLinkHeld: !_link.IsReceiverLost);
    }

    public void TakeChannels(Message channels, int nowMs)
    {
        bool isTrusted = _link.TakeChannels(channels, nowMs);
        int paletteUs = RcLink.PulseUs(channels, _config[ConfigKey.RcPalette]);
        int zoomUs = RcLink.PulseUs(channels, _config[ConfigKey.RcZoom]);
        _palette.FollowKnob(paletteUs, PaletteAt(paletteUs), isTrusted);
        _zoom.FollowKnob(zoomUs, ZoomAt(zoomUs), isTrusted);
        _ffc.FollowSwitch(RcLink.PulseUs(channels, _config[ConfigKey.RcFfc]), isTrusted);
        _snap.FollowSwitch(RcLink.PulseUs(channels, _config[ConfigKey.RcSnap]), isTrusted);

        // While SYS_STATUS is coming, a movement waits for the next one to say that the link still stands.
        if (!_link.IsStatusComing(nowMs))
        {
            Release(hasLinkHeld: true);
        }
    }

    /// <summary>Applies one movement to the core, so that no control can flood it or keep another waiting.</summary>
    public void Poll(IClock clock)
    {
        if (!(_palette.IsDue || _zoom.IsDue || _ffc.IsDue) || clock.MsSince(_lastActionMs) < PauseMs)
        {
            return;
        }

        RcControl control = After(_lastServed);
        while (!control.IsDue)
        {
            control = After(control);
        }

        _lastServed = control;
        int position = control.Take();
        if (control == _zoom)
        {
            _zooming.Move(ZoomType.Percent, position);
        }
        else if (control == _palette)
        {
            _parameters.SetAndTell(Parameter.Palette, position);
        }
        else
        {
            _parameters.SetAndTell(Parameter.Ffc, 1);
        }

        _lastActionMs = clock.NowMs;
    }

    private static int ZoomAt(int pulseUs) =>
        (Numbers.Clamp(pulseUs, WidestUs, NarrowestUs) - WidestUs) * Zoom.FullSpan / (NarrowestUs - WidestUs);

    /// <summary>White-hot and black-hot are at the ends, where a two-way switch rests. The others share the middle.</summary>
    private int PaletteAt(int pulseUs)
    {
        if (pulseUs is < WhiteHotUs or > BlackHotUs)
        {
            return pulseUs < WhiteHotUs ? Palettes.WhiteHot : Palettes.BlackHot;
        }

        int colours = _core.Core is ThermalCore core ? Palettes.Count(core) - Palettes.FirstColour : 0;
        int colour = (pulseUs - WhiteHotUs) * colours / (BlackHotUs - WhiteHotUs + 1);
        return colours == 0 ? Palettes.None : Palettes.FirstColour + colour;
    }

    private RcControl After(RcControl? control)
    {
        if (control == _palette)
        {
            return _zoom;
        }

        return control == _zoom ? _ffc : _palette;
    }

    private void Release(bool hasLinkHeld)
    {
        _palette.Release(hasLinkHeld);
        _zoom.Release(hasLinkHeld);
        _ffc.Release(hasLinkHeld);
        _snap.Release(hasLinkHeld);
        if (_snap.IsDue)
        {
            _snap.Take();
            _captures.TakeWhenFree();
        }
    }
}
