namespace ThermalBridge;

/// <summary>Reply keys that several devices use. They are fields because evaluating a literal allocates on nanoCLR.</summary>
internal static class Keys
{
    public static readonly string Model = "model";
    public static readonly string Serial = "serial";
    public static readonly string Firmware = "firmware";
    public static readonly string Reply = "reply";
    public static readonly string X = "x";
    public static readonly string Y = "y";
    public static readonly string Min = "min";
    public static readonly string MinX = "min-x";
    public static readonly string MinY = "min-y";
    public static readonly string Max = "max";
    public static readonly string MaxX = "max-x";
    public static readonly string MaxY = "max-y";
    public static readonly string Mean = "mean";
}
