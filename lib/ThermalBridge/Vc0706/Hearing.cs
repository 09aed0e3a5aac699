namespace ThermalBridge.Vc0706;

/// <summary>What a <see cref="Search"/> has heard of a camera that it has not found.</summary>
internal enum Hearing
{
    Nothing,
    Something,
    Garbled,
    BootText,
}
