using System;
using ThermalBridge.App.Platform;
using static ThermalBridge.App.Mavlink.Layout;

namespace ThermalBridge.App.Mavlink;

/// <summary>
/// Finds the MAVLink 2 frames that we read, in place in the host's input. Others are skipped by their length without a
/// checksum, unless one of ours seems to start inside: then the checksum tells a frame that was cut short from one that
/// carries ours as data.
/// </summary>
internal sealed class MavlinkReader
{
    private const int StartByteV1 = 0xFE;
    private const int HeaderBytesV1 = 6;
    private const int ShortestFrameBytes = HeaderBytesV1 + FrameChecksumBytes;
    private const int SignedFlag = 1;
    private const int SignatureBytes = 13;

    // Boxed once, so that the native search allocates nothing.
    private readonly object _startByte = (byte)FrameStartByte;
    private readonly HostInput _input;
    private int _strayBytes;

    public MavlinkReader(HostInput input, byte[] sharedBuffer)
    {
        _input = input;
        Message = new Message(sharedBuffer);
    }

    public Message Message { get; }

    /// <summary>How many bytes since the last call were part of no whole frame.</summary>
    public int TakeStrayBytes()
    {
        int count = _strayBytes;
        _strayBytes = 0;
        return count;
    }

    /// <summary>Moves to the next good frame that we read. It is long, because a board pays for each call.</summary>
    /// <param name="hasStalled">Whether the line has been silent for so long that a frame in progress was cut short.</param>
    public bool Next(bool hasStalled)
    {
        byte[] bytes = _input.Bytes;
        int end = _input.End;
        int at = _input.Position;
        bool isFound = false;
        while (at < end && !isFound)
        {
            int first = bytes[at];
            bool isVersion2 = first == FrameStartByte;
            if (!isVersion2 && first != StartByteV1)
            {
                _strayBytes++;
                at++;
                continue;
            }

            int checksumAt = end;
            int signatureBytes = 0;
            if (at + ShortestFrameBytes <= end)
            {
                checksumAt = at + bytes[at + FrameLength] + (isVersion2 ? FramePayload : HeaderBytesV1);
                signatureBytes = isVersion2 && bytes[at + FrameFlags] == SignedFlag ? SignatureBytes : 0;
            }

            int next = checksumAt + FrameChecksumBytes;
            bool hasArrived = next + signatureBytes <= end;
            if (!hasArrived && !hasStalled)
            {
                break;
            }

            bool isWhole = false;
            if (hasArrived && isVersion2 && IsHeard(bytes, at))
            {
                isWhole = isFound = Accept(bytes, at, checksumAt);
            }
            else if (hasArrived)
            {
                isWhole = !MayHideOurs(bytes, at + 1, next, end) || IsIntact(bytes, at, checksumAt, signatureBytes, end);
            }

            if (!isWhole)
            {
                _strayBytes++;
                at++;
                continue;
            }

            // No checksum covers a signature, so one that was cut short shows only by a frame that starts inside.
            at = signatureBytes == 0 || MayHideOurs(bytes, next, next + signatureBytes, end) ? next : next + signatureBytes;
        }

        _input.SkipTo(at);
        return isFound;
    }

    private static bool IsHeard(byte[] bytes, int at) => bytes[at + FrameFlags] <= SignedFlag && MessageFacts.IsHeard(
        (MessageId)(bytes[at + FrameId] | (bytes[at + FrameId + 1] << 8) | (bytes[at + FrameId + 2] << 16)));

    private static bool IsIntact(byte[] bytes, int at, int checksumAt, int signatureBytes, int end)
    {
        int next = checksumAt + FrameChecksumBytes;
        bool endsWell = signatureBytes != 0 || next == end || bytes[next] is FrameStartByte or StartByteV1;
        return endsWell && MavlinkCrc.FitsAnyMessage(bytes, at, checksumAt);
    }

    /// <summary>Whether a frame that we read seems to start in a stretch, or one whose header is still to come.</summary>
    private bool MayHideOurs(byte[] bytes, int from, int until, int end)
    {
        while (from < until)
        {
            int at = Array.IndexOf((Array)bytes, _startByte, from, until - from);
            if (at < 0)
            {
                break;
            }

            if (at + FramePayload > end || IsHeard(bytes, at))
            {
                return true;
            }

            from = at + 1;
        }

        return false;
    }

    private bool Accept(byte[] bytes, int at, int checksumAt)
    {
        var id = (MessageId)(bytes[at + FrameId] | (bytes[at + FrameId + 1] << 8));
        bool isGood = MavlinkCrc.OfFrame(bytes, at, checksumAt, id) == (bytes[checksumAt] | (bytes[checksumAt + 1] << 8));
        if (isGood)
        {
            Message.Load(id, bytes, at);
        }

        return isGood;
    }
}
