using System.Device.Gpio;

namespace ThermalBridge.Hardware;

/// <summary>An input that is read directly, such as an Astir2's READY. System.Device.Gpio allocates for each read.</summary>
public sealed class InputPin : PinAdapter, IInputPin
{
    private readonly PinMode _mode;

    /// <summary>Touches no hardware yet.</summary>
    /// <param name="number">The pin, as System.Device.Gpio numbers it.</param>
    /// <param name="mode">An input mode, with or without a pull resistor.</param>
    public InputPin(int number, PinMode mode)
        : base(number) => _mode = mode;

    /// <inheritdoc/>
    public bool IsHigh => Claim() is GpioPin pin && (bool)pin.Read();

    private protected override GpioPin Open() => new GpioController().OpenPin(Number, _mode);
}
