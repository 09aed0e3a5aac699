using ThermalBridge.App.Payload;
using ThermalBridge.App.Storage;
using static ThermalBridge.App.Mavlink.Layout;

namespace ThermalBridge.App.Mavlink;

/// <summary>
/// MAVLink FTP, read-only. What needs no storage is answered as it arrives, and the rest from the loop, a packet a turn.
/// No request changes what a repeat of it would get, so no reply has to be kept.
/// </summary>
internal sealed class FtpServer
{
    // Clients retry what does not fit.
    private const int Capacity = 2;

    // An autopilot drops what its radio has no room for, so a burst stays near a kilobyte.
    private const int BurstPackets = 4;

    // One more than can wait, so that there is always one to read a new request into.
    private readonly FtpRequest[] _requests = new FtpRequest[Capacity + 1];
    private readonly FtpSessions _sessions = new();
    private readonly FtpChecksum _checksum = new();
    private readonly FtpListing _listing;
    private readonly ServedFiles _files;
    private readonly MavlinkWriter _writer;
    private int _count;
    private int _packetsSent;

    public FtpServer(ServedFiles files, FtpListing listing, MavlinkWriter writer)
    {
        _files = files;
        _listing = listing;
        _writer = writer;
        for (int index = 0; index <= Capacity; index++)
        {
            _requests[index] = new FtpRequest();
        }
    }

    /// <summary>Takes a FILE_TRANSFER_PROTOCOL message. It does not touch the storage.</summary>
    public void Take(Message message)
    {
        FtpRequest request = Load(message);
        FtpSession? session = _sessions.Find(request);
        if (request.Opcode is FtpOpcode.Ack or FtpOpcode.Nak || (message.IsBroadcast && !IsOurs(request, session)))
        {
            return;
        }

        switch (request.Opcode)
        {
            case FtpOpcode.None:
                request.BeginAck(_writer).Send();
                break;
            case FtpOpcode.TerminateSession:
                session?.Close();
                request.BeginAck(_writer).Send();
                break;
            case FtpOpcode.ResetSessions:
                _sessions.CloseAllOf(request);
                request.BeginAck(_writer).Send();
                break;
            case FtpOpcode.OpenForReading when request.Kind is not (FileKind.Jpeg or FileKind.Tiff):
                Open(request);
                break;
            case FtpOpcode.Read or FtpOpcode.BurstRead when session == null || session.Kind == FileKind.Definition:
                Read(request, isLast: true);
                break;
            case FtpOpcode.ListDirectory when request.Kind != FileKind.Folder:
                request.Nak(_writer, FtpError.NotFound);
                break;
            case FtpOpcode.OpenForReading or FtpOpcode.Read or FtpOpcode.BurstRead:
            case FtpOpcode.ListDirectory or FtpOpcode.Checksum:
                Enqueue(request);
                break;
            case >= FtpOpcode.Create and <= FtpOpcode.Rename:
                request.Nak(_writer, FtpError.Protected);
                break;
            default:
                request.Nak(_writer, FtpError.UnknownCommand);
                break;
        }
    }

    /// <summary>Takes a step with the oldest waiting request. Returns false if there was none to take.</summary>
    public bool Poll()
    {
        if (_count == 0)
        {
            return false;
        }

        FtpRequest request = _requests[0];
        Progress progress = request.Opcode switch
        {
            FtpOpcode.OpenForReading => Open(request),
            FtpOpcode.ListDirectory => _listing.Advance(request, _writer),
            FtpOpcode.Checksum => _checksum.Advance(request, _files, _writer),
            _ => Read(request, request.Opcode == FtpOpcode.Read || _packetsSent + 1 == BurstPackets),
        };
        if (progress == Progress.Advanced)
        {
            _packetsSent++;
        }
        else if (progress == Progress.Finished)
        {
            _packetsSent = 0;
            _count--;
            for (int index = 0; index < Capacity; index++)
            {
                _requests[index] = _requests[index + 1];
            }

            _requests[Capacity] = request;
        }

        return progress != Progress.Waiting;
    }

    /// <summary>Whether a request to every component concerns our files, and not those of the autopilot.</summary>
    private static bool IsOurs(FtpRequest request, FtpSession? session) => request.Opcode switch
    {
        FtpOpcode.OpenForReading or FtpOpcode.Checksum => request.Kind is not (FileKind.None or FileKind.Folder),
        FtpOpcode.Read or FtpOpcode.BurstRead or FtpOpcode.TerminateSession or FtpOpcode.ResetSessions => session != null,
        _ => false,
    };

    private FtpRequest Load(Message message)
    {
        FileKind kind = FileKind.None;
        int number = 0;
        var opcode = (FtpOpcode)message.ByteAt(FileTransferOpcode);
        if (opcode is FtpOpcode.OpenForReading or FtpOpcode.ListDirectory or FtpOpcode.Checksum)
        {
            // Some clients count a terminator into the size, and some do not.
            int fieldBytes = Numbers.Min(message.ByteAt(FileTransferSize), FileTransferMostDataBytes);
            int length = message.TextLength(FileTransferData, fieldBytes);
            kind = _files.Parse(message.Bytes, Message.PlaceOf(FileTransferData), length, out number);
        }

        FtpRequest request = _requests[_count];
        request.Load(message, kind, number);
        return request;
    }

    private void Enqueue(FtpRequest request)
    {
        for (int index = 0; index < _count; index++)
        {
            if (_requests[index].TryAbsorb(request))
            {
                return;
            }
        }

        _count = Numbers.Min(_count + 1, Capacity);
    }

    private Progress Open(FtpRequest request)
    {
        int sizeBytes = _files.SizeOf(request.Kind, request.Number);
        if (sizeBytes < 0)
        {
            request.Nak(_writer, FtpError.NotFound);
        }
        else
        {
            _sessions.Open(request, sizeBytes);
            request.Ack(_writer, sizeBytes);
        }

        return Progress.Finished;
    }

    /// <summary>Sends one packet.</summary>
    private Progress Read(FtpRequest request, bool isLast)
    {
        FtpSession? session = _sessions.Find(request);
        if (session == null || request.Offset >= session.SizeBytes)
        {
            request.Nak(_writer, session == null ? FtpError.BadSession : FtpError.EndOfFile);
            return Progress.Finished;
        }

        MavlinkWriter writer = request.BeginAck(_writer);
        int leftBytes = session.SizeBytes - request.Offset;
        int wanted = Numbers.Min(request.SizeBytes, leftBytes);
        int at = writer.Reserve(FileTransferData, wanted);
        int count = _files.Read(session.Kind, session.Number, request.Offset, writer.Bytes, at, wanted);
        if (count == ImageStore.ReadBusy)
        {
            return Progress.Waiting;
        }

        if (count != wanted)
        {
            request.Nak(writer, FtpError.Failed);
            return Progress.Finished;
        }

        isLast |= count == leftBytes;
        bool endsBurst = isLast && request.Opcode == FtpOpcode.BurstRead;
        writer.Put(FileTransferSize, count).Put(FileTransferBurstComplete, endsBurst ? 1 : 0).Send();
        request.Continue();
        return isLast ? Progress.Finished : Progress.Advanced;
    }
}
