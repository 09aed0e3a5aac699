using System;

namespace ThermalBridge.Astir2;

/// <summary>
/// What the manual leaves open about a packet's numbers. Only the right answers give a checksum that the core takes.
/// </summary>
[Flags]
internal enum SpiDialect
{
    LittleEndian = 0,

    /// <summary>The sum is cut to 16 bits.</summary>
    ShortSum = 1,

    /// <summary>The body's words are summed high byte first.</summary>
    BigEndianWords = 2,

    /// <summary>The header's fields go high byte first.</summary>
    BigEndianFields = 4,

    All = ShortSum | BigEndianWords | BigEndianFields,
}
