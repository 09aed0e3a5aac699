// Doubles of what we call in System.Device.I2c.
using ThermalBridge;
using ThermalBridge.Doubles;

namespace System.Device.I2c;

public enum I2cBusSpeed
{
    StandardMode,
    FastMode,
}

public enum I2cTransferStatus
{
    FullTransfer = 1,
    ClockStretchTimeout = 2,
    SlaveAddressNotAcknowledged = 4,
}

public readonly struct I2cTransferResult
{
    internal I2cTransferResult(I2cTransferStatus status) => Status = status;

    public I2cTransferStatus Status { get; }
}

public sealed class I2cConnectionSettings
{
    public I2cConnectionSettings(int busId, int deviceAddress, I2cBusSpeed busSpeed)
    {
        BusId = busId;
        DeviceAddress = deviceAddress;
        BusSpeed = busSpeed;
    }

    public int BusId { get; }

    public int DeviceAddress { get; }

    public I2cBusSpeed BusSpeed { get; }
}

public sealed class I2cDevice : IDisposable
{
    private readonly Chip _chip = Chip.Current;
    private readonly string _bus;
    private readonly int _address;
    private bool _locked;

    public I2cDevice(I2cConnectionSettings settings)
    {
        _bus = $"I2C{settings.BusId}";
        _address = settings.DeviceAddress;
        _chip.OpenBus(_bus, "DATA", "CLOCK");
    }

    public I2cTransferResult Write(SpanByte buffer) => WriteRead(buffer, default);

    public I2cTransferResult WriteRead(SpanByte writeBuffer, SpanByte readBuffer)
    {
        // After a timeout the driver has to be stopped and started again.
        I2cPeer peer = _chip.I2c;
        peer.Attempts++;
        if (peer.Device != null)
        {
            return Exchange(peer.Device, writeBuffer.Bytes.ToArray(), readBuffer.Bytes);
        }

        _locked |= peer.HoldsTheClock;
        if (_locked || peer.Address != _address)
        {
            return new I2cTransferResult(
                _locked ? I2cTransferStatus.ClockStretchTimeout : I2cTransferStatus.SlaveAddressNotAcknowledged);
        }

        peer.Transactions.Add($"{Convert.ToHexString(writeBuffer.Bytes)}/{readBuffer.Bytes.Length}");
        peer.Reply.AsSpan(0, readBuffer.Bytes.Length).CopyTo(readBuffer.Bytes);
        return new I2cTransferResult(I2cTransferStatus.FullTransfer);
    }

    public void Dispose() => _chip.OpenBuses.Remove(_bus);

    private I2cTransferResult Exchange(II2cBus device, byte[] data, Span<byte> target)
    {
        byte[] reply = new byte[target.Length];
        Status status = reply.Length == 0
            ? device.Write(_address, data, data.Length)
            : device.WriteRead(_address, data, data.Length, reply, reply.Length);
        reply.CopyTo(target);
        return new I2cTransferResult(
            status == Status.Ok ? I2cTransferStatus.FullTransfer : I2cTransferStatus.SlaveAddressNotAcknowledged);
    }
}
