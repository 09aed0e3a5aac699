namespace ThermalBridge.Vc0706;

/// <summary>A reusable request: 56, serial number, opcode, data length, data.</summary>
internal sealed class Request
{
    public const int SerialAt = 1;
    public const int OpcodeAt = 2;
    public const int HeaderBytes = 4;
    public const int MaxDataBytes = 16;

    /// <summary>Frame buffer addresses and read lengths are multiples of this. Others silently give wrong data.</summary>
    public const int Alignment = 8;

    // The codes of Opcode.ControlFrame.
    public const int StopFrame = 0;
    public const int ResumeFrame = 2;
    public const int StepFrame = 3;

    private const int LengthAt = 3;
    private const byte Sign = 0x56;

    // The manual's 0F is for SPI with DMA, and fails on a UART.
    private const int UartTransferMode = 0x0A;
    private const int FirstWriteFlag = 0x10;

    // Makes the camera pause for about 0.4 ms before and after the data.
    private const int TransferDelayUnits = 10;

    public readonly byte[] Bytes = new byte[HeaderBytes + MaxDataBytes];

    /// <summary>How many bytes of the frame buffer the reply carries.</summary>
    public int ChunkBytes;

    public int Length => HeaderBytes + Bytes[LengthAt];

    public Opcode Opcode => (Opcode)Bytes[OpcodeAt];

    public Request Begin(Opcode opcode)
    {
        byte[] bytes = Bytes;
        bytes[0] = Sign;
        bytes[OpcodeAt] = (byte)opcode;
        bytes[LengthAt] = 0;
        ChunkBytes = 0;
        return this;
    }

    /// <summary>Appends a number, high byte first.</summary>
    public Request Add(int value, int byteCount = 1)
    {
        byte[] bytes = Bytes;
        while (byteCount-- > 0)
        {
            bytes[HeaderBytes + bytes[LengthAt]++] = (byte)(value >> (byteCount * 8));
        }

        return this;
    }

    /// <summary>Asks for at least <paramref name="count"/> bytes of a frame.</summary>
    public Request ReadFrame(int frame, int address, int count)
    {
        count = (count + Alignment - 1) & -Alignment;
        Begin(Opcode.ReadFrame).Add(frame).AddTransfer(UartTransferMode, address, count);
        ChunkBytes = count;
        return this;
    }

    public Request WriteFrame(int address, int count) =>
        Begin(Opcode.WriteFrame).AddTransfer(address == 0 ? UartTransferMode | FirstWriteFlag : UartTransferMode, address, count);

    private Request AddTransfer(int mode, int address, int count) => Add(mode).Add(address, 4).Add(count, 4).Add(TransferDelayUnits, 2);
}
