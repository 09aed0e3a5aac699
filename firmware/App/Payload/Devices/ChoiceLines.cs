using ThermalBridge.App.Text;

namespace ThermalBridge.App.Payload;

/// <summary>Goes through a slot's remembered vendor choices, oldest first, and writes each as the line that makes it.</summary>
internal static class ChoiceLines
{
    public static readonly string Set = "set";
    public static readonly string Do = "do";

    /// <summary>The first entry, or <see cref="Choice.None"/>.</summary>
    public static int First(DeviceSlot slot) => slot.Owner == null ? Choice.None : RowFrom(slot.Wanted.Choices, 0);

    public static int Next(DeviceSlot slot, int entry) => RowFrom(slot.Wanted.Choices, slot.Wanted.Choices.Next(entry));

    public static TextBuffer AddVerb(DeviceSlot slot, int entry, TextBuffer line) =>
        line.Add(slot.Owner!.Commands.Has(slot.Wanted.Choices.ChoiceAt(entry), Traits.Set) ? Set : Do);

    /// <summary>Adds the row's name and its values, each after a space.</summary>
    public static void AddRow(DeviceSlot slot, int entry, TextBuffer line)
    {
        CommandTable table = slot.Owner!.Commands;
        ChoiceList choices = slot.Wanted.Choices;
        int row = choices.ChoiceAt(entry);
        line.Add(' ').Add(table.Name(row));
        for (int index = 0; index < table.ArgumentCount(row); index++)
        {
            line.Add(' ').AddChoice(table.Choices(table.FirstArgument(row) + index), choices.ValueAt(entry, index));
        }
    }

    private static int RowFrom(ChoiceList choices, int entry)
    {
        while (entry < choices.End && !Choice.IsRow(choices.ChoiceAt(entry)))
        {
            entry = choices.Next(entry);
        }

        return entry < choices.End ? entry : Choice.None;
    }
}
