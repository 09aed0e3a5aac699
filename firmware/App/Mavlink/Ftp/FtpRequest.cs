using static ThermalBridge.App.Mavlink.Layout;

namespace ThermalBridge.App.Mavlink;

/// <summary>An FTP request, kept until it has been answered.</summary>
internal sealed class FtpRequest : Envelope
{
    private int _sequence;

    public int Session { get; private set; }

    public FtpOpcode Opcode { get; private set; }

    /// <summary>In bytes for a read, and in entries for a listing.</summary>
    public int Offset { get; private set; }

    /// <summary>How many bytes a read wants in each reply.</summary>
    public int SizeBytes { get; private set; }

    /// <summary>What its path names, if it has one.</summary>
    public FileKind Kind { get; private set; }

    public int Number { get; private set; }

    public void Load(Message message, FileKind kind, int number)
    {
        int sizeBytes = message.ByteAt(FileTransferSize);
        int offset = message.Int32At(FileTransferOffset);
        Address(message);
        _sequence = message.UInt16At(FileTransferSequence);
        Session = message.ByteAt(FileTransferSession);
        Opcode = (FtpOpcode)message.ByteAt(FileTransferOpcode);
        Offset = offset < 0 ? int.MaxValue : offset;
        SizeBytes = sizeBytes is 0 or > FileTransferMostDataBytes ? FileTransferMostDataBytes : sizeBytes;
        Kind = kind;
        Number = number;
    }

    /// <summary>If the other is a retry of this one, takes its sequence number, which the client now waits for.</summary>
    public bool TryAbsorb(FtpRequest other)
    {
        bool isRetry = HasSameSender(other) && Opcode == other.Opcode && Session == other.Session
            && Kind == other.Kind && Number == other.Number && Offset == other.Offset && SizeBytes == other.SizeBytes;
        if (isRetry)
        {
            _sequence = other._sequence;
        }

        return isRetry;
    }

    /// <summary>Moves on to the next packet of a burst.</summary>
    public void Continue()
    {
        _sequence++;
        Offset += SizeBytes;
    }

    public MavlinkWriter BeginAck(MavlinkWriter writer) => Begin(writer, FtpOpcode.Ack);

    public void Ack(MavlinkWriter writer, int number) =>
        BeginAck(writer).Put(FileTransferSize, sizeof(int)).Put(FileTransferData, number).Send();

    public void Nak(MavlinkWriter writer, FtpError error) =>
        Begin(writer, FtpOpcode.Nak).Put(FileTransferSize, 1).Put(FileTransferData, (int)error).Send();

    private MavlinkWriter Begin(MavlinkWriter writer, FtpOpcode answer) => writer.Begin(MessageId.FileTransfer, OurSystem)
        .Put(FileTransferTargetSystem, System)
        .Put(FileTransferTargetComponent, Component)
        .Put(FileTransferSequence, (_sequence + 1) & ushort.MaxValue)
        .Put(FileTransferSession, Session)
        .Put(FileTransferOpcode, (int)answer)
        .Put(FileTransferRequestOpcode, (int)Opcode)
        .Put(FileTransferOffset, Offset);
}
