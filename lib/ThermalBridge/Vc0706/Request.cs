namespace ThermalBridge.Vc0706;

/// <summary>A reusable request: 56, address, opcode, data length, data.</summary>
internal sealed class Request
{
    public const byte Sign = 0x56;
    public const int HeaderBytes = 4;
    public const int MaxDataBytes = 16;
    public const int ReadFrameBytes = HeaderBytes + 12;

    /// <summary>Frame buffer addresses and read lengths are multiples of this. Others silently give wrong data.</summary>
    public const int Alignment = 8;

    // The codes of Opcode.ControlFrame.
    public const int StopFrame = 0;
    public const int ResumeFrame = 2;
    public const int StepFrame = 3;

    private const int AddressAt = 1;
    private const int OpcodeAt = 2;
    private const int LengthAt = 3;
    private const int ReadAddressAt = HeaderBytes + 2;
    private const int ChunkBytesAt = HeaderBytes + 8;

    // The manual's 0F is for SPI with DMA, and fails on a UART.
    private const int UartTransferMode = 0x0A;
    private const int FirstWriteFlag = 0x10;

    // Makes the camera pause for about 0.4 ms before and after the data.
    private const int TransferDelayUnits = 10;

    private readonly byte[] _bytes = new byte[HeaderBytes + MaxDataBytes];

    /// <summary>How many bytes a <see cref="ReadFrame"/> asks for.</summary>
    public int ChunkBytes => (_bytes[ChunkBytesAt] << 8) | _bytes[ChunkBytesAt + 1];

    public int Length => HeaderBytes + _bytes[LengthAt];

    public Opcode Opcode => (Opcode)_bytes[OpcodeAt];

    /// <summary>The bytes to send to the camera at an address.</summary>
    public byte[] For(int address)
    {
        _bytes[AddressAt] = (byte)address;
        return _bytes;
    }

    public Request Begin(Opcode opcode)
    {
        byte[] bytes = _bytes;
        bytes[0] = Sign;
        bytes[OpcodeAt] = (byte)opcode;
        bytes[LengthAt] = 0;
        return this;
    }

    /// <summary>Appends a number, high byte first.</summary>
    public Request Add(int value, int byteCount = 1)
    {
        byte[] bytes = _bytes;
        while (byteCount-- > 0)
        {
            bytes[HeaderBytes + bytes[LengthAt]++] = (byte)(value >> (byteCount * 8));
        }

        return this;
    }

    /// <summary>A query that changes nothing: <see cref="Opcode.Version"/> or <see cref="Opcode.GetFrameLength"/>.</summary>
    public Request Query(Opcode opcode) => Begin(opcode).Add(0, opcode == Opcode.GetFrameLength ? 1 : 0);

    /// <summary>Asks for at least <paramref name="count"/> bytes of a frame.</summary>
    public Request ReadFrame(int frame, int address, int count) =>
        Begin(Opcode.ReadFrame).Add(frame).AddTransfer(UartTransferMode, address, (count + Alignment - 1) & -Alignment);

    /// <summary>Moves a <see cref="ReadFrame"/> to other bytes. The line is idle meanwhile, so this makes no calls.</summary>
    public Request MoveRead(int address, int count)
    {
        byte[] bytes = _bytes;
        count = (count + Alignment - 1) & -Alignment;
        bytes[ReadAddressAt] = (byte)(address >> 24);
        bytes[ReadAddressAt + 1] = (byte)(address >> 16);
        bytes[ReadAddressAt + 2] = (byte)(address >> 8);
        bytes[ReadAddressAt + 3] = (byte)address;
        bytes[ChunkBytesAt] = (byte)(count >> 8);
        bytes[ChunkBytesAt + 1] = (byte)count;
        return this;
    }

    public Request WriteFrame(int address, int count) =>
        Begin(Opcode.WriteFrame).AddTransfer(address == 0 ? UartTransferMode | FirstWriteFlag : UartTransferMode, address, count);

    private Request AddTransfer(int mode, int address, int count) =>
        Add(mode).Add(address, 4).Add(count, 4).Add(TransferDelayUnits, 2);
}
