using System;
using ThermalBridge.App;

namespace ThermalBridge.Tests;

/// <summary>A volume like an ESP32's: listing a large folder crashes. A range of images takes no memory.</summary>
internal sealed class MemoryCard : MemoryVolume, IFragileListingVolume
{
    private const int MostListedFiles = 150;

    private int _first = 1;
    private int _last;

    public bool FolderExists => !FailsReads && (_last > 0 || Changes > 0 || Names.Length > 0);

    /// <summary>Files that only a listing would meet.</summary>
    public int ForeignFiles { get; set; }

    public int Listings { get; private set; }

    public int Lookups { get; private set; }

    /// <summary>Adds IMG_first.JPG to IMG_last.JPG, of one byte each. They can be found, but not read or removed.</summary>
    public void Fill(int first, int last)
    {
        _first = first;
        _last = last;
    }

    public int ReadAt(byte[] name, int nameLength, int position, byte[] buffer, int offset, int count) =>
        ReadFrom(name, nameLength, position, buffer, offset, count);

    public override int SizeOf(byte[] name, int nameLength)
    {
        Lookups++;
        if (FailsReads)
        {
            return -1;
        }

        if (_last > 0 && name[0] == 'I' && name[3] == '_' && name[nameLength - 3] == 'J')
        {
            int number = 0;
            for (int index = 4; index < nameLength - 4; index++)
            {
                number = (number * 10) + name[index] - '0';
            }

            if (number >= _first && number <= _last)
            {
                return 1;
            }
        }

        return base.SizeOf(name, nameLength);
    }

    public override bool BeginListing()
    {
        Listings++;
        return _last - _first + 1 + ForeignFiles > MostListedFiles
            ? throw new InvalidOperationException("the interpreter crashed")
            : base.BeginListing();
    }
}
