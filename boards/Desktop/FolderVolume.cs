using System.Text;
using ThermalBridge.App;

namespace ThermalBridge.Desktop;

/// <summary>A folder of the PC as a volume.</summary>
internal sealed class FolderVolume : IVolume, IDisposable
{
    private readonly Queue<string> _listing = new();
    private FileStream? _file;

    private FolderVolume(string folder) => Name = folder;

    public string Name { get; }

    public long TotalBytes => Try(() => new DriveInfo(Name).TotalSize, -1);

    public long FreeBytes => Try(() => new DriveInfo(Name).AvailableFreeSpace, -1);

    public static FolderVolume Open(string folder)
    {
        try
        {
            return new FolderVolume(Directory.CreateDirectory(folder).FullName);
        }
        catch (Exception exception) when (IsFileFault(exception))
        {
            throw new UsageException($"cannot use '{folder}' as a folder: {exception.Message}");
        }
    }

    public static bool IsFileFault(Exception exception) => exception is IOException or UnauthorizedAccessException or ArgumentException;

    public bool Create(byte[] name, int nameLength) => Try(() =>
    {
        Close();
        _file = new FileStream(PathOf(name, nameLength), FileMode.Create, FileAccess.Write, FileShare.None, bufferSize: 0);
    });

    public bool Write(byte[] buffer, int offset, int count) => _file != null && Try(() => _file.Write(buffer, offset, count));

    public bool Open(byte[] name, int nameLength) => Try(() =>
    {
        Close();
        _file = File.OpenRead(PathOf(name, nameLength));
    });

    public int Read(byte[] buffer, int offset, int count) =>
        _file == null ? -1 : Try(() => _file.ReadAtLeast(buffer.AsSpan(offset, count), count, throwOnEndOfStream: false), -1);

    public bool Close() => Try(() =>
    {
        using FileStream? file = _file;
        _file = null;
        if (file is { CanWrite: true })
        {
            // The rename that follows must not reach the disk before the data.
            file.Flush(flushToDisk: true);
        }
    });

    public int SizeOf(byte[] name, int nameLength) =>
        Try(() => new FileInfo(PathOf(name, nameLength)) is { Exists: true, Length: <= int.MaxValue } file ? (int)file.Length : -1, -1);

    public bool Rename(byte[] name, int nameLength, byte[] newName, int newNameLength) =>
        Try(() => File.Move(PathOf(name, nameLength), PathOf(newName, newNameLength), overwrite: false));

    public bool Delete(byte[] name, int nameLength) => SizeOf(name, nameLength) >= 0 && Try(() => File.Delete(PathOf(name, nameLength)));

    public bool BeginListing() => Try(() =>
    {
        _listing.Clear();
        foreach (string path in Directory.EnumerateFiles(Name).Order(StringComparer.Ordinal))
        {
            _listing.Enqueue(Path.GetFileName(path));
        }
    });

    public int NextName(byte[] name)
    {
        while (_listing.TryDequeue(out string? next))
        {
            if (Encoding.ASCII.TryGetBytes(next, name, out int length))
            {
                return length;
            }
        }

        return 0;
    }

    public void Dispose() => Close();

    private static bool Try(Action action) => Try(
        () =>
        {
            action();
            return true;
        },
        false);

    private static T Try<T>(Func<T> function, T afterFault)
    {
        try
        {
            return function();
        }
        catch (Exception exception) when (IsFileFault(exception))
        {
            return afterFault;
        }
    }

    private string PathOf(byte[] name, int length) => Path.Combine(Name, Encoding.ASCII.GetString(name, 0, length));
}
