namespace ThermalBridge.App.Mavlink;

/// <summary>Who sent something, and under which system id they know us: all that an answer needs.</summary>
internal class Envelope
{
    // A byte for each of the three ids. There are fourteen envelopes, and a field costs 12 bytes of a board's heap.
    private int _ids;

    public int System => _ids & byte.MaxValue;

    public int Component => (_ids >> 8) & byte.MaxValue;

    /// <summary>The system id that our answer goes out under.</summary>
    public int OurSystem => _ids >> 16;

    public bool HasSameSender(Envelope other) => System == other.System && Component == other.Component;

    protected void Address(Envelope like) => _ids = like._ids;

    protected void Address(int system, int component, int ourSystem) => _ids = system | (component << 8) | (ourSystem << 16);
}
