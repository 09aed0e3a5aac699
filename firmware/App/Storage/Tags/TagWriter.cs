using System;
using ThermalBridge.App.Text;

namespace ThermalBridge.App.Storage;

/// <summary>
/// Writes TIFF's little-endian directories of tags, which EXIF uses too. Add each directory's tags in rising order.
/// </summary>
internal sealed class TagWriter
{
    private const int EntryBytes = 12;
    private const int ValueOffset = 8;
    private const int InlineBytes = 4;
    private const int LittleEndianMagic = 0x002A4949;

    private readonly byte[] _bytes;
    private readonly int _origin;
    private int _directory;
    private int _entries;

    /// <param name="target">Where the tags go.</param>
    /// <param name="origin">Where TIFF's header goes, from which its offsets count.</param>
    public TagWriter(byte[] target, int origin)
    {
        _bytes = target;
        _origin = origin;
    }

    /// <summary>The position in the target after all that has been written.</summary>
    public int End { get; private set; }

    /// <summary>Clears the start of the target, and begins the first directory.</summary>
    public void Begin(int mostTags, int mostBytes)
    {
        Array.Clear(_bytes, 0, mostBytes);
        LittleEndian.Write32(_bytes, _origin, LittleEndianMagic);
        End = _origin + 8;
        BeginDirectory(_origin + 4, mostTags);
    }

    /// <summary>Adds a tag that points to a directory. Give the result to <see cref="BeginDirectory"/>.</summary>
    public int AddLink(Tag tag) => Add(tag, TagType.Long, 1, 0);

    public void BeginDirectory(int link, int mostTags)
    {
        LittleEndian.Write32(_bytes, link, End - _origin);
        _directory = End;
        _entries = 0;

        // Room that is not used stays zero, which also says that no directory follows.
        End += 2 + (mostTags * EntryBytes) + 4;
    }

    /// <summary>Adds a tag whose value has at most four bytes, the first of them lowest. Returns where the value is.</summary>
    public int Add(Tag tag, TagType type, int count, int value)
    {
        int entry = _directory + 2 + (_entries++ * EntryBytes);
        _bytes[_directory] = (byte)_entries;
        LittleEndian.Write16(_bytes, entry, (int)tag);
        _bytes[entry + 2] = (byte)type;
        LittleEndian.Write32(_bytes, entry + 4, count);
        LittleEndian.Write32(_bytes, entry + ValueOffset, value);
        return entry + ValueOffset;
    }

    public void AddShort(Tag tag, int value) => Add(tag, TagType.Short, 1, value);

    public void AddLetter(Tag tag, char letter) => Add(tag, TagType.Ascii, 2, letter);

    public void AddText(Tag tag, TextBuffer text, TagType type = TagType.Ascii)
    {
        int count = type == TagType.Ascii ? text.Length + 1 : text.Length;
        bool isInline = count <= InlineBytes;
        int value = Add(tag, type, count, isInline ? 0 : End - _origin);
        Array.Copy(text.Bytes, 0, _bytes, isInline ? value : End, text.Length);

        // Each value begins at an even offset.
        End += isInline ? 0 : count + (count % 2);
    }

    /// <summary>Adds a tag of fractions. Follow it with <see cref="Fraction"/> for each.</summary>
    public TagWriter AddFractions(Tag tag, int count)
    {
        Add(tag, TagType.Rational, count, End - _origin);
        return this;
    }

    public TagWriter Fraction(int numerator, int denominator)
    {
        LittleEndian.Write32(_bytes, End, numerator);
        LittleEndian.Write32(_bytes, End + 4, denominator);
        End += 8;
        return this;
    }
}
