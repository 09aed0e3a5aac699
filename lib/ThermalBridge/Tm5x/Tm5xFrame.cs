using ThermalBridge.Framing;

namespace ThermalBridge.Tm5x;

/// <summary>HM-TM5X frames: F0, size, 36, class, subclass, flag, data, sum, FF. A key is a class and a subclass.</summary>
internal static class Tm5xFrame
{
    public const int FlagAt = 5;
    public const int DataAt = 6;
    public const int SizeWithoutData = 4;

    public const byte WriteFlag = 0x00;
    public const byte ReadFlag = 0x01;
    public const byte NormalFlag = 0x03;
    public const byte ErrorFlag = 0x04;

    public const int ModelKey = 0x7402;
    public const int FpgaVersionKey = 0x7403;

    /// <summary>The ready query has the write flag, and its reply has another key.</summary>
    public const int ReadyKey = 0x7C14;

    public const int NoKey = 0;

    private const int ReadyReplyKey = 0x7D06;
    private const byte Start = 0xF0;
    private const byte Address = 0x36;
    private const byte End = 0xFF;
    private const int AddressAt = 2;
    private const int ClassAt = 3;
    private const int SubclassAt = 4;

    public static readonly FrameFormat Format = new(Start, AddressAt, new[] { End });

    public static void Build(byte[] request, int key, byte flag, int value = 0, int width = 1)
    {
        request[0] = Start;
        request[AddressAt] = Address;
        request[ClassAt] = (byte)(key >> 8);
        request[SubclassAt] = (byte)key;
        request[FlagAt] = flag;
        request[DataAt] = (byte)(value >> 8);
        request[DataAt + width - 1] = (byte)value;
        Format.Seal(request, DataAt + width);
    }

    public static int KeyOf(byte[] frame, int at) => (frame[at + ClassAt] << 8) | frame[at + SubclassAt];

    /// <summary>
    /// The request that a good frame answers. An echo, or a frame with another address, gives <see cref="NoKey"/>.
    /// </summary>
    public static int AnsweredKey(byte[] buffer, int at)
    {
        if (buffer[at + AddressAt] != Address || buffer[at + 1] == SizeWithoutData
            || buffer[at + FlagAt] is not (NormalFlag or ErrorFlag))
        {
            return NoKey;
        }

        int key = KeyOf(buffer, at);
        return key == ReadyReplyKey ? ReadyKey : key;
    }
}
