using System.Text;
using ThermalBridge.App.Console;
using ThermalBridge.App.Text;

namespace ThermalBridge.Desktop.Remote;

/// <summary>The console lines that "remote" is to send.</summary>
internal static class CommandLines
{
    // Their arguments may be the names of other commands.
    private static readonly string[] OpenEnded = ["help", "camera", "config", "bind", "get", "set", "do", "sync"];

    public static IEnumerable<string> FromStandardInput()
    {
        var line = new List<byte>();
        foreach (byte value in ScriptStream.ReadChunks(Console.OpenStandardInput()).SelectMany(chunk => chunk))
        {
            if (value is (byte)'\r' or (byte)'\n')
            {
                yield return Encoding.UTF8.GetString([.. line]).TrimStart('\uFEFF');
                line.Clear();
            }
            else
            {
                line.Add(value);
            }
        }
    }

    /// <summary>An argument with a space is one whole line. Single words join up until the next command's name.</summary>
    public static IEnumerable<string> FromArguments(string[] arguments)
    {
        var commands = new CommandList();
        var lines = new List<string>();
        bool mayContinue = false;
        foreach (string argument in arguments)
        {
            bool isWord = !argument.Any(char.IsWhiteSpace);
            if (mayContinue && isWord
                && (commands.Find(Split(argument), 0) == Verb.None || TakesCommandName(lines[^1], argument)))
            {
                lines[^1] += " " + argument;
            }
            else
            {
                lines.Add(argument);
                mayContinue = isWord;
            }
        }

        return lines.SelectMany(line => line.Split('\r', '\n'));
    }

    /// <summary>Splits a line as the board will.</summary>
    public static Words Split(string line)
    {
        byte[] bytes = Encoding.UTF8.GetBytes(string.Concat(line.SkipWhile(char.IsControl)));
        var words = new Words();
        words.Load(bytes, 0, Math.Min(bytes.Length, Words.MaxLineBytes));
        return words;
    }

    private static bool TakesCommandName(string line, string word)
    {
        Words words = Split($"{line} {word}");
        return OpenEnded.Any(name => words.Is(0, name)) || (words.Count == 2 && words.Is(0, "snap") && words.Is(1, "send"));
    }
}
