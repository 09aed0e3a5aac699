using System;

namespace ThermalBridge.App.Mavlink;

/// <summary>
/// Builds and sends one frame at a time; offsets are those in the payload. Nothing may wait between <see cref="Begin"/> and
/// <see cref="Send"/>, and a frame leaves in a single write, so a heartbeat never falls inside another.
/// </summary>
internal sealed class MavlinkWriter
{
    private const int Header = MavlinkReader.HeaderBytes;
    private const int QuietNaN = 0x7FC00000;

    // A double has 29 more bits of fraction than a float, and an exponent whose bias is 896 greater.
    private const int SpareFractionBits = 29;
    private const long BiasDifference = 896L << 23;

    private readonly ISerialPort _port;
    private readonly byte[] _frame = new byte[Header + byte.MaxValue + MavlinkReader.ChecksumBytes];
    private MessageId _id;
    private int _end;
    private int _sequence;

    public int SystemId = 1;

    public int ComponentId;

    public MavlinkWriter(ISerialPort port) => _port = port;

    public MavlinkWriter Begin(MessageId id)
    {
        Array.Clear(_frame, 0, _frame.Length);
        _id = id;
        _end = Header + 1;
        return this;
    }

    /// <summary>Writes an integer, leaving out its leading zero bytes. That suits a field of any width, and trims the payload.</summary>
    public MavlinkWriter Put(int offset, int value)
    {
        for (offset += Header; value != 0; value = (value >> 8) & 0xFFFFFF)
        {
            _frame[offset++] = (byte)value;
            _end = offset > _end ? offset : _end;
        }

        return this;
    }

    /// <summary>Writes a quotient as a float. A divisor of 0 gives NaN, which means "not known".</summary>
    public MavlinkWriter PutFloat(int offset, long dividend, int divisor = 1)
    {
        if (divisor == 0 || dividend == 0)
        {
            return Put(offset, divisor == 0 ? QuietNaN : 0);
        }

        long bits = BitConverter.DoubleToInt64Bits((double)(dividend < 0 ? -dividend : dividend) / divisor);
        int magnitude = (int)(((bits + (1 << (SpareFractionBits - 1))) >> SpareFractionBits) - BiasDifference);
        return Put(offset, dividend < 0 ? magnitude | int.MinValue : magnitude);
    }

    public MavlinkWriter Put(int offset, string text)
    {
        for (int index = 0; index < text.Length; index++)
        {
            Put(offset + index, text[index]);
        }

        return this;
    }

    public MavlinkWriter Put(int offset, byte[] source, int sourceOffset, int count)
    {
        while (--count >= 0)
        {
            Put(offset + count, source[sourceOffset + count]);
        }

        return this;
    }

    public void Send()
    {
        byte[] frame = _frame;
        int end = _end;
        frame[0] = MavlinkReader.Start;
        frame[1] = (byte)(end - Header);
        frame[4] = (byte)_sequence++;
        frame[5] = (byte)SystemId;
        frame[6] = (byte)ComponentId;
        Put(7 - Header, (int)_id);
        Put(end - Header, MavlinkCrc.Append(MavlinkCrc.Of(frame, 1, end), MavlinkCrc.Extra(_id)));
        _port.Write(frame, 0, end + MavlinkReader.ChecksumBytes);
    }
}
