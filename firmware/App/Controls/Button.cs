using ThermalBridge.App.Storage;

namespace ThermalBridge.App.Controls;

/// <summary>Debounces one button and tells its presses apart.</summary>
internal sealed class Button
{
    private const int DebounceMs = 15;

    // A flash write or a slow command can hide a whole press. A low that may have lasted this long unseen counts as one:
    // that is a press of 50 ms whose first edge took an interpreter's quantum to reach us.
    private const int UnseenPressMs = 30;
    private const int LongMs = 800;
    private const int HoldMs = 500;
    private const int RepeatMs = 250;

    private readonly IInputPin _pin;
    private readonly ConfigKey _short;
    private readonly ConfigKey _long;
    private readonly ConfigKey _hold;
    private readonly Config _config;
    private readonly ActionQueue _actions;
    private bool _wasLow;
    private int _changedMs;
    private int _lastHighMs;
    private int _fallsSeen;
    private bool _hadUnseenPress;
    private bool _isShortOwed;
    private bool _isLongOwed;
    private bool _repeats;
    private int _pressedMs;
    private int _nextRepeatMs;

    /// <summary>A button that is down already does nothing until it has been released.</summary>
    public Button(IInputPin pin, int index, Config config, ActionQueue actions)
    {
        _pin = pin;
        _short = Bindings.KeyOf(index, Press.Short);
        _long = Bindings.KeyOf(index, Press.Long);
        _hold = Bindings.KeyOf(index, Press.Hold);
        _config = config;
        _actions = actions;
        IsDown = _wasLow = !pin.IsHigh;
        HasFallen();
    }

    public bool IsDown { get; private set; }

    /// <summary>Whether the pin has just changed, so that an action may follow within the debounce time.</summary>
    public bool IsSettling => _wasLow != IsDown || _hadUnseenPress;

    /// <summary>Returns false if the button is at rest, so that only an edge can give it more to do.</summary>
    /// <param name="nowMs">The time.</param>
    /// <param name="knownUntilMs">Until when the pin is known to have been as it was last seen.</param>
    public bool Sample(int nowMs, int knownUntilMs)
    {
        bool hasFallen = HasFallen();
        bool isLow = !_pin.IsHigh;
        if (isLow != _wasLow || (hasFallen && !isLow && !IsDown))
        {
            NoteChange(isLow, nowMs, knownUntilMs);
        }
        else if (!isLow && !IsDown && !_hadUnseenPress)
        {
            return false;
        }
        else if (isLow && IsDown)
        {
            Continue(nowMs);
        }
        else if (nowMs - _changedMs >= DebounceMs)
        {
            Settle(isLow);
        }

        return true;
    }

    private bool HasFallen()
    {
        int fallsSeen = _fallsSeen;
        _fallsSeen = _pin is IEdgeInput edges ? edges.FallingEdges : 0;
        return _fallsSeen != fallsSeen;
    }

    private void NoteChange(bool isLow, int nowMs, int knownUntilMs)
    {
        if (!_wasLow)
        {
            _lastHighMs = knownUntilMs;
        }

        _hadUnseenPress |= !isLow && !IsDown && nowMs - _lastHighMs >= UnseenPressMs;
        _wasLow = isLow;
        _changedMs = nowMs;
    }

    /// <summary>If the pin settles low, what looked like an unseen press was the bounce of this one.</summary>
    private void Settle(bool isLow)
    {
        if (!IsDown)
        {
            Begin();
        }

        if (!isLow)
        {
            Release();
        }

        IsDown = isLow;
        _hadUnseenPress = false;
    }

    private void Begin()
    {
        _pressedMs = _changedMs;
        _isShortOwed = _config.IsSet(_short);
        _isLongOwed = _config.IsSet(_long);
        _repeats = _config.IsSet(_hold);
        _nextRepeatMs = _pressedMs + (_isLongOwed ? LongMs + RepeatMs : HoldMs);

        // Only if the press might yet mean something else must the short action wait for the release.
        if (_isShortOwed && !_isLongOwed && (!_repeats || _config.HaveSameText(_short, _hold)))
        {
            _isShortOwed = false;
            _actions.Add(_short);
        }
    }

    private void Continue(int nowMs)
    {
        if (_isLongOwed && nowMs - _pressedMs >= LongMs)
        {
            _isLongOwed = _isShortOwed = false;
            _actions.Add(_long);
        }

        if (_repeats && nowMs - _nextRepeatMs >= 0)
        {
            _isShortOwed = false;
            _nextRepeatMs = nowMs + RepeatMs;
            _actions.AddOnce(_hold);
        }
    }

    private void Release()
    {
        if (_isShortOwed)
        {
            _actions.Add(_short);
        }

        _isShortOwed = _isLongOwed = _repeats = false;
    }
}
