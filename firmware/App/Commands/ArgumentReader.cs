namespace ThermalBridge.App;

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

    public static bool Number(Words words, int word, string name, int minimum, int maximum, Reply reply, out int value, bool isFactor = false)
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

    /// <summary>Reads hex bytes or text from a word to the end of the line.</summary>
    public static bool Rest(Words words, int word, bool isHex, string name, int fewest, int most, byte[] target, Reply reply, out int length)
    {
        length = word == words.Count ? 0 : isHex ? words.ReadHex(word, target) : words.ReadText(word, words.Count - 1, target);
        most = most < target.Length ? most : target.Length;
        if (length < 0)
        {
            reply.Fail(ErrorCode.Syntax, NotHex);
        }
        else if (length < fewest || length > most)
        {
            reply.Fail(ErrorCode.Range, WrongLength).With(name).AddLimits(fewest, most).Resume();
        }

        for (int index = 0; !isHex && !reply.HasFailed && index < length; index++)
        {
            if ((target[index] < ' ' && target[index] != '\t') || target[index] > '~')
            {
                reply.Fail(ErrorCode.Syntax, NotAscii).With(name);
            }
        }

        return !reply.HasFailed;
    }

    /// <summary>Reads one argument of a vendor's row. A choice may be given by the vendor's number too.</summary>
    public static bool RowArgument(CommandTable table, int row, int index, Words words, int word, Arguments arguments, Reply reply)
    {
        int argument = table.FirstArgument(row) + index;
        string name = table.ArgumentName(argument) ?? table.Name(row);
        ArgumentKind kind = table.Kind(argument);
        NameList? choices = table.Choices(argument);
        int value;
        if (choices != null)
        {
            if (!words.TryNumber(word, false, out value) || words.TryName(word, choices, out _))
            {
                Name(words, word, name, choices, reply, out value);
            }
            else if (!table.Accepts(argument, value))
            {
                reply.Fail(ErrorCode.Range, Limits).With(name).AddNames(choices, true);
            }
        }
        else if (kind == ArgumentKind.Text || kind == ArgumentKind.Bytes)
        {
            Rest(words, word, kind == ArgumentKind.Bytes, table.Name(row), table.Minimum(argument), table.Maximum(argument), arguments.Data, reply, out value);
        }
        else
        {
            Number(words, word, name, table.Minimum(argument), table.Maximum(argument), reply, out value);
        }

        arguments.Values[index] = value;
        return !reply.HasFailed;
    }
}
