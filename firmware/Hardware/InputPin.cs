using System.Device.Gpio;

namespace ThermalBridge.Hardware;

/// <summary>An input that is read directly, for a level that cannot wait for an event. Upstream allocates for each read.</summary>
internal sealed class InputPin : PinAdapter, IInputPin
{
    private readonly PinMode _mode;

    public InputPin(int number, PinMode mode)
        : base(number) => _mode = mode;

    public bool IsHigh => Claim() is GpioPin pin && (bool)pin.Read();

    protected override GpioPin Open() => new GpioController().OpenPin(Number, _mode);
}
