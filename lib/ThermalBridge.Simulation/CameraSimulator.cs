using System;

namespace ThermalBridge.Simulation;

/// <summary>A simulated VC0706 camera. Each of its pictures is a JPEG of a drawn scene.</summary>
public sealed class CameraSimulator : Simulator
{
    private readonly SimulatedUart _uart;
    private readonly SimulatedVc0706 _camera;

    /// <summary>Builds the camera.</summary>
    /// <param name="quirks">Any of <see cref="Simulator.QuirksOf"/> vc0706.</param>
    /// <exception cref="ArgumentException">The camera cannot have one of the quirks.</exception>
    public CameraSimulator(params Quirk[] quirks)
        : base(DeviceQuirks.CameraName, quirks)
    {
        _uart = new SimulatedUart(Time, "simulated");
        _camera = new SimulatedVc0706(Time, _uart);
        _camera.Adopt(_uart, quirks);
        _uart.BaudRate = _camera.BaudRate;
    }

    /// <inheritdoc/>
    public override ISerialPort Uart => _uart;

    /// <inheritdoc/>
    public override int Violations => _camera.Violations;

    /// <summary>A copy of the JPEG that the camera froze last. It is empty before the first.</summary>
    public byte[] LastPicture()
    {
        var picture = new byte[_camera.PictureLength];
        Array.Copy(_camera.Picture, picture, picture.Length);
        return picture;
    }

    /// <summary>Something moves. The camera reports it if its motion detector is on.</summary>
    public void TriggerMotion() => _camera.TriggerMotion();

    /// <inheritdoc/>
    public override void PowerOff() => _camera.PowerOff();

    /// <inheritdoc/>
    public override void PowerOn() => _camera.PowerOn();
}
