using System;
using System.IO;
using ThermalBridge.App;

namespace ThermalBridge.Hardware;

/// <summary>A folder on System.IO.FileSystem, made when it is first needed. Every call that takes a name allocates.</summary>
internal class FolderVolume : IVolume
{
    private const int Unknown = -1;

    private readonly string _folder;
    private FileStream? _file;

    // Null unless the open file is being written.
    private string? _writingPath;
    private int _writtenBytes;
    private string[]? _listing;
    private int _listed;

    public FolderVolume(string folder) => _folder = folder;

    public virtual string Name => _folder;

    // Both of upstream's file systems report no sizes.
    public long TotalBytes => Unknown;

    public long FreeBytes => Unknown;

    public bool Create(byte[] name, int nameLength)
    {
        Close();
        try
        {
            string path = PathOf(name, nameLength);
            MakeFolder();
            _file = new FileStream(path, FileMode.Create, FileAccess.Write);
            _writingPath = path;
            _writtenBytes = 0;
            return true;
        }
        catch (Exception)
        {
            return false;
        }
    }

    public bool Write(byte[] buffer, int offset, int count)
    {
        if (_writingPath == null)
        {
            return false;
        }

        try
        {
            _writtenBytes += count;
            _file!.Write(buffer, offset, count);
            return true;
        }
        catch (Exception)
        {
            return false;
        }
    }

    public bool Open(byte[] name, int nameLength)
    {
        Close();
        try
        {
            string path = PathOf(name, nameLength);
            _file = File.Exists(path) ? new FileStream(path, FileMode.Open, FileAccess.Read) : null;
        }
        catch (Exception)
        {
            // No file is open, which is the answer.
        }

        return _file != null;
    }

    public int Read(byte[] buffer, int offset, int count)
    {
        try
        {
            return _file != null ? _file.Read(buffer, offset, count) : Unknown;
        }
        catch (Exception)
        {
            return Unknown;
        }
    }

    public bool Close()
    {
        FileStream? file = _file;
        string? writtenPath = _writingPath;
        _file = null;
        _writingPath = null;
        try
        {
            // Dispose would swallow a fault. Upstream also ignores a failed flush, so only the size shows that all is there.
            file?.Close();
            return writtenPath == null || SizeOf(writtenPath) == _writtenBytes;
        }
        catch (Exception)
        {
            return false;
        }
    }

    public int SizeOf(byte[] name, int nameLength)
    {
        try
        {
            return SizeOf(PathOf(name, nameLength));
        }
        catch (Exception)
        {
            return Unknown;
        }
    }

    public bool Rename(byte[] name, int nameLength, byte[] newName, int newNameLength)
    {
        try
        {
            File.Move(PathOf(name, nameLength), PathOf(newName, newNameLength));
            return true;
        }
        catch (Exception)
        {
            return false;
        }
    }

    public bool Delete(byte[] name, int nameLength)
    {
        try
        {
            string path = PathOf(name, nameLength);
            bool existed = File.Exists(path);
            File.Delete(path);
            return existed;
        }
        catch (Exception)
        {
            return false;
        }
    }

    public bool BeginListing()
    {
        _listing = null;
        _listed = 0;
        try
        {
            // Upstream can only give all names at once, so a very full folder runs out of heap here.
            MakeFolder();
            _listing = Directory.GetFiles(Name);
            return true;
        }
        catch (Exception)
        {
            return false;
        }
    }

    public int NextName(byte[] name)
    {
        while (_listing != null && _listed < _listing.Length)
        {
            int length = CopyName(_listing[_listed++], name);
            if (length > 0)
            {
                return length;
            }
        }

        _listing = null;
        return 0;
    }

    private static int SizeOf(string path) => File.Exists(path) ? (int)new FileInfo(path).Length : Unknown;

    /// <summary>Copies the last part of a path. Returns 0 if it is too long, or not ASCII and so could pass for another name.</summary>
    private static int CopyName(string path, byte[] name)
    {
        int start = path.LastIndexOf('\\') + 1;
        int length = path.Length - start;
        for (int index = 0; index < length; index++)
        {
            char letter = path[start + index];
            if (index == name.Length || letter > '~')
            {
                return 0;
            }

            name[index] = (byte)letter;
        }

        return length;
    }

    private void MakeFolder()
    {
        if (!Directory.Exists(Name))
        {
            Directory.CreateDirectory(Name);
        }
    }

    private string PathOf(byte[] name, int nameLength)
    {
        char[] letters = new char[nameLength + 1];
        letters[0] = '\\';
        for (int index = 0; index < nameLength; index++)
        {
            letters[index + 1] = (char)name[index];
        }

        return Name + new string(letters);
    }
}
