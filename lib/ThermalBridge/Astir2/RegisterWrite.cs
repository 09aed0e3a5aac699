namespace ThermalBridge.Astir2;

/// <summary>
/// One change to the core in both its forms: register writes in order, and the UART command that stands for them.
/// </summary>
internal sealed class RegisterWrite
{
    public const int MaxRegisters = 64;

    private const int MaxParameters = 4;

    /// <summary>Address, value, address, value and so on: the body of an SPI packet.</summary>
    public byte[] Pairs { get; } = new byte[MaxRegisters * 2];

    public int PairBytes { get; private set; }

    /// <summary>A <see cref="UartWord"/>. One that the UART lacks means a line for each register.</summary>
    public int Word { get; private set; }

    public ushort[] Parameters { get; } = new ushort[MaxParameters];

    public int ParameterCount { get; private set; }

    /// <summary>The register that is written last, or -1.</summary>
    public int LastAddress => PairBytes == 0 ? -1 : Pairs[PairBytes - 2];

    public RegisterWrite Begin(int word)
    {
        Word = word;
        PairBytes = 0;
        ParameterCount = 0;
        return this;
    }

    /// <summary>Adds a parameter of the UART command, and the registers that it goes to.</summary>
    public RegisterWrite Parameter(int address, int width, int value)
    {
        Parameters[ParameterCount++] = (ushort)value;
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

    /// <summary>Whether it writes any byte of the value at an address.</summary>
    public bool Touches(int address)
    {
        byte[] pairs = Pairs;
        int end = address + Register.WidthAt(address);
        for (int pair = PairBytes - 2; pair >= 0; pair -= 2)
        {
            if (pairs[pair] >= address && pairs[pair] < end)
            {
                return true;
            }
        }

        return false;
    }
}
