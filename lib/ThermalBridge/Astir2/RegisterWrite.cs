namespace ThermalBridge.Astir2;

/// <summary>One change to the core in both its forms: register writes in order, and the UART command that stands for them.</summary>
internal sealed class RegisterWrite
{
    public const int MaxRegisters = 64;

    private const int MaxParameters = 4;

    /// <summary>Address, value, address, value and so on: the body of an SPI packet.</summary>
    public readonly byte[] Pairs = new byte[MaxRegisters * 2];

    public int PairBytes;
    public UartWord Word;
    public readonly int[] Parameters = new int[MaxParameters];
    public int ParameterCount;

    public RegisterWrite Begin(UartWord word)
    {
        Word = word;
        PairBytes = 0;
        ParameterCount = 0;
        return this;
    }

    /// <summary>Adds a parameter of the UART command, and the registers that it goes to.</summary>
    public RegisterWrite Parameter(int address, int width, int value)
    {
        Parameters[ParameterCount++] = value;
        for (int index = 0; index < width; index++)
        {
            Byte(address + index, value >> (index * 8));
        }

        return this;
    }

    /// <summary>Adds a register that the UART command, if there is one, writes of its own accord.</summary>
    public RegisterWrite Byte(int address, int value)
    {
        Pairs[PairBytes++] = (byte)address;
        Pairs[PairBytes++] = (byte)value;
        return this;
    }
}
