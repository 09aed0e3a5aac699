using System;

namespace ThermalBridge.App.Platform;

/// <summary>Bytes from the host, fetched in bulk, with a note of where the UART may have dropped some.</summary>
internal sealed class HostInput
{
    private const int BufferBytes = 512;
    private const int NoLoss = -1;

    private readonly ISerialPort _port;
    private readonly int _portCapacity;
    private int _position;
    private int _end;
    private int _bytesBeforeLoss = NoLoss;

    /// <summary>The unread bytes are those from <see cref="Position"/> up to <see cref="End"/>.</summary>
    public readonly byte[] Bytes = new byte[BufferBytes];

    public HostInput(ISerialPort port)
    {
        _port = port;
        _portCapacity = port.ReceiveCapacity;
    }

    public int Position => _position;

    public int End => _end;

    public int Count => _end - _position;

    public bool IsEmpty => _position == _end;

    /// <summary>Whether bytes may be missing after the ones now buffered.</summary>
    public bool EndsInLoss => _bytesBeforeLoss == 0;

    /// <summary>Fetches more, once all earlier bytes have been read. Returns whether any are unread.</summary>
    public bool Refill()
    {
        if (_position < _end)
        {
            return true;
        }

        int available = _port.Available;
        if (available == 0 && _bytesBeforeLoss == NoLoss)
        {
            return false;
        }

        if (_bytesBeforeLoss <= 0)
        {
            // A UART gives no other sign of an overflow than a full buffer.
            _bytesBeforeLoss = available >= _portCapacity ? available : NoLoss;
        }

        _position = _end = 0;
        if (available == 0)
        {
            return false;
        }

        bool isLossAhead = _bytesBeforeLoss > 0;
        _end = _port.Read(Bytes, 0, Numbers.Min(isLossAhead ? _bytesBeforeLoss : available, BufferBytes));
        if (isLossAhead)
        {
            _bytesBeforeLoss -= _end;
        }

        return _end > 0;
    }

    /// <summary>Fetches more behind the unread bytes, for a protocol with its own checksums. Returns how many came.</summary>
    public int TopUp()
    {
        int kept = _end - _position;
        if (kept > 0 && _position > 0)
        {
            Array.Copy(Bytes, _position, Bytes, 0, kept);
        }

        int count = _port.Read(Bytes, kept, BufferBytes - kept);
        _position = 0;
        _end = kept + count;
        _bytesBeforeLoss = NoLoss;
        return count;
    }

    /// <summary>The next byte without taking it, or -1.</summary>
    public int Peek() => _position < _end ? Bytes[_position] : -1;

    /// <summary>The next byte, or -1.</summary>
    public int Take() => _position < _end ? Bytes[_position++] : -1;

    /// <summary>Marks the bytes before a position as read.</summary>
    public void SkipTo(int position) => _position = position;

    public void Clear() => _position = _end;
}
