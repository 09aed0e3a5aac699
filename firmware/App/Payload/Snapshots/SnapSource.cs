using System;

namespace ThermalBridge.App.Payload;

/// <summary>What a snapshot takes. The numbers are the values of the key "snap-source".</summary>
[Flags]
internal enum SnapSource
{
    None = 0,

    /// <summary>As a wish: the camera if one is selected, else the core.</summary>
    Auto = None,
    Camera = 1,
    Thermal = 2,
    Both = Camera | Thermal,
}
