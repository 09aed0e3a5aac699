// Doubles of what we call in System.Device.Gpio.
using ThermalBridge.Doubles;

namespace System.Device.Gpio;

public delegate void PinValueChangedEventHandler(object sender, PinValueChangedEventArgs e);

public enum PinMode
{
    Input,
    InputPullDown,
    InputPullUp,
    Output,
}

[Flags]
public enum PinEventTypes
{
    None = 0,
    Rising = 1,
    Falling = 2,
}

public readonly struct PinValue
{
    private readonly bool _high;

    internal PinValue(bool high) => _high = high;

    public static explicit operator bool(PinValue value) => value._high;
}

public class PinValueChangedEventArgs
{
    internal PinValueChangedEventArgs(PinEventTypes changeType) => ChangeType = changeType;

    public PinEventTypes ChangeType { get; }
}

public sealed class GpioController
{
    private readonly Chip _chip = Chip.Current;

    public GpioPin OpenPin(int pinNumber, PinMode mode)
    {
        Pad pad = _chip.Pad(pinNumber);
        pad.Reserved = pad.Reserved ? throw new InvalidOperationException() : true;

        // An STM32 notes the level once, before a pull resistor has had time to move it.
        pad.NotedHigh = pad.High;
        var pin = new GpioPin(pad);
        pin.SetPinMode(mode);
        return pin;
    }

    public void ClosePin(int pinNumber)
    {
        Pad pad = _chip.Pad(pinNumber);
        pad.Reserved = pad.Reserved ? false : throw new InvalidOperationException();
        pad.Mode = PinMode.Input;
    }
}

public sealed class GpioPin
{
    private readonly Pad _pad;

    internal GpioPin(Pad pad) => _pad = pad;

    public event PinValueChangedEventHandler ValueChanged
    {
        add
        {
            _pad.NotedHigh = Chip.Current.IsEsp32 ? _pad.High : _pad.NotedHigh;
            _pad.Subscriber = edge => value(this, new PinValueChangedEventArgs(edge));
        }

        remove
        {
            _pad.Subscriber = null;
            _pad.Interrupts = false;
        }
    }

    public void SetPinMode(PinMode value)
    {
        _pad.Mode = value;
        _pad.ModeChanges++;
        _pad.Interrupts = Chip.Current.IsEsp32;
        _pad.OnTimer = false;
        if (value == PinMode.Output || (value != PinMode.Input && !_pad.HeldFromOutside))
        {
            _pad.High = value == PinMode.InputPullUp;
            _pad.OnWrite?.Invoke(_pad.High);
        }
    }

    public PinValue Read()
    {
        _pad.Reads++;
        return new PinValue(_pad.Source?.IsHigh ?? _pad.High);
    }

    public void Toggle()
    {
        if (_pad.Mode == PinMode.Output && !_pad.OnTimer)
        {
            _pad.High = !_pad.High;
            _pad.LevelsWritten.Add(_pad.High);
            _pad.OnWrite?.Invoke(_pad.High);
        }
    }
}
