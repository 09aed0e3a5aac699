using System.Device.Gpio;
using ThermalBridge.App;

namespace ThermalBridge.Hardware;

/// <summary>An active-low output that is only ever pulled high, so that something else may pull the line low too.</summary>
internal sealed class ResetPin : PinAdapter, IOutputPin
{
    public ResetPin(int number)
        : base(number)
    {
    }

    // An output starts low.
    public void Write(bool high) => Claim()?.SetPinMode(high ? PinMode.InputPullUp : PinMode.Output);

    private protected override GpioPin Open() => new GpioController().OpenPin(Number, PinMode.InputPullUp);
}
