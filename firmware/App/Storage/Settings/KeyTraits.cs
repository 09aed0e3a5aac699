namespace ThermalBridge.App.Storage;

/// <summary>What a row of the settings table can say of its key, besides <see cref="OptionTable.BringsUp"/>.</summary>
internal static class KeyTraits
{
    /// <summary>It may be left open, by the word "keep".</summary>
    public const Traits MayKeep = (Traits)((int)OptionTable.BringsUp << 1);

    /// <summary>It may be left open, by the word "auto".</summary>
    public const Traits MayBeAuto = (Traits)((int)MayKeep << 1);

    /// <summary>It may be left open, by the word "none".</summary>
    public const Traits MayBeNone = (Traits)((int)MayBeAuto << 1);

    /// <summary>Its number is in hundredths, and is written with a point.</summary>
    public const Traits Hundredths = (Traits)((int)MayBeNone << 1);

    /// <summary>Its text is a console line.</summary>
    public const Traits Command = (Traits)((int)Hundredths << 1);
}
