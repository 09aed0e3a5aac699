using ThermalBridge.App.Storage;

namespace ThermalBridge.App.Controls;

/// <summary>Turns edges on the trigger pin into actions.</summary>
internal sealed class TriggerInput
{
    // A relay's contacts bounce as they close and again as they open.
    private const int QuietMs = 20;

    private readonly IEdgeInput _pin;
    private readonly Config _config;
    private readonly ActionQueue _actions;
    private int _risingSeen;
    private int _fallingSeen;
    private int _lastEdgeMs;
    private bool _isSettling;

    // Above 0 while the pin is known to be high, and below while it is known to be low.
    private int _level;

    public TriggerInput(IEdgeInput pin, Config config, ActionQueue actions)
    {
        _pin = pin;
        _config = config;
        _actions = actions;
        _risingSeen = pin.RisingEdges;
        _fallingSeen = pin.FallingEdges;
    }

    public void Sample(int nowMs)
    {
        int rising = _pin.RisingEdges - _risingSeen;
        int falling = _pin.FallingEdges - _fallingSeen;
        _isSettling = _isSettling && nowMs.MsSince(_lastEdgeMs) < QuietMs;
        if (rising == 0 && falling == 0)
        {
            return;
        }

        _risingSeen += rising;
        _fallingSeen += falling;
        bool countsRising = _config[ConfigKey.TriggerEdge] != 0;
        bool wasActive = countsRising ? _level > 0 : _level < 0;
        if ((countsRising ? rising : falling) > 0 && !_isSettling && !wasActive && _config.IsSet(ConfigKey.Trigger))
        {
            _actions.Add(ConfigKey.Trigger);
        }

        _level = rising == falling ? _level : rising - falling;
        _isSettling = true;
        _lastEdgeMs = nowMs;
    }
}
