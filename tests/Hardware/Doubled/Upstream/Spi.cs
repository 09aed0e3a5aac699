// Doubles of what we call in System.Device.Spi.
using ThermalBridge.Doubles;

namespace System.Device.Spi;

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
}

public sealed class SpiDevice : IDisposable
{
    private readonly Chip _chip = Chip.Current;
    private readonly string _bus;

    public SpiDevice(SpiConnectionSettings settings)
    {
        _bus = $"SPI{settings.BusId}";
        _chip.OpenBus(_bus, "CLOCK", "MISO", "MOSI");
        _chip.SpiClockHz = settings.ClockFrequency;

        // Opening clocks a dummy transfer.
        _chip.SpiTransfers.Add(new byte[4]);
    }

    public void TransferFullDuplex(SpanByte writeBuffer, SpanByte readBuffer)
    {
        _chip.Require(writeBuffer.Bytes.Length == readBuffer.Bytes.Length, "the shorter SPI buffer would be overrun");
        _chip.SpiTransfers.Add(writeBuffer.Bytes.ToArray());
        for (int index = 0; index < readBuffer.Bytes.Length; index++)
        {
            readBuffer.Bytes[index] = (byte)~writeBuffer.Bytes[index];
        }
    }

    public void Dispose() => _chip.OpenBuses.Remove(_bus);
}
