using System;
using ThermalBridge;

namespace Sample;

/// <summary>Stands in for a real UART, so that the sample runs without hardware. It acknowledges each request as an LGC6122 does.</summary>
public sealed class StandInPort : ISerialPort
{
    private readonly byte[] _reply = { 0x55, 0x04, 0x00, 0x33, 0x01, 0x00, 0xEB, 0xAA };

    public string Name => "stand-in";

    public int BaudRate { get; set; } = 115200;

    public int ReceiveCapacity => _reply.Length;

    public int Available { get; private set; }

    public int Read(byte[] buffer, int offset, int count)
    {
        count = count < Available ? count : Available;
        Array.Copy(_reply, _reply.Length - Available, buffer, offset, count);
        Available -= count;
        return count;
    }

    public void Write(byte[] buffer, int offset, int count)
    {
        byte command = buffer[offset + 3];
        _reply[2] = command;
        _reply[5] = (byte)(0x55 + 0x04 + command + 0x33 + 0x01);
        Available = _reply.Length;
    }
}
