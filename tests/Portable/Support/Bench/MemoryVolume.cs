using System;
using System.Collections;
using ThermalBridge.App;

namespace ThermalBridge.Tests;

/// <summary>A volume in memory that can fill up, or lose power after any byte or operation.</summary>
internal class MemoryVolume : IVolume
{
    private readonly ArrayList _files = new();
    private Entry _open;
    private Entry _reading;
    private int _position;
    private int _listed;

    public string Name => "memory";

    public long TotalBytes { get; set; } = 4_000_000;

    public long FreeBytes
    {
        get
        {
            long free = TotalBytes;
            foreach (Entry file in _files)
            {
                free -= file.Length;
            }

            return free;
        }
    }

    /// <summary>Each byte written and each change to the folder uses one up. At 0 the power is off; below 0 it never fails.</summary>
    public int StepsUntilCut { get; set; } = -1;

    /// <summary>Whether a cut loses the open file's content, as littlefs does, rather than keeping a part, as FAT may.</summary>
    public bool CutEmptiesOpenFile { get; set; }

    public int Changes { get; private set; }

    public bool FailsReads { get; set; }

    public bool FailsRenames { get; set; }

    /// <summary>The names in the order of their making, joined by spaces.</summary>
    public string Names
    {
        get
        {
            string names = "";
            foreach (Entry file in _files)
            {
                names += (names.Length == 0 ? "" : " ") + file.Name;
            }

            return names;
        }
    }

    public void RestorePower()
    {
        if (_open != null && CutEmptiesOpenFile)
        {
            _open.Length = 0;
        }

        _open = null;
        StepsUntilCut = -1;
    }

    public byte[] Content(string name)
    {
        Entry file = Find(name);
        var content = new byte[file.Length];
        Array.Copy(file.Bytes, content, file.Length);
        return content;
    }

    public void Put(string name, byte[] content)
    {
        _files.Remove(Find(name));
        _files.Add(new Entry { Name = name, Bytes = content, Length = content.Length });
    }

    public bool Create(byte[] name, int nameLength)
    {
        if (!Step())
        {
            return false;
        }

        Put(Ascii.Text(name, 0, nameLength), new byte[0]);
        _open = Find(name, nameLength);
        return true;
    }

    public bool Write(byte[] buffer, int offset, int count)
    {
        int room = FreeBytes < count ? (int)FreeBytes : count;
        room = StepsUntilCut >= 0 && StepsUntilCut < room ? StepsUntilCut : room;
        if (_open == null || room <= 0)
        {
            return false;
        }

        if (_open.Length + room > _open.Bytes.Length)
        {
            var grown = new byte[(_open.Length + room) * 2];
            Array.Copy(_open.Bytes, grown, _open.Length);
            _open.Bytes = grown;
        }

        Array.Copy(buffer, offset, _open.Bytes, _open.Length, room);
        _open.Length += room;
        StepsUntilCut -= StepsUntilCut >= 0 ? room : 0;
        return room == count;
    }

    public bool Open(byte[] name, int nameLength)
    {
        _position = 0;
        _reading = StepsUntilCut == 0 ? null : Find(name, nameLength);
        return _reading != null;
    }

    public int Read(byte[] buffer, int offset, int count)
    {
        if (_reading == null || FailsReads)
        {
            return -1;
        }

        count = _reading.Length - _position < count ? _reading.Length - _position : count;
        Array.Copy(_reading.Bytes, _position, buffer, offset, count);
        _position += count;
        return count;
    }

    public bool Close()
    {
        _reading = null;
        if (_open != null && !Step())
        {
            return false;
        }

        _open = null;
        return true;
    }

    public virtual int SizeOf(byte[] name, int nameLength)
    {
        Entry file = Find(name, nameLength);
        return file == null ? -1 : file.Length;
    }

    public bool Rename(byte[] name, int nameLength, byte[] newName, int newNameLength)
    {
        Entry file = Find(name, nameLength);
        if (file == null || Find(newName, newNameLength) != null || FailsRenames || !Step())
        {
            return false;
        }

        file.Name = Ascii.Text(newName, 0, newNameLength);
        return true;
    }

    public bool Delete(byte[] name, int nameLength)
    {
        Entry file = Find(name, nameLength);
        if (file == null || !Step())
        {
            return false;
        }

        _files.Remove(file);
        return true;
    }

    public virtual bool BeginListing()
    {
        _listed = 0;
        return !FailsReads;
    }

    public int NextName(byte[] name)
    {
        if (_listed == _files.Count)
        {
            return 0;
        }

        byte[] next = Ascii.Bytes(((Entry)_files[_listed++]).Name);
        Array.Copy(next, name, next.Length);
        return next.Length;
    }

    protected int ReadFrom(byte[] name, int nameLength, int position, byte[] buffer, int offset, int count)
    {
        Entry file = Find(name, nameLength);
        if (file == null || FailsReads)
        {
            return -1;
        }

        count = file.Length - position < count ? file.Length - position : count;
        if (count <= 0)
        {
            return 0;
        }

        Array.Copy(file.Bytes, position, buffer, offset, count);
        return count;
    }

    private bool Step()
    {
        if (StepsUntilCut == 0)
        {
            return false;
        }

        StepsUntilCut -= StepsUntilCut > 0 ? 1 : 0;
        Changes++;
        return true;
    }

    private Entry Find(byte[] name, int length) => Find(Ascii.Text(name, 0, length));

    private Entry Find(string name)
    {
        foreach (Entry file in _files)
        {
            if (file.Name == name)
            {
                return file;
            }
        }

        return null;
    }

    private sealed class Entry
    {
        public string Name { get; set; }

        public byte[] Bytes { get; set; }

        public int Length { get; set; }
    }
}
