using System.Text;

namespace ThermalBridge.BoardTime;

/// <summary>The far end of a UART: it sends at wire speed, and keeps all that it hears.</summary>
internal class Peer : IUartDevice
{
    private readonly SimulatedUart _line;
    private readonly ISimulationTime _time;

    public Peer(SimulatedUart line, ISimulationTime time)
    {
        _line = line;
        _time = time;
        line.Device = this;
    }

    public int BaudRate => 115200;

    public List<byte> Heard { get; } = [];

    /// <summary>Told each byte as the board writes it, with the time at which it will have arrived.</summary>
    public Action<byte, long>? OnByte { get; set; }

    /// <summary>When the last byte sent will have reached the board.</summary>
    public long SentUntilUs => _line.SentUntilUs;

    public void Send(byte[] bytes, long? atUs = null) => _line.Send(bytes, 0, bytes.Length, atUs ?? _time.NowUs);

    public void Send(string text) => Send(Encoding.ASCII.GetBytes(text));

    public virtual void Receive(byte value, long atUs)
    {
        Heard.Add(value);
        OnByte?.Invoke(value, atUs);
    }

    public void Advance(long nowUs)
    {
    }
}
