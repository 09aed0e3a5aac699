namespace ThermalBridge.App.Storage;

/// <summary>TIFF's types of value.</summary>
internal enum TagType
{
    Byte = 1,
    Ascii = 2,
    Short = 3,
    Long = 4,
    Rational = 5,
    Undefined = 7,
}
