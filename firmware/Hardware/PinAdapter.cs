using System.Device.Gpio;

namespace ThermalBridge.Hardware;

/// <summary>
/// A GPIO that is claimed on first use. A pin that cannot be claimed is a mistake in the board's table:
/// the exception goes to the main loop once, and from then on the pin is idle.
/// </summary>
internal abstract class PinAdapter
{
    private GpioPin? _pin;
    private bool _claimed;

    protected PinAdapter(int number) => Number = number;

    protected int Number { get; }

    protected GpioPin? Claim()
    {
        if (!_claimed)
        {
            _claimed = true;
            _pin = Open();
        }

        return _pin;
    }

    protected abstract GpioPin Open();
}
