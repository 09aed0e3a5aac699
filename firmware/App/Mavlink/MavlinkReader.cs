using System;
using ThermalBridge.App.Platform;

namespace ThermalBridge.App.Mavlink;

/// <summary>
/// Finds the MAVLink 2 frames that we listen to. Others are skipped by their length without a checksum, unless one of ours seems
/// to start inside: then the checksum tells a frame that was cut short from one that carries ours as data.
/// </summary>
internal sealed class MavlinkReader
{
    public const int Start = 0xFD;
    public const int HeaderBytes = 10;
    public const int ChecksumBytes = 2;
    public const int NotANumber = int.MinValue;

    private const int StartV1 = 0xFE;
    private const int HeaderBytesV1 = 6;
    private const int SignedFlag = 1;
    private const int SignatureBytes = 13;
    private const int CapacityBytes = 1024;
    private const int LargestNumber = 2_000_000_000;

    // A frame that pauses for this long has been cut short.
    private const int StalledMs = 100;

    // The same guard time as a pass-through has, with the same slack for coarse timers.
    private const int EscapeGuardMs = 950;
    private const int EscapeLength = 3;

    private readonly ISerialPort _port;

    // The spare bytes let a header be looked at before it is whole.
    private readonly byte[] _bytes = new byte[CapacityBytes + HeaderBytes];
    private readonly bool[] _isHeard = new bool[(int)MessageId.ParamAck];
    private int _position;
    private int _end;
    private int _lastInputMs;
    private int _pluses;
    private bool _hasStalled;

    /// <summary>The last frame's payload, with its trimmed zeros put back.</summary>
    public readonly byte[] Payload = new byte[byte.MaxValue];

    public MessageId Id;

    /// <summary>The system id in the low byte, and the component id in the next.</summary>
    public int Sender;

    public MavlinkReader(ISerialPort port) => _port = port;

    /// <summary>Whether +++ has come between two silences.</summary>
    public bool HasEscaped => _pluses > EscapeLength;

    public void Listen(MessageId id, bool isHeard = true) => _isHeard[(int)id] = isHeard;

    /// <summary>Starts afresh, with the bytes that the console had fetched and not read.</summary>
    public void TakeOver(HostInput input, int nowMs)
    {
        _position = 0;
        _pluses = 0;
        _lastInputMs = nowMs;
        _end = input.End - input.Position;
        Array.Copy(input.Bytes, input.Position, _bytes, 0, _end);
        input.Clear();
    }

    /// <summary>Fetches what has arrived. Returns true if more may be waiting.</summary>
    public bool Fill(int nowMs)
    {
        byte[] bytes = _bytes;
        int kept = _end - _position;
        Array.Copy(bytes, _position, bytes, 0, kept);
        int end = kept + _port.Read(bytes, kept, CapacityBytes - kept);
        uint silenceMs = (uint)(nowMs - _lastInputMs);
        _position = 0;
        _end = end;
        _hasStalled = end == kept && silenceMs >= StalledMs;
        if (end > kept)
        {
            _lastInputMs = nowMs;
            if (silenceMs >= EscapeGuardMs || _pluses > 0)
            {
                int pluses = silenceMs >= EscapeGuardMs ? 0 : _pluses;
                for (; kept < end && bytes[kept] == '+'; kept++)
                {
                    pluses++;
                }

                _pluses = kept == end && pluses <= EscapeLength ? pluses : 0;
            }
        }
        else if (_pluses == EscapeLength && silenceMs >= EscapeGuardMs)
        {
            _pluses++;
        }

        return end == CapacityBytes;
    }

    /// <summary>Moves to the next good frame that we listen to. It is one method, because calls are what costs on nanoCLR.</summary>
    public bool Next()
    {
        byte[] bytes = _bytes;
        int end = _end;
        int at = _position;
        for (; at < end; at++)
        {
            int first = bytes[at];
            if (first != Start && first != StartV1)
            {
                continue;
            }

            // A header that is not whole gives a wrong length, but one that is too long as well.
            int checksumAt = at + bytes[at + 1] + (first == Start ? HeaderBytes : HeaderBytesV1);
            int next = checksumAt + ChecksumBytes;
            bool isSigned = first == Start && bytes[at + 2] == SignedFlag;
            if ((isSigned ? next + SignatureBytes : next) > end)
            {
                if (_hasStalled)
                {
                    continue;
                }

                break;
            }

            // No checksum covers a signature, so it is passed over as noise, in which another frame may start.
            if (first == Start && IsHeard(at))
            {
                if (Accept(at, checksumAt))
                {
                    _position = next;
                    return true;
                }

                continue;
            }

            // A start byte is planted after the frame, so that the search needs no other test for its end.
            int following = bytes[next];
            int inner = at;
            do
            {
                bytes[next] = Start;
                while (bytes[++inner] != Start)
                {
                }

                bytes[next] = (byte)following;
            }
            while (inner < next && inner + HeaderBytes <= end && !IsHeard(inner));
            if (inner == next
                || ((isSigned || next == end || following == Start || following == StartV1)
                    && MavlinkCrc.CanEndIn(MavlinkCrc.Of(bytes, at + 1, checksumAt), BitConverter.ToUInt16(bytes, checksumAt))))
            {
                at = next - 1;
            }
        }

        _position = at;
        return false;
    }

    public int UInt16At(int offset) => Payload[offset] | (Payload[offset + 1] << 8);

    /// <summary>A command's parameter, counted from 1, times a scale and rounded.</summary>
    public int Parameter(int number, int scale = 1, int ifNaN = 0)
    {
        int offset = (number - 1) * sizeof(float);
        if (Id == MessageId.CommandInt && number is 5 or 6)
        {
            return BitConverter.ToInt32(Payload, offset);
        }

        // On nanoCLR a NaN is greater than any number, so it must not reach a comparison.
        float value = BitConverter.ToSingle(Payload, offset);
        if (float.IsNaN(value))
        {
            return ifNaN;
        }

        value *= scale;
        return value > LargestNumber ? LargestNumber : value < -LargestNumber ? -LargestNumber : (int)(value < 0 ? value - 0.5f : value + 0.5f);
    }

    private bool IsHeard(int at)
    {
        byte[] bytes = _bytes;
        int id = bytes[at + 7] | (bytes[at + 8] << 8);
        return id < (int)MessageId.ParamAck && _isHeard[id] && bytes[at + 9] == 0 && bytes[at + 2] <= SignedFlag;
    }

    private bool Accept(int at, int checksumAt)
    {
        byte[] bytes = _bytes;
        Id = (MessageId)(bytes[at + 7] | (bytes[at + 8] << 8));
        Sender = bytes[at + 5] | (bytes[at + 6] << 8);
        Array.Clear(Payload, 0, byte.MaxValue);
        Array.Copy(bytes, at + HeaderBytes, Payload, 0, bytes[at + 1]);
        return MavlinkCrc.Append(MavlinkCrc.Of(bytes, at + 1, checksumAt), MavlinkCrc.Extra(Id)) == BitConverter.ToUInt16(bytes, checksumAt);
    }
}
