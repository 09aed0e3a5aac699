namespace ThermalBridge.Simulation;

/// <summary>The settings of a <see cref="SimulatedLgc6122"/>. Each holds what came on the wire.</summary>
internal enum Lgc6122Slot
{
    BaudRate,
    AutoFfc,
    Frozen,
    SyncMode,
    SyncFrequency,
    TemporalFilter,
    SpatialFilter,
    ShutterClosed,
    Dde,
    Contrast,
    Brightness,
    VideoSource,
    VideoInterface,
    WindowWidth,
    Overlay,
    ReticleX,
    ReticleY,
    Polarity,
    Flip,
    WindowHeight,
}
