using System;

namespace ThermalBridge.Doubles;

/// <summary>
/// A receive buffer that, like upstream's, keeps its count apart from its two indexes, so that they can disagree.
/// </summary>
internal sealed class ReceiveRing
{
    private readonly byte[] _bytes;
    private int _readIndex;
    private int _writeIndex;

    public ReceiveRing(int capacity) => _bytes = new byte[capacity];

    public int Count { get; private set; }

    public bool IsSpoilt { get; private set; }

    public bool TryPut(byte value)
    {
        if (Count == _bytes.Length)
        {
            return false;
        }

        _bytes[_writeIndex] = value;
        _writeIndex = Next(_writeIndex);
        Count++;
        return true;
    }

    public void Take(Span<byte> target)
    {
        foreach (ref byte value in target)
        {
            value = _bytes[_readIndex];
            _readIndex = Next(_readIndex);
        }

        Count -= target.Length;
        if (Count == 0 && _readIndex == _writeIndex)
        {
            _readIndex = _writeIndex = 0;
        }
    }

    public void Spoil(RingFault fault)
    {
        IsSpoilt = true;
        if (fault == RingFault.Skewed)
        {
            _readIndex = Next(_readIndex);
        }
        else
        {
            // The byte that was not counted: the end of an earlier line.
            _bytes[_writeIndex] = (byte)'\n';
            _writeIndex = Next(_writeIndex);
        }
    }

    private int Next(int index) => (index + 1) % _bytes.Length;
}
