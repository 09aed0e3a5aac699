using System.Text.RegularExpressions;

namespace ThermalBridge.Tests.Docs.Wiring;

/// <summary>The table of pins in boards.md, which tests/Hardware holds to each board's code.</summary>
internal static partial class PinTable
{
    /// <summary>A board's pins by signal. The row "I2C SDA, SCL" gives the signals "I2C SDA" and "I2C SCL".</summary>
    public static Dictionary<string, string> Of(string board)
    {
        string[][] rows =
        [
            .. File.ReadLines(Repository.PathOf("docs/boards.md"))
                .SkipWhile(line => line != "## Pins")
                .SkipWhile(line => !line.StartsWith('|'))
                .TakeWhile(line => line.StartsWith('|'))
                .Select(line => line.Trim('|').Split('|', StringSplitOptions.TrimEntries)),
        ];
        int column = Array.IndexOf(rows[0], board);
        return rows.Skip(2)
            .SelectMany(row => Signals(row[0]).Zip(PinName().Matches(row[column]), (signal, pin) => (signal, pin.Value)))
            .ToDictionary();
    }

    private static IEnumerable<string> Signals(string heading)
    {
        if (heading == "Buttons 1 to 4")
        {
            return Enumerable.Range(1, 4).Select(number => $"Button {number}");
        }

        string[] names = heading.Split(", ");
        string bus = names[0][..(names[0].LastIndexOf(' ') + 1)];
        return names.Skip(1).Select(name => bus + name).Prepend(names[0]);
    }

    [GeneratedRegex(@"\b(P[A-K])?\d+\b")]
    private static partial Regex PinName();
}
