namespace ThermalBridge.App;

/// <summary>A volume that can be read while its one file is open, so that a download goes on during a snapshot.</summary>
public interface IRandomAccessVolume : IVolume
{
    /// <summary>Reads from any place in a file. Returns fewer bytes than asked only at the end, or -1 after a fault.</summary>
    int ReadAt(byte[] name, int nameLength, int position, byte[] buffer, int offset, int count);
}
