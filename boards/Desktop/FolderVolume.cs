using System.Text;
using Microsoft.Win32.SafeHandles;
using ThermalBridge.App;

namespace ThermalBridge.Desktop;

/// <summary>A folder of the PC as a volume.</summary>
internal sealed class FolderVolume : IRandomAccessVolume, IExplainingVolume, IDisposable
{
    private readonly Queue<string> _listing = new();
    private FileStream? _file;
    private IDisposable? _claim;

    private FolderVolume(string folder) => Name = folder;

    public string Name { get; }

    public string? LastFault { get; private set; }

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

    /// <summary>Opens the folder, and keeps other instances of the program out of it.</summary>
    public static FolderVolume Claim(string folder)
    {
        FolderVolume volume = Open(folder);
        volume._claim = FolderClaim.Take(volume.Name);
        return volume;
    }

    public static bool IsFileFault(Exception exception) =>
        exception is IOException or UnauthorizedAccessException or ArgumentException;

    public bool Create(byte[] name, int nameLength) => Try(() =>
    {
        Close();
        RemakeFolder();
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

    public int ReadAt(byte[] name, int nameLength, int position, byte[] buffer, int offset, int count) => Try(
        () =>
        {
            using SafeFileHandle file = File.OpenHandle(PathOf(name, nameLength));
            return RandomAccess.Read(file, buffer.AsSpan(offset, count), position);
        },
        -1);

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

    public int SizeOf(byte[] name, int nameLength) => Try(
        () => new FileInfo(PathOf(name, nameLength)) is { Exists: true, Length: <= int.MaxValue } file ? (int)file.Length : -1,
        -1);

    public bool Rename(byte[] name, int nameLength, byte[] newName, int newNameLength) =>
        Try(() => File.Move(PathOf(name, nameLength), PathOf(newName, newNameLength), overwrite: false));

    public bool Delete(byte[] name, int nameLength) =>
        SizeOf(name, nameLength) >= 0 && Try(() => File.Delete(PathOf(name, nameLength)));

    public bool BeginListing() => Try(() =>
    {
        _listing.Clear();
        RemakeFolder();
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

    public void Dispose()
    {
        Close();
        _claim?.Dispose();
    }

    /// <summary>The system's messages end in the path, which the reply has already.</summary>
    private static string CauseOf(Exception exception) => exception switch
    {
        DirectoryNotFoundException => "the folder is gone",
        FileNotFoundException => "the file is gone",
        UnauthorizedAccessException => "it is read-only, or access is denied",
        _ => string.Concat(exception.Message.Split(" : ")[0].Select(letter => letter is >= ' ' and <= '~' ? letter : '?')),
    };

    /// <summary>
    /// A folder that has been deleted is made again, unless its parent has gone too, as with a drive pulled out.
    /// </summary>
    private void RemakeFolder()
    {
        if (!Path.Exists(Name) && Directory.Exists(Path.GetDirectoryName(Path.TrimEndingDirectorySeparator(Name))))
        {
            Directory.CreateDirectory(Name);
        }
    }

    private bool Try(Action action) => Try(
        () =>
        {
            action();
            return true;
        },
        false);

    private T Try<T>(Func<T> function, T afterFault)
    {
        try
        {
            return function();
        }
        catch (Exception exception) when (IsFileFault(exception))
        {
            LastFault = CauseOf(exception);
            return afterFault;
        }
    }

    private string PathOf(byte[] name, int length) => Path.Combine(Name, Encoding.ASCII.GetString(name, 0, length));
}
