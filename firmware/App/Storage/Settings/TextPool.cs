using System;

namespace ThermalBridge.App.Storage;

/// <summary>The keys' texts, end to end in one array. Room for the longest text of every key would take 1.7 KB.</summary>
internal sealed class TextPool
{
    // Each text follows its key and its length.
    private const int HeaderBytes = 2;
    private const int GrowthBytes = 128;

    private int _end;

    /// <summary>It is replaced, and texts move within it, when a text is stored.</summary>
    public byte[] Bytes { get; private set; } = new byte[GrowthBytes];

    /// <summary>Where a key's text starts. For a key without one, where the next text would.</summary>
    public int OffsetOf(ConfigKey key)
    {
        byte[] bytes = Bytes;
        int entry = 0;
        while (entry < _end && bytes[entry] != (int)key)
        {
            entry += HeaderBytes + bytes[entry + 1];
        }

        return entry + HeaderBytes;
    }

    public void Put(ConfigKey key, byte[] text, int offset, int length)
    {
        Remove(key);
        if (_end + HeaderBytes + length > Bytes.Length)
        {
            Grow(HeaderBytes + length);
        }

        byte[] bytes = Bytes;
        bytes[_end] = (byte)key;
        bytes[_end + 1] = (byte)length;
        Array.Copy(text, offset, bytes, _end + HeaderBytes, length);
        _end += HeaderBytes + length;
    }

    private void Remove(ConfigKey key)
    {
        int offset = OffsetOf(key);
        if (offset > _end)
        {
            return;
        }

        byte[] bytes = Bytes;
        int next = offset + bytes[offset - 1];
        if (next < _end)
        {
            Array.Copy(bytes, next, bytes, offset - HeaderBytes, _end - next);
        }

        _end -= next - offset + HeaderBytes;
    }

    [AllocatesOnce]
    private void Grow(int neededBytes)
    {
        var bytes = new byte[Bytes.Length + Numbers.Max(neededBytes, GrowthBytes)];
        Array.Copy(Bytes, bytes, Bytes.Length);
        Bytes = bytes;
    }
}
