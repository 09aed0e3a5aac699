// Doubles of the SD card classes in System.IO.FileSystem.
using System;
using ThermalBridge.Doubles;

namespace nanoFramework.System.IO.FileSystem;

public class CardDetectParameters
{
}

public class SDCardSpiParameters
{
    public uint spiBus;
    public uint chipSelectPin;
}

public sealed class SDCard : IDisposable
{
    private readonly Chip _chip = Chip.Current;
    private readonly SDCardSpiParameters _slot;

    public SDCard(SDCardSpiParameters spiParameters, CardDetectParameters? cdParameters = null)
    {
        _chip.Require(cdParameters == null, "no card detect pin is wired");
        _slot = spiParameters;
    }

    public void Mount()
    {
        Storage storage = _chip.Storage;
        storage.MountAttempts++;
        storage.CardChipSelect = (int)_slot.chipSelectPin;
        _chip.OpenBus($"SPI{_slot.spiBus}", "CLOCK", "MISO", "MOSI");
        storage.Require(storage.CardInserted);
        storage.Folders.Add("D:");
    }

    public void Dispose() => _chip.Storage.Folders.Remove("D:");
}
