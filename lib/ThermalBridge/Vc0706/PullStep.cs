namespace ThermalBridge.Vc0706;

/// <summary>What a <see cref="Pull"/> is waiting for. After <see cref="Resynchronise"/>, that is a reply.</summary>
internal enum PullStep
{
    Idle,
    Connect,
    FreshFrame,
    Resynchronise,
    NoticesOff,
    Stop,
    Length,
    Chunk,
    Resume,
    NoticesOn,
}
