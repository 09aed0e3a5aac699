using System;

namespace ThermalBridge.Simulation;

/// <summary>A fixed queue of bytes. What does not fit is dropped, as in a UART.</summary>
internal sealed class ByteRing
{
    private readonly byte[] _bytes;
    private int _head;

    public ByteRing(int capacity) => _bytes = new byte[capacity];

    public int Count { get; private set; }

    public int Capacity => _bytes.Length;

    public void Put(byte value)
    {
        if (Count < Capacity)
        {
            _bytes[(_head + Count++) % Capacity] = value;
        }
    }

    /// <summary>Returns how many bytes fitted.</summary>
    public int Put(byte[] source, int offset, int count)
    {
        count = Smaller(count, Capacity - Count);
        int tail = (_head + Count) % Capacity;
        int first = Smaller(count, Capacity - tail);
        Copy(source, offset, _bytes, tail, first);
        Copy(source, offset + first, _bytes, 0, count - first);
        Count += count;
        return count;
    }

    /// <summary>Returns how many bytes there were.</summary>
    public int Take(byte[] target, int offset, int count)
    {
        count = Smaller(count, Count);
        int first = Smaller(count, Capacity - _head);
        Copy(_bytes, _head, target, offset, first);
        Copy(_bytes, 0, target, offset + first, count - first);
        _head = (_head + count) % Capacity;
        Count -= count;
        return count;
    }

    public void Clear() => Count = 0;

    private static int Smaller(int first, int second) => first < second ? first : second;

    private static void Copy(byte[] source, int from, byte[] target, int to, int count)
    {
        if (count > 0)
        {
            Array.Copy(source, from, target, to, count);
        }
    }
}
