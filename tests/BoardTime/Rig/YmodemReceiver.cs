namespace ThermalBridge.BoardTime;

/// <summary>Receives one file as a terminal program does, answering each frame a millisecond after its end.</summary>
internal sealed class YmodemReceiver
{
    private const byte Soh = 0x01;
    private const byte Stx = 0x02;
    private const byte Eot = 0x04;
    private const byte Ack = 0x06;
    private const byte Nak = 0x15;
    private const byte CrcRequest = (byte)'C';
    private const int HeaderBytes = 3;
    private const int TurnaroundUs = 1000;

    private readonly Terminal _host;
    private readonly List<byte> _frame = [];
    private bool _hasHeader;
    private bool _hasEnded;

    public YmodemReceiver(Terminal host)
    {
        _host = host;
        host.ReadsLines = false;
        host.OnByte = Take;
        host.Send([CrcRequest]);
    }

    /// <summary>The file, with its padding.</summary>
    public List<byte> Data { get; } = [];

    /// <summary>When the frame that closes the batch has arrived.</summary>
    public long? ClosedAtUs { get; private set; }

    private static int Crc16(IEnumerable<byte> bytes) => bytes.Aggregate(0, (crc, value) =>
        Enumerable.Range(0, 8).Aggregate(crc ^ (value << 8), (rest, _) => (rest << 1) ^ ((rest & 0x8000) == 0 ? 0 : 0x11021)));

    private void Take(byte value, long atUs)
    {
        if (_frame.Count == 0 && value is not (Soh or Stx or Eot))
        {
            return;
        }

        _frame.Add(value);
        int length = _frame[0] switch { Soh => 133, Stx => 1029, _ => 1 };
        if (_frame.Count == length)
        {
            _host.Send(Answer(atUs), atUs + TurnaroundUs);
            _frame.Clear();
        }
    }

    private byte[] Answer(long atUs)
    {
        if (_frame[0] == Eot)
        {
            _hasEnded = true;
            return [Ack, CrcRequest];
        }

        if (Crc16(_frame.Skip(HeaderBytes)) != 0)
        {
            return [Nak];
        }

        if (!_hasHeader)
        {
            _hasHeader = true;
            return [Ack, CrcRequest];
        }

        if (_hasEnded)
        {
            ClosedAtUs = atUs;
            _host.OnByte = null;
            _host.ReadsLines = true;
        }
        else
        {
            Data.AddRange(_frame[HeaderBytes..^2]);
        }

        return [Ack];
    }
}
