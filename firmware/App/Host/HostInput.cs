namespace ThermalBridge.App;

/// <summary>Bytes from the host, fetched in bulk, with a note of where the UART may have dropped some.</summary>
internal sealed class HostInput
{
    private const int LargestBufferBytes = 1024;

    private readonly ISerialPort _port;
    private readonly int _portCapacity;
    private int _bytesBeforeLoss = -1;

    /// <summary>The unread bytes are those from <see cref="Position"/> up to <see cref="End"/>.</summary>
    public readonly byte[] Bytes;

    public int Position;

    public int End;

    public HostInput(ISerialPort port)
    {
        _port = port;
        _portCapacity = port.ReceiveCapacity;
        Bytes = new byte[_portCapacity < LargestBufferBytes ? _portCapacity : LargestBufferBytes];
    }

    public bool IsEmpty => Position == End;

    /// <summary>Fetches more, once all earlier bytes have been read.</summary>
    public void Refill()
    {
        if (Position < End)
        {
            return;
        }

        int available = _port.Available;
        if (_bytesBeforeLoss <= 0)
        {
            // A UART gives no other sign of an overflow than a full buffer.
            _bytesBeforeLoss = available >= _portCapacity ? available : -1;
        }

        int wanted = available < Bytes.Length ? available : Bytes.Length;
        wanted = _bytesBeforeLoss > 0 && _bytesBeforeLoss < wanted ? _bytesBeforeLoss : wanted;
        Position = 0;
        End = 0;
        if (wanted > 0)
        {
            End = _port.Read(Bytes, 0, wanted);
            _bytesBeforeLoss -= _bytesBeforeLoss > 0 ? End : 0;
        }
    }

    /// <summary>Whether bytes may be missing after the ones now buffered.</summary>
    public bool EndsInLoss => _bytesBeforeLoss == 0;

    /// <summary>The next byte without taking it, or -1.</summary>
    public int Peek() => Position < End ? Bytes[Position] : -1;

    /// <summary>The next byte, or -1.</summary>
    public int Take() => Position < End ? Bytes[Position++] : -1;
}
