using System;

namespace ThermalBridge.App.Text;

/// <summary>Builds ASCII text without allocating. When full it spills to a port, or drops the rest if it has none.</summary>
internal sealed class TextBuffer
{
    private const char Placeholder = '%';

    private readonly byte[] _bytes;
    private readonly ITextSink? _spill;
    private int _length;
    private string? _template;
    private int _templateIndex;

    public TextBuffer(int capacity, ITextSink? spill = null)
    {
        _bytes = new byte[capacity];
        _spill = spill;
    }

    public byte[] Bytes => _bytes;

    public int Length => _length;

    public TextBuffer Clear()
    {
        _length = 0;
        return this;
    }

    /// <summary>Takes the first bytes, as they are now, for the text.</summary>
    public TextBuffer SetLength(int length)
    {
        _length = length;
        return this;
    }

    public TextBuffer Add(char character)
    {
        if (_length < _bytes.Length || MakeRoom())
        {
            _bytes[_length++] = (byte)character;
        }

        return this;
    }

    public TextBuffer Add(string text) => Add(text, 0, text.Length);

    public TextBuffer Add(string text, int offset, int count)
    {
        byte[] bytes = _bytes;
        for (int end = offset + count; offset < end && (_length < bytes.Length || MakeRoom()); offset++)
        {
            bytes[_length++] = (byte)text[offset];
        }

        return this;
    }

    public TextBuffer Add(byte[] source, int offset, int count)
    {
        while (count > 0 && (_length < _bytes.Length || MakeRoom()))
        {
            int room = _bytes.Length - _length;
            int part = count < room ? count : room;
            Array.Copy(source, offset, _bytes, _length, part);
            _length += part;
            offset += part;
            count -= part;
        }

        return this;
    }

    /// <summary>Adds a fixed-point number: 2150 with 2 decimals is 21.50.</summary>
    public TextBuffer AddNumber(long value, int decimals = 0)
    {
        if (value < 0)
        {
            Add('-');
            value = -value;
        }

        long place = 1;
        int digitsLeft = 1;
        for (; value / place >= 10 || digitsLeft <= decimals; digitsLeft++)
        {
            place *= 10;
        }

        for (; digitsLeft > 0; digitsLeft--, place /= 10)
        {
            if (digitsLeft == decimals)
            {
                Add('.');
            }

            Add((char)('0' + (int)(value / place % 10)));
        }

        return this;
    }

    /// <summary>Adds a zoom factor with one decimal, or two if it needs them.</summary>
    public TextBuffer AddFactor(int hundredths) =>
        hundredths % 10 == 0 ? AddNumber(hundredths / 10, 1) : AddNumber(hundredths, 2);

    public TextBuffer AddLimits(int minimum, int maximum, bool areFactors = false) => areFactors
        ? AddFactor(minimum).Add('.').Add('.').AddFactor(maximum)
        : AddNumber(minimum).Add('.').Add('.').AddNumber(maximum);

    public TextBuffer AddHex(uint value, int digits)
    {
        while (--digits >= 0)
        {
            int digit = (int)((value >> (digits * 4)) & 0xF);
            Add((char)(digit < 10 ? '0' + digit : 'A' + digit - 10));
        }

        return this;
    }

    /// <summary>Adds each byte as a space and two hex digits.</summary>
    public TextBuffer AddSpacedHex(byte[] source, int offset, int count)
    {
        for (int index = 0; index < count; index++)
        {
            Add(' ').AddHex(source[offset + index], 2);
        }

        return this;
    }

    /// <summary>Adds untrusted bytes as one value, which can neither end the line nor pass for another field.</summary>
    public TextBuffer AddValue(byte[] source, int offset, int count) => AddValue(source, null, offset, offset + count);

    /// <summary>The same for text that we did not write, such as a path or an exception's message.</summary>
    public TextBuffer AddValue(string text) => AddValue(null, text, 0, text.Length);

    /// <summary>Adds a value's name, or its number if it has none.</summary>
    public TextBuffer AddChoice(NameList? names, int value)
    {
        int entry = names == null ? NameList.None : names.FindValue(value);
        return entry == NameList.None ? AddNumber(value) : Add(names!.Bytes, NameList.NameOffset(entry), names.NameLength(entry));
    }

    public TextBuffer AddNames(NameList names, bool withNumbers = false)
    {
        for (int entry = 0; entry != NameList.None; entry = names.Next(entry))
        {
            if (entry != 0)
            {
                Add('|');
            }

            Add(names.Bytes, NameList.NameOffset(entry), names.NameLength(entry));
            if (withNumbers)
            {
                Add('=').AddNumber(names.ValueOf(entry));
            }
        }

        return this;
    }

    /// <summary>Adds a template up to its first %. Add what belongs there, then call <see cref="Resume"/>.</summary>
    public TextBuffer Format(string template)
    {
        _template = template;
        _templateIndex = 0;
        return Resume();
    }

    /// <summary>Goes on with the template, up to its next %.</summary>
    public TextBuffer Resume()
    {
        string template = _template!;
        int start = _templateIndex;
        int length = template.Length;
        if (start >= length)
        {
            return this;
        }

        int end = template.IndexOf(Placeholder, start);
        end = end < 0 ? length : end;
        _templateIndex = end + 1;
        return Add(template, start, end - start);
    }

    public TextBuffer With(string text) => Add(text).Resume();

    public TextBuffer With(int number) => AddNumber(number).Resume();

    /// <summary>The value is in the bytes, or else in the text.</summary>
    private TextBuffer AddValue(byte[]? bytes, string? text, int start, int end)
    {
        bool needsQuotes = start == end;
        for (int index = start; index < end && !needsQuotes; index++)
        {
            needsQuotes = (bytes == null ? text![index] : (char)bytes[index]) is <= ' ' or > '~' or '"' or '\\' or '=';
        }

        if (!needsQuotes)
        {
            return bytes == null ? Add(text!, start, end - start) : Add(bytes, start, end - start);
        }

        Add('"');
        for (int index = start; index < end; index++)
        {
            int value = bytes == null ? text![index] : bytes[index];
            AddEscaped(value > byte.MaxValue ? '?' : value);
        }

        return Add('"');
    }

    private void AddEscaped(int value)
    {
        if (value < ' ' || value > '~')
        {
            Add('\\').Add('x').AddHex((uint)value, 2);
            return;
        }

        if (value == '"' || value == '\\')
        {
            Add('\\');
        }

        Add((char)value);
    }

    private bool MakeRoom()
    {
        if (_spill == null)
        {
            return false;
        }

        _length = 0;
        _spill.WriteText(_bytes, _bytes.Length);
        return true;
    }
}
