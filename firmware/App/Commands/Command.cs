namespace ThermalBridge.App;

/// <summary>One row of the console's table.</summary>
internal sealed class Command
{
    /// <summary>As the largest number of arguments: no limit.</summary>
    public const int Any = 255;

    // Packed, because each field costs a heap block on nanoCLR.
    private readonly int _counts;

    public Command(string help, int fewestArguments, int mostArguments, CommandHandler handler)
    {
        Help = help;
        Handler = handler;
        int nameLength = 0;
        while (help[nameLength] != ' ' && help[nameLength] != ':')
        {
            nameLength++;
        }

        _counts = nameLength | (fewestArguments << 8) | (mostArguments << 16);
    }

    /// <summary>"name ARGUMENTS: what it does".</summary>
    public string Help { get; }

    public CommandHandler Handler { get; }

    public bool IsNamed(Words words, int word) => words.StartsLike(word, Help, _counts & 0xFF);

    public bool Takes(int argumentCount) => argumentCount >= ((_counts >> 8) & 0xFF) && argumentCount <= _counts >> 16;

    public TextBuffer AddName(TextBuffer text)
    {
        for (int index = 0; index < (_counts & 0xFF); index++)
        {
            text.Add(Help[index]);
        }

        return text;
    }
}
