namespace ThermalBridge.Vc0706;

/// <summary>What a <see cref="Pull"/> is waiting for. From <see cref="Fence"/> on, that is a reply.</summary>
internal enum PullStep
{
    Idle,
    Connect,
    FreshFrame,
    Quiet,
    Fence,
    NoticesOff,
    Stop,
    Length,
    Chunk,
    Resume,
    NoticesOn,
}
