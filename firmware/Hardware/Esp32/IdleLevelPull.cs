using System.Device.Gpio;

namespace ThermalBridge.Hardware;

/// <summary>The pull resistor of a UART's RX pin. Upstream sets none, so an unwired port would hear noise.</summary>
internal sealed class IdleLevelPull : PinAdapter
{
    public IdleLevelPull(int number)
        : base(number)
    {
    }

    /// <summary>Call it before the port opens: a change of mode takes the pin away from the UART.</summary>
    public void Apply(bool isInverted)
    {
        if (Claim() is GpioPin pin)
        {
            pin.SetPinMode(isInverted ? PinMode.InputPullDown : PinMode.InputPullUp);

            // Any input interrupts on each edge, which here is each bit. Only losing its last listener turns that off.
            PinValueChangedEventHandler listener = Ignore;
            pin.ValueChanged += listener;
            pin.ValueChanged -= listener;
        }
    }

    private protected override GpioPin Open() => new GpioController().OpenPin(Number, PinMode.Input);

    private static void Ignore(object sender, PinValueChangedEventArgs change)
    {
    }
}
