using System.Collections.Generic;
using System.IO;
using System.Linq;

namespace ThermalBridge.Doubles;

/// <summary>The ESP32's internal flash and SD card.</summary>
internal sealed class Storage
{
    /// <summary>Beside a core and a camera, a WROOM's heap held a listing of 100 to 200 names.</summary>
    public const int MostListedFiles = 150;

    public Dictionary<string, byte[]> Files { get; } = new();

    public HashSet<string> Folders { get; } = new() { "I:" };

    public bool CardInserted { get; set; }

    public int MountAttempts { get; set; }

    public int? CardChipSelect { get; set; }

    public int CapacityBytes { get; set; } = 256 * 1024;

    public int FreeBytes => CapacityBytes - Files.Values.Sum(file => file.Length);

    /// <summary>Makes every call fail, as after the card is pulled out.</summary>
    public bool Failed { get; set; }

    public bool CloseFails { get; set; }

    /// <summary>Makes the file system refuse to rename, so that upstream falls back to a copy.</summary>
    public bool RenameFails { get; set; }

    /// <summary>The paths of the open files. Upstream refuses to open, move or delete one.</summary>
    public HashSet<string> OpenFiles { get; } = new();

    public int Listings { get; set; }

    /// <summary>How often a name has been looked up.</summary>
    public int Lookups { get; set; }

    public static string FolderOf(string path) => path[..path.LastIndexOf('\\')];

    public void Require(bool condition)
    {
        Chip.Current.Require(Chip.Current.IsEsp32, "the F769 has no volume");
        if (Failed || !condition)
        {
            throw new IOException();
        }
    }
}
