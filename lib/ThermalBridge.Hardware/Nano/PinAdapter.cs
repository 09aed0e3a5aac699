using System;
using System.Device.Gpio;

namespace ThermalBridge.Hardware;

/// <summary>A GPIO that is claimed on first use. One that cannot be claimed stays idle, and tells the debugger.</summary>
public abstract class PinAdapter
{
    private GpioPin? _pin;
    private bool _claimed;

    private protected PinAdapter(int number) => Number = number;

    private protected int Number { get; }

    private protected GpioPin? Claim()
    {
        if (!_claimed)
        {
            TryOpen();
        }

        return _pin;
    }

    private protected abstract GpioPin Open();

    private void TryOpen()
    {
        _claimed = true;
        try
        {
            _pin = Open();
        }
        catch (Exception)
        {
            // A driver expects no exception from a pin, and outside a try one would end the program without a word.
            Console.WriteLine("cannot claim pin " + Number);
        }
    }
}
