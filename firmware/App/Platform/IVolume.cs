namespace ThermalBridge.App;

/// <summary>
/// One folder, with at most one file open. Names are ASCII, from a buffer's first byte, and the caller has checked them.
/// Faults are return values. Written data is safe only once <see cref="Close"/> has returned true.
/// </summary>
public interface IVolume
{
    /// <summary>The folder, for messages.</summary>
    string Name { get; }

    /// <summary>The size of the medium, or -1 if it cannot tell.</summary>
    long TotalBytes { get; }

    /// <summary>The room left, or -1 if it cannot tell.</summary>
    long FreeBytes { get; }

    /// <summary>Opens a file for writing, emptying any that has the name.</summary>
    bool Create(byte[] name, int nameLength);

    bool Write(byte[] buffer, int offset, int count);

    /// <summary>Opens a file for reading.</summary>
    bool Open(byte[] name, int nameLength);

    /// <summary>Returns how many bytes were read: fewer than asked only at the end, or -1 after a fault.</summary>
    int Read(byte[] buffer, int offset, int count);

    /// <summary>Closes the open file, if there is one.</summary>
    bool Close();

    /// <summary>A file's size, or -1 if there is no such file.</summary>
    int SizeOf(byte[] name, int nameLength);

    /// <summary>Fails if the new name is taken.</summary>
    bool Rename(byte[] name, int nameLength, byte[] newName, int newNameLength);

    bool Delete(byte[] name, int nameLength);

    /// <summary>Starts a listing, in no particular order. False means that the folder cannot be read.</summary>
    bool BeginListing();

    /// <summary>Copies the next name and returns its length, or 0 at the end. Names that do not fit are passed over.</summary>
    int NextName(byte[] name);
}
