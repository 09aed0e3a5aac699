using System;
using System.IO;
using ThermalBridge.App;

namespace ThermalBridge.Hardware;

/// <summary>A folder on System.IO.FileSystem, made when it is first needed. Every call that takes a name allocates.</summary>
internal class FolderVolume : IFragileListingVolume
{
    private const int Unknown = -1;

    private readonly string _folder;
    private bool _hasFolder;
    private FileStream? _file;

    // Null unless the open file is being written.
    private string? _writingPath;
    private int _writtenBytes;
    private FileStream? _reader;
    private string? _readerPath;
    private string[]? _listing;
    private int _listed;

    public FolderVolume(string folder) => _folder = folder;

    public virtual string Name => _folder;

    // Both of upstream's file systems report no sizes.
    public long TotalBytes => Unknown;

    public long FreeBytes => Unknown;

    public bool FolderExists
    {
        get
        {
            try
            {
                return Directory.Exists(Name);
            }
            catch (Exception)
            {
                return false;
            }
        }
    }

    public bool Create(byte[] name, int nameLength)
    {
        Close();
        try
        {
            string path = ReleasedPathOf(name, nameLength);
            if (!_hasFolder)
            {
                MakeFolder();
            }

            _file = new FileStream(path, FileMode.Create, FileAccess.Write);
            _writingPath = path;
            _writtenBytes = 0;
            return true;
        }
        catch (Exception)
        {
            _hasFolder = false;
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
            string path = ReleasedPathOf(name, nameLength);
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

    public int ReadAt(byte[] name, int nameLength, int position, byte[] buffer, int offset, int count)
    {
        int readBytes = Unknown;
        try
        {
            // Opening costs as much as reading 50 parts, so the file stays open until its end has been read.
            string path = PathOf(name, nameLength);
            if (path != _readerPath)
            {
                CloseReader();
                _reader = File.Exists(path) ? new FileStream(path, FileMode.Open, FileAccess.Read) : null;
                _readerPath = path;
            }

            if (_reader != null)
            {
                _reader.Position = position;
                readBytes = _reader.Read(buffer, offset, count);
            }
        }
        catch (Exception)
        {
            // Nothing was read, which is the answer.
        }

        if (readBytes < count)
        {
            CloseReader();
        }

        return readBytes;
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
            return writtenPath == null || new FileInfo(writtenPath).Length == _writtenBytes;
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
            string path = PathOf(name, nameLength);
            return File.Exists(path) ? (int)new FileInfo(path).Length : Unknown;
        }
        catch (Exception)
        {
            return Unknown;
        }
    }

    /// <summary>
    /// If the file system refuses, upstream copies instead, and deletes the source even when the copy fails.
    /// So a failure can lose the file; what is left of the copy is removed, so that it cannot pass for the whole.
    /// </summary>
    public virtual bool Rename(byte[] name, int nameLength, byte[] newName, int newNameLength)
    {
        try
        {
            File.Move(ReleasedPathOf(name, nameLength), PathOf(newName, newNameLength));
            return true;
        }
        catch (Exception exception)
        {
            if (!IsRefusal(exception) && SizeOf(name, nameLength) < 0)
            {
                Delete(newName, newNameLength);
            }

            return false;
        }
    }

    public bool Delete(byte[] name, int nameLength)
    {
        try
        {
            string path = ReleasedPathOf(name, nameLength);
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
            // Upstream gives all names at once, and crashes the interpreter if their array does not fit the heap.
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

    /// <summary>Whether File.Move gave up before it touched anything.</summary>
    private static bool IsRefusal(Exception exception) =>
        exception is IOException
        {
            ErrorCode: IOException.IOExceptionErrorCode.FileNotFound or IOException.IOExceptionErrorCode.PathAlreadyExists,
        };

    /// <summary>
    /// Copies the last part of a path. Returns 0 if it is too long, or not ASCII and so could pass for another name.
    /// </summary>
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

        _hasFolder = true;
    }

    private void CloseReader()
    {
        FileStream? reader = _reader;
        _reader = null;
        _readerPath = null;
        try
        {
            reader?.Close();
        }
        catch (Exception)
        {
            // It was only read, so nothing is lost.
        }
    }

    /// <summary>
    /// A file's path, once <see cref="ReadAt"/> has let go of it. Upstream refuses a second use of an open file.
    /// </summary>
    private string ReleasedPathOf(byte[] name, int nameLength)
    {
        string path = PathOf(name, nameLength);
        if (path == _readerPath)
        {
            CloseReader();
        }

        return path;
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
