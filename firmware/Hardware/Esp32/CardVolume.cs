using System;
using nanoFramework.System.IO.FileSystem;

namespace ThermalBridge.Hardware;

/// <summary>
/// A folder on an SD card if one mounts at first use, else one in internal flash. The choice lasts until a restart.
/// </summary>
internal sealed class CardVolume : FolderVolume
{
    private readonly string _cardFolder;
    private SDCardSpiParameters? _untriedSlot;

    // Kept, because a collected card is unmounted.
    private SDCard? _card;

    public CardVolume(int spiBus, int chipSelect, string cardFolder, string flashFolder)
        : base(flashFolder)
    {
        _cardFolder = cardFolder;
        _untriedSlot = new SDCardSpiParameters { spiBus = (uint)spiBus, chipSelectPin = (uint)chipSelect };
    }

    public override string Name
    {
        get
        {
            if (_untriedSlot is SDCardSpiParameters slot)
            {
                _untriedSlot = null;
                Mount(slot);
            }

            return _card != null ? _cardFolder : base.Name;
        }
    }

    private void Mount(SDCardSpiParameters slot)
    {
        try
        {
            _card = new SDCard(slot);
            _card.Mount();
        }
        catch (Exception)
        {
            _card?.Dispose();
            _card = null;
        }
    }
}
