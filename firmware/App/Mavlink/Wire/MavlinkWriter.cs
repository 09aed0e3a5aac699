using System;
using static ThermalBridge.App.Mavlink.Layout;

namespace ThermalBridge.App.Mavlink;

/// <summary>
/// Builds and sends one frame at a time; offsets are those in the payload. Nothing may wait between Begin and
/// <see cref="Send"/>, and a frame leaves in a single write, so a heartbeat never falls inside another.
/// </summary>
internal sealed class MavlinkWriter
{
    private const int QuietNaN = 0x7FC00000;

    // A double has 29 more bits of fraction than a float, and an exponent whose bias is 896 greater.
    private const int SpareFractionBits = 29;
    private const long BiasDifference = 896L << 23;

    private readonly ISerialPort _port;
    private readonly Identity _identity;
    private readonly byte[] _frame;
    private int _end;
    private int _sequence;

    public MavlinkWriter(ISerialPort port, Identity identity, byte[] sharedBuffer)
    {
        _port = port;
        _identity = identity;
        _frame = sharedBuffer;
    }

    /// <summary>The frame being built, for those who fill a field in place: see <see cref="Reserve"/>.</summary>
    public byte[] Bytes => _frame;

    /// <summary>The system id that we speak under unasked.</summary>
    public int System => _identity.System;

    public MavlinkWriter Begin(MessageId id) => Begin(id, System);

    public MavlinkWriter Begin(MessageId id, int asSystem)
    {
        byte[] frame = _frame;
        Array.Clear(frame, 0, SharedBuffer.FrameBytes);
        frame[0] = FrameStartByte;
        frame[FrameSystem] = (byte)asSystem;
        frame[FrameComponent] = (byte)_identity.Component;
        frame[FrameId] = (byte)id;
        frame[FrameId + 1] = (byte)((int)id >> 8);
        _end = FramePayload + 1;
        return this;
    }

    /// <summary>Counts a field in, and gives its place in <see cref="Bytes"/>.</summary>
    public int Reserve(int offset, int count)
    {
        int at = FramePayload + offset;
        _end = at + count > _end ? at + count : _end;
        return at;
    }

    /// <summary>Writes an integer without its leading zero bytes, which suits a field of any width.</summary>
    public MavlinkWriter Put(int offset, int value)
    {
        int at = FramePayload + offset;
        for (; value != 0; value = (value >> 8) & 0xFFFFFF)
        {
            _frame[at++] = (byte)value;
            _end = at > _end ? at : _end;
        }

        return this;
    }

    public MavlinkWriter PutLong(int offset, long value) => Put(offset, (int)value).Put(offset + sizeof(int), (int)(value >> 32));

    /// <summary>Writes NaN, which is how a float says "not known".</summary>
    public MavlinkWriter PutUnknown(int offset) => Put(offset, QuietNaN);

    /// <summary>Writes a quotient as a float.</summary>
    public MavlinkWriter PutFloat(int offset, long dividend, int divisor = 1)
    {
        if (divisor == 0)
        {
            return PutUnknown(offset);
        }

        if (dividend == 0)
        {
            return this;
        }

        // nanoFramework gives a float's bytes only in a new array.
        long bits = BitConverter.DoubleToInt64Bits((double)(dividend < 0 ? -dividend : dividend) / divisor);
        int magnitude = (int)(((bits + (1 << (SpareFractionBits - 1))) >> SpareFractionBits) - BiasDifference);
        return Put(offset, dividend < 0 ? magnitude | int.MinValue : magnitude);
    }

    public MavlinkWriter Put(int offset, string text)
    {
        int length = text.Length;
        int at = Reserve(offset, length);
        for (int index = 0; index < length; index++)
        {
            _frame[at + index] = (byte)text[index];
        }

        return this;
    }

    public MavlinkWriter Put(int offset, byte[] source, int sourceOffset, int count)
    {
        Array.Copy(source, sourceOffset, _frame, Reserve(offset, count), count);
        return this;
    }

    public void Send()
    {
        // MAVLink 2 leaves out a payload's last zeros, but never its first byte.
        byte[] frame = _frame;
        int end = _end;
        while (end > FramePayload + 1 && frame[end - 1] == 0)
        {
            end--;
        }

        frame[FrameLength] = (byte)(end - FramePayload);
        frame[FrameSequence] = (byte)_sequence++;
        int checksum = MavlinkCrc.OfFrame(frame, 0, end, (MessageId)(frame[FrameId] | (frame[FrameId + 1] << 8)));
        frame[end] = (byte)checksum;
        frame[end + 1] = (byte)(checksum >> 8);
        _port.Write(frame, 0, end + FrameChecksumBytes);
    }
}
