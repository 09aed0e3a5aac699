using System.Text;

namespace ThermalBridge.BoardTime;

/// <summary>A MAVLink client on the host's line, which downloads as QGroundControl does and notes when heartbeats come.</summary>
internal sealed class GroundStation
{
    private const int Heartbeat = 0;
    private const int FileTransfer = 110;
    private const int FileTransferCrcExtra = 84;
    private const int HeaderBytes = 10;
    private const int ChecksumBytes = 2;

    // Offsets in FILE_TRANSFER_PROTOCOL, and its opcodes.
    private const int SequenceAt = 3;
    private const int OpcodeAt = 6;
    private const int SizeAt = 7;
    private const int BurstCompleteAt = 9;
    private const int OffsetAt = 11;
    private const int DataAt = 15;
    private const byte Open = 4;
    private const byte BurstRead = 15;
    private const byte Ack = 128;

    private readonly Bench _bench;
    private readonly List<byte> _frame = [];
    private readonly Queue<(byte[] Payload, long AtUs)> _replies = new();
    private readonly List<long> _heartbeatsUs = [];
    private ushort _sequence;

    public GroundStation(Bench bench)
    {
        _bench = bench;
        bench.Host.ReadsLines = false;
        bench.Host.OnByte = Hear;
    }

    public double LongestHeartbeatGapMs => _heartbeatsUs.Zip(_heartbeatsUs.Skip(1), (first, next) => next - first).Max() / 1000.0;

    /// <summary>From the last request to open a file until its answer.</summary>
    public double OpenMs { get; private set; }

    /// <summary>It never retries, so a request that the board loses fails the scenario.</summary>
    public byte[] Download(string name)
    {
        long startUs = _bench.NowUs;
        Send(Open, Encoding.ASCII.GetBytes(name), 0);
        int sizeBytes = BitConverter.ToInt32(AwaitAck(), DataAt);
        OpenMs = (_bench.NowUs - startUs) / 1000.0;
        var file = new List<byte>();
        for (bool isBurstOver = true; file.Count < sizeBytes;)
        {
            if (isBurstOver)
            {
                Send(BurstRead, [], file.Count);
            }

            byte[] reply = AwaitAck();
            _bench.Require(BitConverter.ToInt32(reply, OffsetAt) == file.Count, $"a packet of {name} is missing");
            file.AddRange(reply.AsSpan(DataAt, reply[SizeAt]));
            isBurstOver = reply[BurstCompleteAt] != 0;
        }

        return [.. file];
    }

    private static ushort Checksum(IEnumerable<byte> bytes) => (ushort)bytes.Aggregate(0xFFFF, (crc, value) =>
        Enumerable.Range(0, 8).Aggregate(crc ^ value, (rest, _) => (rest & 1) != 0 ? (rest >> 1) ^ 0x8408 : rest >> 1));

    private void Send(byte opcode, byte[] data, int offset)
    {
        byte[] payload = [0, 1, 100, .. new byte[DataAt - SequenceAt], .. data];
        BitConverter.TryWriteBytes(payload.AsSpan(SequenceAt), _sequence += 8);
        BitConverter.TryWriteBytes(payload.AsSpan(OffsetAt), offset);
        payload[OpcodeAt] = opcode;
        payload[SizeAt] = (byte)(opcode == Open ? data.Length : byte.MaxValue - DataAt - 1);
        byte[] summed = [(byte)payload.Length, 0, 0, 0, 255, 190, FileTransfer, 0, 0, .. payload];
        _bench.Host.Send([0xFD, .. summed, .. BitConverter.GetBytes(Checksum([.. summed, FileTransferCrcExtra]))]);
    }

    private byte[] AwaitAck()
    {
        _bench.RunUntil(() => _replies.TryPeek(out var reply) && _bench.NowUs >= reply.AtUs, "an FTP reply", 2000);
        byte[] payload = _replies.Dequeue().Payload;
        _bench.Require(payload[OpcodeAt] == Ack, $"FTP gave NAK {payload[DataAt]}");
        return payload;
    }

    private void Hear(byte value, long atUs)
    {
        _frame.Add(value);
        if (_frame.Count < HeaderBytes || _frame.Count < HeaderBytes + _frame[1] + ChecksumBytes)
        {
            return;
        }

        int id = _frame[7] | (_frame[8] << 8);
        if (id == Heartbeat)
        {
            _heartbeatsUs.Add(atUs);
        }
        else if (id == FileTransfer)
        {
            _replies.Enqueue(([.. _frame.Skip(HeaderBytes).Take(_frame[1]), .. new byte[byte.MaxValue]], atUs));
        }

        _frame.Clear();
    }
}
