using System.Collections.Generic;
using System.IO;
using System.Linq;

namespace ThermalBridge.Doubles;

/// <summary>The ESP32's internal flash and SD card.</summary>
internal sealed class Storage
{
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
