namespace ThermalBridge.Simulation;

/// <summary>An Astir2's flash chip, with the registers that drive it by hand. Only the start of sector 0 keeps data.</summary>
internal sealed class SimulatedAstir2Flash
{
    private const long StepUs = 1000;
    private const long WriteUs = 30_000;

    private bool _isSelected;
    private bool _isWriteEnabled;
    private int _byteCount;
    private int _opcode;
    private int _address;
    private long _stepUs = -StepUs;
    private long _busyUntilUs;

    public SimulatedAstir2Flash() => Fill();

    public byte[] Bytes { get; } = new byte[256];

    public int Erases { get; private set; }

    public int LastErasedAddress { get; private set; } = -1;

    /// <summary>Whether the host has taken the chip from the core.</summary>
    public bool IsManual { get; private set; }

    public bool IsBusy(long atUs) => IsManual || atUs < _busyUntilUs;

    public void Reset() => IsManual = _isSelected = _isWriteEnabled = false;

    /// <summary>Takes a write to register 25, 26 or 27, and returns whether it kept to the rules.</summary>
    public bool Control(int register, int value, long atUs, long eraseUs)
    {
        bool isAllowed = atUs - _stepUs >= StepUs && (register != 0x26 || (IsManual && _isSelected && atUs >= _busyUntilUs));
        _stepUs = atUs;
        if (register == 0x25)
        {
            IsManual = value == 3;
        }
        else if (register == 0x26)
        {
            _opcode = _byteCount == 0 ? value : _opcode;
            _address = ((_address << 8) | value) & 0xFFFFFF;
            _byteCount += isAllowed ? 1 : 0;
        }
        else
        {
            if (_isSelected && value == 0)
            {
                Execute(atUs + eraseUs);
            }

            _isSelected = IsManual && value == 1;
            _byteCount = 0;
        }

        return isAllowed;
    }

    /// <summary>Starts a write, and returns whether the chip was free for it.</summary>
    public bool BeginWrite(long atUs)
    {
        bool isFree = !IsBusy(atUs);
        _busyUntilUs = isFree ? atUs + WriteUs : _busyUntilUs;
        return isFree;
    }

    /// <summary>A write can only clear bits.</summary>
    public void Program(int address, byte value)
    {
        if (address >= 0 && address < Bytes.Length)
        {
            Bytes[address] &= value;
        }
    }

    private void Execute(long doneUs)
    {
        if (_opcode == 0x06 && _byteCount == 1)
        {
            _isWriteEnabled = true;
        }
        else if (_opcode == 0xD8 && _byteCount == 4 && _isWriteEnabled)
        {
            _isWriteEnabled = false;
            _busyUntilUs = doneUs;
            Erases++;
            LastErasedAddress = _address;
            if (_address < 0x10000)
            {
                Fill();
            }
        }
    }

    private void Fill()
    {
        for (int index = 0; index < Bytes.Length; index++)
        {
            Bytes[index] = 0xFF;
        }
    }
}
