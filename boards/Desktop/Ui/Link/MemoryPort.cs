using System.Collections.Concurrent;

namespace ThermalBridge.Desktop.Ui;

/// <summary>One end of a cable between two threads, for a board that runs in this process.</summary>
internal sealed class MemoryPort(ConcurrentQueue<byte> received, ConcurrentQueue<byte> sent) : ISerialPort
{
    public const string PortName = "this PC";

    public string Name => PortName;

    public int BaudRate { get; set; } = 115200;

    public int ReceiveCapacity => int.MaxValue;

    public int Available => received.Count;

    public static (MemoryPort First, MemoryPort Second) Cable()
    {
        ConcurrentQueue<byte> there = new(), back = new();
        return (new MemoryPort(back, there), new MemoryPort(there, back));
    }

    public int Read(byte[] buffer, int offset, int count)
    {
        int taken = 0;
        while (taken < count && received.TryDequeue(out byte value))
        {
            buffer[offset + taken++] = value;
        }

        return taken;
    }

    public void Write(byte[] buffer, int offset, int count)
    {
        foreach (byte value in buffer.AsSpan(offset, count))
        {
            sent.Enqueue(value);
        }
    }
}
