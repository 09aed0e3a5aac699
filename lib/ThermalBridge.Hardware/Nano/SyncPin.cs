using System;
using System.Device.Gpio;
using System.Device.Pwm;

namespace ThermalBridge.Hardware;

/// <summary>
/// A core's sync pin, handed back and forth between GPIO and a PWM timer. On an ESP32 it must be the only PWM channel in use.
/// </summary>
public sealed class SyncPin : PinAdapter, ISyncPin
{
    private const double SquareWave = 0.5;

    private PwmChannel? _timer;
    private int _rateHz;
    private bool _drivenLow;

    /// <summary>Touches no hardware yet.</summary>
    /// <param name="number">A pin with a timer, as System.Device.Gpio numbers it. On an ESP32, map it to PWM1 first.</param>
    public SyncPin(int number)
        : base(number)
    {
    }

    /// <inheritdoc/>
    public bool StartWave(int rateHz)
    {
        // A restart leaves a gap in the wave.
        if (rateHz > 0 && rateHz == _rateHz)
        {
            return true;
        }

        try
        {
            // Claimed first, so that Release can take the pin back from the timer.
            if (rateHz > 0 && Claim() != null
                && (_timer ??= PwmChannel.CreateFromPin(Number, rateHz, SquareWave)) is PwmChannel timer)
            {
                // The one order that suits both chips: a new frequency disables an STM32's channel,
                // and an ESP32 applies values at Start.
                StopWave();
                _drivenLow = false;
                _rateHz = rateHz;
                timer.Frequency = rateHz;
                timer.DutyCycle = SquareWave;
                timer.Start();
                return true;
            }
        }
        catch (Exception)
        {
            // The chip cannot make this rate.
        }

        Release();
        return false;
    }

    /// <inheritdoc/>
    public void DriveLow()
    {
        // Only when needed: an ESP32 turns its pull-up on for a moment at each change of mode.
        if (!_drivenLow)
        {
            SetMode(PinMode.Output);
        }
    }

    /// <inheritdoc/>
    public void Pulse()
    {
        DriveLow();
        if (Claim() is GpioPin pin)
        {
            pin.Toggle();
            pin.Toggle();
        }
    }

    /// <inheritdoc/>
    public void Release() => SetMode(PinMode.Input);

    private protected override GpioPin Open() => new GpioController().OpenPin(Number, PinMode.Input);

    private void SetMode(PinMode mode)
    {
        // A stopped timer still drives the pin, until the change of mode disconnects it.
        StopWave();
        Claim()?.SetPinMode(mode);
        _drivenLow = mode == PinMode.Output;
    }

    private void StopWave()
    {
        if (_rateHz != 0)
        {
            _rateHz = 0;
            _timer!.Stop();
        }
    }
}
