namespace ThermalBridge.App;

/// <summary>The board's buttons, trigger, feedback and LED, sampled together.</summary>
internal sealed class Pins
{
    private readonly Button[] _buttons;
    private readonly TriggerInput? _trigger;
    private readonly StatusLed? _led;

    public readonly FeedbackPin Feedback;

    public Pins(Services services, ActionQueue actions)
    {
        Board board = services.Board;
        _buttons = new Button[board.Buttons.Length < Button.MaxCount ? board.Buttons.Length : Button.MaxCount];
        for (int index = 0; index < _buttons.Length; index++)
        {
            _buttons[index] = new Button(board.Buttons[index], index, services.Config, actions);
        }

        _trigger = board.Trigger == null ? null : new TriggerInput(board.Trigger, services.Config, actions);
        _led = board.StatusLed == null ? null : new StatusLed(board.StatusLed, services);
        Feedback = new FeedbackPin(board.CaptureFeedback, services.Clock);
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

    public void Sample(int nowMs)
    {
        foreach (Button button in _buttons)
        {
            button.Sample(nowMs);
        }

        _trigger?.Sample(nowMs);
        _led?.Sample(nowMs);
        Feedback.Sample(nowMs);
    }
}
