using System;
using ThermalBridge.App.Payload;
using ThermalBridge.App.Storage;

namespace ThermalBridge.App.Controls;

/// <summary>The board's buttons, trigger, feedback and LED, sampled together.</summary>
internal sealed class Pins
{
    // A debounce time and a little. A pin that chatters for longer must not hold other work up.
    private const int LongestSettlingMs = 25;

    private readonly Button[] _buttons;
    private readonly TriggerInput? _trigger;
    private readonly StatusLed? _led;
    private readonly FeedbackPin _feedback;
    private readonly bool _tellsOfEveryEdge;
    private int _sampledMs;
    private int _settlingSinceMs;

    // Set by the thread of pin events too.
    private bool _mustLook = true;

    public Pins(Board board, Config config, ActionQueue actions, StatusLed? led, FeedbackPin feedback)
    {
        Action onEdge = NoteEdge;
        _tellsOfEveryEdge = board.Trigger == null || Watch(board.Trigger, onEdge);
        _buttons = new Button[Numbers.Min(board.Buttons.Length, Bindings.Buttons)];
        for (int index = 0; index < _buttons.Length; index++)
        {
            _buttons[index] = new Button(board.Buttons[index], index, config, actions);
            _tellsOfEveryEdge &= Watch(board.Buttons[index], onEdge);
        }

        _trigger = board.Trigger == null ? null : new TriggerInput(board.Trigger, config, actions);
        _led = led;
        _feedback = feedback;
    }

    public bool IsAnyButtonDown
    {
        get
        {
            bool isDown = false;
            foreach (Button button in _buttons)
            {
                isDown |= button.IsDown;
            }

            return isDown;
        }
    }

    public bool IsAnyButtonSettling { get; private set; }

    /// <summary>Whether an action may be only milliseconds away, so that slow work had better wait for it.</summary>
    public bool IsActionNear => IsAnyButtonSettling && _sampledMs - _settlingSinceMs <= LongestSettlingMs;

    public void Sample(int nowMs)
    {
        if (_mustLook)
        {
            LookAtInputs(nowMs);
        }

        _sampledMs = nowMs;
        _led?.Sample(nowMs);
        _feedback.Sample(nowMs);
    }

    [StartUp]
    private static bool Watch(object pin, Action onEdge)
    {
        (pin as IWatchedInput)?.Watch(onEdge);
        return pin is IWatchedInput;
    }

    private void NoteEdge() => _mustLook = true;

    private void LookAtInputs(int nowMs)
    {
        // Cleared first, and never written as false afterwards, so that an edge in between is not forgotten.
        _mustLook = !_tellsOfEveryEdge;
        bool isSettling = false;
        foreach (Button button in _buttons)
        {
            if (button.Sample(nowMs, _sampledMs))
            {
                _mustLook = true;
                isSettling |= button.IsSettling;
            }
        }

        _settlingSinceMs = IsAnyButtonSettling ? _settlingSinceMs : nowMs;
        IsAnyButtonSettling = isSettling;
        _trigger?.Sample(nowMs);
    }
}
