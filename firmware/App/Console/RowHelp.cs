using ThermalBridge.App.Text;

namespace ThermalBridge.App.Console;

/// <summary>Finds and describes the rows of a command table.</summary>
internal static class RowHelp
{
    public const int NoRow = -1;

    private static readonly NameList Verbs = new("get=1|set=2|get/set=3|do=4|get/do=5|set/do=6|get/set/do=7");

    public static int Find(CommandTable table, Words words, int word)
    {
        for (int row = 0; row < table.RowCount; row++)
        {
            if (words.Is(word, table.Name(row)))
            {
                return row;
            }
        }

        return NoRow;
    }

    /// <summary>Adds the names of the rows that have one of the traits.</summary>
    public static void AddNames(CommandTable table, Traits traits, TextBuffer text)
    {
        bool isFirst = true;
        for (int row = 0; row < table.RowCount; row++)
        {
            if (table.Has(row, traits) && !table.Has(row, Traits.Unsupported))
            {
                (isFirst ? text : text.Add(' ')).Add(table.Name(row));
                isFirst = false;
            }
        }
    }

    /// <summary>Adds "get/set NAME ARGUMENTS: summary".</summary>
    public static void Describe(Device device, int row, TextBuffer text)
    {
        CommandTable table = device.Commands;
        text.AddChoice(Verbs, (int)(table.TraitsOf(row) & (Traits.GetSet | Traits.Do))).Add(' ').Add(table.Name(row));
        if (table.Has(row, Traits.Set | Traits.Do | Traits.Structured))
        {
            AddArguments(table, row, text);
        }

        if (table.Has(row, Traits.Confirm))
        {
            text.Add(' ').Add(ErrorCode.Confirm);
        }

        text.Add(':').Add(' ').Add(device.SummaryOf(row));
    }

    private static void AddArguments(CommandTable table, int row, TextBuffer text)
    {
        int first = table.FirstArgument(row);
        for (int argument = first; argument < first + table.ArgumentCount(row); argument++)
        {
            NameList? choices = table.Choices(argument);
            string? name = table.ArgumentName(argument);
            text.Add(' ');
            if (choices != null)
            {
                text.AddNames(choices);
            }
            else if (name == null)
            {
                text.AddLimits(table.Minimum(argument), table.Maximum(argument));
            }
            else
            {
                text.Add(name).Add('(').AddLimits(table.Minimum(argument), table.Maximum(argument)).Add(')');
            }
        }
    }
}
