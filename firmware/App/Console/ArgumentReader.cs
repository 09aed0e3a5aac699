using ThermalBridge.App.Text;

namespace ThermalBridge.App.Console;

/// <summary>Reads a command's arguments. On false, the reply has failed and says what would have been right.</summary>
internal static class ArgumentReader
{
    public static readonly string Limits = "% is %";

    private static readonly string NoSuchName = "% has no %; choose from %";
    private static readonly string NotANumber = "% takes a % in %, not %";
    private static readonly string WholeNumber = "whole number";
    private static readonly string AnyNumber = "number";
    private static readonly string NotHex = "give bytes as hex, such as F0 05";
    private static readonly string NotAscii = "% takes printable ASCII only";
    private static readonly string WrongLength = "% takes % bytes";

    public static bool Number(
        Words words, int word, string name, int minimum, int maximum, Reply reply, out int value, bool isFactor = false)
    {
        if (!words.TryNumber(word, isFactor, out value))
        {
            TextBuffer message = reply.Fail(ErrorCode.Syntax, NotANumber).With(name).With(isFactor ? AnyNumber : WholeNumber);
            words.Quote(word, message.AddLimits(minimum, maximum, isFactor).Resume());
            return false;
        }

        if (value < minimum || value > maximum)
        {
            reply.Fail(ErrorCode.Range, Limits).With(name).AddLimits(minimum, maximum, isFactor);
            return false;
        }

        return true;
    }

    public static bool Name(Words words, int word, string name, NameList names, Reply reply, out int value)
    {
        if (words.TryName(word, names, out value))
        {
            return true;
        }

        RefuseName(words, word, name, reply).AddNames(names);
        return false;
    }

    /// <summary>Fails the reply up to the point where the valid choices follow.</summary>
    public static TextBuffer RefuseName(Words words, int word, string name, Reply reply) =>
        words.Quote(word, reply.Fail(ErrorCode.Unknown, NoSuchName).With(name)).Resume();

    /// <summary>Reads hex bytes from a word to the end of the line.</summary>
    public static bool Hex(Words words, int word, string name, int fewest, int most, byte[] target, Reply reply, out int length)
    {
        length = words.ReadHex(word, target);
        if (length < 0)
        {
            reply.Fail(ErrorCode.Syntax, NotHex);
            return false;
        }

        return HasLength(length, name, fewest, Numbers.Min(most, target.Length), reply);
    }

    /// <summary>Reads text from a word to the end of the line.</summary>
    public static bool Text(Words words, int word, string name, int fewest, int most, byte[] target, Reply reply, out int length)
    {
        length = word == words.Count ? 0 : words.ReadText(word, words.Count - 1, target);
        if (!HasLength(length, name, fewest, Numbers.Min(most, target.Length), reply))
        {
            return false;
        }

        for (int index = 0; index < length; index++)
        {
            if ((target[index] < ' ' && target[index] != '\t') || target[index] > '~')
            {
                reply.Fail(ErrorCode.Syntax, NotAscii).With(name);
                return false;
            }
        }

        return true;
    }

    /// <summary>Reads one argument of a vendor's row. A choice may be given by the vendor's number too.</summary>
    public static bool RowArgument(
        CommandTable table, int row, int index, Words words, int word, Arguments arguments, Reply reply)
    {
        int argument = table.FirstArgument(row) + index;
        string name = table.ArgumentName(argument) ?? table.Name(row);
        int minimum = table.Minimum(argument);
        int maximum = table.Maximum(argument);
        int value;
        bool isValid = table.Kind(argument) switch
        {
            ArgumentKind.Choice => NameOrNumber(words, word, name, table.Choices(argument)!, reply, out value),
            ArgumentKind.Text => Text(words, word, table.Name(row), minimum, maximum, arguments.Data, reply, out value),
            ArgumentKind.Bytes => Hex(words, word, table.Name(row), minimum, maximum, arguments.Data, reply, out value),
            _ => Number(words, word, name, minimum, maximum, reply, out value),
        };
        arguments.Values[index] = value;
        return isValid;
    }

    private static bool NameOrNumber(Words words, int word, string name, NameList choices, Reply reply, out int value)
    {
        if (words.TryName(word, choices, out _) || !words.TryNumber(word, false, out value))
        {
            return Name(words, word, name, choices, reply, out value);
        }

        if (choices.FindValue(value) == NameList.None)
        {
            reply.Fail(ErrorCode.Range, Limits).With(name).AddNames(choices, true);
            return false;
        }

        return true;
    }

    private static bool HasLength(int length, string name, int fewest, int most, Reply reply)
    {
        if (length < fewest || length > most)
        {
            reply.Fail(ErrorCode.Range, WrongLength).With(name).AddLimits(fewest, most).Resume();
            return false;
        }

        return true;
    }
}
