using System.Device.Gpio;
using ThermalBridge.App;

namespace ThermalBridge.Hardware;

/// <summary>An output that allocates nothing once it is claimed.</summary>
internal sealed class OutputPin : PinAdapter, IOutputPin
{
    private bool _high;

    public OutputPin(int number)
        : base(number)
    {
    }

    public void Write(bool high)
    {
        // Upstream's Write takes a struct, which allocates; Toggle does not.
        if (Claim() is GpioPin pin && high != _high)
        {
            pin.Toggle();
            _high = high;
        }
    }

    private protected override GpioPin Open() => new GpioController().OpenPin(Number, PinMode.Output);
}
