// Doubles of what we call in System.IO.FileSystem.
using System.Collections.Generic;
using System.Linq;
using ThermalBridge.Doubles;

namespace System.IO;

public static class File
{
    private static Storage Storage => Chip.Current.Storage;

    public static bool Exists(string path)
    {
        Storage.Lookups++;
        return !Storage.Failed && Storage.Files.ContainsKey(path);
    }

    /// <summary>A missing file is no error.</summary>
    public static void Delete(string path)
    {
        Storage.Require(Storage.Folders.Contains(Storage.FolderOf(path)) && !Storage.OpenFiles.Contains(path));
        Storage.Files.Remove(path);
    }

    /// <summary>It never replaces a file. A refused rename becomes a copy, whose source is deleted even if it fails.</summary>
    public static void Move(string sourceFileName, string destFileName)
    {
        Storage.Require(!Storage.OpenFiles.Contains(sourceFileName));
        if (!Exists(sourceFileName))
        {
            throw new IOException("", (int)IOException.IOExceptionErrorCode.FileNotFound);
        }

        if (Exists(destFileName))
        {
            throw new IOException("", (int)IOException.IOExceptionErrorCode.PathAlreadyExists);
        }

        byte[] content = Storage.Files[sourceFileName];
        int copiedBytes = Storage.RenameFails ? Math.Clamp(Storage.FreeBytes, 0, content.Length) : content.Length;
        Storage.Files[destFileName] = content[..copiedBytes];
        Storage.Files.Remove(sourceFileName);
        Storage.Require(copiedBytes == content.Length);
    }
}

public static class Directory
{
    private static Storage Storage => Chip.Current.Storage;

    public static bool Exists(string path) => !Storage.Failed && Storage.Folders.Contains(path);

    public static DirectoryInfo CreateDirectory(string path)
    {
        Storage.Require(Exists(Storage.FolderOf(path)));
        Storage.Folders.Add(path);
        return new DirectoryInfo(path);
    }

    /// <summary>Gives whole paths.</summary>
    public static string[] GetFiles(string path)
    {
        Storage.Require(Exists(path));
        Storage.Listings++;
        string[] files = Storage.Files.Keys.Where(file => Storage.FolderOf(file) == path).ToArray();
        Chip.Current.Require(files.Length <= Storage.MostListedFiles, $"listing {files.Length} files crashes the interpreter");
        Storage.Require(files.Length <= Storage.MostListedFiles);
        return files;
    }
}

public sealed class FileInfo
{
    private readonly string _path;

    public FileInfo(string fileName) => _path = fileName;

    public long Length => File.Exists(_path) ? Chip.Current.Storage.Files[_path].Length : throw new IOException();
}

public class IOException : Exception
{
    public IOException()
    {
    }

    public IOException(string message, Exception innerException)
        : base(message, innerException)
    {
    }

    public IOException(string message, int hresult)
        : base(message) => HResult = hresult;

    public enum IOExceptionErrorCode
    {
        FileNotFound = unchecked((int)0xE2000000),
        PathAlreadyExists = unchecked((int)0xE8000000),
    }

    public IOExceptionErrorCode ErrorCode => (IOExceptionErrorCode)HResult;
}

public sealed class FileStream
{
    // What the C library holds back. Upstream flushes it after each write, and ignores a failure.
    private const int BufferedBytes = 128;

    private readonly Storage _storage = Chip.Current.Storage;
    private readonly List<byte> _unsaved = new();
    private readonly string _path;
    private readonly FileAccess _access;

    public FileStream(string path, FileMode mode, FileAccess access)
    {
        _path = path;
        _access = access;
        _storage.Require(mode == FileMode.Create ? Directory.Exists(Storage.FolderOf(path)) : File.Exists(path));
        _storage.Require(_storage.OpenFiles.Add(path));
        if (mode == FileMode.Create)
        {
            _storage.Files[path] = Array.Empty<byte>();
        }
    }

    public long Position { get; set; }

    public int Read(byte[] buffer, int offset, int count)
    {
        _storage.Require(_access == FileAccess.Read);
        byte[] part = _storage.Files[_path].Skip((int)Position).Take(count).ToArray();
        part.CopyTo(buffer, offset);
        Position += part.Length;
        return part.Length;
    }

    public void Write(byte[] buffer, int offset, int count)
    {
        Chip.Current.WriteMedium(count);
        int room = _storage.FreeBytes - _unsaved.Count;
        _storage.Require(_access == FileAccess.Write && count <= room + BufferedBytes);
        _unsaved.AddRange(buffer.Skip(offset).Take(Math.Min(count, room)));
    }

    /// <summary>Only now is the data safe.</summary>
    public void Close()
    {
        _storage.OpenFiles.Remove(_path);
        _storage.Require(!_storage.CloseFails);
        if (_access == FileAccess.Write)
        {
            _storage.Files[_path] = _unsaved.ToArray();
        }
    }
}
