namespace ThermalBridge.App;

/// <summary>Debounces one button and tells its presses apart.</summary>
internal sealed class Button
{
    public const int MaxCount = 4;
    public const int PressKinds = 3;

    public static readonly NameList PressNames = new("short|long|hold");

    private const int Short = 0;
    private const int Long = 1;
    private const int Hold = 2;

    private const int DebounceMs = 15;
    private const int LongMs = 800;
    private const int HoldMs = 500;
    private const int RepeatMs = 250;

    private readonly IInputPin _pin;
    private readonly Origin _shortPress;
    private readonly Config _config;
    private readonly ActionQueue _actions;
    private bool _wasLow;
    private int _changedMs;
    private bool _isShortOwed;
    private bool _isLongOwed;
    private bool _repeats;
    private int _pressedMs;
    private int _nextRepeatMs;

    public bool IsDown;

    /// <summary>A button that is down already does nothing until it has been released.</summary>
    public Button(IInputPin pin, int index, Config config, ActionQueue actions)
    {
        _pin = pin;
        _shortPress = Origin.Button1Short + (index * PressKinds);
        _config = config;
        _actions = actions;
        IsDown = _wasLow = !pin.IsHigh;
    }

    public void Sample(int nowMs)
    {
        bool isLow = !_pin.IsHigh;
        if (isLow != _wasLow)
        {
            _wasLow = isLow;
            _changedMs = nowMs;
        }
        else if (isLow != IsDown && nowMs - _changedMs >= DebounceMs)
        {
            IsDown = isLow;
            if (isLow)
            {
                Press();
            }
            else
            {
                Release();
            }
        }
        else if (isLow && IsDown)
        {
            Continue(nowMs);
        }
    }

    private void Press()
    {
        ConfigKey key = Config.BindingOf(_shortPress);
        _pressedMs = _changedMs;
        _isShortOwed = _config.IsSet(key);
        _isLongOwed = _config.IsSet(key + Long);
        _repeats = _config.IsSet(key + Hold);
        _nextRepeatMs = _pressedMs + (_isLongOwed ? LongMs + RepeatMs : HoldMs);

        // Only if the press might yet mean something else must the short action wait for the release.
        if (_isShortOwed && !_isLongOwed && (!_repeats || _config.HaveSameText(key, key + Hold)))
        {
            _isShortOwed = false;
            _actions.Add(_shortPress + Short);
        }
    }

    private void Continue(int nowMs)
    {
        if (_isLongOwed && nowMs - _pressedMs >= LongMs)
        {
            _isLongOwed = _isShortOwed = false;
            _actions.Add(_shortPress + Long);
        }

        if (_repeats && nowMs - _nextRepeatMs >= 0)
        {
            _isShortOwed = false;
            _nextRepeatMs = nowMs + RepeatMs;
            _actions.AddOnce(_shortPress + Hold);
        }
    }

    private void Release()
    {
        if (_isShortOwed)
        {
            _actions.Add(_shortPress + Short);
        }

        _isShortOwed = _isLongOwed = _repeats = false;
    }
}
