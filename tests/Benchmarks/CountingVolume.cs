using ThermalBridge.App;

namespace ThermalBridge.Benchmarks;

/// <summary>An empty volume that takes a file, keeps only its length, and neither allocates nor takes time.</summary>
internal sealed class CountingVolume : IVolume
{
    private int _length;

    public string Name { get; } = "counting";

    public long TotalBytes => -1;

    public long FreeBytes => -1;

    public bool Create(byte[] name, int nameLength)
    {
        _length = 0;
        return true;
    }

    public bool Write(byte[] buffer, int offset, int count)
    {
        _length += count;
        return true;
    }

    // Only the temporary file exists, and an image's name begins with I.
    public int SizeOf(byte[] name, int nameLength) => name[0] == 'I' ? -1 : _length;

    public bool Open(byte[] name, int nameLength) => false;

    public int Read(byte[] buffer, int offset, int count) => -1;

    public bool Close() => true;

    public bool Rename(byte[] name, int nameLength, byte[] newName, int newNameLength) => true;

    public bool Delete(byte[] name, int nameLength) => true;

    public bool BeginListing() => true;

    public int NextName(byte[] name) => 0;
}
