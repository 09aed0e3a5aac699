using System;
using System.Device.Spi;

namespace ThermalBridge.Hardware;

/// <summary>An SPI master on System.Device.Spi. Upstream allocates spans for each transfer.</summary>
internal sealed class SpiAdapter : BusAdapter, ISpiBus
{
    // Well inside the Astir2's 3.2 to 22.5 MHz, also where the F769 rounds it down to 6.75.
    private const int ClockHz = 8_000_000;

    private readonly int _busId;
    private SpiDevice? _device;

    public SpiAdapter(int busId)
        : base("SPI" + busId) => _busId = busId;

    protected override bool IsOpen => _device != null;

    public bool Open()
    {
        if (_device != null)
        {
            return false;
        }

        CloseRivals();
        try
        {
            // Upstream's defaults are mode 0, most significant bit first and no chip select. It sends 32 clocks here.
            _device = new SpiDevice(new SpiConnectionSettings(_busId) { ClockFrequency = ClockHz });
        }
        catch (Exception)
        {
            // The next transfer reports it.
        }

        return true;
    }

    public Status Transfer(byte[] send, byte[] receive, int count)
    {
        // A packet right after stray clocks would be misread, so it is not sent.
        if (Open())
        {
            return Status.Timeout;
        }

        try
        {
            // Always both directions, and equally long: upstream overruns a shorter buffer, and on an STM32 reuses a stale one.
            _device!.TransferFullDuplex(new SpanByte(send, 0, count), new SpanByte(receive, 0, count));
            return Status.Ok;
        }
        catch (Exception)
        {
            return Status.Timeout;
        }
    }

    protected override void Close()
    {
        Free(_device);
        _device = null;
    }
}
