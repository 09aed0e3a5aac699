// Doubles of what we call in System.Device.Spi.
using ThermalBridge;
using ThermalBridge.Doubles;

namespace System.Device.Spi;

public enum SpiMode
{
    Mode0,
    Mode3 = 3,
}

public sealed class SpiConnectionSettings
{
    public SpiConnectionSettings(int busId, int chipSelectLine = -1)
    {
        BusId = busId;
        ChipSelectLine = chipSelectLine;
    }

    public int BusId { get; }

    public int ChipSelectLine { get; }

    public int ClockFrequency { get; set; } = 500_000;

    public SpiMode Mode { get; set; }
}

public sealed class SpiDevice : IDisposable
{
    private const int MostBytes = 16384;

    private readonly Chip _chip = Chip.Current;
    private readonly SpiConnectionSettings _settings;
    private readonly string _bus;

    public SpiDevice(SpiConnectionSettings settings)
    {
        _bus = $"SPI{settings.BusId}";
        _chip.OpenBus(_bus, "CLOCK", "MISO", "MOSI");
        _chip.Spi = _settings = settings;

        // Opening clocks a dummy transfer.
        _chip.SpiTransfers.Add(new byte[4]);
    }

    public void TransferFullDuplex(SpanByte writeBuffer, SpanByte readBuffer)
    {
        _chip.Require(writeBuffer.Bytes.Length == readBuffer.Bytes.Length, "the shorter SPI buffer would be overrun");
        _chip.Require(writeBuffer.Bytes.Length <= MostBytes, "the SPI transfer is too long");
        byte[] sent = writeBuffer.Bytes.ToArray();
        byte[] received = Array.ConvertAll(sent, value => (byte)~value);
        long endMicroseconds = _chip.Microseconds + (sent.Length * 8_000_000L / ClockHz());
        if (_chip.SpiDevices.TryGetValue(_settings.ChipSelectLine, out ISpiBus? device))
        {
            device.Transfer(sent, received, sent.Length);
        }
        else
        {
            _chip.SpiTransfers.Add(sent);
        }

        received.CopyTo(readBuffer.Bytes);
        _chip.Time.WaitUntil(endMicroseconds);
    }

    public void Dispose() => _chip.OpenBuses.Remove(_bus);

    private int ClockHz()
    {
        // The F769 halves its fastest clock until that is no more than was asked for.
        int clockHz = _chip.IsEsp32 ? _settings.ClockFrequency : 27_000_000;
        while (clockHz > _settings.ClockFrequency)
        {
            clockHz /= 2;
        }

        return clockHz;
    }
}
