using ThermalBridge.App.Payload;
using ThermalBridge.App.Storage;

namespace ThermalBridge.App.Mavlink;

/// <summary>Answers CalcFileCRC32, a piece of the file at a time.</summary>
internal sealed class FtpChecksum
{
    private const int NotStarted = -1;

    private int _doneBytes = NotStarted;
    private uint _crc;

    public Progress Advance(FtpRequest request, ServedFiles files, MavlinkWriter writer)
    {
        if (_doneBytes == NotStarted)
        {
            if (files.SizeOf(request.Kind, request.Number) < 0)
            {
                request.Nak(writer, FtpError.NotFound);
                return Progress.Finished;
            }

            // MAVLink's CRC-32 is zip's without the inversions at its start and its end.
            _doneBytes = 0;
            _crc = uint.MaxValue;
        }

        // The writer's frame is free between two messages.
        byte[] piece = writer.Bytes;
        int count = files.Read(request.Kind, request.Number, _doneBytes, piece, 0, SharedBuffer.FrameBytes);
        if (count > 0)
        {
            _crc = Crc32.Append(_crc, piece, 0, count);
            _doneBytes += count;
        }

        if (count == SharedBuffer.FrameBytes || count == ImageStore.ReadBusy)
        {
            return count > 0 ? Progress.Advanced : Progress.Waiting;
        }

        if (count >= 0)
        {
            request.Ack(writer, (int)~_crc);
        }
        else
        {
            request.Nak(writer, FtpError.Failed);
        }

        _doneBytes = NotStarted;
        return Progress.Finished;
    }
}
