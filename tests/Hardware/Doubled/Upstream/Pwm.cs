// Doubles of what we call in System.Device.Pwm.
using nanoFramework.Hardware.Esp32;
using ThermalBridge.Doubles;

namespace System.Device.Pwm;

public sealed class PwmChannel
{
    private const int F769Timer3Pin = 40;

    private readonly Chip _chip = Chip.Current;
    private readonly Pad _pad;
    private int _frequency;
    private double _dutyCycle;

    private PwmChannel(int pin) => _pad = _chip.Pad(pin);

    public int Frequency
    {
        get => _frequency;
        set
        {
            // An STM32 restarts the timer with the channel disabled.
            _frequency = value;
            _pad.WaveHz = _chip.IsEsp32 && _pad.WaveHz != 0 ? value : 0;
        }
    }

    public double DutyCycle
    {
        get => _dutyCycle;
        set
        {
            // An STM32 enables even a stopped channel.
            _pad.WaveDuty = _dutyCycle = value;
            if (!_chip.IsEsp32 && _pad.OnTimer)
            {
                _pad.WaveHz = _frequency;
            }
        }
    }

    public static PwmChannel? CreateFromPin(int pin, int frequency = 400, double dutyCyclePercentage = 0.5)
    {
        Chip chip = Chip.Current;
        bool hasTimer = chip.IsEsp32
            ? chip.PinFunctions.TryGetValue(DeviceFunction.PWM1, out int mapped) && mapped == pin
            : pin == F769Timer3Pin;
        return hasTimer ? new PwmChannel(pin) { Frequency = frequency, DutyCycle = dutyCyclePercentage } : null;
    }

    public void Start()
    {
        if (_chip.BrokenBuses.Contains("PWM1"))
        {
            throw new ArgumentException("The timer cannot make this rate.");
        }

        _pad.OnTimer = true;
        _pad.WaveHz = _frequency;
        _pad.WaveStarts++;
    }

    /// <summary>The timer goes on driving the pin, low.</summary>
    public void Stop() => _pad.WaveHz = 0;
}
