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

    public TextBuffer Add(char character)
    {
        if (_length < _bytes.Length || MakeRoom())
        {
            _bytes[_length++] = (byte)character;
        }

        return this;
    }

    public TextBuffer Add(string text)
    {
        int length = text.Length;
        for (int index = 0; index < length; index++)
        {
            Add(text[index]);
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
    public TextBuffer AddFactor(int hundredths) => hundredths % 10 == 0 ? AddNumber(hundredths / 10, 1) : AddNumber(hundredths, 2);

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
    public TextBuffer AddValue(byte[] source, int offset, int count)
    {
        bool needsQuotes = count == 0;
        for (int index = 0; index < count; index++)
        {
            int value = source[offset + index];
            needsQuotes |= value <= ' ' || value > '~' || value == '"' || value == '\\' || value == '=';
        }

        if (!needsQuotes)
        {
            return Add(source, offset, count);
        }

        Add('"');
        for (int index = 0; index < count; index++)
        {
            AddEscaped(source[offset + index]);
        }

        return Add('"');
    }

    /// <summary>Adds text that we did not write, such as a path or an exception's message.</summary>
    public TextBuffer AddValue(string text)
    {
        int length = text.Length;
        bool needsQuotes = length == 0;
        for (int index = 0; index < length; index++)
        {
            needsQuotes |= text[index] <= ' ' || text[index] > '~' || text[index] == '"' || text[index] == '\\';
        }

        if (!needsQuotes)
        {
            return Add(text);
        }

        Add('"');
        for (int index = 0; index < length; index++)
        {
            AddEscaped(text[index] > 0xFF ? '?' : text[index]);
        }

        return Add('"');
    }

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
        int length = template.Length;
        while (_templateIndex < length)
        {
            char character = template[_templateIndex++];
            if (character == Placeholder)
            {
                break;
            }

            Add(character);
        }

        return this;
    }

    public TextBuffer With(string text) => Add(text).Resume();

    public TextBuffer With(int number) => AddNumber(number).Resume();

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
