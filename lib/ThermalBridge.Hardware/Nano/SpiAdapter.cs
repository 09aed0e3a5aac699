using System;
using System.Device.Spi;

namespace ThermalBridge.Hardware;

/// <summary>
/// An SPI master on System.Device.Spi, which allocates spans for each transfer. Buses count from 1; on an ESP32, map their pins
/// first. The bus opens on first use. If it cannot, transfers give <see cref="Status.Timeout"/>.
/// </summary>
public sealed class SpiAdapter : BusAdapter, ISpiBus
{
    private const int NoChipSelect = -1;

    // Well inside the Astir2's 3.2 to 22.5 MHz, also where the F769 rounds it down to 6.75.
    private const int CommandClockHz = 8_000_000;

    // A frame takes 39 ms, or 58 where the F769 rounds it down to 13.5 MHz. Faster would ask much of jumper wires.
    private const int FrameClockHz = 20_000_000;

    private readonly int _busId;
    private readonly int _chipSelectPin;
    private SpiDevice? _device;

    /// <summary>For an Astir2's commands: mode 0 at 8 MHz, without chip select.</summary>
    public SpiAdapter(int busId)
        : this(busId, NoChipSelect)
    {
    }

    /// <summary>For a VDCMD core's frames: mode 3 at 20 MHz, with a chip select that is low during each transfer.</summary>
    public SpiAdapter(int busId, int chipSelectPin)
        : base("SPI" + busId)
    {
        _busId = busId;
        _chipSelectPin = chipSelectPin;
    }

    private protected override bool IsOpen => _device != null;

    /// <inheritdoc/>
    public bool Open()
    {
        if (_device != null)
        {
            return false;
        }

        CloseRivals();
        try
        {
            // Upstream's default is most significant bit first. It sends 32 clocks here.
            bool isForFrames = _chipSelectPin != NoChipSelect;
            _device = new SpiDevice(new SpiConnectionSettings(_busId, _chipSelectPin)
            {
                ClockFrequency = isForFrames ? FrameClockHz : CommandClockHz,
                Mode = isForFrames ? SpiMode.Mode3 : SpiMode.Mode0,
            });
        }
        catch (Exception)
        {
            // The next transfer reports it.
        }

        return true;
    }

    /// <inheritdoc/>
    public Status Transfer(byte[] send, byte[] receive, int count)
    {
        // A packet right after stray clocks would be misread, unless a chip select marks its start.
        if (Open() && (_device == null || _chipSelectPin == NoChipSelect))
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

    private protected override void Close()
    {
        Free(_device);
        _device = null;
    }
}
