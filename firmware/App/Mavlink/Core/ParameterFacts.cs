namespace ThermalBridge.App.Mavlink;

/// <summary>What each parameter stands for, and which a core has.</summary>
internal static class ParameterFacts
{
    /// <summary>Their names on the wire, by their numbers.</summary>
    public const string Names = "PALETTE|BRIGHTNESS|CONTRAST|FLIP|AUTO_FFC|FFC|CONSOLE";

    private const int MiddleLevel = 50;

    public static bool IsButton(this Parameter parameter) => parameter is Parameter.Ffc or Parameter.Console;

    /// <summary>The core's setting behind a parameter that is no push button.</summary>
    public static Setting ToSetting(this Parameter parameter) => parameter switch
    {
        Parameter.Brightness => Setting.Brightness,
        Parameter.Contrast => Setting.Contrast,
        Parameter.Flip => Setting.Flip,
        Parameter.AutoFfc => Setting.AutoFfc,
        _ => Setting.Palette,
    };

    public static bool ExistsOn(this Parameter parameter, ThermalCore? core) => parameter switch
    {
        Parameter.Console => true,
        Parameter.Ffc => core != null && (core.Features & Features.Ffc) != 0,
        _ => core != null && core.Supports(parameter.ToSetting()),
    };

    /// <summary>The definition's default, which also stands in for a value that the core has never told.</summary>
    public static int Default(this Parameter parameter) => parameter switch
    {
        Parameter.Brightness or Parameter.Contrast => MiddleLevel,
        Parameter.AutoFfc => 1,
        _ => 0,
    };
}
