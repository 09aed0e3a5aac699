namespace ThermalBridge.App.Mavlink;

/// <summary>A core's palettes by position: white-hot is 0 and black-hot 1 on every core, and the others follow.</summary>
internal static class Palettes
{
    public const int None = -1;
    public const int WhiteHot = 0;
    public const int BlackHot = 1;
    public const int FirstColour = 2;

    public static int Count(ThermalCore core)
    {
        int count = 0;
        for (int entry = 0; entry != NameList.None; entry = core.PaletteNames.Next(entry))
        {
            count++;
        }

        return count;
    }

    /// <summary>The vendor's number for a position, or <see cref="None"/>.</summary>
    public static int At(ThermalCore core, int position)
    {
        int entry = FirstEntry(core);
        for (; position > 0 && entry != NameList.None; position--)
        {
            entry = NextEntry(core, entry);
        }

        return entry == NameList.None ? None : core.PaletteNames.ValueOf(entry);
    }

    /// <summary>The position of a vendor's number, or <see cref="None"/>.</summary>
    public static int PositionOf(ThermalCore core, int palette)
    {
        int position = 0;
        for (int entry = FirstEntry(core); entry != NameList.None; entry = NextEntry(core, entry))
        {
            if (core.PaletteNames.ValueOf(entry) == palette)
            {
                return position;
            }

            position++;
        }

        return None;
    }

    /// <summary>With <see cref="NextEntry"/>, walks the entries of the core's palette names by position.</summary>
    public static int FirstEntry(ThermalCore core) => core.PaletteNames.FindValue(core.WhiteHot);

    public static int NextEntry(ThermalCore core, int entry)
    {
        NameList names = core.PaletteNames;
        int palette = names.ValueOf(entry);
        if (palette == core.WhiteHot)
        {
            return names.FindValue(core.BlackHot);
        }

        entry = palette == core.BlackHot ? 0 : names.Next(entry);
        while (entry != NameList.None && (names.ValueOf(entry) == core.WhiteHot || names.ValueOf(entry) == core.BlackHot))
        {
            entry = names.Next(entry);
        }

        return entry;
    }
}
