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
        int sizeBytes = message.ByteAt(FileTransfer.Size);
        int offset = message.Int32At(FileTransfer.Offset);
        Address(message);
        _sequence = message.UInt16At(FileTransfer.Sequence);
        Session = message.ByteAt(FileTransfer.Session);
        Opcode = (FtpOpcode)message.ByteAt(FileTransfer.Opcode);
        Offset = offset < 0 ? int.MaxValue : offset;
        SizeBytes = sizeBytes is 0 or > FileTransfer.MostDataBytes ? FileTransfer.MostDataBytes : sizeBytes;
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
        BeginAck(writer).Put(FileTransfer.Size, sizeof(int)).Put(FileTransfer.Data, number).Send();

    public void Nak(MavlinkWriter writer, FtpError error) =>
        Begin(writer, FtpOpcode.Nak).Put(FileTransfer.Size, 1).Put(FileTransfer.Data, (int)error).Send();

    private MavlinkWriter Begin(MavlinkWriter writer, FtpOpcode answer) => writer.Begin(MessageId.FileTransfer, OurSystem)
        .Put(FileTransfer.TargetSystem, System)
        .Put(FileTransfer.TargetComponent, Component)
        .Put(FileTransfer.Sequence, (_sequence + 1) & ushort.MaxValue)
        .Put(FileTransfer.Session, Session)
        .Put(FileTransfer.Opcode, (int)answer)
        .Put(FileTransfer.RequestOpcode, (int)Opcode)
        .Put(FileTransfer.Offset, Offset);
}
