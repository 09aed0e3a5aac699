using System;
using System.Device.I2c;

namespace ThermalBridge.Hardware;

/// <summary>An I2C master on System.Device.I2c, which allocates spans and a result for each transfer.</summary>
public sealed class I2cAdapter : BusAdapter, II2cBus
{
    private readonly int _busId;
    private readonly I2cBusSpeed _speed;
    private I2cDevice? _device;
    private int _address;

    /// <summary>The bus opens with the first transfer. If it cannot, transfers give <see cref="Status.Timeout"/>.</summary>
    /// <param name="busId">The bus's number, from 1. On an ESP32, map its pins first.</param>
    /// <param name="speed">StandardMode suits an ESP32's limit on clock stretching, and FastMode an STM32's on time.</param>
    public I2cAdapter(int busId, I2cBusSpeed speed)
        : base("I2C" + busId)
    {
        _busId = busId;
        _speed = speed;
    }

    private protected override bool IsOpen => _device != null;

    /// <inheritdoc/>
    public Status Write(int address, byte[] data, int count) => WriteRead(address, data, count, data, 0);

    /// <inheritdoc/>
    public Status WriteRead(int address, byte[] data, int count, byte[] reply, int replyCount)
    {
        try
        {
            if (_device == null || address != _address)
            {
                // On an STM32 a second live device on one bus goes through a null pointer.
                Close();
                CloseRivals();
                _device = new I2cDevice(new I2cConnectionSettings(_busId, address, _speed));
                _address = address;
            }

            I2cTransferResult result = replyCount == 0
                ? _device.Write(new SpanByte(data, 0, count))
                : _device.WriteRead(new SpanByte(data, 0, count), new SpanByte(reply, 0, replyCount));
            if (result.Status == I2cTransferStatus.FullTransfer)
            {
                return Status.Ok;
            }

            if (result.Status == I2cTransferStatus.SlaveAddressNotAcknowledged)
            {
                return Status.Timeout;
            }
        }
        catch (Exception)
        {
            // Handled below, like any other fault of the bus.
        }

        // After a stuck bus the controller's state is unknown until its driver has been restarted.
        Close();
        return Status.Timeout;
    }

    private protected override void Close()
    {
        Free(_device);
        _device = null;
    }
}
