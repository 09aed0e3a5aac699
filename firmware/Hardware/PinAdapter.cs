using System;
using System.Device.Gpio;

namespace ThermalBridge.Hardware;

/// <summary>A GPIO that is claimed on first use. One that cannot be claimed stays idle.</summary>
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
            TryOpen();
        }

        return _pin;
    }

    protected abstract GpioPin Open();

    private void TryOpen()
    {
        _claimed = true;
        try
        {
            _pin = Open();
        }
        catch (Exception)
        {
            // To the debugger's port. Buttons are read before the loop runs, where an exception would end the firmware without a word.
            Console.WriteLine("cannot claim pin " + Number);
        }
    }
}
