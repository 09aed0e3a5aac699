using System;
using System.Device.Gpio;
using ThermalBridge.App;

namespace ThermalBridge.Hardware;

/// <summary>
/// A pulled-up input that follows its interrupt, for buttons and the trigger. Polling it allocates nothing; upstream allocates
/// for each edge. Upstream's debounce stays off, because it would swallow short pulses.
/// </summary>
internal sealed class EdgeInput : PinAdapter, IInputPin, IEdgeInput, IWatchedInput
{
    private Action? _onEdge;
    private bool _startedHigh = true;

    // Only the event thread writes these three.
    private PinEventTypes _lastEdge;
    private int _risingEdges;
    private int _fallingEdges;

    public EdgeInput(int number)
        : base(number)
    {
    }

    public bool IsHigh => Claim() == null || (_lastEdge == PinEventTypes.None ? _startedHigh : _lastEdge == PinEventTypes.Rising);

    public int RisingEdges => Claim() == null ? 0 : _risingEdges;

    public int FallingEdges => Claim() == null ? 0 : _fallingEdges;

    public void Watch(Action onEdge)
    {
        _onEdge = onEdge;
        Claim();
    }

    private protected override GpioPin Open()
    {
        // An STM32 notes the level the moment it turns the pull-up on, and drops the first falling edge if the line
        // has not risen by then. The first opening charges the line for the second.
        var controller = new GpioController();
        controller.OpenPin(Number, PinMode.InputPullUp);
        controller.ClosePin(Number);

        GpioPin pin = controller.OpenPin(Number, PinMode.InputPullUp);
        pin.ValueChanged += OnEdge;
        _startedHigh = (bool)pin.Read();
        return pin;
    }

    // The event carries the level that the interrupt saw. By now the pin itself may have changed again.
    private void OnEdge(object sender, PinValueChangedEventArgs change)
    {
        PinEventTypes edge = change.ChangeType;

        // Two edges alike mean that upstream's queue overflowed and lost the one between them.
        bool missedOne = edge == _lastEdge;
        if (edge == PinEventTypes.Rising || missedOne)
        {
            _risingEdges++;
        }

        if (edge == PinEventTypes.Falling || missedOne)
        {
            _fallingEdges++;
        }

        _lastEdge = edge;
        _onEdge?.Invoke();
    }
}
