using System;

namespace ThermalBridge.App.Text;

/// <summary>One line split into words. Word 0 is the command. Double quotes join words; # starts a comment.</summary>
internal sealed class Words
{
    public const int MaxLineBytes = 256;

    /// <summary>What a number too large for an int reads as. It is outside every range.</summary>
    public const int Overflow = int.MinValue;

    private const int MaxWords = (MaxLineBytes / 2) + 1;

    private readonly byte[] _typed = new byte[MaxLineBytes];
    private readonly byte[] _lower = new byte[MaxLineBytes];

    // Where each word's first and last characters are.
    private readonly byte[] _starts = new byte[MaxWords];
    private readonly byte[] _lasts = new byte[MaxWords];
    private int _first;
    private int _count;

    public int Count => _count - _first;

    public static int ToLower(int character) => character is >= 'A' and <= 'Z' ? character + ('a' - 'A') : character;

    /// <summary>A word's length, or 0 if there is no such word.</summary>
    public int LengthOf(int word) => word + _first < _count ? _lasts[word + _first] + 1 - _starts[word + _first] : 0;

    public void Load(byte[] source, int offset, int length)
    {
        _first = 0;
        _count = 0;
        if (length == 0)
        {
            return;
        }

        Array.Copy(source, offset, _typed, 0, length);
        Array.Copy(source, offset, _lower, 0, length);
        byte[] typed = _typed;
        byte[] lower = _lower;
        bool inWord = false;
        bool inQuotes = false;
        int index = 0;
        for (; index < length; index++)
        {
            int value = typed[index];
            if (inWord && value >= 'a' && value <= 'z')
            {
                // Most of a line is this, and a board takes five times as long over the rest.
                continue;
            }

            if (value == 0xC2 && index + 1 < length && typed[index + 1] == 0xA0)
            {
                // A no-break space, as copied from a web page.
                value = typed[index] = typed[index + 1] = (byte)' ';
            }

            lower[index] = (byte)ToLower(value);
            bool isSpace = !inQuotes && (value == ' ' || value == '\t');
            if (inWord && isSpace)
            {
                _lasts[_count - 1] = (byte)(index - 1);
            }
            else if (!inWord && !isSpace)
            {
                if (value == '#')
                {
                    break;
                }

                _starts[_count++] = (byte)index;
            }

            inQuotes ^= value == '"' && (inQuotes || !inWord);
            inWord = !isSpace;
        }

        if (inWord)
        {
            _lasts[_count - 1] = (byte)(index - 1);
        }
    }

    /// <summary>Drops the first word, so that the next becomes the command.</summary>
    public void Shift() => _first++;

    /// <summary>Drops the last word if it is the given one.</summary>
    public bool TakeLast(string word)
    {
        bool isThere = Count > 1 && Is(Count - 1, word);
        _count -= isThere ? 1 : 0;
        return isThere;
    }

    /// <summary>Whether a word exists and equals this lower-case text.</summary>
    public bool Is(int word, string text) => StartsLike(word, text, text.Length);

    /// <summary>Whether a word exists and equals the first characters of this lower-case text.</summary>
    public bool StartsLike(int word, string text, int length)
    {
        word += _first;
        if (word >= _count || _lasts[word] + 1 - _starts[word] != length)
        {
            return false;
        }

        int start = _starts[word];
        for (int index = 0; index < length; index++)
        {
            if (_lower[start + index] != text[index])
            {
                return false;
            }
        }

        return true;
    }

    public bool TryName(int word, NameList names, out int value)
    {
        word += _first;
        int entry = names.FindName(_lower, _starts[word], _lasts[word] + 1 - _starts[word]);
        value = entry == NameList.None ? 0 : names.ValueOf(entry);
        return entry != NameList.None;
    }

    /// <summary>Reads a whole number, or one with a fraction as hundredths.</summary>
    public bool TryNumber(int word, bool inHundredths, out int value) =>
        NumberParser.TryParse(_lower, _starts[word + _first], _lasts[word + _first] + 1, inHundredths, out value);

    /// <summary>
    /// Reads hex bytes from a word to the end of the line. Returns their count, those that do not fit too, or -1.
    /// </summary>
    public int ReadHex(int word, byte[] target)
    {
        int count = 0;
        for (word += _first; word < _count && count >= 0; word++)
        {
            count = NumberParser.AppendHex(_lower, _starts[word], _lasts[word] + 1, target, count);
        }

        return count;
    }

    /// <summary>Copies a run of words as typed, without quotes around the whole. Returns its length, even if too long.</summary>
    public int ReadText(int word, int lastWord, byte[] target)
    {
        int start = _starts[word + _first];
        int end = _lasts[lastWord + _first] + 1;
        if (word == lastWord && end - start >= 2 && _typed[start] == '"' && _typed[end - 1] == '"')
        {
            start++;
            end--;
        }

        if (end > start && end - start <= target.Length)
        {
            Array.Copy(_typed, start, target, 0, end - start);
        }

        return end - start;
    }

    /// <summary>Adds a word as typed, escaped, to a message.</summary>
    public TextBuffer Quote(int word, TextBuffer text) => text.AddValue(_typed, _starts[word + _first], LengthOf(word));
}
