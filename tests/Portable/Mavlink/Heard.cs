using System;

namespace ThermalBridge.Tests.Mavlink;

/// <summary>A frame that the bridge sent. Offsets are those in the payload.</summary>
internal sealed class Heard
{
    private readonly byte[] _payload = new byte[255];

    public Heard(byte[] frame, long atUs)
    {
        Frame = frame;
        AtMs = (int)(atUs / 1000);
        Array.Copy(frame, 10, _payload, 0, frame[1]);
    }

    public byte[] Frame { get; }

    public int AtMs { get; }

    public int Id => Frame[7] | (Frame[8] << 8);

    public int System => Frame[5];

    public int this[int offset] => _payload[offset];

    public string HexFrom(int offset) => Hex.Of(Frame, 10 + offset, Frame[1] - offset);

    public int Short(int offset) => this[offset] | (this[offset + 1] << 8);

    public int Int(int offset) => BitConverter.ToInt32(_payload, offset);

    public long Long(int offset) => BitConverter.ToInt64(_payload, offset);

    public void CopyTo(int offset, byte[] target, int at, int count) => Array.Copy(_payload, offset, target, at, count);

    public float Float(int offset) => BitConverter.ToSingle(_payload, offset);

    public string Text(int offset)
    {
        int length = 0;
        while (_payload[offset + length] != 0)
        {
            length++;
        }

        return Ascii.Text(_payload, offset, length);
    }
}
