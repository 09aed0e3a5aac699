using System;

namespace ThermalBridge.Astir2;

/// <summary>
/// Spells a command. The manual has two forms of most: table 8 puts a space before the CR and gives "abp" two parameters,
/// and its other chapters do neither. The form that the core last took is used until it refuses one.
/// </summary>
internal sealed class UartLine
{
    private const int Spaced = 1;
    private const int Padded = 2;
    private const int AbpParameters = 2;

    private readonly NameList _words = new(UartWord.Spellings);
    private int _word;
    private int _end;
    private int _parameters;
    private int _usualForm;
    private int _provenChoices;
    private int _refusals;

    public byte[] Bytes { get; } = new byte[32];

    /// <summary>The line's length, from <see cref="Finish"/> on.</summary>
    public int Length { get; private set; }

    /// <summary>Whether a form is left that the core has not refused, and that is not known to be wrong.</summary>
    public bool HasUntriedForm => _refusals < FormCount(Choices & ~_provenChoices);

    // The ways in which the forms of this line differ.
    private int Choices => _word switch
    {
        Register.ListSensitivity or Register.BadPixelList => Spaced | Padded,
        UartWord.Shift => 0,
        _ => _parameters > 0 ? Spaced : 0,
    };

    // Noise can cause any error, so a command that may be repeated comes back to its usual form.
    private int Form
    {
        get
        {
            int open = Choices == Spaced ? Spaced : Choices & ~_provenChoices;
            return _usualForm ^ (open & (_refusals % FormCount(open)) switch { 0 => 0, 1 => open, 2 => Spaced, _ => Padded });
        }
    }

    public bool HasWord(int word) => word != UartWord.WriteRegister && _words.FindValue(word) != NameList.None;

    public UartLine Begin(int word)
    {
        int entry = _words.FindValue(word);
        _word = word;
        _end = _words.NameLength(entry);
        _parameters = _refusals = 0;
        Array.Copy(_words.Bytes, NameList.NameOffset(entry), Bytes, 0, _end);
        return this;
    }

    public UartLine Add(int parameter)
    {
        _end = Append(_end, parameter);
        _parameters++;
        return this;
    }

    public void Finish()
    {
        int form = Form & Choices;
        int end = _end;
        for (int count = _parameters; (form & Padded) != 0 && count < AbpParameters; count++)
        {
            end = Append(end, 0);
        }

        if ((form & Spaced) != 0)
        {
            Bytes[end++] = (byte)' ';
        }

        Bytes[end++] = (byte)'\r';
        Length = end;
    }

    public void NoteRefused() => _refusals++;

    public void NoteAccepted()
    {
        _usualForm = Form;
        _provenChoices |= _parameters > 0 ? Choices : Choices & Padded;
    }

    private static int FormCount(int choices) => (1 + (choices & Spaced)) * (1 + ((choices & Padded) / Padded));

    private int Append(int end, int value)
    {
        Bytes[end++] = (byte)' ';
        for (int place = 10000; place > 0; place /= 10)
        {
            if (value >= place || place == 1)
            {
                Bytes[end++] = (byte)('0' + (value / place % 10));
            }
        }

        return end;
    }
}
