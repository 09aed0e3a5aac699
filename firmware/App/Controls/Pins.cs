using ThermalBridge.App.Payload;
using ThermalBridge.App.Storage;

namespace ThermalBridge.App.Controls;

/// <summary>The board's buttons, trigger, feedback and LED, sampled together.</summary>
internal sealed class Pins
{
    private readonly Button[] _buttons;
    private readonly TriggerInput? _trigger;
    private readonly StatusLed? _led;
    private readonly FeedbackPin _feedback;

    public Pins(Board board, Config config, ActionQueue actions, StatusLed? led, FeedbackPin feedback)
    {
        _buttons = new Button[Numbers.Min(board.Buttons.Length, Bindings.Buttons)];
        for (int index = 0; index < _buttons.Length; index++)
        {
            _buttons[index] = new Button(board.Buttons[index], index, config, actions);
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

    public void Sample(int nowMs)
    {
        bool isSettling = false;
        foreach (Button button in _buttons)
        {
            button.Sample(nowMs);
            isSettling |= button.IsSettling;
        }

        IsAnyButtonSettling = isSettling;
        _trigger?.Sample(nowMs);
        _led?.Sample(nowMs);
        _feedback.Sample(nowMs);
    }
}
