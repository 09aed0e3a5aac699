using System;

namespace ThermalBridge.Astir2;

/// <summary>
/// The last two answers to "read config". Only the magic number and the registers after it count: the manual leaves open
/// how the block ends, and in which order the bytes of its three pairs come.
/// </summary>
internal sealed class ConfigBlock
{
    public const int MagicBytes = 4;

    /// <summary>From the magic number to the last register.</summary>
    public const int UsefulBytes = MagicBytes + RegisterBytes;

    public const int TrailerBytes = 2;

    /// <summary>In place of an address: every register.</summary>
    public const int All = -1;

    private const int RegisterBytes = 24;
    private const int ManualMode = 4;
    private const int DefaultContrastBias = 1;
    private const int DefaultHistogramCrop = 2328;

    // The register at each offset after the magic number. 0 is a reserved byte.
    private readonly byte[] _layout =
    {
        0x78, 0x76, 0x77, 0x74, 0x75, 0x7F, 0x7D, 0x80, 0x7C, 0xD5, 0xD6, 0xD2,
        0xD3, 0x79, 0x7A, 0x7B, 0x83, 0x82, 0x86, 0, 0, 0, 0, 0x63,
    };

    private byte[] _latest = new byte[RegisterBytes];
    private byte[] _earlier = new byte[RegisterBytes];

    /// <summary>Whether the core is known to send blocks.</summary>
    public bool Exists { get; private set; }

    public bool IsHighByteFirst { get; private set; }

    /// <summary>Whether the core finds the contrast bias by itself.</summary>
    public bool MovesBias => _latest[0] != ManualMode;

    /// <summary>Until this is true, the order of the pairs is a guess.</summary>
    public bool IsOrderProven { get; private set; }

    public static bool IsPair(int address) =>
        (address & ~1) is Register.ContrastBias or Register.ExtraContrast or Register.HistogramCrop;

    /// <summary>Whether 12345678 is at an offset, with its bytes or its halves in either order.</summary>
    public static bool IsMagicAt(byte[] buffer, int at, int end) =>
        at + MagicBytes <= end && BitConverter.ToInt32(buffer, at) is 0x12345678 or 0x78563412 or 0x56781234 or 0x34127856;

    public static int Swap(int pair) => ((pair & 0xFF) << 8) | (pair >> 8);

    public bool Has(int address) => OffsetOf(address) >= 0;

    public void Forget() => Exists = IsOrderProven = false;

    /// <summary>Takes the block whose magic number is at an offset.</summary>
    public void Take(byte[] buffer, int at)
    {
        byte[] spare = _earlier;
        _earlier = _latest;
        _latest = spare;
        Array.Copy(buffer, at + MagicBytes, _latest, 0, RegisterBytes);
        if (!Exists)
        {
            Exists = true;
            GuessOrder(buffer[at] is 0x12 or 0x56);
        }
    }

    /// <summary>
    /// Whether the last two blocks agree on a value, or on <see cref="All"/> but the bias, which the core may move.
    /// </summary>
    public bool Agrees(int address)
    {
        int first = address == All ? 0 : OffsetOf(address);
        int end = address == All ? RegisterBytes : first + Register.WidthAt(address);
        for (int offset = first; offset < end; offset++)
        {
            if (_latest[offset] != _earlier[offset]
                && (address != All || (_layout[offset] & ~1) is not (0 or Register.ContrastBias)))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>The pairs start at even addresses, so the other half of each is one bit away.</summary>
    public int ByteAt(int address) => _latest[OffsetOf(IsHighByteFirst && IsPair(address) ? address ^ 1 : address)];

    public int ValueAt(int address) => ByteAt(address) | (IsPair(address) ? ByteAt(address + 1) << 8 : 0);

    /// <summary>Learns the order from a pair that is known to hold a value.</summary>
    public void LearnOrder(int address, int value)
    {
        int shown = ValueAt(address);
        if (value != Swap(value) && (shown == value || shown == Swap(value)))
        {
            IsHighByteFirst ^= shown != value;
            IsOrderProven = true;
        }
    }

    /// <summary>Whether a pair's value depends on the order.</summary>
    public bool IsLopsided(int address) => ByteAt(address) != ByteAt(address + 1);

    /// <summary>A pair that can show the order, or 0. The bias comes last, since the core may move it.</summary>
    public int LopsidedPair()
    {
        if (IsLopsided(Register.HistogramCrop))
        {
            return Register.HistogramCrop;
        }

        if (IsLopsided(Register.ExtraContrast))
        {
            return Register.ExtraContrast;
        }

        return IsLopsided(Register.ContrastBias) ? Register.ContrastBias : 0;
    }

    /// <summary>Takes the likelier order. Factory values in the magic number's order prove it.</summary>
    private void GuessOrder(bool isMagicHighByteFirst)
    {
        IsHighByteFirst = isMagicHighByteFirst;
        int crop = ValueAt(Register.HistogramCrop);
        bool seemsSwapped = Swap(crop) == DefaultHistogramCrop || Swap(ValueAt(Register.ContrastBias)) == DefaultContrastBias;
        IsOrderProven = crop == DefaultHistogramCrop && !seemsSwapped;
        IsHighByteFirst ^= seemsSwapped;
    }

    private int OffsetOf(int address)
    {
        byte[] layout = _layout;
        for (int offset = 0; address != 0 && offset < layout.Length; offset++)
        {
            if (layout[offset] == address)
            {
                return offset;
            }
        }

        return -1;
    }
}
