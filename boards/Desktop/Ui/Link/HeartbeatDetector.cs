namespace ThermalBridge.Desktop.Ui;

/// <summary>Notices MAVLink 2 heartbeats among bytes that should have been text.</summary>
internal sealed class HeartbeatDetector(IClock clock)
{
    private const int FrameStart = 0xFD;
    private const int HeartbeatBytes = 9;
    private const int FirstCameraComponent = 100;
    private const int LastCameraComponent = 105;

    // They come once a second, but a board that has just switched first listens for its vehicle for 3 s.
    private const int MemoryMs = 6000;

    private readonly byte[] _header = new byte[10];
    private LinkState? _sender;
    private int _heardAtMs;

    /// <summary>What the last heartbeat says of the port, unless it is stale.</summary>
    public LinkState? Sender => clock.NowMs - _heardAtMs < MemoryMs ? _sender : null;

    public void Add(byte value)
    {
        _header.AsSpan(1).CopyTo(_header);
        _header[^1] = value;
        if (_header is [FrameStart, HeartbeatBytes, 0, 0, _, _, byte component, 0, 0, 0])
        {
            Assume(component is >= FirstCameraComponent and <= LastCameraComponent ? LinkState.Mavlink : LinkState.Autopilot);
        }
    }

    public void Assume(LinkState? sender) => (_sender, _heardAtMs) = (sender, clock.NowMs);
}
