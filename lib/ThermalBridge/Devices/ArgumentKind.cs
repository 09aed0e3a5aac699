namespace ThermalBridge;

internal enum ArgumentKind
{
    Number,

    /// <summary>One of a list, by name or by number.</summary>
    Choice,

    /// <summary>A pixel column, limited by the sensor's width.</summary>
    X,

    /// <summary>A pixel row, limited by the sensor's height.</summary>
    Y,

    /// <summary>The rest of the line as typed. Its limits are lengths.</summary>
    Text,

    /// <summary>The rest of the line as hex bytes. Its limits are lengths.</summary>
    Bytes,
}
